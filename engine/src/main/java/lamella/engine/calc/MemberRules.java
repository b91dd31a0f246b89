package lamella.engine.calc;

import static lamella.engine.calc.Rule.term;

import java.util.List;
import java.util.stream.Stream;
import lamella.engine.eurocode.Apex;
import lamella.engine.eurocode.Bearing;
import lamella.engine.eurocode.Buckling;
import lamella.engine.eurocode.Deflections;
import lamella.engine.eurocode.Fire;
import lamella.engine.eurocode.LateralBuckling;
import lamella.engine.eurocode.SectionChecks;
import lamella.engine.eurocode.SizeFactor;
import lamella.engine.eurocode.Strengths;
import lamella.engine.eurocode.TaperedEdge;
import lamella.engine.formula.Term;
import lamella.engine.quantity.Unit;

/** The rules of EN 1995-1-1 and -1-2 for a member with a rectangular section, as a sheet calls them. */
final class MemberRules {
    static final Term WIDTH = term("b", Unit.MM, "Width");
    static final Term DEPTH = term("h", Unit.MM, "Depth");
    private static final String CODE = "EN 1995-1-1 ";
    private static final Term SPAN = term("l", Unit.M, "Span");
    private static final Term LENGTH = term("l", Unit.M, "Length");
    private static final Term BUCKLING_LENGTH = term("l_k", Unit.M, "Buckling length");
    private static final Term EFFECTIVE = term("l_ef", Unit.M, "Effective length");
    private static final Term MOMENT = term("M", Unit.KNM, "Design moment");
    private static final Term APEX_MOMENT = term("M_ap", Unit.KNM, "Design moment at the apex");
    private static final Term COMPRESSION = term("N", Unit.KN, "Design compression");
    private static final Term TAPER = term("α", Unit.DEGREE, "Angle of the cut");
    private static final Term UTILISATION = term("η", Unit.NONE, "Utilisation");
    private static final Term BENDING_STRESS = term("σ_m", Unit.MPA, "Bending stress");
    private static final Term K_C = term("k_c", Unit.NONE, "Buckling factor");
    private static final Term K_CRIT = term("k_crit", Unit.NONE, "Lateral buckling factor");
    private static final Term CRITICAL = term("σ_m,crit", Unit.MPA, "Critical bending stress");
    private static final Term K_H = term("k_h", Unit.NONE, "Size factor");
    private static final Term K_M = term("k_m,α", Unit.NONE, "Factor for the sloping edge");
    private static final Term STRESSED = term("V_ap", Unit.M3, "Stressed volume");
    private static final List<Term> SUPPORT = List.of(
            term("R", Unit.KN, "Design reaction"),
            WIDTH,
            term("l_b", Unit.MM, "Bearing length"),
            SPAN,
            DEPTH,
            term("c", Unit.M, "Overhang"));
    private static final List<Term> PRESSED = List.of(
            UTILISATION, term("σ_c,90,d", Unit.MPA, "Bearing stress"), term("k_c,90", Unit.NONE, "Bearing factor"));

    private MemberRules() {}

    static List<Rule> all() {
        return Stream.of(factors(), checks(), FireRules.all(), DetailRules.all())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Rule> factors() {
        return List.of(
                Rule.of(
                        "buckling",
                        CODE + "6.3.2",
                        List.of(BUCKLING_LENGTH, DEPTH),
                        List.of(K_C, term("λ", Unit.NONE, "Slenderness")),
                        at -> at.give(
                                0,
                                buckling(at, at.give(1, Buckling.SLENDERNESS.of(at.working, at.get(0), at.get(1)))))),
                Rule.of(
                        "buckling",
                        CODE + "6.3.2",
                        List.of(term("λ", Unit.NONE, "Slenderness")),
                        List.of(K_C),
                        at -> at.give(0, buckling(at, at.get(0)))),
                Rule.of(
                        "lateral",
                        CODE + "6.3.3",
                        List.of(EFFECTIVE, WIDTH, DEPTH),
                        List.of(K_CRIT),
                        at -> at.give(0, lateral(at, at.get(0), at.get(1), at.get(2)))),
                Rule.of(
                        "lateral",
                        CODE + "6.3.3",
                        List.of(CRITICAL),
                        List.of(K_CRIT),
                        at -> at.give(0, LateralBuckling.factor(at.working, at.timber(), at.get(0)))),
                Rule.of("size", CODE + "3.2 to 3.4", List.of(DEPTH), List.of(K_H), at -> {
                    if (at.working.recording()
                            && !SizeFactor.appliesInBending(
                                    at.sheet, at.timber().family(), at.get(0))) {
                        new Term(K_H.label(), K_H.symbol(), Unit.NONE, CODE + "3.2 to 3.4")
                                .by("It is switched off.")
                                .is(at.working, 1);
                    }
                    at.give(0, size(at, at.get(0)));
                }),
                Rule.of(
                        "size_tension",
                        CODE + "3.2 to 3.4",
                        List.of(term("h", Unit.MM, "Larger side"), LENGTH),
                        List.of(K_H),
                        at -> at.give(
                                0,
                                SizeFactor.tension(
                                        at.sheet, at.working, at.timber().family(), at.get(0), at.get(1)))),
                Rule.of(
                        "taper",
                        CODE + "(6.40)",
                        List.of(TAPER, DEPTH),
                        List.of(K_M),
                        at -> at.give(
                                0, TaperedEdge.factor(at.working, at.timber(), size(at, at.get(1)), at.get(0), false))),
                Rule.of(
                        "taper_tension",
                        CODE + "(6.39), recalled",
                        List.of(TAPER, DEPTH),
                        List.of(K_M),
                        at -> at.give(
                                0, TaperedEdge.factor(at.working, at.timber(), size(at, at.get(1)), at.get(0), true))),
                Rule.of(
                                "curved",
                                CODE + "6.4.3",
                                List.of(
                                        DEPTH,
                                        term("r_in", Unit.M, "Inner radius"),
                                        term("t", Unit.MM, "Lamella thickness"),
                                        STRESSED),
                                List.of(
                                        term("k_l", Unit.NONE, "Factor on the bending stress"),
                                                term("k_p", Unit.NONE, "Factor on the stress across the grain"),
                                        term("k_r", Unit.NONE, "Factor for bending the lamellas"),
                                                term("k_vol", Unit.NONE, "Volume factor")),
                                at -> {
                                    double ratio = Apex.DEPTH_OVER_RADIUS.of(at.working, at.get(0), at.get(1));
                                    at.give(0, Apex.CURVED_BENDING.of(at.working, ratio));
                                    at.give(1, Apex.CURVED_SPLITTING.of(at.working, ratio));
                                    at.give(2, Apex.LAMELLAS.of(at.working, at.get(1), at.get(2)));
                                    at.give(3, Apex.VOLUME_FACTOR.of(at.working, at.get(3)));
                                })
                        .withoutTimber(),
                Rule.of(
                        "charring",
                        "EN 1995-1-2 4.2.2",
                        List.of(term("t", Unit.MIN, "Time in fire")),
                        List.of(
                                term("d_ef", Unit.MM, "Depth that each face loses"),
                                term("k_fi", Unit.NONE, "Factor to the 20 % fractile")),
                        at -> {
                            at.give(0, Fire.lostDepth(at.working, at.timber().family(), at.get(0)));
                            at.give(1, Fire.fractile(at.working, at.timber().family()));
                        }),
                Rule.of(
                        "sag",
                        "Virtual work",
                        List.of(
                                SPAN,
                                WIDTH,
                                term("h_0", Unit.MM, "Depth at one end"),
                                term("h_1", Unit.MM, "Depth at the other")),
                        List.of(term("w_1", Unit.MM, "Midspan deflection of a simple beam under 1 kN/m")),
                        at -> at.give(
                                0,
                                Deflections.ofTaper(
                                        at.working, at.timber(), at.get(0), at.get(1), at.get(2), at.get(3)))),
                Rule.of(
                        "largest_sag",
                        "Virtual work",
                        List.of(
                                SPAN,
                                WIDTH,
                                term("h_0", Unit.MM, "Depth at one end"),
                                term("h_1", Unit.MM, "Depth at the other")),
                        List.of(term("w_1,max", Unit.MM, "Largest deflection of a simple beam under 1 kN/m")),
                        at -> at.give(
                                0,
                                Deflections.largestOfTaper(
                                        at.working, at.timber(), at.get(0), at.get(1), at.get(2), at.get(3)))));
    }

    private static List<Rule> checks() {
        return List.of(
                Rule.of(
                        "bending",
                        CODE + "(6.11)",
                        List.of(MOMENT, WIDTH, DEPTH),
                        List.of(UTILISATION, BENDING_STRESS),
                        at -> at.give(
                                0,
                                SectionChecks.BENDING.of(
                                        at.working, at.give(1, bendingStress(at, 0)), bendingStrength(at, at.get(2))))),
                Rule.of(
                        "shearing",
                        CODE + "(6.13)",
                        List.of(term("V", Unit.KN, "Design shear"), WIDTH, DEPTH),
                        List.of(UTILISATION, term("τ", Unit.MPA, "Shear stress")),
                        at -> at.give(
                                0,
                                SectionChecks.SHEAR.of(
                                        at.working,
                                        at.give(
                                                1,
                                                SectionChecks.SHEAR_STRESS.of(
                                                        at.working, Math.abs(at.get(0)), at.get(1), at.get(2))),
                                        Strengths.crackFactor(at.sheet, at.timber()),
                                        at.strengths().shear(at.working)))),
                Rule.of(
                        "stretched",
                        CODE + "(6.17)",
                        List.of(term("N", Unit.KN, "Design tension"), MOMENT, WIDTH, DEPTH, LENGTH),
                        List.of(UTILISATION),
                        at -> at.give(
                                0,
                                SectionChecks.WITH_TENSION.of(
                                        at.working,
                                        SectionChecks.TENSION_STRESS.of(at.working, at.get(0), at.get(2), at.get(3)),
                                        at.strengths()
                                                .tension(
                                                        at.working.renaming("k_h", "k_h,t"),
                                                        SizeFactor.tension(
                                                                at.sheet,
                                                                at.working.renaming(
                                                                        "k_h",
                                                                        "k_h,t",
                                                                        "h",
                                                                        at.get(2) > at.get(3) ? "b" : "h"),
                                                                at.timber().family(),
                                                                Math.max(at.get(2), at.get(3)),
                                                                at.get(4))),
                                        bendingStress(at, 1),
                                        bendingStrength(at, at.get(3))))),
                Rule.of(
                        "compressed",
                        CODE + "(6.19), (6.23)",
                        List.of(COMPRESSION, MOMENT, WIDTH, DEPTH, BUCKLING_LENGTH),
                        List.of(UTILISATION),
                        MemberRules::compressed),
                Rule.of(
                        "twisting",
                        CODE + "(6.33), (6.35)",
                        List.of(COMPRESSION, MOMENT, WIDTH, DEPTH, EFFECTIVE),
                        List.of(UTILISATION, K_CRIT),
                        MemberRules::twisting),
                Rule.of(
                        "bearing",
                        CODE + "6.1.5",
                        SUPPORT.subList(0, 5),
                        PRESSED,
                        at -> bearing(at, Bearing.END_CONTACT.of(at.working, at.get(2), at.get(3)))),
                Rule.of(
                        "bearing",
                        CODE + "6.1.5",
                        SUPPORT,
                        PRESSED,
                        at -> bearing(at, Bearing.CONTACT.of(at.working, at.get(2), at.get(3), at.get(5)))),
                Rule.of(
                        "apex",
                        CODE + "(6.41), (6.50)",
                        List.of(APEX_MOMENT, WIDTH, term("h_ap", Unit.MM, "Depth at the apex"), TAPER, STRESSED),
                        List.of(
                                term("η_m", Unit.NONE, "Utilisation in bending"),
                                term("η_t", Unit.NONE, "Utilisation across the grain")),
                        MemberRules::apex));
    }

    private static double buckling(RuleCall.Work at, double slenderness) {
        return Buckling.factor(at.working, at.timber(), slenderness, Buckling.creep(at.sheet));
    }

    private static double lateral(RuleCall.Work at, double length, double width, double depth) {
        return length == 0
                ? LateralBuckling.HELD.is(at.working, 1)
                : LateralBuckling.factor(at.working, at.timber(), width, depth, length);
    }

    private static double size(RuleCall.Work at, double depth) {
        return SizeFactor.bending(at.sheet, at.working, at.timber().family(), depth);
    }

    static double bendingStrength(RuleCall.Work at, double depth) {
        return at.strengths().bending(at.working, size(at, depth));
    }

    /** The moment, the width and the depth follow each other among the arguments. */
    private static double bendingStress(RuleCall.Work at, int moment) {
        return SectionChecks.BENDING_STRESS.of(
                at.working, Math.abs(at.get(moment)), at.get(moment + 1), at.get(moment + 2));
    }

    private static void compressed(RuleCall.Work at) {
        double stress = SectionChecks.COMPRESSION_STRESS.of(at.working, at.get(0), at.get(2), at.get(3));
        double strength = at.strengths().compression(at.working);
        double factor = buckling(at, Buckling.SLENDERNESS.of(at.working, at.get(4), at.get(3)));
        double bending = bendingStress(at, 1);
        at.give(
                0,
                factor == 1
                        ? SectionChecks.WITH_COMPRESSION.of(
                                at.working, stress, strength, bending, bendingStrength(at, at.get(3)))
                        : SectionChecks.WITH_BUCKLING.of(
                                at.working, stress, factor, strength, bending, bendingStrength(at, at.get(3))));
    }

    private static void twisting(RuleCall.Work at) {
        double factor = at.give(1, lateral(at, at.get(4), at.get(2), at.get(3)));
        double bending = bendingStress(at, 1);
        double strength = bendingStrength(at, at.get(3));
        at.give(
                0,
                at.get(0) == 0 || at.get(4) == 0
                        ? LateralBuckling.RATIO.of(at.working, bending, factor, strength)
                        : LateralBuckling.compressed(
                                at.working,
                                bending,
                                factor,
                                strength,
                                SectionChecks.COMPRESSION_STRESS.of(at.working, at.get(0), at.get(2), at.get(3)),
                                LateralBuckling.weakFactor(
                                        at.working, at.timber(), at.get(2), at.get(4), Buckling.creep(at.sheet)),
                                at.strengths().compression(at.working)));
    }

    private static void bearing(RuleCall.Work at, double contact) {
        double factor = at.give(2, Bearing.factor(at.working, at.timber().family(), at.get(2), at.get(3), at.get(4)));
        double stress = at.give(1, Bearing.STRESS.of(at.working, at.get(0), at.get(1), contact));
        at.give(0, Bearing.RATIO.of(at.working, stress, factor, at.strengths().crossCompression(at.working)));
    }

    private static void apex(RuleCall.Work at) {
        double moment = Math.abs(at.get(0));
        double bending = Apex.BENDING.of(
                at.working, Apex.BENDING_FACTOR.of(at.working, at.get(3)), moment, at.get(1), at.get(2));
        at.give(0, Apex.BENDING_RATIO.of(at.working.renaming("η", "η_m"), bending, bendingStrength(at, at.get(2))));
        at.give(
                1,
                Apex.SPLITTING_RATIO.of(
                        at.working.renaming("η", "η_t"),
                        Apex.SPLITTING.of(at.working, at.get(3), moment, at.get(1), at.get(2)),
                        Apex.VOLUME_FACTOR.of(at.working, at.get(4)),
                        at.strengths().crossTension(at.working)));
    }
}
