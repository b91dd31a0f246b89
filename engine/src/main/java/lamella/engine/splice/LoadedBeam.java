package lamella.engine.splice;

import static lamella.engine.splice.Inputs.HEIGHT;
import static lamella.engine.splice.Inputs.POSITION;
import static lamella.engine.splice.Inputs.SPAN;
import static lamella.engine.splice.Inputs.SUPPORTS;
import static lamella.engine.splice.Inputs.WIDTH;
import static lamella.engine.splice.Outputs.DESIGN_LOAD;
import static lamella.engine.splice.Outputs.DESIGN_MOMENT;
import static lamella.engine.splice.Outputs.DESIGN_SHEAR;
import static lamella.engine.splice.Outputs.JOINT_BENDING;
import static lamella.engine.splice.Outputs.JOINT_SHEAR;
import static lamella.engine.splice.Outputs.MEMBER_BENDING;
import static lamella.engine.splice.Outputs.SUPPORT_SHEAR;

import java.util.ArrayList;
import java.util.List;
import lamella.engine.eurocode.Combination;
import lamella.engine.eurocode.Deflections;
import lamella.engine.eurocode.LateralBuckling;
import lamella.engine.eurocode.ServiceClass;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.joint.JointedGlulam;
import lamella.engine.joint.Resistance;
import lamella.engine.joint.Section;
import lamella.engine.load.LineLoads;
import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;
import lamella.engine.model.Switch;
import lamella.engine.quantity.Unit;

/** The checks of the whole beam under its loads. */
final class LoadedBeam {

    /** Shear deformation gets a note once it would add this share to the deflection. */
    private static final double NOTABLE_SHEAR = 0.1;

    private static final String THEORY = "Beam theory";
    private static final Formula LARGEST_MOMENT =
            Formula.define("Largest moment", "M_d = k_M * q_d * l^2", Unit.KNM, THEORY);
    private static final Term MOMENT_FACTOR = new Term("Moment coefficient of the supports", "k_M", Unit.NONE, THEORY);
    private static final Term BENDING_FACTOR =
            new Term("Deflection coefficient of the supports, in bending", "k_w", Unit.NONE, THEORY);
    private static final Term SHEAR_FACTOR =
            new Term("Deflection coefficient of the supports, in shear", "k_V", Unit.NONE, THEORY);
    private static final Formula INERTIA =
            Formula.define("Second moment of area", "I = b * h^3 / 12", Unit.CM4, THEORY);
    private static final Formula BENT =
            Formula.define("Deflection under dead load", "w_G = k_w * g_tot * l^4 / (E_0,mean * I)", Unit.MM, THEORY);
    private static final Formula BENT_AND_SHEARED = Formula.define(
            "Deflection under dead load",
            "w_G = k_w * g_tot * l^4 / (E_0,mean * I) + k_V * g_tot * l^2 / (G_mean * 5 / 6 * A)",
            Unit.MM,
            THEORY);
    private static final Formula LIVE_BENT = BENT.as("Deflection under live load", "w_G", "w_Q", "g_tot", "q");
    private static final Formula LIVE_BENT_AND_SHEARED =
            BENT_AND_SHEARED.as("Deflection under live load", "w_G", "w_Q", "g_tot", "q");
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
        // Without k_mod, dead load alone cannot govern.
        List<SpanForces> all = new ArrayList<>();
        for (Combination combination : glulam.byDin() ? List.of(Combination.UNFACTORED) : Combination.ofFloor(sheet)) {
            all.add(checkStrength(combination));
        }
        SpanForces full = all.get(0);
        double joint = sheet.get(POSITION);
        splice.report(sheet, full.moment(Recorder.NONE, joint), full.shear(Recorder.NONE, joint));
        sheet.value(DESIGN_LOAD, full.load());
        sheet.value(DESIGN_MOMENT, largestMoment(Recorder.NONE, full));
        sheet.value(DESIGN_SHEAR, full.reaction());
        sheet.value(Outputs.DEAD_REACTION, supports.reaction * dead * span);
        sheet.value(Outputs.LIVE_REACTION, supports.reaction * live * span);
        checkDeflections();
        if (sheet.wantsFigures()) {
            Profiles.offerForces(sheet, this, splice, all);
        }
    }
    /** The utilisation of the full section under a moment and the axial force. */
    double inBending(Recorder working, double kMod, double moment) {
        Resistance member = glulam.member(working, kMod);
        double bending = section.bending(working, moment);
        if (splice.axial() >= 0) {
            return member.withTension(
                    working, splice.axial() == 0 ? 0 : section.tension(working, splice.axial()), bending);
        }
        double buckling = member.buckling(working, splice.slenderness());
        return member.withBuckling(working, section.compression(working, splice.axial()), buckling, bending);
    }

    private SpanForces checkStrength(Combination combination) {
        String name = combination.name();
        sheet.topic(name);
        SpanForces forces = SpanForces.of(sheet, combination, supports, span, dead, live);
        double joint = sheet.get(POSITION);
        sheet.topic(JOINT_BENDING, glulam.atJoint(sheet, name));
        double moment = forces.moment(sheet, joint);
        sheet.topic(JOINT_SHEAR, glulam.atJoint(sheet, name));
        splice.check(sheet, name, forces.kMod(), moment, forces.shear(sheet, joint));
        sheet.topic(MEMBER_BENDING, name);
        double largest = largestMoment(sheet, forces);
        Recorder atLargest = sheet.renaming("M", "M_d", "V", "R");
        sheet.check(MEMBER_BENDING, inBending(atLargest, forces.kMod(), largest));
        if (!glulam.byDin() && sheet.get(Inputs.RESTRAINTS) > 0) {
            sheet.topic(LateralBuckling.CHECK, name);
            sheet.check(LateralBuckling.CHECK, sideways(atLargest, forces.kMod(), largest));
        }
        sheet.topic(SUPPORT_SHEAR, name);
        sheet.check(
                SUPPORT_SHEAR,
                glulam.member(sheet, forces.kMod()).inShear(sheet, section.shear(atLargest, forces.reaction())));
        return forces;
    }

    private double sideways(Recorder working, double kMod, double moment) {
        double width = sheet.get(WIDTH);
        double length = LateralBuckling.BETWEEN_RESTRAINTS.of(working, sheet.get(Inputs.RESTRAINTS), span);
        boolean compressed = splice.axial() < 0;
        return glulam.sideways(
                working,
                kMod,
                section.bending(working, moment),
                LateralBuckling.factor(working, glulam.timber(), width, sheet.get(HEIGHT), length),
                compressed ? section.compression(working, splice.axial()) : 0,
                compressed
                        ? LateralBuckling.weakFactor(working, glulam.timber(), width, length, glulam.creep(kMod))
                        : 1);
    }

    private double deflection(Formula bent, Formula sheared, double load, double inertia) {
        double factor = BENDING_FACTOR.is(sheet, supports.deflection);
        return sheet.get(Inputs.SHEAR_DEFORMATION) == Switch.OFF
                ? bent.of(sheet, factor, load, span, glulam.modulus(), inertia)
                : sheared.of(
                        sheet,
                        factor,
                        load,
                        span,
                        glulam.modulus(),
                        inertia,
                        SHEAR_FACTOR.is(sheet, supports.shearDeflection()),
                        glulam.shearModulus(),
                        section.area());
    }

    private double largestMoment(Recorder working, SpanForces forces) {
        return LARGEST_MOMENT.of(working, MOMENT_FACTOR.is(working, supports.largestMoment()), forces.load(), span);
    }

    private void checkDeflections() {
        sheet.topic("Deflections");
        double inertia = INERTIA.of(sheet, sheet.get(WIDTH), sheet.get(HEIGHT));
        double underDead = deflection(BENT, BENT_AND_SHEARED, dead, inertia);
        double underLive = deflection(LIVE_BENT, LIVE_BENT_AND_SHEARED, live, inertia);
        double instant = Deflections.AT_ONCE.of(sheet, underDead, underLive);
        double afterCreep = Deflections.WITH_CREEP.of(
                sheet, underDead, ServiceClass.kDef(sheet), underLive, sheet.get(Deflections.PSI2));
        sheet.value(Deflections.INSTANT, instant);
        sheet.value(Deflections.FINAL, afterCreep);
        Deflections.noteLastingLoad(sheet);
        Deflections.check(sheet, span, instant, afterCreep);
        double shearStiffness = glulam.shearModulus() * section.area() * 5 / 6;
        double shearShare = supports.shearDeflection()
                / supports.deflection
                * glulam.modulus()
                * inertia
                / (shearStiffness * span * span);
        if (shearShare > NOTABLE_SHEAR && sheet.get(Inputs.SHEAR_DEFORMATION) == Switch.OFF) {
            sheet.note(SHEAR_LEFT_OUT, Math.rint(100 * shearShare) / 100);
        }
        if (sheet.wantsFigures()) {
            Profiles.offerDeflections(sheet, instant, afterCreep);
        }
    }
}
