package lamella.engine.eurocode;

import lamella.engine.api.Internal;
import lamella.engine.formula.Basis;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.material.StrengthClass;
import lamella.engine.quantity.Unit;

/**
 * The factor k_m,α on the bending strength of an edge that is sawn at α to the grain, EN 1995-1-1 6.4.2. k_mod and γ_M
 * cancel in the ratios of the strengths, so one factor serves every combination.
 */
public final class TaperedEdge {
    public static final Formula IN_COMPRESSION = Formula.define(
            "Factor for a sloping edge in compression",
            "k_m,α = 1 / sqrt(1 + (k_h * f_m,k * tan(α) / (1.5 * f_v,k))^2 + (k_h * f_m,k * tan(α)^2 / f_c,90,k)^2)",
            Unit.NONE,
            "EN 1995-1-1 (6.40)");
    public static final Formula IN_TENSION = Formula.define(
                    "Factor for a sloping edge in tension",
                    "k_m,α = 1 / sqrt(1 + (k_h * f_m,k * tan(α) / (0.75 * f_v,k))^2 + (k_h * f_m,k * tan(α)^2 / f_t,90,k)^2)",
                    Unit.NONE,
                    "EN 1995-1-1 (6.39)")
            .marked(Basis.RECALLED);

    @Internal
    public static final Formula RATIO =
            Formula.define("Utilisation", "η = σ_m / (k_m,α * f_m,d)", Unit.NONE, "EN 1995-1-1 (6.38)");

    private static final Term NO_SIZE = new Term("Size factor", "k_h", Unit.NONE, "EN 1995-1-1 3.3");

    private TaperedEdge() {}

    /** k_m,α, with the size factor that {@link SizeFactor} gave. */
    @Internal
    public static double factor(Recorder working, StrengthClass timber, double kH, double angle, boolean stretched) {
        if (kH == 1) {
            NO_SIZE.is(working, kH);
        }
        return stretched
                ? IN_TENSION.of(working, kH, timber.fm(), angle, timber.fv(), timber.ft90())
                : IN_COMPRESSION.of(working, kH, timber.fm(), angle, timber.fv(), timber.fc90());
    }
}
