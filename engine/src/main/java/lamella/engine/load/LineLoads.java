package lamella.engine.load;

import lamella.engine.api.Internal;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.model.Choice;
import lamella.engine.model.Quantity;
import lamella.engine.model.Remark;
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

    private static final String WEIGHTS = "EN 1991-1-1 annex A";
    private static final Term TIMBER = new Term("Unit weight of timber", "γ_t", Unit.KN_PER_M3, WEIGHTS);
    private static final Term CONCRETE = new Term("Unit weight of concrete", "γ_c", Unit.KN_PER_M3, WEIGHTS);
    private static final Formula OF_TIMBER = Formula.define("Self-weight", "g_s = γ_t * A", Unit.KN_PER_M, WEIGHTS);
    private static final Formula OF_BOTH =
            Formula.define("Self-weight", "g_s = γ_t * A_2 + γ_c * A_1", Unit.KN_PER_M, WEIGHTS);
    private static final Formula AS_GIVEN =
            Formula.define("Dead load, with no self-weight added", "g_tot = g", Unit.KN_PER_M, "EN 1991-1-1 5.2");
    private static final Formula WITH_WEIGHT =
            Formula.define("Dead load with self-weight", "g_tot = g + g_s", Unit.KN_PER_M, "EN 1991-1-1 5.2");
    private static final Remark WEIGHTLESS =
            Remark.of("The beam's own weight, {}, is not added; the dead load must include it.", Unit.KN_PER_M);

    private static final Remark LIGHTER_THAN_ITSELF = Remark.rule(
            "The dead load of {} cannot include the beam's own weight of {}; add the self-weight.",
            Unit.KN_PER_M,
            Unit.KN_PER_M);

    private LineLoads() {}

    /** The dead load on a beam of these cross-sectional areas. */
    public static double dead(Sheet sheet, double timberArea, double concreteArea) {
        return dead(sheet, sheet, sheet.get(DEAD), timberArea, concreteArea);
    }

    /** The same for any given load. {@code working} is the sheet, or renames symbols on the way to it. */
    @Internal
    public static double dead(Sheet sheet, Recorder working, double given, double timberArea, double concreteArea) {
        if (sheet.get(SELF_WEIGHT) == Switch.ON) {
            return WITH_WEIGHT.of(working, given, weight(working, timberArea, concreteArea));
        }
        double own = weight(Recorder.NONE, timberArea, concreteArea);
        sheet.unchecked(WEIGHTLESS, own);
        if (given < own) {
            sheet.note(LIGHTER_THAN_ITSELF, given, own);
        }
        return AS_GIVEN.of(working, given);
    }

    /** The beam's own weight, whether or not it is added. */
    @Internal
    public static double weight(Recorder working, double timberArea, double concreteArea) {
        return concreteArea == 0
                ? OF_TIMBER.of(working, timberWeight(working), timberArea)
                : OF_BOTH.of(
                        working,
                        timberWeight(working),
                        timberArea,
                        CONCRETE.is(working, CONCRETE_WEIGHT),
                        concreteArea);
    }

    @Internal
    public static double timberWeight(Recorder working) {
        return TIMBER.is(working, TIMBER_WEIGHT);
    }
}
