package lamella.engine.eurocode;

import lamella.engine.api.Internal;
import lamella.engine.formula.Basis;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.material.StrengthClass;
import lamella.engine.model.Quantity;
import lamella.engine.model.Stock;
import lamella.engine.quantity.Unit;

/**
 * Fully threaded screws at right angles to the grain, EN 1995-1-1 8.7.2.
 *
 * @param gammaM that of connections
 * @param strength of the steel, in tension and in yield
 */
@Internal
public record Screws(StrengthClass timber, double kMod, double gammaM, double diameter, double strength) {
    /** One screw's withdrawal, and the utilisation of the row that it stands in. */
    public record Row(double utilisation, double resistance, double characteristic, double parameter) {}

    public static final Quantity DIAMETER = Quantity.of("screw-diameter", "d", "Screw diameter", Unit.MM)
            .slider(6, 12, 8)
            .atLeast(6)
            .atMost(12)
            .stocked(Stock.multiplesOf(2, "even diameters"))
            .help("Over the thread. The rule for withdrawal holds from 6 to 12 mm.");
    public static final Quantity STRENGTH = Quantity.of("screw-strength", "f_u", "Strength of the screws", Unit.MPA)
            .slider(400, 1200, 900)
            .help("On a core of 0.6 times the diameter, in tension and in yield. Take it from the maker's approval.");

    private static final String CODE = "EN 1995-1-1 ";
    private static final String PRACTICE = "Screw approvals";
    private static final Formula CORE = Formula.define("Core diameter", "d_1 = 0.6 * d", Unit.MM, CODE + "8.7.2(4)")
            .marked(Basis.RECALLED);
    private static final Formula STEEL = Formula.define(
                    "Resistance of the core", "N_pl = f_u * π * d_1^2 / 4", Unit.KN, PRACTICE)
            .marked(Basis.RECALLED);
    private static final Formula PARAMETER = Formula.define(
                    "Withdrawal strength", "f_ax,k = 0.52 * ρ_k^0.8 / (d^0.5 * l_ad^0.1)", Unit.MPA, CODE + "(8.39)")
            .empirical(Unit.MPA, Unit.KG_PER_M3, Unit.MM, Unit.MM);
    private static final Formula WITHDRAWAL = Formula.define(
                    "Withdrawal of one screw",
                    "F_ax,k = f_ax,k * d * l_ad * min(1, d / 8 [mm])",
                    Unit.KN,
                    CODE + "(8.38), (8.40)")
            .marked(Basis.RECALLED);
    private static final Formula PULLED = Formula.define(
            "Design resistance of one screw",
            "F_ax,d = min(k_mod * F_ax,k / γ_M,c, N_pl / 1.25)",
            Unit.KN,
            CODE + "8.7.2");
    private static final Formula ROW =
            Formula.define("Design resistance of the screws", "R_ax,d = n^0.9 * F_ax,d", Unit.KN, CODE + "(8.41)");
    private static final Formula RATIO =
            Formula.define("Utilisation", "η = F_t,90 / R_ax,d", Unit.NONE, CODE + "8.7.2");

    /** What a row in an apex carries. */
    public static final Formula IN_APEX =
            Formula.define("Tension on a row of screws", "F_t,90 = σ_t,90 * b * a_1", Unit.KN, "EN 1995-1-1:2025");

    public static final Formula LEAST_WIDTH = Formula.define(
                    "Width that the screws need", "b_min = (5 * n + 3) * d", Unit.MM, CODE + "table 8.6")
            .marked(Basis.RECALLED);
    public static final Formula MASS = Formula.define(
                    "Mass of the screws", "m_s = 7850 [kg/m³] * π * (0.7 * d)^2 / 4 * L_s", Unit.KG, "Geometry")
            .marked(Basis.DERIVED);

    private static final Formula BEDDING = Formula.define(
                    "Bedding of a screw", "c_h = (0.19 + 0.012 * d) * ρ_k", Unit.MPA, PRACTICE)
            .empirical(Unit.MPA, Unit.MM, Unit.KG_PER_M3)
            .marked(Basis.RECALLED);
    private static final Formula SLENDERNESS = recalled(
            "Slenderness of a screw", "λ_s = sqrt(N_pl / sqrt(c_h * 210000 [MPa] * π * d_1^4 / 64))", Unit.NONE);
    private static final Formula AUXILIARY =
            recalled("Auxiliary factor", "φ_s = 0.5 * (1 + 0.49 * (λ_s - 0.2) + λ_s^2)", Unit.NONE);
    private static final Formula PUSHED = recalled(
            "Design resistance of one screw",
            "F_c,d = min(k_mod * F_ax,k / γ_M,c, min(1, 1 / (φ_s + sqrt(φ_s^2 - λ_s^2))) * N_pl / 1.1)",
            Unit.KN);
    private static final Formula ROWS =
            recalled("Rows of screws along the bearing", "n_r = ceil(n / max(1, floor((b / d - 3) / 5)))", Unit.NONE);
    private static final Formula SPREAD = recalled(
            "Length that is loaded at the screws' tips",
            "l_2 = l_ad + (n_r - 1) * l_b / n_r + min(l_ad, l_b / (2 * n_r))",
            Unit.MM);
    private static final Formula TIMBER = Formula.define(
            "Resistance of the timber alone", "R_90,d = k_c,90 * b * l_b,ef * f_c,90,d", Unit.KN, CODE + "(6.3)");
    private static final Formula SUPPORTED =
            recalled("Utilisation", "η = R / max(R_90,d, min(R_90,d + n * F_c,d, b * l_2 * f_c,90,d))", Unit.NONE);

    /** A beam's end on its support, with k_c,90 and the effective length of its contact. */
    public record Seat(double width, double length, double contact, double factor, double strength) {}

    /** A row of screws side by side, each anchored over at least {@code anchorage} on either side of the crack. */
    public Row pulled(Recorder working, double force, double count, double anchorage) {
        double parameter = PARAMETER.of(working, timber.rhoK(), diameter, anchorage);
        double withdrawal = WITHDRAWAL.of(working, parameter, diameter, anchorage);
        double one =
                PULLED.of(working, kMod, withdrawal, gammaM, STEEL.of(working, strength, CORE.of(working, diameter)));
        double all = ROW.of(working, count, one);
        return new Row(RATIO.of(working, force, all), all, withdrawal, parameter);
    }

    /** The utilisation of a bearing on screws, which never carries less than the timber alone. */
    public double pushed(Recorder working, double reaction, Seat seat, double count, double length) {
        double withdrawal =
                WITHDRAWAL.of(working, PARAMETER.of(working, timber.rhoK(), diameter, length), diameter, length);
        double core = CORE.of(working, diameter);
        double steel = STEEL.of(working, strength, core);
        double slenderness = SLENDERNESS.of(working, steel, BEDDING.of(working, diameter, timber.rhoK()), core);
        double one =
                PUSHED.of(working, kMod, withdrawal, gammaM, AUXILIARY.of(working, slenderness), slenderness, steel);
        double spread = SPREAD.of(working, length, rows(working, count, seat.width, diameter), seat.length);
        double alone = TIMBER.of(working, seat.factor, seat.width, seat.contact, seat.strength);
        return SUPPORTED.of(working, reaction, alone, count, one, seat.width, spread, seat.strength);
    }

    /** Under a bearing as many stand side by side as fit, and the rows share its length. Each needs 7 d of it. */
    public static double rows(Recorder working, double count, double width, double diameter) {
        return ROWS.of(working, count, width, diameter);
    }

    private static Formula recalled(String label, String equation, Unit unit) {
        return Formula.define(label, equation, unit, PRACTICE).marked(Basis.RECALLED);
    }
}
