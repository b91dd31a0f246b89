package lamella.engine.frame;

import static lamella.engine.frame.Inputs.ANGLE_SHEAR;
import static lamella.engine.frame.Inputs.COLUMN_AXIAL;
import static lamella.engine.frame.Inputs.COLUMN_HEIGHT;
import static lamella.engine.frame.Inputs.COLUMN_MEAN;
import static lamella.engine.frame.Inputs.COLUMN_SHEAR;
import static lamella.engine.frame.Inputs.HEIGHT;
import static lamella.engine.frame.Inputs.HINGE_HEIGHT;
import static lamella.engine.frame.Inputs.INSERT;
import static lamella.engine.frame.Inputs.JOINT;
import static lamella.engine.frame.Inputs.MOMENT;
import static lamella.engine.frame.Inputs.OFFSET;
import static lamella.engine.frame.Inputs.RAFTER_AXIAL;
import static lamella.engine.frame.Inputs.RAFTER_MEAN;
import static lamella.engine.frame.Inputs.RAFTER_SHEAR;
import static lamella.engine.frame.Inputs.RISE;
import static lamella.engine.frame.Inputs.RUN;
import static lamella.engine.frame.Inputs.WIDTH;
import static lamella.engine.frame.Outputs.ALPHA;
import static lamella.engine.frame.Outputs.ANGLE_FACTOR;
import static lamella.engine.frame.Outputs.COLUMN;
import static lamella.engine.frame.Outputs.COLUMN_DEPTH;
import static lamella.engine.frame.Outputs.DEAD_MOMENT;
import static lamella.engine.frame.Outputs.DESIGN_MOMENT;
import static lamella.engine.frame.Outputs.HINGE_SHEAR;
import static lamella.engine.frame.Outputs.KNEE_SHEAR;
import static lamella.engine.frame.Outputs.MEMBER_BENDING;
import static lamella.engine.frame.Outputs.PEAK_PRESSURE;
import static lamella.engine.frame.Outputs.PLUMB_OFFSET;
import static lamella.engine.frame.Outputs.RAFTER;
import static lamella.engine.frame.Outputs.RAFTER_DEPTH;
import static lamella.engine.frame.Outputs.ROOF_SLOPE;
import static lamella.engine.frame.Outputs.SAWN_FACE;
import static lamella.engine.frame.Outputs.SNOW_AXIAL;
import static lamella.engine.frame.Outputs.SNOW_MOMENT;
import static lamella.engine.frame.Outputs.SNOW_SHEAR;
import static lamella.engine.frame.Outputs.UNEVEN_MOMENT;
import static lamella.engine.frame.Outputs.WALL_MOMENT;

import lamella.engine.eurocode.Deflections;
import lamella.engine.eurocode.Edition;
import lamella.engine.eurocode.Fire;
import lamella.engine.eurocode.FireDrawing;
import lamella.engine.eurocode.Grade;
import lamella.engine.eurocode.LateralBuckling;
import lamella.engine.eurocode.LoadDuration;
import lamella.engine.eurocode.PartialFactors;
import lamella.engine.eurocode.ServiceClass;
import lamella.engine.eurocode.Strengths;
import lamella.engine.joint.DesignCode;
import lamella.engine.joint.ForceSource;
import lamella.engine.joint.JointedGlulam;
import lamella.engine.joint.KneeJoint;
import lamella.engine.load.Roof;
import lamella.engine.load.WindPressure;
import lamella.engine.model.Check;
import lamella.engine.model.Model;
import lamella.engine.model.Pricing;
import lamella.engine.model.Quantity;
import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;
import lamella.engine.model.Takeoff;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;

/** A large finger joint in the corner of a three-hinged glulam frame, after Krištof (2012), 4.1.1, 4.2.1 and annex A. */
public final class FrameJoint {
    public static final Model MODEL = Model.named("frame-joint", "Finger-jointed frame corner")
            .source(
                    "Krištof, I. 2012. Large finger joints of glulam load-bearing elements in timber structures. Thesis 3263/KS, University of Ljubljana, 4.1.1, 4.2.1 and annex A; EN 1995-1-1; EN 1991-1-3; EN 1991-1-4; DIN 1052:1988.")
            .limits(
                    design -> design.meets(ForceSource.FROM_LOADS) && design.get(WindPressure.SPEED) == 0,
                    "No wind is taken. It can govern, or open the corner of a light frame.")
            .limits(
                    design -> design.meets(Wind.CASES.is(Wind.Cases.ACROSS)) && design.get(WindPressure.SPEED) > 0,
                    "Wind along the ridge and the pressure inside the building are left out. They can open the corner and lift the feet.")
            .limits(
                    design -> design.meets(ForceSource.FROM_LOADS) && design.get(WindPressure.SPEED) > 0,
                    "The wind is that on an inner frame of a closed building; the end frames take more.")
            .limits(
                    design -> design.uses(Inputs.RESTRAINTS) && design.get(Inputs.RESTRAINTS) > 0,
                    "The restraints hold the inner edge of column and rafter, and the knee, against moving sideways.")
            .limits(
                    design -> design.uses(Inputs.RESTRAINTS) && design.get(Inputs.RESTRAINTS) == 0,
                    "The frame is held sideways along its whole inner edge: lateral buckling is not checked.")
            .limits(
                    design -> design.meets(ForceSource.FROM_LOADS) && design.meets(DesignCode.BY_DIN),
                    "Under DIN 1052 neither lateral buckling nor the members' sawn inner face is checked.")
            .limits(
                    design -> design.meets(ForceSource.FROM_LOADS),
                    "The frame is symmetric, and its forces are first-order, with buckling lengths. Drifting snow is left out.",
                    "Deflection is checked at the ridge. The sway is reported and not checked.")
            .limits(
                    design -> design.meets(ForceSource.FROM_LOADS)
                            && design.option(Inputs.GEOMETRY) == Inputs.Geometry.AXES,
                    "The roof's loads end at the knee's point E. The strip from there to the eaves adds to the reactions.",
                    "The wind on that strip and on the wall above E is left out. Over 383 halls it added up to 3 % to the closing moment, and 0.135 to the utilisation in opening. Give the frame by its outline to take it.")
            .limits(
                    "The joint's formulas are reconstructed from the thesis's text.",
                    "The hinges' steelwork, bearing and the insert itself are not checked.")
            .limits(design -> !Fire.isChecked(design), "Fire is not checked.")
            .limits(
                    Fire::isChecked,
                    "In fire the finger joints, the hinges and shear are not checked, and whatever holds the frame sideways must last as long.")
            .limits(
                    design -> Fire.isChecked(design) && design.meets(ForceSource.FROM_USER),
                    "With given forces, fire is checked only where they act, and without lateral buckling.")
            .formerly(
                    1,
                    Wind.CASES,
                    "across",
                    "Wind along the ridge and the pressure inside the building are not checked.")
            .formerly(
                    1,
                    Wind.ON_WALLS,
                    "horizontal",
                    "Wind acts horizontally on the walls, which leaves out a little of the uplift.")
            .formerly(
                    1, Inputs.RESTRAINTS, "0 m", "Lateral buckling is not checked, because the restraint spacing is 0.")
            .group("Geometry", JOINT, HEIGHT, WIDTH, INSERT, HINGE_HEIGHT, Inputs.GEOMETRY)
            .group("Geometry", Inputs.BY_AXES, COLUMN_HEIGHT, OFFSET, RUN, RISE)
            .group("Geometry", Inputs.BY_OUTLINE, Inputs.SPAN, Inputs.EAVES, Inputs.PITCH)
            .group("Geometry", Inputs.COLUMN_HINGE, Inputs.FOOT_HEIGHT, Inputs.RESTRAINTS)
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
                    WindPressure.SPEED,
                    WindPressure.TERRAIN,
                    Wind.BUILDING_LENGTH,
                    Wind.CASES)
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
            .group("Fire", DesignCode.BY_EUROCODE, Fire.TIME, Fire.SIDES, Fire.SHARE.when(ForceSource.FROM_USER))
            .group(
                    "Code factors",
                    DesignCode.BY_EUROCODE,
                    ANGLE_SHEAR,
                    Strengths.ANNEX_CRACK_FACTOR.when(ForceSource.FROM_LOADS),
                    Strengths.SIZE_FACTOR,
                    PartialFactors.SOURCE)
            .group("Code factors", PartialFactors.MATERIAL, Inputs.OPENING_SHARE)
            .group("Code factors", ForceSource.FROM_LOADS, PartialFactors.roofParameters())
            .group("Code factors", ForceSource.FROM_LOADS, Wind.ON_WALLS)
            .group(
                    "Deflection limits",
                    ForceSource.FROM_LOADS,
                    Deflections.LIMIT,
                    Deflections.FINAL_LIMIT,
                    Deflections.PSI2.byDefault(0))
            .group("Diagrams", Diagrams.SHOWN)
            .rare("Code factors", "Deflection limits", "Diagrams")
            .checks(
                    COLUMN,
                    RAFTER,
                    Outputs.OPENING,
                    MEMBER_BENDING,
                    SAWN_FACE,
                    LateralBuckling.CHECK.when(ForceSource.FROM_LOADS).when(DesignCode.BY_EUROCODE),
                    HINGE_SHEAR,
                    KNEE_SHEAR,
                    Deflections.INSTANT_CHECK.when(ForceSource.FROM_LOADS),
                    Deflections.FINAL_CHECK.when(ForceSource.FROM_LOADS),
                    Fire.CHECK.when(DesignCode.BY_EUROCODE))
            .values(
                    ALPHA,
                    ANGLE_FACTOR,
                    COLUMN_DEPTH,
                    RAFTER_DEPTH,
                    Outputs.FRAME_SPAN,
                    Outputs.EAVES_HEIGHT,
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
                    Outputs.FOOT_VERTICAL,
                    Outputs.FOOT_THRUST,
                    Outputs.FOOT_UPLIFT,
                    Outputs.DEAD_REACTION,
                    Outputs.LIVE_REACTION,
                    Outputs.WIND_REACTION,
                    Outputs.SUCTION_REACTION,
                    Deflections.INSTANT.when(ForceSource.FROM_LOADS),
                    Deflections.FINAL.when(ForceSource.FROM_LOADS),
                    Outputs.SWAY,
                    Takeoff.VOLUME,
                    Takeoff.MASS,
                    Takeoff.DEPTH,
                    Takeoff.BENDING_STRENGTH,
                    Takeoff.FINGER_JOINTS)
            .profiles(
                    Profiles.MOMENTS,
                    Profiles.AXIAL_FORCES,
                    Profiles.SHEAR_FORCES,
                    Profiles.UTILISATION,
                    Profiles.STRESSES)
            .drawings(
                    Drawings.HALF,
                    Drawings.KNEE,
                    Drawings.LOADS,
                    MemberDrawing.MEMBERS,
                    Diagrams.MOMENTS,
                    Diagrams.AXIAL,
                    Diagrams.SHEAR,
                    Diagrams.DEFLECTED,
                    FireDrawing.SECTION)
            .leading(HEIGHT, JointedGlulam.GRADE, INSERT, WIDTH, Roof.SPACING)
            .effort(design -> design.option(ForceSource.PARAMETER) == ForceSource.GIVEN
                    ? 0.3
                    : (design.get(WindPressure.SPEED) > 0 ? 8 : 3) + (Fire.isChecked(design) ? 30 : 0))
            .priced(Pricing.FRAME)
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

    private static final Remark NO_MEAN = Remark.of(
            "A member with a compression of {} at the knee cannot have a mean axial force of 0; give the mean of its two ends.",
            Unit.KN);
    private static final Remark SIGN_IN_DOUBT = Remark.of(
            "A tension of {} at a closing knee does not go with a mean compression of {} in that member. Compression is positive here, and most frame programs have the other sign; if it is tension, lower the mean axial force.",
            Unit.KN,
            Unit.KN);
    private static final Remark PULLED = Remark.of(
            "An axial force is taken as a tension of {}, because compression is positive here. Most frame programs have the other sign.",
            Unit.KN);

    private FrameJoint() {}

    private static void solve(Sheet sheet) {
        // A sweep that reads no value solves the frame before it reads the grade, so that a family of grades shares it.
        boolean early = !sheet.wantsValues();
        Frame frame = early ? sheet.reuse(Frame.class, Frame::of) : Frame.of(sheet);
        if (frame == null) {
            return;
        }
        boolean loaded = sheet.get(ForceSource.PARAMETER) == ForceSource.COMPUTED;
        Statics statics = early && loaded ? sheet.reuse(Statics.class, on -> Statics.of(on, frame)) : null;
        Drawings.offer(sheet, frame);
        FireDrawing.offerNone(sheet);
        if (sheet.wantsFigures()) {
            MemberDrawing.offer(sheet, frame);
        }
        double depth = frame.deepest();
        JointedGlulam glulam = JointedGlulam.of(sheet, frame.width(), depth);
        if (glulam == null) {
            return;
        }
        noteRules(sheet, frame, glulam);
        Knee knee = Knee.of(sheet, frame, glulam);
        boolean burns = !glulam.byDin() && sheet.get(Fire.TIME) > 0;
        if (ForceSource.isGiven(sheet)) {
            checkGiven(sheet, knee);
            if (burns) {
                new InFire(sheet, knee).checkGiven();
            }
        } else {
            Statics solved = statics == null ? Statics.of(sheet, frame) : statics;
            LoadedFrame.check(sheet, knee, solved);
            if (burns && !sheet.isInvalid()) {
                new InFire(sheet, knee).check(solved.cases());
            }
        }
        glulam.reportTakeoff(sheet, frame.volume(), depth);
        sheet.value(Takeoff.FINGER_JOINTS, sheet.get(Inputs.JOINT) == KneeJoint.SINGLE ? 2 : 4);
    }

    private static void checkGiven(Sheet sheet, Knee knee) {
        Profiles.offerStresses(
                sheet,
                knee,
                checkGiven(sheet, knee, COLUMN, knee.frame().column(), COLUMN_AXIAL, COLUMN_SHEAR, COLUMN_MEAN),
                checkGiven(sheet, knee, RAFTER, knee.frame().rafter(), RAFTER_AXIAL, RAFTER_SHEAR, RAFTER_MEAN));
        sheet.value(DESIGN_MOMENT, sheet.get(MOMENT));
    }

    private static Knee.Forces checkGiven(
            Sheet sheet, Knee knee, Check check, Member member, Quantity axial, Quantity shear, Quantity mean) {
        double kMod = knee.glulam().kMod(sheet, sheet.get(LoadDuration.PARAMETER));
        Knee.Forces forces = new Knee.Forces(sheet.get(MOMENT), sheet.get(axial), Math.abs(sheet.get(shear)));
        if (forces.axial() > 0 && sheet.get(mean) == 0) {
            sheet.invalid(NO_MEAN, forces.axial());
        } else if (forces.axial() < 0 && forces.moment() > 0 && 2 * sheet.get(mean) >= -forces.axial()) {
            sheet.invalid(SIGN_IN_DOUBT, -forces.axial(), sheet.get(mean));
        } else if (forces.axial() < 0) {
            sheet.note(PULLED, -forces.axial());
        }
        Message caption = knee.glulam().atJoint(sheet, member.name());
        sheet.topic(check, caption);
        sheet.check(
                check,
                knee.closing(
                        sheet,
                        member,
                        kMod,
                        forces,
                        knee.slenderness(sheet, member, sheet.get(COLUMN_MEAN), sheet.get(RAFTER_MEAN))));
        sheet.topic(Outputs.OPENING, caption);
        double opening = knee.opening(sheet, member, kMod, forces);
        sheet.check(Outputs.OPENING, opening);
        knee.noteOpening(sheet, opening);
        return forces;
    }

    private static void noteRules(Sheet sheet, Frame frame, JointedGlulam glulam) {
        LateralBuckling.noteProportions(sheet, frame.width(), frame.deepest());
        if (sheet.get(JOINT) == KneeJoint.DOUBLE && frame.insert() < LEAST_INSERT) {
            sheet.note(SHORT_INSERT, frame.insert(), LEAST_INSERT);
        }
        if (frame.width() < LEAST_WIDTH) {
            sheet.note(NARROW, frame.width(), LEAST_WIDTH);
        }
        if (sheet.get(ServiceClass.PARAMETER) == ServiceClass.THREE) {
            sheet.note(EXPOSED);
        }
        if (frame.deepest() > frame.depth()) {
            sheet.note(REVERSED_TAPER, frame.deepest(), sheet.get(HEIGHT));
        }
        if (!glulam.byDin() && sheet.get(Grade.TABLES) == Edition.CURRENT) {
            sheet.note(GRADE_ARTEFACT);
        }
    }
}
