package lamella.engine.eurocode;

import lamella.engine.api.Internal;
import lamella.engine.formula.Formula;
import lamella.engine.model.Quantity;
import lamella.engine.quantity.Unit;

/** The apex zone of a double-tapered or a curved beam, EN 1995-1-1 6.4.3. */
@Internal
public final class Apex {
    public static final Formula BENDING_FACTOR = Formula.define(
            "Factor on the apex stress", "k_l = 1 + 1.4 * tan(α) + 5.4 * tan(α)^2", Unit.NONE, "EN 1995-1-1 (6.43)");
    public static final Formula VOLUME_FACTOR =
            Formula.define("Volume factor", "k_vol = (0.01 [m³] / V_ap)^0.2", Unit.NONE, "EN 1995-1-1 (6.51)");
    public static final Formula BENDING = Formula.define(
            "Bending stress at the apex", "σ_m,ap = k_l * 6 * M_ap / (b * h_ap^2)", Unit.MPA, "EN 1995-1-1 (6.42)");
    public static final Formula BENDING_RATIO =
            SectionChecks.BENDING.as("Utilisation", "σ_m", "σ_m,ap").citing("EN 1995-1-1 (6.41)");
    public static final Formula SPLITTING = Formula.define(
            "Cross-grain tension at the apex",
            "σ_t,90 = 0.2 * tan(α) * 6 * M_ap / (b * h_ap^2)",
            Unit.MPA,
            "EN 1995-1-1 (6.54)");
    public static final Formula RELIEVED = Formula.define(
            "Cross-grain tension, less the relief",
            "σ_t,90,r = max(0, σ_t,90 - 0.6 * p_d / b)",
            Unit.MPA,
            "EN 1995-1-1 (6.55)");
    public static final Formula SPLITTING_RATIO = SectionChecks.ratio("σ_t,90 / (1.4 * k_vol * f_t,90,d)", "(6.50)");

    public static final Quantity LAMELLA = Quantity.of("lamella-thickness", "t", "Lamella thickness", Unit.MM)
            .slider(15, 45, 40)
            .help("Thinner lamellas take a tighter curve.");

    public static final Formula DEPTH_OVER_RADIUS =
            Formula.define("Depth over radius", "ρ = h / (r_in + h / 2)", Unit.NONE, "EN 1995-1-1 (6.48)");
    public static final Formula CURVED_BENDING = Formula.define(
            "Factor on the bending stress", "k_l = 1 + 0.35 * ρ + 0.6 * ρ^2", Unit.NONE, "EN 1995-1-1 (6.43)");
    public static final Formula CURVED_SPLITTING =
            Formula.define("Factor on the stress across the grain", "k_p = ρ / 4", Unit.NONE, "EN 1995-1-1 (6.56)");
    public static final Formula LAMELLAS = Formula.define(
            "Factor for bending the lamellas",
            "k_r = min(1, 0.76 + 0.001 * r_in / t)",
            Unit.NONE,
            "EN 1995-1-1 (6.49)");

    private Apex() {}
}
