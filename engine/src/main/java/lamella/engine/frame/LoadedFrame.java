package lamella.engine.frame;

import static lamella.engine.frame.FrameKeys.COLUMN;
import static lamella.engine.frame.FrameKeys.DESIGN_MOMENT;
import static lamella.engine.frame.FrameKeys.HINGE_SHEAR;
import static lamella.engine.frame.FrameKeys.KNEE_SHEAR;
import static lamella.engine.frame.FrameKeys.RAFTER;

import lamella.engine.formula.Recorder;
import lamella.engine.joint.Resistance;
import lamella.engine.joint.Section;
import lamella.engine.model.Check;
import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;

/** The checks of a frame whose forces follow from its loads. Each is worked out for its own governing combination. */
final class LoadedFrame {
    private static final Section.Rule AT_HINGE = Section.FULL.at("h_0");
    private static final Section.Rule COLUMN_AT_KNEE = Section.FULL.at("h_c");
    private static final Section.Rule RAFTER_AT_KNEE = Section.FULL.at("h_r");
    private static final Remark IN_TENSION = Remark.of(
            "A load combination puts a member into a tension of {}. The joint's check and the buckling lengths hold for compression only.",
            Unit.KN);
    private static final Remark SAWN_FACE_LEFT_OUT = Remark.of(
            "Under DIN 1052 the members' sawn inner face is not checked. It is weaker than member-bending shows.");

    private final Sheet sheet;
    private final Knee knee;
    private final LoadCases cases;
    private final Combinations combinations;

    private LoadedFrame(Sheet sheet, Knee knee) {
        this.sheet = sheet;
        this.knee = knee;
        cases = new LoadCases(sheet, knee.frame());
        combinations = new Combinations(sheet, knee.glulam(), cases.count());
    }

    static void check(Sheet sheet, Knee knee) {
        LoadedFrame frame = new LoadedFrame(sheet, knee);
        if (!sheet.isInvalid() && frame.methodApplies()) {
            frame.checkAll();
        }
    }

    private boolean methodApplies() {
        double leastMoment = Math.min(
                least(cases.column.moment),
                Math.min(least(jointMoments(cases.column)), least(jointMoments(cases.rafter))));
        if (!knee.closes(sheet, leastMoment)) {
            return false;
        }
        double leastAxial = Math.min(
                Math.min(least(cases.column.axial), least(cases.column.meanAxial)),
                Math.min(least(cases.rafter.axial), least(cases.rafter.meanAxial)));
        if (leastAxial <= 0) {
            sheet.invalid(IN_TENSION, -leastAxial);
            return false;
        }
        return true;
    }

    private void checkAll() {
        // No combination makes a member more slender than these.
        double columnBound = knee.slenderness(
                Recorder.NONE,
                cases.column.member,
                1,
                combinations.largestRatio(cases.rafter.meanAxial, cases.column.meanAxial));
        double rafterBound = knee.slenderness(
                Recorder.NONE,
                cases.rafter.member,
                combinations.largestRatio(cases.column.meanAxial, cases.rafter.meanAxial),
                1);
        Knee.Forces onColumn = checkJoint(COLUMN, cases.column, columnBound);
        Knee.Forces onRafter = checkJoint(RAFTER, cases.rafter, rafterBound);
        MemberBending bending = new MemberBending(knee, cases, combinations, false);
        bending.check(sheet, columnBound, rafterBound);
        if (!knee.glulam().byDin()) {
            bending.atSawnFace().check(sheet, columnBound, rafterBound);
        } else if (cases.column.member.taper() != 0) {
            sheet.note(SAWN_FACE_LEFT_OUT);
        }
        checkShear(cases.column);
        checkShear(cases.rafter);
        sheet.value(DESIGN_MOMENT, combinations.extreme(cases.column.moment, 1));
        FrameProfiles.offerStresses(sheet, knee, onColumn, onRafter);
        FrameProfiles.offerEnvelopes(sheet, cases, combinations, bending);
    }

    private Knee.Forces checkJoint(Check check, MemberCases side, double mostSlender) {
        Recorder quiet = Recorder.NONE;
        Member member = side.member;
        Resistance joint = knee.glulam().joint(quiet, 1);
        Section section = knee.section(quiet, member);
        double buckling = joint.buckling(quiet, mostSlender);
        double perAxial = joint.inCorner(quiet, knee.angleFactor(), section.compression(quiet, 1), buckling, 0);
        double perMoment = joint.inCorner(quiet, knee.angleFactor(), 0, buckling, section.bending(quiet, 1));
        double[] bound = jointMoments(side);
        for (int i = 0; i < bound.length; i++) {
            bound[i] = perMoment * bound[i] + perAxial * side.axial[i];
        }
        Combinations.Search search = combinations.search(
                -1, trial -> knee.utilisation(quiet, member, trial.kMod(), forces(quiet, side, trial)));
        search.consider(bound);
        LoadCombination worst = search.worst().combination();
        worst.head(sheet, check, member);
        Knee.Forces forces = forces(sheet, side, worst);
        sheet.check(check, knee.utilisation(sheet, member, worst.kMod(), forces));
        return forces;
    }

    private Knee.Forces forces(Recorder working, MemberCases side, LoadCombination by) {
        return new Knee.Forces(
                by.of(working, side.moment, "Moment at the knee", "M_E", Unit.KNM),
                by.of(working, side.axial, "Axial force", "N", Unit.KN),
                by.of(working, side.shear, "Shear force", "V", Unit.KN),
                by.of(working, cases.column.meanAxial, "Mean force in the column", "N_m,c", Unit.KN),
                by.of(working, cases.rafter.meanAxial, "Mean force in the rafter", "N_m,r", Unit.KN));
    }

    private void checkShear(MemberCases side) {
        checkShear(HINGE_SHEAR, side.member, side.hingeShear, AT_HINGE, side.member.hingeDepth());
        checkShear(
                KNEE_SHEAR,
                side.member,
                side.shear,
                side.member.isColumn() ? COLUMN_AT_KNEE : RAFTER_AT_KNEE,
                side.member.jointDepth());
    }

    private void checkShear(Check check, Member member, double[] shear, Section.Rule section, double depth) {
        LoadCombination worst = combinations.worstFor(shear);
        worst.head(sheet, check, member);
        double force = worst.of(sheet, shear, "Shear force", "V", Unit.KN);
        double stress = section.shear(sheet, knee.frame().width(), depth, force);
        sheet.check(check, knee.glulam().member(sheet, worst.kMod()).inShear(sheet, stress));
    }

    private double[] jointMoments(MemberCases side) {
        double[] moments = new double[cases.count()];
        for (int i = 0; i < moments.length; i++) {
            moments[i] = knee.jointMoment(Recorder.NONE, side.moment[i], side.shear[i]);
        }
        return moments;
    }

    private double least(double[] force) {
        return combinations.extreme(force, -1);
    }
}
