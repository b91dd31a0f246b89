package lamella.engine.splice;

import static lamella.engine.splice.Inputs.AXIAL;
import static lamella.engine.splice.Inputs.HEIGHT;
import static lamella.engine.splice.Inputs.MOMENT;
import static lamella.engine.splice.Inputs.POSITION;
import static lamella.engine.splice.Inputs.SHEAR;
import static lamella.engine.splice.Inputs.SPAN;
import static lamella.engine.splice.Inputs.SUPPORTS;
import static lamella.engine.splice.Inputs.WIDTH;
import static lamella.engine.splice.Outputs.AXIAL_STRESS;
import static lamella.engine.splice.Outputs.BENDING_STRESS;
import static lamella.engine.splice.Outputs.DESIGN_LOAD;
import static lamella.engine.splice.Outputs.DESIGN_MOMENT;
import static lamella.engine.splice.Outputs.DESIGN_SHEAR;
import static lamella.engine.splice.Outputs.JOINT_BENDING;
import static lamella.engine.splice.Outputs.JOINT_MOMENT;
import static lamella.engine.splice.Outputs.JOINT_SHEAR;
import static lamella.engine.splice.Outputs.JOINT_SHEAR_FORCE;
import static lamella.engine.splice.Outputs.MEMBER_BENDING;
import static lamella.engine.splice.Outputs.SHEAR_STRESS;
import static lamella.engine.splice.Outputs.SUPPORT_SHEAR;

import lamella.engine.eurocode.Deflections;
import lamella.engine.eurocode.Fire;
import lamella.engine.eurocode.FireDrawing;
import lamella.engine.eurocode.LateralBuckling;
import lamella.engine.eurocode.LoadDuration;
import lamella.engine.eurocode.PartialFactors;
import lamella.engine.eurocode.Strengths;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Term;
import lamella.engine.joint.DesignCode;
import lamella.engine.joint.ForceSource;
import lamella.engine.joint.JointedGlulam;
import lamella.engine.joint.Section;
import lamella.engine.load.LineLoads;
import lamella.engine.model.Model;
import lamella.engine.model.Pricing;
import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;
import lamella.engine.model.Switch;
import lamella.engine.model.Takeoff;
import lamella.engine.quantity.Unit;

/** A large finger joint in a straight glulam beam, after Krištof (2012), 4.1.2 and 4.2.2. */
public final class SplicedBeam {
    public static final Model MODEL = Model.named("spliced-beam", "Finger-jointed straight beam")
            .source(
                    "Krištof, I. 2012. Large finger joints of glulam load-bearing elements in timber structures. Thesis 3263/KS, University of Ljubljana, 4.1.2 and 4.2.2; EN 1995-1-1; DIN 1052:1988.")
            .limits(
                    design -> design.uses(Inputs.RESTRAINTS) && design.get(Inputs.RESTRAINTS) > 0,
                    "The beam is held sideways and against twisting at its restraints, and is loaded there or at its centroid.")
            .limits(
                    design -> design.uses(Inputs.RESTRAINTS) && design.get(Inputs.RESTRAINTS) == 0,
                    "The beam is held sideways along its whole length: neither lateral nor weak-axis buckling is checked.")
            .limits(
                    design -> design.meets(DesignCode.BY_DIN),
                    "Under DIN 1052 neither lateral nor weak-axis buckling is checked.")
            .limits(
                    design -> design.meets(ForceSource.FROM_LOADS),
                    "The loads are uniform, act downward and cover the whole span. Wind uplift and point loads are left out.",
                    "Forces and deflections are first-order.")
            .limits(
                    design -> design.meets(Inputs.SHEAR_DEFORMATION.is(Switch.OFF)),
                    "The deflections are from bending alone.")
            .limits(
                    design -> design.meets(ForceSource.FROM_USER) && design.get(AXIAL) < 0,
                    "The span is taken as the buckling length in the beam's plane.")
            .limits("Bearings and vibration are not checked.")
            .limits(design -> !Fire.isChecked(design), "Fire is not checked.")
            .limits(
                    Fire::isChecked,
                    "In fire the finger joint is not checked, only the full section.",
                    "In fire, shear and bearing are not checked, and whatever holds the beam sideways must last as long.")
            .limits(
                    design -> Fire.isChecked(design) && design.meets(ForceSource.FROM_USER),
                    "With given forces, fire is checked only where they act, and without lateral buckling.")
            .formerly(
                    1, Inputs.RESTRAINTS, "0 m", "Lateral buckling is not checked, because the restraint spacing is 0.")
            .formerly(1, Inputs.SHEAR_DEFORMATION, "off", "Shear deformation is left out of the deflection checks.")
            .group("Geometry", SUPPORTS, SPAN, POSITION, WIDTH, HEIGHT, Inputs.RESTRAINTS)
            .group("Material", JointedGlulam.materialParameters())
            .group("Loads", ForceSource.PARAMETER)
            .group(
                    "Loads",
                    ForceSource.FROM_LOADS,
                    LineLoads.DEAD.byDefault(4.5),
                    LineLoads.LIVE.byDefault(5.5),
                    LineLoads.SELF_WEIGHT)
            .group("Loads", MOMENT, SHEAR, AXIAL)
            .group("Fire", DesignCode.BY_EUROCODE, Fire.TIME, Fire.SIDES, Fire.SHARE)
            .group(
                    "Code factors",
                    DesignCode.BY_EUROCODE,
                    Strengths.ANNEX_CRACK_FACTOR,
                    Strengths.SIZE_FACTOR,
                    PartialFactors.SOURCE)
            .group("Code factors", PartialFactors.MATERIAL)
            .group("Code factors", ForceSource.FROM_LOADS, PartialFactors.floorParameters())
            .group(
                    "Deflection limits",
                    ForceSource.FROM_LOADS,
                    Deflections.LIMIT,
                    Deflections.FINAL_LIMIT,
                    Deflections.PSI2)
            .group("Deflection limits", Inputs.SHEAR_DEFORMATION)
            .rare("Code factors", "Deflection limits")
            .checks(
                    JOINT_BENDING,
                    JOINT_SHEAR,
                    MEMBER_BENDING,
                    SUPPORT_SHEAR,
                    LateralBuckling.CHECK.when(ForceSource.FROM_LOADS).when(DesignCode.BY_EUROCODE),
                    Deflections.INSTANT_CHECK.when(ForceSource.FROM_LOADS),
                    Deflections.FINAL_CHECK.when(ForceSource.FROM_LOADS),
                    Fire.CHECK.when(DesignCode.BY_EUROCODE))
            .values(
                    JOINT_MOMENT,
                    JOINT_SHEAR_FORCE,
                    BENDING_STRESS,
                    AXIAL_STRESS,
                    SHEAR_STRESS,
                    DESIGN_LOAD,
                    DESIGN_MOMENT,
                    DESIGN_SHEAR,
                    Outputs.DEAD_REACTION,
                    Outputs.LIVE_REACTION,
                    Deflections.INSTANT.when(ForceSource.FROM_LOADS),
                    Deflections.FINAL.when(ForceSource.FROM_LOADS),
                    Takeoff.VOLUME,
                    Takeoff.MASS,
                    Takeoff.DEPTH,
                    Takeoff.BENDING_STRENGTH,
                    Takeoff.FINGER_JOINTS)
            .profiles(Profiles.UTILISATION, Profiles.MOMENTS, Profiles.SHEARS, Profiles.DEFLECTIONS, Profiles.STRESSES)
            .drawings(Drawings.BEAM, Drawings.SECTION, FireDrawing.SECTION)
            .leading(HEIGHT, JointedGlulam.GRADE, POSITION, SPAN, WIDTH)
            .effort(design -> 0.9)
            .priced(Pricing.BEAM)
            .solvedBy(SplicedBeam::solve);
    private static final Remark OFF_THE_BEAM =
            Remark.of("The joint at {} lies beyond the span; it must be between 0 and {}.", Unit.M, Unit.M);

    private static final Term BUCKLING_LENGTH =
            new Term("Buckling length over the span", "β", Unit.NONE, "Euler's buckling lengths");
    private static final Formula SLENDERNESS = Formula.define(
            "Slenderness in the beam's plane", "λ = β * l * sqrt(12) / h", Unit.NONE, "EN 1995-1-1 6.3.2");

    private SplicedBeam() {}

    private static void solve(Sheet sheet) {
        double width = sheet.get(WIDTH);
        double height = sheet.get(HEIGHT);
        double span = sheet.get(SPAN);
        boolean given = ForceSource.isGiven(sheet);
        if (!given && sheet.get(POSITION) > span) {
            sheet.invalid(OFF_THE_BEAM, sheet.get(POSITION), span);
            return;
        }
        Drawings.offer(sheet, given);
        FireDrawing.offerNone(sheet);
        JointedGlulam glulam = JointedGlulam.of(sheet, width, height);
        if (glulam == null) {
            return;
        }
        LateralBuckling.noteProportions(sheet, width, height);
        sheet.topic("Section at the joint");
        double axial = sheet.get(AXIAL);
        double slenderness = axial < 0
                ? SLENDERNESS.of(
                        sheet, BUCKLING_LENGTH.is(sheet, given ? 1 : sheet.get(SUPPORTS).buckling), span, height)
                : 0;
        Splice splice = new Splice(glulam, Section.JOINTED.of(Splice.named(sheet), width, height), axial, slenderness);
        if (given) {
            splice.check(
                    sheet,
                    "Given forces",
                    glulam.kMod(sheet, sheet.get(LoadDuration.PARAMETER)),
                    sheet.get(MOMENT),
                    sheet.get(SHEAR));
            splice.report(sheet, sheet.get(MOMENT), sheet.get(SHEAR));
        } else {
            new LoadedBeam(sheet, splice).check();
        }
        if (!glulam.byDin() && sheet.get(Fire.TIME) > 0) {
            InFire.check(sheet, glulam.timber(), given);
        }
        glulam.reportTakeoff(sheet, width * height * span, height);
        sheet.value(Takeoff.FINGER_JOINTS, 1);
    }
}
