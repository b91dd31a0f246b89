package lamella.engine.eurocode;

import lamella.engine.api.Internal;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.material.Family;
import lamella.engine.quantity.Unit;

/** A square notch in the underside of a beam at its support, EN 1995-1-1 6.5.2. */
@Internal
public final class Notch {
    public static final Formula SHARE =
            Formula.define("Share that is left", "α = h_ef / h", Unit.NONE, "EN 1995-1-1 6.5.2");
    public static final Formula STRESS =
            Formula.define("Shear stress at the notch", "τ_n,d = 1.5 * V / (b * h_ef)", Unit.MPA, "EN 1995-1-1 (6.60)");
    public static final Formula RATIO = SectionChecks.ratio("τ_n,d / (k_cr * k_v * f_v,d)", "(6.60)");

    /** What screws carry, where the corner lies within h_ef / 3 of the reaction. */
    public static final Formula TENSION = Formula.define(
            "Tension across the grain", "F_t,90 = 1.3 * V * (3 * (1 - α)^2 - 2 * (1 - α)^3)", Unit.KN, "German annex");

    private static final Term CONSTANT = new Term("Notch constant", "k_n", Unit.NONE, "EN 1995-1-1 (6.63)");
    private static final Formula FACTOR = Formula.define(
            "Notch factor",
            "k_v = min(1, k_n / (sqrt(h / 1 [mm]) * (sqrt(α * (1 - α)) + 0.8 * x_n / h * sqrt(1 / α - α^2))))",
            Unit.NONE,
            "EN 1995-1-1 (6.62)");

    private Notch() {}

    /** k_v, with the corner at {@code distance} from the reaction. */
    public static double factor(Recorder working, Family family, double depth, double share, double distance) {
        double constant = family == Family.SOLID ? 5 : family == Family.GLULAM ? 6.5 : 4.5;
        return FACTOR.of(working, CONSTANT.is(working, constant), depth, share, distance);
    }
}
