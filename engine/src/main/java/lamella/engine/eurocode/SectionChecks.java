package lamella.engine.eurocode;

import lamella.engine.api.Internal;
import lamella.engine.formula.Formula;
import lamella.engine.quantity.Unit;

/** The utilisations of a section under its stresses, EN 1995-1-1 6.1 to 6.3. Every stress is a size. */
@Internal
public final class SectionChecks {
    public static final Formula BENDING_STRESS =
            Formula.define("Bending stress", "σ_m = 6 * M / (b * h^2)", Unit.MPA, "Beam theory");
    public static final Formula SHEAR_STRESS =
            Formula.define("Shear stress", "τ = 1.5 * V / (b * h)", Unit.MPA, "Beam theory");
    public static final Formula TENSION_STRESS =
            Formula.define("Tension stress", "σ_t = N / (b * h)", Unit.MPA, "Beam theory");
    public static final Formula COMPRESSION_STRESS = TENSION_STRESS.as("Compression stress", "σ_t", "σ_c");

    public static final Formula BENDING = ratio("σ_m / f_m,d", "(6.11)");
    public static final Formula SHEAR = ratio("τ / (k_cr * f_v,d)", "(6.13)");
    public static final Formula WITH_TENSION = ratio("σ_t / f_t,0,d + σ_m / f_m,d", "(6.17)");
    public static final Formula WITH_COMPRESSION = ratio("(σ_c / f_c,0,d)^2 + σ_m / f_m,d", "(6.19)");
    public static final Formula WITH_BUCKLING = ratio("σ_c / (k_c * f_c,0,d) + σ_m / f_m,d", "(6.23)");

    private SectionChecks() {}

    static Formula ratio(String expression, String equation) {
        return Formula.define("Utilisation", "η = " + expression, Unit.NONE, "EN 1995-1-1 " + equation);
    }
}
