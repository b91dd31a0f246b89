package lamella.engine.frame;

import static lamella.engine.frame.Inputs.RESTRAINTS;
import static lamella.engine.frame.Outputs.COLUMN;
import static lamella.engine.frame.Outputs.DESIGN_MOMENT;
import static lamella.engine.frame.Outputs.FOOT_THRUST;
import static lamella.engine.frame.Outputs.FOOT_UPLIFT;
import static lamella.engine.frame.Outputs.FOOT_VERTICAL;
import static lamella.engine.frame.Outputs.HINGE_SHEAR;
import static lamella.engine.frame.Outputs.KNEE_SHEAR;
import static lamella.engine.frame.Outputs.MEMBER_BENDING;
import static lamella.engine.frame.Outputs.OPENING;
import static lamella.engine.frame.Outputs.RAFTER;
import static lamella.engine.frame.Outputs.SAWN_FACE;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import lamella.engine.eurocode.LateralBuckling;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.joint.Section;
import lamella.engine.model.Check;
import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;

/** The checks of a frame whose forces follow from its loads. Each is worked out for its own governing combination. */
final class LoadedFrame {
    /** One member with what the searches along it share. */
    private record Side(MemberCases cases, AxialBounds axial, List<MemberCheck.Station> stations) {
        Side(Knee knee, Combinations combinations, MemberCases own, MemberCases other) {
            this(own, AxialBounds.of(knee, combinations, own, other), MemberCheck.Station.along(own, combinations));
        }
    }

    private static final Section.Rule AT_HINGE = Section.FULL.at("h_h");
    private static final Section.Rule AT_KNEE = Section.FULL.at("h_i");

    /** The share of the dead load that EN 1990 table A1.2(A) relies on against lifting. */
    private static final double HOLDING_DOWN = 0.9;

    /** The allowance for buckling between a table's rows can lie this much above the bound on it. */
    private static final double INTERPOLATED = 1.01;

    private static final Term CLOSED =
            new Term("No combination opens the corner or pulls it apart", "η", Unit.NONE, "Forces of the load cases");

    private static final Remark LIFTS = Remark.of(
            "Wind lifts the foot, with {} against 0.9 times the dead load. It needs anchoring, which is not checked.",
            Unit.KN);

    private final Sheet sheet;
    private final Knee knee;
    private final LoadCases cases;
    private final Combinations combinations;
    private final List<Side> sides;

    private LoadedFrame(Sheet sheet, Knee knee) {
        this.sheet = sheet;
        this.knee = knee;
        cases = new LoadCases(sheet, knee.frame());
        combinations = new Combinations(sheet, knee.glulam(), cases.count());
        sides = List.of(
                new Side(knee, combinations, cases.column, cases.rafter),
                new Side(knee, combinations, cases.rafter, cases.column));
    }

    static void check(Sheet sheet, Knee knee) {
        LoadedFrame frame = new LoadedFrame(sheet, knee);
        if (!sheet.isInvalid()) {
            frame.checkAll();
        }
    }

    private void checkAll() {
        List<Combinations.Envelope> atJoints = List.of(jointMoments(cases.column), jointMoments(cases.rafter));
        Knee.Forces onColumn = checkClosing(COLUMN, sides.get(0), atJoints.get(0));
        Knee.Forces onRafter = checkClosing(RAFTER, sides.get(1), atJoints.get(1));
        checkOpening(atJoints);

        checkMembers(MEMBER_BENDING, MemberCheck.Kind.BENDING);
        if (!knee.glulam().byDin()) {
            checkMembers(SAWN_FACE, MemberCheck.Kind.SAWN_FACE);
            if (sheet.get(RESTRAINTS) > 0) {
                checkMembers(LateralBuckling.CHECK, MemberCheck.Kind.LATERAL);
            }
        }
        checkShear(HINGE_SHEAR, true);
        checkShear(KNEE_SHEAR, false);
        Movements.check(sheet, knee, cases);
        if (sheet.wantsValues()) {
            report();
        }
        if (sheet.wantsFigures()) {
            Profiles.offerStresses(sheet, knee, onColumn, onRafter);
            Profiles.offerEnvelopes(sheet, knee, cases, combinations.all());
            Diagrams.offer(sheet, knee, cases, combinations.all());
        }
    }

    private Knee.Forces checkClosing(Check check, Side side, Combinations.Envelope moments) {
        Recorder quiet = Recorder.NONE;
        Member member = side.cases.member;
        double perAxial =
                INTERPOLATED * knee.closing(quiet, member, 1, new Knee.Forces(0, 1, 0), side.axial.slenderness());
        double perMoment = knee.closing(quiet, member, 1, new Knee.Forces(1, 0, 0), 0);
        Combinations.Search search = combinations.search(-1, trial -> closing(quiet, side.cases, trial));
        search.consider(
                moments,
                1,
                (set, most) -> needed(
                        most * combinations.sets[set].kMod()
                                - perAxial * side.axial.buckling()[set],
                        perMoment));
        LoadCombination worst = search.worst().combination();
        worst.head(sheet, check, member, knee.glulam());
        worst.govern(sheet, check, member, closing(sheet, side.cases, worst));
        return forces(quiet, side.cases, worst);
    }

    private void checkOpening(List<Combinations.Envelope> moments) {
        Combinations.Worst onColumn = searchOpening(sides.get(0), moments.get(0), -1);
        Combinations.Worst onRafter = searchOpening(sides.get(1), moments.get(1), onColumn.utilisation());
        if (onRafter.utilisation() == 0) {
            sheet.topic(OPENING, "");
            sheet.check(OPENING, CLOSED.is(sheet, 0));
            return;
        }
        boolean rafter = onRafter.utilisation() > onColumn.utilisation();
        MemberCases side = rafter ? cases.rafter : cases.column;
        LoadCombination worst = (rafter ? onRafter : onColumn).combination();
        worst.head(sheet, OPENING, side.member, knee.glulam());
        double utilisation = knee.opening(sheet, side.member, worst.kMod(), forces(sheet, side, worst));
        worst.govern(sheet, OPENING, side.member, utilisation);
        knee.noteOpening(sheet, utilisation);
    }

    private Combinations.Worst searchOpening(Side side, Combinations.Envelope moments, double floor) {
        Recorder quiet = Recorder.NONE;
        Member member = side.cases.member;
        double perAxial = knee.opening(quiet, member, 1, new Knee.Forces(0, -1, 0));
        double perMoment = knee.opening(quiet, member, 1, new Knee.Forces(-1, 0, 0));
        Combinations.Search search = combinations.search(
                floor, trial -> knee.opening(quiet, member, trial.kMod(), forces(quiet, side.cases, trial)));
        search.consider(
                moments,
                -1,
                (set, most) -> needed(
                        most * combinations.sets[set].kMod()
                                - perAxial * side.axial.tension()[set],
                        perMoment));
        return search.worst();
    }

    /** The moment that supplies what the axial force leaves of a utilisation. Where it leaves nothing, any moment will do. */
    private static double needed(double utilisation, double perMoment) {
        return utilisation < 0 ? Double.NEGATIVE_INFINITY : utilisation / perMoment;
    }

    private double closing(Recorder working, MemberCases side, LoadCombination by) {
        Knee.Forces forces = forces(working, side, by);
        return knee.closing(
                working,
                side.member,
                by.kMod(),
                forces,
                knee.slenderness(
                        working,
                        side.member,
                        cases.column.meanAxial(working, by),
                        cases.rafter.meanAxial(working, by)));
    }

    private Knee.Forces forces(Recorder working, MemberCases side, LoadCombination by) {
        return new Knee.Forces(
                by.of(working, cases.column.moment, "Moment at the knee", "M_E", Unit.KNM),
                side.axial(working, by),
                side.shear(knee.frame().insert() == 0 ? Recorder.NONE : working, by));
    }

    private void checkMembers(Check check, MemberCheck.Kind kind) {
        MemberCheck where = null;
        Combinations.Worst worst = null;
        for (int i = 0; i < 4; i++) {
            Side side = sides.get(i % 2);
            MemberCheck along = new MemberCheck(kind, knee, cases, side.cases, i < 2 ? 1 : -1, sheet.get(RESTRAINTS));
            Combinations.Worst found =
                    along.search(combinations, side.stations, side.axial, worst == null ? -1 : worst.utilisation());
            if (worst == null || found.utilisation() > worst.utilisation()) {
                worst = found;
                where = along;
            }
        }
        LoadCombination by = Objects.requireNonNull(worst).combination();
        Member member = Objects.requireNonNull(where).side.member;
        by.head(sheet, check, member);
        by.govern(sheet, check, member, where.utilisation(sheet, by));
    }

    private void checkShear(Check check, boolean atHinge) {
        Combinations.Worst onColumn = combinations.worstFor(atHinge ? cases.column.hingeShear : cases.column.shear);
        Combinations.Worst onRafter = combinations.worstFor(atHinge ? cases.rafter.hingeShear : cases.rafter.shear);
        boolean rafter = onRafter.utilisation() / depth(cases.rafter.member, atHinge)
                > onColumn.utilisation() / depth(cases.column.member, atHinge);
        MemberCases side = rafter ? cases.rafter : cases.column;
        LoadCombination worst = (rafter ? onRafter : onColumn).combination();
        worst.head(sheet, check, side.member);
        double force = atHinge ? side.hingeShear(sheet, worst) : side.shear(sheet, worst);
        double stress = (atHinge ? AT_HINGE : AT_KNEE)
                .shear(
                        side.member.named(sheet).renaming("A", "A_v", "V", atHinge ? "V_h" : "V_i"),
                        knee.frame().width(),
                        depth(side.member, atHinge),
                        force);
        worst.govern(
                sheet,
                check,
                side.member,
                knee.glulam().member(sheet, worst.kMod()).inShear(sheet, stress));
    }

    private static double depth(Member member, boolean atHinge) {
        return atHinge ? member.hingeDepth() : member.jointDepth();
    }

    private void report() {
        sheet.topic("Reactions");
        sheet.value(DESIGN_MOMENT, combinations.extreme(cases.column.moment, 1).of(cases.column.moment));
        sheet.value(
                FOOT_VERTICAL,
                combinations.extreme(cases.footUp, 1).of(sheet, cases.footUp, "Largest load on a foot", "R", Unit.KN));
        LoadCombination inward = combinations.extreme(cases.footInward, 1);
        LoadCombination outward = combinations.extreme(cases.footInward, -1);
        LoadCombination thrust = inward.of(cases.footInward) >= -outward.of(cases.footInward) ? inward : outward;
        sheet.value(
                FOOT_THRUST, Math.abs(thrust.of(sheet, cases.footInward, "Largest thrust at a foot", "T", Unit.KN)));
        LoadCombination lightest = combinations.extreme(cases.footUp, -1);
        double least = lightest.of(sheet, cases.footUp, "Least load on a foot", "R", Unit.KN);
        sheet.value(FOOT_UPLIFT, Math.max(0, -least));
        double lift = (lightest.factors().gammaG() - HOLDING_DOWN) * cases.footUp[LoadCases.DEAD] - least;
        if (lift > 0) {
            sheet.note(LIFTS, lift);
        }
    }

    private Combinations.Envelope jointMoments(MemberCases side) {
        double[] moments = new double[cases.count()];
        Arrays.setAll(moments, i -> knee.jointMoment(Recorder.NONE, cases.column.moment[i], side.shear[i]));
        return combinations.envelope(moments);
    }
}
