package lamella.engine.model;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import lamella.engine.api.Internal;
import lamella.engine.quantity.Unit;

/** The cost and the carbon of a model without parts, which follow from its {@link Takeoff} at the rates of its design. */
@Internal
public record Pricing(Value cost, Value carbon) {
    public static final Pricing BEAM =
            of("Cost of one beam (indicative)", "Embodied carbon of one beam, as CO₂e (indicative)");
    public static final Pricing FRAME =
            of("Cost of one frame (indicative)", "Embodied carbon of one frame, as CO₂e (indicative)");
    public static final Pricing MEMBER =
            of("Cost of one member (indicative)", "Embodied carbon of one member, as CO₂e (indicative)");
    public static final Pricing STRUCTURE =
            of("Cost of one structure (indicative)", "Embodied carbon of one structure, as CO₂e (indicative)");
    public static final Pricing STEELWORK =
            of("Cost of the steelwork (indicative)", "Embodied carbon of the steelwork, as CO₂e (indicative)");

    private static Pricing of(String cost, String carbon) {
        return new Pricing(
                Value.of(Prices.COST.key(), "C", cost, Unit.EUR),
                Value.of(Prices.CARBON.key(), "GWP", carbon, Unit.KG));
    }

    public List<Value> values() {
        return List.of(cost, carbon);
    }

    boolean isWanted(Sheet sheet) {
        return sheet.wants(cost) || sheet.wants(carbon);
    }

    /** {@code takeoff} has the model's own value for each usual one. A design that reports no quantity has no price. */
    void enter(Sheet sheet, Map<Value, Value> takeoff) {
        ToDoubleFunction<Value> figure =
                usual -> takeoff.containsKey(usual) ? sheet.figure(takeoff.get(usual)) : Double.NaN;
        if (!Double.isNaN(figure.applyAsDouble(Takeoff.VOLUME))
                || !Double.isNaN(figure.applyAsDouble(Takeoff.STEELWORK))) {
            ToDoubleFunction<Value> counted =
                    usual -> Double.isNaN(figure.applyAsDouble(usual)) ? 0 : figure.applyAsDouble(usual);
            sheet.value(cost, Prices.cost(counted, sheet.design()::rate));
            sheet.value(carbon, Prices.carbon(counted, sheet.design()::rate));
        }
    }
}
