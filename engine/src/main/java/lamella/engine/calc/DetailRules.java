package lamella.engine.calc;

import static lamella.engine.calc.MemberRules.DEPTH;
import static lamella.engine.calc.MemberRules.WIDTH;
import static lamella.engine.calc.Rule.term;

import java.util.List;
import lamella.engine.eurocode.Bearing;
import lamella.engine.eurocode.Hole;
import lamella.engine.eurocode.Notch;
import lamella.engine.eurocode.PartialFactors;
import lamella.engine.eurocode.Screws;
import lamella.engine.eurocode.SectionChecks;
import lamella.engine.eurocode.Strengths;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.quantity.Unit;

/** Notches, holes and the screws that reinforce a beam, as a sheet calls them. */
final class DetailRules {
    private static final Term SHEAR = term("V", Unit.KN, "Design shear");
    private static final Term LEFT = term("h_ef", Unit.MM, "Height that is left");
    private static final Term TENSION = term("F_t,90", Unit.KN, "Tension across the grain");
    private static final Term UTILISATION = term("η", Unit.NONE, "Utilisation");
    private static final Term COUNT = term("n", Unit.NONE, "Number of screws");
    private static final Term DIAMETER = term("d", Unit.MM, "Screw diameter");
    private static final Term ANCHORAGE = term("l_ad", Unit.MM, "Anchorage");
    private static final Term STEEL = term("f_u", Unit.MPA, "Strength of the screws");
    private static final Term ROWS = term("n_r", Unit.NONE, "Rows of screws along the bearing");
    private static final List<Term> HOLE = List.of(
            SHEAR,
            term("M", Unit.KNM, "Design moment"),
            WIDTH,
            DEPTH,
            term("h_d", Unit.MM, "Height of the hole"),
            term("l_d", Unit.MM, "Its length, or 0 if it is round"));

    private DetailRules() {}

    static List<Rule> all() {
        return List.of(
                Rule.of(
                        "notched",
                        "EN 1995-1-1 6.5.2",
                        List.of(SHEAR, WIDTH, DEPTH, LEFT, term("x_n", Unit.MM, "Notch distance")),
                        List.of(UTILISATION, term("k_v", Unit.NONE, "Notch factor")),
                        DetailRules::notched),
                Rule.of(
                                "notch_tension",
                                "German annex",
                                List.of(SHEAR, DEPTH, LEFT),
                                List.of(TENSION),
                                at -> at.give(0, Notch.TENSION.of(at.working, Math.abs(at.get(0)), share(at, 1))))
                        .withoutTimber(),
                Rule.of(
                        "holed",
                        "German annex",
                        HOLE,
                        List.of(UTILISATION, TENSION, term("h_r", Unit.MM, "Depth beside the crack")),
                        DetailRules::holed),
                Rule.of(
                        "beside_hole",
                        "EN 1995-1-1 (6.11), (6.13)",
                        HOLE,
                        List.of(
                                term("η_m", Unit.NONE, "Utilisation in bending"),
                                term("η_v", Unit.NONE, "Utilisation in shear")),
                        DetailRules::besideHole),
                Rule.of(
                        "screwed",
                        "EN 1995-1-1 8.7.2",
                        List.of(TENSION, COUNT, DIAMETER, ANCHORAGE, STEEL),
                        List.of(
                                UTILISATION,
                                term("R_ax,d", Unit.KN, "Design resistance of the screws"),
                                term("F_ax,k", Unit.KN, "Withdrawal of one screw"),
                                term("f_ax,k", Unit.MPA, "Withdrawal strength")),
                        DetailRules::screwed),
                Rule.of(
                        "screwed_bearing",
                        "Screw approvals, recalled",
                        List.of(
                                term("R", Unit.KN, "Design reaction"),
                                WIDTH,
                                term("l_b", Unit.MM, "Bearing length"),
                                term("l", Unit.M, "Span"),
                                DEPTH,
                                COUNT,
                                DIAMETER,
                                term("l_ad", Unit.MM, "Screw length"),
                                STEEL),
                        List.of(UTILISATION, ROWS),
                        DetailRules::screwedBearing),
                Rule.of(
                                "screw_rows",
                                "EN 1995-1-1 table 8.6, recalled",
                                List.of(COUNT, WIDTH, DIAMETER),
                                List.of(ROWS),
                                at -> at.give(0, Screws.rows(at.working, at.get(0), at.get(1), at.get(2))))
                        .withoutTimber(),
                Rule.of(
                                "screw_width",
                                "EN 1995-1-1 table 8.6, recalled",
                                List.of(COUNT, DIAMETER),
                                List.of(term("b_min", Unit.MM, "Width that the screws need")),
                                at -> at.give(0, Screws.LEAST_WIDTH.of(at.working, at.get(0), at.get(1))))
                        .withoutTimber(),
                Rule.of(
                                "screw_mass",
                                "Geometry",
                                List.of(DIAMETER, term("L_s", Unit.M, "Length of all screws")),
                                List.of(term("m_s", Unit.KG, "Mass of the screws")),
                                at -> at.give(0, Screws.MASS.of(at.working, at.get(0), at.get(1))))
                        .withoutTimber());
    }

    /** The depth and what is left of it follow each other among the arguments. More than the depth has no result. */
    private static double share(RuleCall.Work at, int depth) {
        return at.get(depth + 1) > at.get(depth)
                ? Double.NaN
                : Notch.SHARE.of(at.working, at.get(depth + 1), at.get(depth));
    }

    private static void notched(RuleCall.Work at) {
        double factor = at.give(1, Notch.factor(at.working, at.timber().family(), at.get(2), share(at, 2), at.get(4)));
        at.give(
                0,
                Notch.RATIO.of(
                        at.working,
                        Notch.STRESS.of(at.working, Math.abs(at.get(0)), at.get(1), at.get(3)),
                        Strengths.crackFactor(at.sheet, at.timber()),
                        factor,
                        at.strengths().shear(at.working)));
    }

    /** One that cuts the beam through has no result. */
    private static Hole hole(RuleCall.Work at) {
        return new Hole(at.get(2), at.get(3), at.get(4) < at.get(3) ? at.get(4) : Double.NaN, at.get(5));
    }

    private static void holed(RuleCall.Work at) {
        Hole hole = hole(at);
        double chord = at.give(2, hole.chord(at.working));
        double tension = at.give(1, hole.tension(at.working, Math.abs(at.get(0)), Math.abs(at.get(1)), chord));
        at.give(0, hole.splitting(at.working, tension, at.strengths().crossTension(at.working)));
    }

    private static void besideHole(RuleCall.Work at) {
        Hole hole = hole(at);
        double shear = Math.abs(at.get(0));
        at.give(
                0,
                SectionChecks.BENDING.of(
                        at.working.renaming("η", "η_m"),
                        hole.bendingStress(at.working, shear, Math.abs(at.get(1))),
                        MemberRules.bendingStrength(at, at.get(3))));
        at.give(
                1,
                SectionChecks.SHEAR.of(
                        at.working.renaming("η", "η_v"),
                        hole.shearStress(at.working, shear),
                        Strengths.crackFactor(at.sheet, at.timber()),
                        at.strengths().shear(at.working)));
    }

    private static Screws screws(RuleCall.Work at, double diameter, double strength) {
        return new Screws(
                at.timber(),
                Timber.kMod(at.sheet),
                PartialFactors.of(at.sheet, PartialFactors.CONNECTION),
                diameter,
                strength);
    }

    private static void screwed(RuleCall.Work at) {
        Screws.Row row = screws(at, at.get(2), at.get(4)).pulled(at.working, at.get(0), at.get(1), at.get(3));
        at.give(0, row.utilisation());
        at.give(1, row.resistance());
        at.give(2, row.characteristic());
        at.give(3, row.parameter());
    }

    private static void screwedBearing(RuleCall.Work at) {
        Screws.Seat seat = new Screws.Seat(
                at.get(1),
                at.get(2),
                Bearing.END_CONTACT.of(at.working, at.get(2), at.get(3)),
                Bearing.factor(at.working, at.timber().family(), at.get(2), at.get(3), at.get(4)),
                at.strengths().crossCompression(at.working));
        at.give(0, screws(at, at.get(6), at.get(8)).pushed(at.working, at.get(0), seat, at.get(5), at.get(7)));
        at.give(1, Screws.rows(Recorder.NONE, at.get(5), at.get(1), at.get(6)));
    }
}
