package lamella.engine.splice;

import static lamella.engine.splice.SpliceKeys.AXIAL;
import static lamella.engine.splice.SpliceKeys.AXIAL_STRESS;
import static lamella.engine.splice.SpliceKeys.BENDING_STRESS;
import static lamella.engine.splice.SpliceKeys.DESIGN_LOAD;
import static lamella.engine.splice.SpliceKeys.DESIGN_MOMENT;
import static lamella.engine.splice.SpliceKeys.DESIGN_SHEAR;
import static lamella.engine.splice.SpliceKeys.HEIGHT;
import static lamella.engine.splice.SpliceKeys.JOINT_BENDING;
import static lamella.engine.splice.SpliceKeys.JOINT_MOMENT;
import static lamella.engine.splice.SpliceKeys.JOINT_SHEAR;
import static lamella.engine.splice.SpliceKeys.JOINT_SHEAR_FORCE;
import static lamella.engine.splice.SpliceKeys.MEMBER_BENDING;
import static lamella.engine.splice.SpliceKeys.MOMENT;
import static lamella.engine.splice.SpliceKeys.POSITION;
import static lamella.engine.splice.SpliceKeys.SHEAR;
import static lamella.engine.splice.SpliceKeys.SHEAR_STRESS;
import static lamella.engine.splice.SpliceKeys.SPAN;
import static lamella.engine.splice.SpliceKeys.SUPPORTS;
import static lamella.engine.splice.SpliceKeys.SUPPORT_SHEAR;
import static lamella.engine.splice.SpliceKeys.WIDTH;

import lamella.engine.eurocode.Deflections;
import lamella.engine.eurocode.LoadDuration;
import lamella.engine.eurocode.PartialFactors;
import lamella.engine.eurocode.Strengths;
import lamella.engine.joint.DesignCode;
import lamella.engine.joint.ForceSource;
import lamella.engine.joint.JointedGlulam;
import lamella.engine.joint.Section;
import lamella.engine.load.LineLoads;
import lamella.engine.model.Model;
import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;
import lamella.engine.model.Takeoff;
import lamella.engine.quantity.Unit;

/** A large finger joint in a straight glulam beam, after Krištof (2012), 4.1.2 and 4.2.2. */
public final class SplicedBeam {
    public static final Model MODEL = Model.named("spliced-beam", "Finger-jointed straight beam")
            .source(
                    "Krištof, I. 2012. Large finger joints of glulam load-bearing elements in timber structures. Thesis 3263/KS, University of Ljubljana, 4.1.2 and 4.2.2; EN 1995-1-1; DIN 1052:1988.")
            .limits(
                    "The beam is held sideways along its length: neither lateral-torsional nor weak-axis buckling is checked.",
                    "The loads are uniform, act downward and cover the whole span.",
                    "Forces and deflections are first-order, and deflections are from bending alone.",
                    "Buckling under compression is checked for the full section, not for the joint.",
                    "Bearings, vibration and fire are not checked.")
            .group("Geometry", SUPPORTS, SPAN, POSITION, WIDTH, HEIGHT)
            .group("Material", JointedGlulam.materialParameters())
            .group("Loads", ForceSource.PARAMETER)
            .group(
                    "Loads",
                    ForceSource.FROM_LOADS,
                    LineLoads.DEAD.byDefault(4.5),
                    LineLoads.LIVE.byDefault(5.5),
                    LineLoads.SELF_WEIGHT)
            .group("Loads", MOMENT, SHEAR, AXIAL)
            .group(
                    "Code factors",
                    DesignCode.BY_EUROCODE,
                    Strengths.CRACK_FACTOR,
                    Strengths.SIZE_FACTOR,
                    PartialFactors.SOURCE)
            .group("Code factors", PartialFactors.MATERIAL)
            .group("Code factors", ForceSource.FROM_LOADS, PartialFactors.DEAD_LOAD, PartialFactors.LIVE_LOAD)
            .group(
                    "Deflection limits",
                    ForceSource.FROM_LOADS,
                    Deflections.LIMIT,
                    Deflections.FINAL_LIMIT,
                    Deflections.PSI2)
            .rare("Code factors", "Deflection limits")
            .checks(
                    JOINT_BENDING,
                    JOINT_SHEAR,
                    MEMBER_BENDING,
                    SUPPORT_SHEAR,
                    Deflections.INSTANT_CHECK.when(ForceSource.FROM_LOADS),
                    Deflections.FINAL_CHECK.when(ForceSource.FROM_LOADS))
            .values(
                    JOINT_MOMENT,
                    JOINT_SHEAR_FORCE,
                    BENDING_STRESS,
                    AXIAL_STRESS,
                    SHEAR_STRESS,
                    DESIGN_LOAD,
                    DESIGN_MOMENT,
                    DESIGN_SHEAR,
                    Deflections.INSTANT.when(ForceSource.FROM_LOADS),
                    Deflections.FINAL.when(ForceSource.FROM_LOADS),
                    Takeoff.VOLUME,
                    Takeoff.MASS,
                    Takeoff.DEPTH,
                    Takeoff.BENDING_STRENGTH)
            .profiles(
                    SpliceProfiles.UTILISATION,
                    SpliceProfiles.MOMENTS,
                    SpliceProfiles.SHEARS,
                    SpliceProfiles.DEFLECTIONS,
                    SpliceProfiles.STRESSES)
            .drawings(SpliceDrawings.BEAM, SpliceDrawings.SECTION)
            .leading(HEIGHT, JointedGlulam.GRADE, POSITION, SPAN, WIDTH)
            .effort(design -> 0.9)
            .solvedBy(SplicedBeam::solve);
    private static final Remark OFF_THE_BEAM =
            Remark.of("The joint at {} lies beyond the span; it must be between 0 and {}.", Unit.M, Unit.M);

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
        SpliceDrawings.offer(sheet, given);
        JointedGlulam glulam = JointedGlulam.of(sheet, width, height);
        if (glulam == null) {
            return;
        }
        sheet.topic("Section at the joint");
        Splice splice = new Splice(glulam, Section.JOINTED.of(sheet, width, height), sheet.get(AXIAL));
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
        glulam.reportTakeoff(sheet, width * height * span, height);
    }
}
