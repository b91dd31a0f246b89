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
import java.util.DoubleSummaryStatistics;
import java.util.Objects;
import lamella.engine.eurocode.LateralBuckling;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.frame.Statics.Side;
import lamella.engine.joint.Section;
import lamella.engine.model.Check;
import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;

/** The checks of a frame whose forces follow from its loads. Each is worked out for its own governing combination. */
final class LoadedFrame {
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
    private final Statics statics;
    private final LoadCases cases;
    private final CombinationSearch combinations;
    private final Side column;
    private final Side rafter;

    private LoadedFrame(Sheet sheet, Knee knee, Statics statics) {
        this.sheet = sheet;
        this.knee = knee;
        this.statics = statics;
        cases = statics.cases();
        combinations = statics.combinations();
        column = statics.column();
        rafter = statics.rafter();
    }

    static void check(Sheet sheet, Knee knee, Statics statics) {
        if (!sheet.isInvalid()) {
            new LoadedFrame(sheet, knee, statics).checkAll();
        }
    }

    private void checkAll() {
        LoadCombination onColumn = checkClosing(COLUMN, column);
        LoadCombination onRafter = checkClosing(RAFTER, rafter);
        checkOpening();

        checkMembers(MEMBER_BENDING, MemberCheck.Kind.BENDING);
        if (!knee.glulam().byDin()) {
            checkMembers(SAWN_FACE, MemberCheck.Kind.SAWN_FACE);
            if (sheet.get(RESTRAINTS) > 0) {
                checkMembers(LateralBuckling.CHECK, MemberCheck.Kind.LATERAL);
            }
        }
        checkShear(HINGE_SHEAR, true);
        checkShear(KNEE_SHEAR, false);
        Movements.check(sheet, knee, statics);
        if (sheet.wantsValues()) {
            report();
        }
        if (sheet.wantsFigures()) {
            Profiles.offerStresses(
                    sheet,
                    knee,
                    forces(Recorder.NONE, cases.column, onColumn),
                    forces(Recorder.NONE, cases.rafter, onRafter));
            Profiles.offerEnvelopes(sheet, knee, cases, combinations.all());
            Diagrams.offer(sheet, knee, cases, combinations.all());
        }
    }

    private LoadCombination checkClosing(Check check, Side side) {
        Recorder quiet = Recorder.NONE;
        Member member = side.cases().member;
        double floor = sheet.floor();
        double perAxial = INTERPOLATED * knee.perCompression(member);
        double perMoment = knee.closing(quiet, member, 1, new Knee.Forces(1, 0, 0), 0);
        CombinationSearch.Search search = combinations.search(floor, trial -> closing(quiet, side.cases(), trial));
        search.consider(
                side.jointMoments(),
                1,
                (set, most) -> needed(
                        most * combinations.sets[set].kMod()
                                - perAxial * side.axial().buckling()[set],
                        perMoment));
        LoadCombination worst = search.worst().combination();
        if (floor < 0 || search.most() != floor) {
            worst.head(sheet, check, member, knee.glulam());
            worst.govern(sheet, check, member, closing(sheet, side.cases(), worst));
        }
        return worst;
    }

    private void checkOpening() {
        double floor = sheet.floor();
        CombinationSearch.Worst onColumn = searchOpening(column, floor);
        CombinationSearch.Worst onRafter = searchOpening(rafter, onColumn.utilisation());
        if (floor > 0 && onRafter.utilisation() == floor) {
            return;
        } else if (onRafter.utilisation() == 0) {
            sheet.topic(OPENING, "");
            sheet.check(OPENING, CLOSED.is(sheet, 0));
            return;
        }
        boolean inRafter = onRafter.utilisation() > onColumn.utilisation();
        MemberCases side = inRafter ? cases.rafter : cases.column;
        LoadCombination worst = (inRafter ? onRafter : onColumn).combination();
        worst.head(sheet, OPENING, side.member, knee.glulam());
        double utilisation = knee.opening(named(sheet, side), side.member, worst.kMod(), forces(sheet, side, worst));
        worst.govern(sheet, OPENING, side.member, utilisation);
        knee.noteOpening(sheet, utilisation);
    }

    private CombinationSearch.Worst searchOpening(Side side, double floor) {
        Recorder quiet = Recorder.NONE;
        Member member = side.cases().member;
        double perAxial = knee.opening(quiet, member, 1, new Knee.Forces(0, -1, 0));
        double perMoment = knee.opening(quiet, member, 1, new Knee.Forces(-1, 0, 0));
        CombinationSearch.Search search = combinations.search(
                floor, trial -> knee.opening(quiet, member, trial.kMod(), forces(quiet, side.cases(), trial)));
        search.consider(
                side.jointMoments(),
                -1,
                (set, most) -> needed(
                        most * combinations.sets[set].kMod()
                                - perAxial * side.axial().tension()[set],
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
                named(working, side),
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
                by.of(working, cases.moments(side), "Moment at the knee", momentSymbol(side), Unit.KNM),
                side.axial(working, by),
                side.shear(knee.frame().insert() == 0 ? Recorder.NONE : working, by));
    }

    private String momentSymbol(MemberCases side) {
        return cases.loadsCorner() && !side.member.isColumn() ? "M_r" : "M_E";
    }

    private Recorder named(Recorder working, MemberCases side) {
        return working.renaming("M_E", momentSymbol(side));
    }

    private double closingMost(MemberCases side) {
        return combinations.extreme(cases.moments(side), 1).of(cases.moments(side));
    }

    private void checkMembers(Check check, MemberCheck.Kind kind) {
        double floor = sheet.floor();
        MemberCheck where = null;
        CombinationSearch.Worst worst = null;
        double[][] direct = new double[2][];
        for (int i = 0; i < 4; i++) {
            Side side = i % 2 == 0 ? column : rafter;
            MemberCheck along = new MemberCheck(kind, knee, cases, side.cases(), i < 2 ? 1 : -1, sheet.get(RESTRAINTS));
            if (i < 2) {
                direct[i] = along.direct(side.axial());
            }
            CombinationSearch.Worst found = along.search(
                    combinations, side.stations(), direct[i % 2], worst == null ? floor : worst.utilisation());
            if (worst == null || found.utilisation() > worst.utilisation()) {
                worst = found;
                where = along;
            }
        }
        if (Objects.requireNonNull(worst).utilisation() == floor && floor > 0) {
            return;
        }
        LoadCombination by = worst.combination();
        Member member = Objects.requireNonNull(where).side.member;
        by.head(sheet, check, member);
        by.govern(sheet, check, member, where.utilisation(sheet, by));
    }

    private void checkShear(Check check, boolean atHinge) {
        CombinationSearch.Worst onColumn = atHinge ? column.hingeShear() : column.kneeShear();
        CombinationSearch.Worst onRafter = atHinge ? rafter.hingeShear() : rafter.kneeShear();
        boolean inRafter = onRafter.utilisation() / depth(cases.rafter.member, atHinge)
                > onColumn.utilisation() / depth(cases.column.member, atHinge);
        MemberCases side = inRafter ? cases.rafter : cases.column;
        LoadCombination worst = (inRafter ? onRafter : onColumn).combination();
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
        sheet.value(DESIGN_MOMENT, Math.max(closingMost(cases.column), closingMost(cases.rafter)));
        sheet.value(
                FOOT_VERTICAL,
                combinations.extreme(cases.footUp, 1).of(sheet, cases.footUp, "Largest load on a foot", "R", Unit.KN));
        LoadCombination inward = combinations.extreme(cases.footInward, 1);
        LoadCombination outward = combinations.extreme(cases.footInward, -1);
        LoadCombination thrust = inward.of(cases.footInward) >= -outward.of(cases.footInward) ? inward : outward;
        sheet.value(
                FOOT_THRUST, Math.abs(thrust.of(sheet, cases.footInward, "Largest thrust at a foot", "T", Unit.KN)));
        sheet.value(Outputs.DEAD_REACTION, cases.footUp[LoadCases.DEAD]);
        sheet.value(Outputs.LIVE_REACTION, cases.footUp[LoadCases.FIRST_SNOW]);
        DoubleSummaryStatistics blown =
                Arrays.stream(cases.footUp, LoadCases.FIRST_WIND, cases.count()).summaryStatistics();
        sheet.value(Outputs.WIND_REACTION, Math.max(0, blown.getMax()));
        sheet.value(Outputs.SUCTION_REACTION, Math.max(0, -blown.getMin()));
        LoadCombination lightest = combinations.extreme(cases.footUp, -1);
        double least = lightest.of(sheet, cases.footUp, "Least load on a foot", "R", Unit.KN);
        sheet.value(FOOT_UPLIFT, Math.max(0, -least));
        double lift = (lightest.factors().gammaG() - HOLDING_DOWN) * cases.footUp[LoadCases.DEAD] - least;
        if (lift > 0) {
            sheet.note(LIFTS, lift);
        }
    }
}
