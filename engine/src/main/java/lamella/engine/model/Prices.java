package lamella.engine.model;

import java.util.List;
import java.util.function.ToDoubleFunction;
import lamella.engine.api.Internal;
import lamella.engine.quantity.Unit;

/** Unit rates, and the cost and embodied carbon of a {@link Takeoff}. The defaults are indicative round figures, from no published source. */
@Internal
public final class Prices {
    /** The bending strength at which timber costs its plain rate, in MPa. */
    public static final double PLAIN_GRADE = 24;

    public static final Quantity TIMBER = rate("timber-cost", "Timber, in €/m³", 800);
    public static final Quantity PREMIUM = rate("grade-premium", "Grade premium, in % per MPa above 24", 2);
    public static final Quantity CONCRETE = rate("concrete-cost", "Concrete, in €/m³", 200);
    public static final Quantity FASTENER = rate("fastener-cost", "Fastener, fitted, in € each", 0.5);
    public static final Quantity JOINT = rate("joint-cost", "Large finger joint, in € each", 250);
    public static final Quantity STEELWORK = rate("steelwork-cost", "Steelwork, fitted, in €/kg", 4);
    public static final Quantity TIMBER_CARBON = rate("timber-carbon", "Timber carbon, in kg CO₂e/m³", 130);
    public static final Quantity CONCRETE_CARBON = rate("concrete-carbon", "Concrete carbon, in kg CO₂e/m³", 300);
    public static final Quantity STEEL_CARBON = rate("steel-carbon", "Steel carbon, in kg CO₂e/kg", 2);
    public static final List<Quantity> RATES = List.of(
            TIMBER, PREMIUM, CONCRETE, FASTENER, JOINT, STEELWORK, TIMBER_CARBON, CONCRETE_CARBON, STEEL_CARBON);

    /** What has a price. */
    public static final List<Value> PRICED = List.of(
            Takeoff.VOLUME,
            Takeoff.BENDING_STRENGTH,
            Takeoff.CONCRETE_VOLUME,
            Takeoff.FASTENERS,
            Takeoff.STEEL_MASS,
            Takeoff.FINGER_JOINTS,
            Takeoff.STEELWORK);

    public static final Value COST = Value.of("cost", "C", "Cost of all parts (indicative)", Unit.EUR);
    public static final Value CARBON =
            Value.of("carbon", "GWP", "Embodied carbon of all parts, as CO₂e (indicative)", Unit.KG);

    private Prices() {}

    private static Quantity rate(String key, String label, double indicative) {
        return Quantity.of(key, "", label, Unit.NONE).atLeast(0).atMost(1e9).slider(0, 3 * indicative, indicative);
    }

    /** In euros. */
    public static double cost(ToDoubleFunction<Value> takeoff, ToDoubleFunction<Quantity> rate) {
        double premium = 1
                + rate.applyAsDouble(PREMIUM)
                        / 100
                        * Math.max(0, takeoff.applyAsDouble(Takeoff.BENDING_STRENGTH) - PLAIN_GRADE);
        return cubicMetres(takeoff, Takeoff.VOLUME) * rate.applyAsDouble(TIMBER) * premium
                + cubicMetres(takeoff, Takeoff.CONCRETE_VOLUME) * rate.applyAsDouble(CONCRETE)
                + takeoff.applyAsDouble(Takeoff.FASTENERS) * rate.applyAsDouble(FASTENER)
                + takeoff.applyAsDouble(Takeoff.FINGER_JOINTS) * rate.applyAsDouble(JOINT)
                + takeoff.applyAsDouble(Takeoff.STEELWORK) * rate.applyAsDouble(STEELWORK);
    }

    /** In kg of CO₂e. */
    public static double carbon(ToDoubleFunction<Value> takeoff, ToDoubleFunction<Quantity> rate) {
        return cubicMetres(takeoff, Takeoff.VOLUME) * rate.applyAsDouble(TIMBER_CARBON)
                + cubicMetres(takeoff, Takeoff.CONCRETE_VOLUME) * rate.applyAsDouble(CONCRETE_CARBON)
                + (takeoff.applyAsDouble(Takeoff.STEEL_MASS) + takeoff.applyAsDouble(Takeoff.STEELWORK))
                        * rate.applyAsDouble(STEEL_CARBON);
    }

    private static double cubicMetres(ToDoubleFunction<Value> takeoff, Value volume) {
        return Unit.M3.fromEngine(takeoff.applyAsDouble(volume));
    }
}
