package lamella.engine.calc;

import static lamella.engine.calc.MemberRules.DEPTH;
import static lamella.engine.calc.MemberRules.WIDTH;
import static lamella.engine.calc.Rule.term;

import java.util.List;
import lamella.engine.eurocode.Fire;
import lamella.engine.eurocode.FireDrawing;
import lamella.engine.eurocode.FireSection;
import lamella.engine.formula.Term;
import lamella.engine.quantity.Unit;

/** The reduced section of EN 1995-1-2, as a sheet calls it. */
final class FireRules {
    /** The rule that draws the section. */
    static final String RESIDUAL = "residual";

    private static final String CLAUSE = "EN 1995-1-2 4.2.2";
    private static final Term WIDTH_LEFT = term("b_fi", Unit.MM, "Width that is left");
    private static final Term DEPTH_LEFT = term("h_fi", Unit.MM, "Height that is left");
    private static final Term MOMENT = term("M_fi", Unit.KNM, "Moment in fire");
    private static final Term REDUCTION = term("k_red", Unit.NONE, "Factor on the bending strength");
    private static final List<Term> UTILISATION = List.of(term("η", Unit.NONE, "Utilisation"));

    private FireRules() {}

    static List<Rule> all() {
        return List.of(
                Rule.of(
                        RESIDUAL,
                        CLAUSE,
                        List.of(
                                term("t", Unit.MIN, "Time in fire"),
                                term("n", Unit.NONE, "Exposed sides, 3 or 4"),
                                WIDTH,
                                DEPTH),
                        List.of(WIDTH_LEFT, DEPTH_LEFT),
                        FireRules::residual),
                Rule.of(
                        "burning",
                        CLAUSE,
                        List.of(MOMENT, WIDTH_LEFT, DEPTH_LEFT, REDUCTION),
                        UTILISATION,
                        at -> at.give(0, section(at, 1).bending(at.working, at.get(0), at.get(3)))),
                Rule.of(
                        "burning",
                        CLAUSE,
                        List.of(
                                term("N_fi", Unit.KN, "Compression in fire"),
                                MOMENT,
                                term("M_z,fi", Unit.KNM, "Weak-axis moment in fire"),
                                WIDTH_LEFT,
                                DEPTH_LEFT,
                                REDUCTION,
                                term("l_k", Unit.M, "Buckling length"),
                                term("l_ef", Unit.M, "Effective length")),
                        UTILISATION,
                        at -> at.give(
                                0,
                                section(at, 3)
                                        .member(
                                                at.working,
                                                new FireSection.Forces(at.get(0), at.get(1), at.get(2)),
                                                at.get(5),
                                                at.get(6),
                                                at.get(7)))),
                Rule.of(
                        "burning_apex",
                        CLAUSE,
                        List.of(
                                MOMENT,
                                WIDTH_LEFT,
                                DEPTH_LEFT,
                                term("k_p", Unit.NONE, "Factor on the stress across the grain"),
                                term("k_vol", Unit.NONE, "Volume factor")),
                        UTILISATION,
                        at -> at.give(0, section(at, 1).splitting(at.working, at.get(0), at.get(3), at.get(4)))));
    }

    private static FireSection section(RuleCall.Work at, int width) {
        return new FireSection(at.timber(), at.get(width), at.get(width + 1));
    }

    /** Any other number of sides has no result. */
    private static void residual(RuleCall.Work at) {
        if (at.get(1) == 3 || at.get(1) == 4) {
            Fire.Sides sides = at.get(1) == 3 ? Fire.Sides.THREE : Fire.Sides.FOUR;
            double lost = Fire.lostDepth(at.working, at.timber().family(), at.get(0));
            FireSection left = FireSection.of(at.working, at.timber(), sides, lost, at.get(2), at.get(3));
            at.give(0, left.width());
            at.give(1, left.depth());
            FireDrawing.offer(at.sheet, sides, at.get(2), at.get(3), left);
        }
    }
}
