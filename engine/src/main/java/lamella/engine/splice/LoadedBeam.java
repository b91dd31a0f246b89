package lamella.engine.splice;

import static lamella.engine.splice.SpliceKeys.DESIGN_LOAD;
import static lamella.engine.splice.SpliceKeys.DESIGN_MOMENT;
import static lamella.engine.splice.SpliceKeys.DESIGN_SHEAR;
import static lamella.engine.splice.SpliceKeys.HEIGHT;
import static lamella.engine.splice.SpliceKeys.JOINT_BENDING;
import static lamella.engine.splice.SpliceKeys.JOINT_SHEAR;
import static lamella.engine.splice.SpliceKeys.MEMBER_BENDING;
import static lamella.engine.splice.SpliceKeys.POSITION;
import static lamella.engine.splice.SpliceKeys.SPAN;
import static lamella.engine.splice.SpliceKeys.SUPPORTS;
import static lamella.engine.splice.SpliceKeys.SUPPORT_SHEAR;
import static lamella.engine.splice.SpliceKeys.WIDTH;

import lamella.engine.eurocode.Combination;
import lamella.engine.eurocode.Deflections;
import lamella.engine.eurocode.ServiceClass;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.joint.JointedGlulam;
import lamella.engine.joint.Resistance;
import lamella.engine.joint.Section;
import lamella.engine.load.LineLoads;
import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;

/** The checks of the whole beam under its loads. */
final class LoadedBeam {
    private static final Combination DIN_FULL = new Combination("Dead and variable load", 1, 1, 1);
    /** Shear deformation gets a note once it would add this share to the deflection. */
    private static final double NOTABLE_SHEAR = 0.1;

    private static final String THEORY = "Beam theory";
    private static final Formula LARGEST_MOMENT =
            Formula.define("Largest moment", "M = k_M * q_d * l^2", Unit.KNM, THEORY);
    private static final Formula LARGEST_SHEAR = Formula.define("Largest shear force", "V = R", Unit.KN, THEORY);
    private static final Formula SLENDERNESS = Formula.define(
            "Slenderness in the beam's plane", "λ = β * l * sqrt(12) / h", Unit.NONE, "Euler's buckling lengths");
    private static final Formula INERTIA =
            Formula.define("Second moment of area", "I = b * h^3 / 12", Unit.CM4, THEORY);
    private static final Formula DEAD_DEFLECTION =
            Formula.define("Deflection under dead load", "w_G = k_w * g * l^4 / (E * I)", Unit.MM, THEORY);
    private static final Formula LIVE_DEFLECTION =
            DEAD_DEFLECTION.as("Deflection under live load", "w_G", "w_Q", "g", "q");
    private static final Formula INSTANT =
            Formula.define("Instantaneous deflection", "w_inst = w_G + w_Q", Unit.MM, "EN 1995-1-1 2.2.3");
    private static final Remark SHEAR_LEFT_OUT =
            Remark.of("The deflections are from bending alone; shear deformation would add about {}.", Unit.PERCENT);
    private final Sheet sheet;
    private final Splice splice;
    private final JointedGlulam glulam;
    private final Supports supports;
    private final Section section;
    private final double span;
    private final double dead;
    private final double live;

    LoadedBeam(Sheet sheet, Splice splice) {
        this.sheet = sheet;
        this.splice = splice;
        glulam = splice.glulam();
        supports = sheet.get(SUPPORTS);
        span = sheet.get(SPAN);
        sheet.topic("Full section");
        section = Section.FULL.of(sheet, sheet.get(WIDTH), sheet.get(HEIGHT));
        dead = LineLoads.dead(sheet, section.area(), 0);
        live = sheet.get(LineLoads.LIVE);
    }

    void check() {
        SpanForces full = checkStrength(glulam.byDin() ? DIN_FULL : Combination.full(sheet));
        // Without k_mod, dead load alone cannot govern.
        SpanForces permanent = glulam.byDin() ? full : checkStrength(Combination.permanent(sheet));
        double joint = sheet.get(POSITION);
        splice.report(sheet, full.moment(Recorder.NONE, joint), full.shear(Recorder.NONE, joint));
        sheet.value(DESIGN_LOAD, full.load());
        sheet.value(DESIGN_MOMENT, largestMoment(Recorder.NONE, full));
        sheet.value(DESIGN_SHEAR, full.reaction());
        checkDeflections();
        if (sheet.wantsFigures()) {
            SpliceProfiles.offerForces(sheet, this, splice, full, permanent);
        }
    }
    /** The utilisation of the full section under a moment and the axial force. */
    double inBending(Recorder working, double kMod, double moment) {
        Resistance member = glulam.member(working, kMod);
        double bending = section.bending(working, moment);
        if (splice.axial() >= 0) {
            return member.withTension(working, section.tension(working, splice.axial()), bending);
        }
        double buckling = member.buckling(working, SLENDERNESS.of(working, supports.buckling, span, sheet.get(HEIGHT)));
        return member.withBuckling(working, section.compression(working, splice.axial()), buckling, bending);
    }

    private SpanForces checkStrength(Combination combination) {
        String name = combination.name();
        sheet.topic(name);
        SpanForces forces = SpanForces.of(sheet, combination, supports, span, dead, live);
        double joint = sheet.get(POSITION);
        sheet.topic(JOINT_BENDING, name);
        double moment = forces.moment(sheet, joint);
        sheet.topic(JOINT_SHEAR, name);
        splice.check(sheet, name, forces.kMod(), moment, forces.shear(sheet, joint));
        sheet.topic(MEMBER_BENDING, name);
        sheet.check(MEMBER_BENDING, inBending(sheet, forces.kMod(), largestMoment(sheet, forces)));
        sheet.topic(SUPPORT_SHEAR, name);
        sheet.check(
                SUPPORT_SHEAR,
                glulam.member(sheet, forces.kMod())
                        .inShear(sheet, section.shear(sheet, LARGEST_SHEAR.of(sheet, forces.reaction()))));
        return forces;
    }

    private double largestMoment(Recorder working, SpanForces forces) {
        return LARGEST_MOMENT.of(working, supports.largestMoment(), forces.load(), span);
    }

    private void checkDeflections() {
        sheet.topic("Deflections");
        double inertia = INERTIA.of(sheet, sheet.get(WIDTH), sheet.get(HEIGHT));
        double underDead = DEAD_DEFLECTION.of(sheet, supports.deflection, dead, span, glulam.modulus(), inertia);
        double underLive = LIVE_DEFLECTION.of(sheet, supports.deflection, live, span, glulam.modulus(), inertia);
        double instant = INSTANT.of(sheet, underDead, underLive);
        double afterCreep = Deflections.WITH_CREEP.of(
                sheet, underDead, ServiceClass.kDef(sheet), underLive, sheet.get(Deflections.PSI2));
        sheet.value(Deflections.INSTANT, instant);
        sheet.value(Deflections.FINAL, afterCreep);
        Deflections.check(sheet, span, instant, afterCreep);
        double shearStiffness = glulam.shearModulus() * section.area() * 5 / 6;
        double shearShare = supports.shearDeflection()
                / supports.deflection
                * glulam.modulus()
                * inertia
                / (shearStiffness * span * span);
        if (shearShare > NOTABLE_SHEAR) {
            sheet.note(SHEAR_LEFT_OUT, Math.rint(100 * shearShare) / 100);
        }
        if (sheet.wantsFigures()) {
            SpliceProfiles.offerDeflections(sheet, instant, afterCreep);
        }
    }
}
