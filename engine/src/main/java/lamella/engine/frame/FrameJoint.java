package lamella.engine.frame;

import static lamella.engine.frame.FrameKeys.ALPHA;
import static lamella.engine.frame.FrameKeys.ANGLE_FACTOR;
import static lamella.engine.frame.FrameKeys.ANGLE_SHEAR;
import static lamella.engine.frame.FrameKeys.COLUMN;
import static lamella.engine.frame.FrameKeys.COLUMN_AXIAL;
import static lamella.engine.frame.FrameKeys.COLUMN_DEPTH;
import static lamella.engine.frame.FrameKeys.COLUMN_HEIGHT;
import static lamella.engine.frame.FrameKeys.COLUMN_MEAN;
import static lamella.engine.frame.FrameKeys.COLUMN_SHEAR;
import static lamella.engine.frame.FrameKeys.DEAD_MOMENT;
import static lamella.engine.frame.FrameKeys.DESIGN_MOMENT;
import static lamella.engine.frame.FrameKeys.HEIGHT;
import static lamella.engine.frame.FrameKeys.HINGE_HEIGHT;
import static lamella.engine.frame.FrameKeys.HINGE_SHEAR;
import static lamella.engine.frame.FrameKeys.INSERT;
import static lamella.engine.frame.FrameKeys.JOINT;
import static lamella.engine.frame.FrameKeys.KNEE_SHEAR;
import static lamella.engine.frame.FrameKeys.MEMBER_BENDING;
import static lamella.engine.frame.FrameKeys.MOMENT;
import static lamella.engine.frame.FrameKeys.OFFSET;
import static lamella.engine.frame.FrameKeys.PEAK_PRESSURE;
import static lamella.engine.frame.FrameKeys.PLUMB_OFFSET;
import static lamella.engine.frame.FrameKeys.RAFTER;
import static lamella.engine.frame.FrameKeys.RAFTER_AXIAL;
import static lamella.engine.frame.FrameKeys.RAFTER_DEPTH;
import static lamella.engine.frame.FrameKeys.RAFTER_MEAN;
import static lamella.engine.frame.FrameKeys.RAFTER_SHEAR;
import static lamella.engine.frame.FrameKeys.RISE;
import static lamella.engine.frame.FrameKeys.ROOF_SLOPE;
import static lamella.engine.frame.FrameKeys.RUN;
import static lamella.engine.frame.FrameKeys.SAWN_FACE;
import static lamella.engine.frame.FrameKeys.SNOW_AXIAL;
import static lamella.engine.frame.FrameKeys.SNOW_MOMENT;
import static lamella.engine.frame.FrameKeys.SNOW_SHEAR;
import static lamella.engine.frame.FrameKeys.UNEVEN_MOMENT;
import static lamella.engine.frame.FrameKeys.WALL_MOMENT;
import static lamella.engine.frame.FrameKeys.WIDTH;

import lamella.engine.eurocode.Edition;
import lamella.engine.eurocode.Grade;
import lamella.engine.eurocode.LoadDuration;
import lamella.engine.eurocode.PartialFactors;
import lamella.engine.eurocode.ServiceClass;
import lamella.engine.eurocode.Strengths;
import lamella.engine.formula.Recorder;
import lamella.engine.joint.DesignCode;
import lamella.engine.joint.ForceSource;
import lamella.engine.joint.JointedGlulam;
import lamella.engine.load.Roof;
import lamella.engine.model.Model;
import lamella.engine.model.Quantity;
import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;
import lamella.engine.model.Takeoff;
import lamella.engine.quantity.Unit;

/** A large finger joint in the corner of a three-hinged glulam frame, after Krištof (2012), 4.1.1, 4.2.1 and annex A. */
public final class FrameJoint {
    public static final Model MODEL = Model.named("frame-joint", "Finger-jointed frame corner")
            .source(
                    "Krištof, I. 2012. Large finger joints of glulam load-bearing elements in timber structures. Thesis 3263/KS, University of Ljubljana, 4.1.1, 4.2.1 and annex A; EN 1995-1-1; EN 1991-1-3; EN 1991-1-4; DIN 1052:1988.")
            .limits(
                    "The joint's formulas are reconstructed from the thesis's text, and hold for closing moments with compression only.",
                    "The frame is symmetric and braced out of its plane; forces are first-order, with buckling lengths.",
                    "Wind blows across the ridge of a closed building, on an inner frame. Wind along the ridge, internal pressure and drifting snow are left out.",
                    "The lamellas follow the members' outer face. The sawn inner one is checked only under the Eurocode.",
                    "Deflections, the hinges' steelwork, bearing, the insert itself and fire are not checked.")
            .group("Geometry", JOINT, HEIGHT, WIDTH, INSERT, HINGE_HEIGHT, COLUMN_HEIGHT, OFFSET, RUN, RISE)
            .group("Material", JointedGlulam.materialParameters())
            .group("Loads", ForceSource.PARAMETER)
            .group(
                    "Loads",
                    ForceSource.FROM_LOADS,
                    Roof.SPACING.byDefault(3.5),
                    Roof.DEAD
                            .byDefault(0.83)
                            .help(
                                    "The characteristic weight of the roofing and purlins, per m² of slope. The frame's own weight is added."),
                    Roof.SNOW_ZONE,
                    Roof.ALTITUDE.help(
                            "The height of the site above sea level. It sets the zone's snow load, and above 1000 m raises ψ_0 for any snow load."),
                    Roof.GROUND_SNOW,
                    Wind.SPEED,
                    Wind.TERRAIN,
                    Wind.BUILDING_LENGTH)
            .group(
                    "Loads",
                    ForceSource.FROM_USER,
                    MOMENT,
                    COLUMN_AXIAL,
                    RAFTER_AXIAL,
                    COLUMN_SHEAR,
                    RAFTER_SHEAR,
                    COLUMN_MEAN,
                    RAFTER_MEAN)
            .group(
                    "Code factors",
                    DesignCode.BY_EUROCODE,
                    ANGLE_SHEAR,
                    Strengths.CRACK_FACTOR.when(ForceSource.FROM_LOADS),
                    Strengths.SIZE_FACTOR,
                    PartialFactors.SOURCE)
            .group("Code factors", PartialFactors.MATERIAL)
            .group("Code factors", ForceSource.FROM_LOADS, PartialFactors.DEAD_LOAD, PartialFactors.LIVE_LOAD)
            .rare("Code factors")
            .checks(COLUMN, RAFTER, MEMBER_BENDING, SAWN_FACE, HINGE_SHEAR, KNEE_SHEAR)
            .values(
                    ALPHA,
                    ANGLE_FACTOR,
                    COLUMN_DEPTH,
                    RAFTER_DEPTH,
                    ROOF_SLOPE,
                    PLUMB_OFFSET,
                    DESIGN_MOMENT,
                    DEAD_MOMENT,
                    Roof.SNOW_LOAD.when(ForceSource.FROM_LOADS),
                    SNOW_MOMENT,
                    SNOW_AXIAL,
                    SNOW_SHEAR,
                    UNEVEN_MOMENT,
                    PEAK_PRESSURE,
                    WALL_MOMENT,
                    Takeoff.VOLUME,
                    Takeoff.MASS,
                    Takeoff.DEPTH,
                    Takeoff.BENDING_STRENGTH)
            .profiles(
                    FrameProfiles.MOMENTS,
                    FrameProfiles.AXIAL_FORCES,
                    FrameProfiles.SHEAR_FORCES,
                    FrameProfiles.UTILISATION,
                    FrameProfiles.STRESSES)
            .drawings(FrameDrawings.HALF, FrameDrawings.KNEE, FrameDrawings.LOADS)
            .leading(HEIGHT, JointedGlulam.GRADE, INSERT, WIDTH, Roof.SPACING)
            .effort(design -> design.option(ForceSource.PARAMETER) == ForceSource.GIVEN
                    ? 0.3
                    : design.get(Wind.SPEED) > 0 ? 4.5 : 2.5)
            .solvedBy(FrameJoint::solve);
    private static final double LEAST_INSERT = 200;
    private static final double LEAST_WIDTH = 60;
    private static final Remark SHORT_INSERT = Remark.rule(
            "The insert is {} wide; it needs at least {}, and 300 to 500 mm is recommended.", Unit.MM, Unit.MM);
    private static final Remark NARROW =
            Remark.rule("The members are {} wide; a large finger joint needs at least {}.", Unit.MM, Unit.MM);
    private static final Remark EXPOSED =
            Remark.rule("Large finger joints in corners are not allowed in service class 3.");
    private static final Remark GRADE_ARTEFACT = Remark.of(
            "EN 14080 gives every class the same f_c,90 and f_v, so the grade hardly matters to this joint, and a c class can read lower than an h class. That is an artefact of the formula.");
    private static final Remark REVERSED_TAPER = Remark.of(
            "The members are deeper at the hinges ({}) than at the knee ({}), where the moment is largest.",
            Unit.MM,
            Unit.MM);

    private FrameJoint() {}

    private static void solve(Sheet sheet) {
        Frame frame = Frame.of(sheet);
        if (frame == null) {
            return;
        }
        FrameDrawings.offer(sheet, frame);
        double depth = Math.max(sheet.get(HEIGHT), sheet.get(HINGE_HEIGHT));
        JointedGlulam glulam = JointedGlulam.of(sheet, frame.width(), depth);
        if (glulam == null) {
            return;
        }
        noteRules(sheet, frame, glulam);
        Knee knee = Knee.of(sheet, frame, glulam);
        if (ForceSource.isGiven(sheet)) {
            checkGiven(sheet, knee);
        } else {
            LoadedFrame.check(sheet, knee);
        }
        glulam.reportTakeoff(sheet, frame.volume(), depth);
    }

    private static void checkGiven(Sheet sheet, Knee knee) {
        double kMod = knee.glulam().kMod(sheet, sheet.get(LoadDuration.PARAMETER));
        Knee.Forces column = given(sheet, COLUMN_AXIAL, COLUMN_SHEAR);
        Knee.Forces rafter = given(sheet, RAFTER_AXIAL, RAFTER_SHEAR);
        if (!knee.closes(
                sheet, Math.min(knee.jointMoment(Recorder.NONE, column), knee.jointMoment(Recorder.NONE, rafter)))) {
            return;
        }
        sheet.topic(COLUMN, "Given forces");
        sheet.check(COLUMN, knee.utilisation(sheet, knee.frame().column(), kMod, column));
        sheet.topic(RAFTER, "Given forces");
        sheet.check(RAFTER, knee.utilisation(sheet, knee.frame().rafter(), kMod, rafter));
        sheet.value(DESIGN_MOMENT, sheet.get(MOMENT));
        FrameProfiles.offerStresses(sheet, knee, column, rafter);
    }

    private static Knee.Forces given(Sheet sheet, Quantity axial, Quantity shear) {
        return new Knee.Forces(
                sheet.get(MOMENT), sheet.get(axial), sheet.get(shear), sheet.get(COLUMN_MEAN), sheet.get(RAFTER_MEAN));
    }

    private static void noteRules(Sheet sheet, Frame frame, JointedGlulam glulam) {
        if (sheet.get(JOINT) == FrameKeys.Joint.DOUBLE && frame.insert() < LEAST_INSERT) {
            sheet.note(SHORT_INSERT, frame.insert(), LEAST_INSERT);
        }
        if (frame.width() < LEAST_WIDTH) {
            sheet.note(NARROW, frame.width(), LEAST_WIDTH);
        }
        if (sheet.get(ServiceClass.PARAMETER) == ServiceClass.THREE) {
            sheet.note(EXPOSED);
        }
        if (frame.column().taper() < 0) {
            sheet.note(REVERSED_TAPER, sheet.get(HINGE_HEIGHT), sheet.get(HEIGHT));
        }
        if (!glulam.byDin() && sheet.get(Grade.TABLES) == Edition.CURRENT) {
            sheet.note(GRADE_ARTEFACT);
        }
    }
}
