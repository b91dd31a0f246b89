package lamella.engine.fastener;

import lamella.engine.api.Internal;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.quantity.Unit;

/** The resistance of a nail or dowel by the failure modes of EN 1995-1-1 (8.6) and (8.7). */
public final class Johansen {
    private static final Formula YIELD_MOMENT = Formula.define(
                    "Yield moment", "M_y,Rk = 0.3 * f_u * d^2.6", Unit.NMM, "EN 1995-1-1 (8.14), (8.30)")
            .empirical(Unit.NMM, Unit.MPA, Unit.MM);
    private static final Formula DRIVEN = Formula.define(
                    "Embedment strength", "f_h,1,k = 0.082 * ρ_k * d^-0.3", Unit.MPA, "EN 1995-1-1 (8.15)")
            .empirical(Unit.MPA, Unit.KG_PER_M3, Unit.MM);
    private static final Formula PREDRILLED = Formula.define(
                    "Embedment strength",
                    "f_h,1,k = 0.082 * (1 - 0.01 * d) * ρ_k",
                    Unit.MPA,
                    "EN 1995-1-1 (8.16), (8.32)")
            .empirical(Unit.MPA, Unit.MM, Unit.KG_PER_M3);
    private static final Formula MODE_A = mode("a", "Mode a, crushing in member 1", "f_h,1,k * t_1 * d");
    private static final Formula MODE_B = mode("b", "Mode b, crushing in member 2", "β * f_h,1,k * t_2 * d");
    private static final Formula MODE_C = mode(
            "c",
            "Mode c, the fastener turns",
            "F_a / (1 + β) * (sqrt(β + 2 * β^2 * (1 + t_2 / t_1 + (t_2 / t_1)^2) + β^3 * (t_2 / t_1)^2) - β * (1 + t_2 / t_1))");
    private static final Formula MODE_D = mode(
            "d",
            "Mode d, a hinge in member 2",
            "1.05 * F_a / (2 + β) * (sqrt(2 * β * (1 + β) + 4 * β * (2 + β) * M_y,Rk / (F_a * t_1)) - β)");
    private static final Formula MODE_E = mode(
            "e",
            "Mode e, a hinge in member 1",
            "1.05 * f_h,1,k * t_2 * d / (1 + 2 * β) * (sqrt(2 * β^2 * (1 + β) + 4 * β * (1 + 2 * β) * M_y,Rk / (f_h,1,k * d * t_2^2)) - β)");
    private static final Formula MODE_F =
            mode("f", "Mode f, two hinges", "1.15 * sqrt(2 * β / (1 + β) * 2 * M_y,Rk * f_h,1,k * d)");
    private static final String LABEL = "Characteristic resistance";
    private static final Formula LEAST =
            Formula.define(LABEL, "F_v,Rk = min(F_a, F_b, F_c, F_d, F_e, F_f)", Unit.KN, "EN 1995-1-1 (8.6)");
    private static final Formula LEAST_BENT = Formula.define(
            "Least mode with a rope effect", "F_J = min(F_c, F_d, F_e, F_f)", Unit.KN, "EN 1995-1-1 (8.6)");
    private static final Formula WITH_ROPE = Formula.define(
            LABEL, "F_v,Rk = min(F_a, F_b, F_J + min(F_ax,Rk / 4, 0.15 * F_J))", Unit.KN, "EN 1995-1-1 8.2.2 (2)");
    private static final Formula WITH_FULL_ROPE =
            Formula.define(LABEL, "F_v,Rk = min(F_a, F_b, 1.15 * F_J)", Unit.KN, "EN 1995-1-1 8.2.2 (2)");
    private static final Formula DESIGN =
            Formula.define("Design resistance", "F_v,Rd = k_mod * F_v,Rk / γ_M,c", Unit.KN, "EN 1995-1-1 (2.17)");

    private static final String DOUBLE = "EN 1995-1-1 (8.7";
    private static final Formula MODE_G =
            Formula.define("Mode g, crushing in the side members", "F_g = f_h,1,k * t_1 * d", Unit.KN, DOUBLE + "g)");
    private static final Formula MODE_H = Formula.define(
            "Mode h, crushing in the middle member", "F_h = 0.5 * f_h,1,k * t_2 * d", Unit.KN, DOUBLE + "h)");
    private static final Formula MODE_J = Formula.define(
            "Mode j, one hinge",
            "F_j = 1.05 * F_g / 3 * (sqrt(4 + 12 * M_y,Rk / (F_g * t_1)) - 1)",
            Unit.KN,
            DOUBLE + "j)");
    private static final Formula MODE_K =
            Formula.define("Mode k, two hinges", "F_k = 1.15 * sqrt(2 * M_y,Rk * f_h,1,k * d)", Unit.KN, DOUBLE + "k)");
    private static final Formula LEAST_DOUBLE =
            Formula.define(LABEL, "F_v,Rk = min(F_g, F_h, F_j, F_k)", Unit.KN, DOUBLE + ")");
    private static final Formula IN_A_ROW = Formula.define(
            "Effective number in a row",
            "n_ef = min(n, n^0.9 * (a_1 / (13 * d))^0.25)",
            Unit.NONE,
            "EN 1995-1-1 (8.34)");

    /** The withdrawal resistance that gives the whole 15 % that a smooth round nail may have. */
    public static final double FULL_ROPE = Double.POSITIVE_INFINITY;

    /** In kg/mm³. */
    private static final double STEEL_DENSITY = 7850e-9;

    private static final Term ALIKE = new Term("Ratio of the embedment strengths", "β", Unit.NONE, "EN 1995-1-1 (8.8)");

    private Johansen() {}

    /** β for two members of one timber. */
    @Internal
    public static double alike(Recorder working) {
        return ALIKE.is(working, 1);
    }

    public static double embedment(Recorder working, boolean predrilled, double density, double diameter) {
        return predrilled ? PREDRILLED.of(working, diameter, density) : DRIVEN.of(working, density, diameter);
    }

    public static double yieldMoment(Recorder working, double steelStrength, double diameter) {
        return YIELD_MOMENT.of(working, steelStrength, diameter);
    }

    /**
     * The characteristic resistance.
     *
     * @param fh the embedment strength of member 1
     * @param beta that of member 2 as a multiple of it
     * @param withdrawal F_ax,Rk for the rope effect, 0 for none, or {@link #FULL_ROPE}
     */
    public static double resistance(
            Recorder working,
            double d,
            double yieldMoment,
            double fh,
            double beta,
            double t1,
            double t2,
            double withdrawal) {
        double a = MODE_A.of(working, fh, t1, d);
        double b = MODE_B.of(working, beta, fh, t2, d);
        return least(
                working,
                a,
                b,
                MODE_C.of(working, a, beta, t2, t1),
                MODE_D.of(working, a, beta, yieldMoment, t1),
                MODE_E.of(working, fh, t2, d, beta, yieldMoment),
                MODE_F.of(working, beta, yieldMoment, fh, d),
                withdrawal);
    }

    /** The characteristic resistance of each plane of a dowel through three members of one timber, with no rope effect. */
    @Internal
    public static double inDoubleShear(
            Recorder working, double d, double yieldMoment, double fh, double side, double middle) {
        double g = MODE_G.of(working, fh, side, d);
        return LEAST_DOUBLE.of(
                working,
                g,
                MODE_H.of(working, fh, middle, d),
                MODE_J.of(working, g, yieldMoment, side),
                MODE_K.of(working, yieldMoment, fh, d));
    }

    /** Of dowels or bolts in a row along the grain. */
    @Internal
    public static double effectiveNumber(Recorder working, double count, double spacing, double diameter) {
        return count <= 1 ? IN_A_ROW.term().is(working, count) : IN_A_ROW.of(working, count, spacing, diameter);
    }

    public static double design(Recorder working, double kMod, double characteristic, double partialFactor) {
        return DESIGN.of(working, kMod, characteristic, partialFactor);
    }

    /** In kg. */
    public static double mass(double diameter, double length) {
        return STEEL_DENSITY * Math.PI * diameter * diameter / 4 * length;
    }

    private static double least(
            Recorder working, double a, double b, double c, double d, double e, double f, double withdrawal) {
        if (withdrawal == 0) {
            return LEAST.of(working, a, b, c, d, e, f);
        }
        double bent = LEAST_BENT.of(working, c, d, e, f);
        return withdrawal == FULL_ROPE
                ? WITH_FULL_ROPE.of(working, a, b, bent)
                : WITH_ROPE.of(working, a, b, bent, withdrawal);
    }

    private static Formula mode(String letter, String label, String expression) {
        return Formula.define(label, "F_" + letter + " = " + expression, Unit.KN, "EN 1995-1-1 (8.6" + letter + ")");
    }
}
