package lamella.engine.load;

import lamella.engine.formula.Formula;
import lamella.engine.model.Choice;
import lamella.engine.model.Quantity;
import lamella.engine.model.Sheet;
import lamella.engine.model.Switch;
import lamella.engine.quantity.Unit;

/** Uniform loads on a beam, and its own weight. */
public final class LineLoads {
    public static final Quantity DEAD = Quantity.of("dead-load", "g", "Dead load", Unit.KN_PER_M)
            .slider(0, 15, 3)
            .atLeast(0)
            .help("The characteristic permanent load along the beam.");
    public static final Quantity LIVE = Quantity.of("live-load", "q", "Live load", Unit.KN_PER_M)
            .slider(0, 15, 2)
            .atLeast(0)
            .help("The characteristic variable load along the beam.");
    public static final Choice<Switch> SELF_WEIGHT = Choice.of("self-weight", "Add self-weight", Switch.OFF)
            .help("Adds 5 kN/m³ of timber and 25 kN/m³ of concrete to the dead load.");

    /** In N/mm³. */
    public static final double TIMBER_WEIGHT = 5e-6;

    /** In N/mm³. */
    static final double CONCRETE_WEIGHT = 25e-6;

    private static final Formula WITH_TIMBER =
            Formula.define("Dead load with self-weight", "g = g_0 + γ_t * A_t", Unit.KN_PER_M, "EN 1991-1-1 annex A");
    private static final Formula WITH_CONCRETE = Formula.define(
            "Dead load with self-weight", "g = g_0 + γ_t * A_t + γ_c * A_c", Unit.KN_PER_M, "EN 1991-1-1 annex A");

    private LineLoads() {}

    /** The dead load on a beam of these cross-sectional areas. */
    public static double dead(Sheet sheet, double timberArea, double concreteArea) {
        double given = sheet.get(DEAD);
        if (sheet.get(SELF_WEIGHT) == Switch.OFF) {
            return given;
        }
        return concreteArea == 0
                ? WITH_TIMBER.of(sheet, given, TIMBER_WEIGHT, timberArea)
                : WITH_CONCRETE.of(sheet, given, TIMBER_WEIGHT, timberArea, CONCRETE_WEIGHT, concreteArea);
    }
}
