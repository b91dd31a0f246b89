package lamella.studies.optimise;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import lamella.engine.api.Internal;
import lamella.engine.model.Option;
import lamella.engine.model.Quantity;
import lamella.engine.model.Takeoff;
import lamella.engine.model.Value;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Spelling;
import lamella.engine.quantity.Unit;

/** Unit rates for cost and embodied carbon. The defaults are indicative round figures, from no published source. */
public record Rates(Map<Rates.Rate, Double> given) {
    public static final Rates INDICATIVE = new Rates(Map.of());

    public enum Rate implements Option {
        TIMBER_COST("Timber", "€/m³", 800),
        GRADE_PREMIUM("Grade premium", "% per MPa above 24", 2),
        CONCRETE_COST("Concrete", "€/m³", 200),
        FASTENER_COST("Fastener, fitted", "€ each", 0.5),
        TIMBER_CARBON("Timber carbon", "kg CO₂e/m³", 130),
        CONCRETE_CARBON("Concrete carbon", "kg CO₂e/m³", 300),
        STEEL_CARBON("Steel carbon", "kg CO₂e/kg", 2),
        @Internal
        JOINT_COST("Large finger joint", "€ each", 250),
        @Internal
        STEELWORK_COST("Steelwork, fitted", "€/kg", 4);

        private final String label;
        private final String unit;
        private final double indicative;

        Rate(String label, String unit, double indicative) {
            this.label = label;
            this.unit = unit;
            this.indicative = indicative;
        }

        @Override
        public String label() {
            return label;
        }

        public String unit() {
            return unit;
        }
    }

    /** The bending strength at which timber costs its plain rate, in MPa. */
    private static final double PLAIN_GRADE = 24;

    public Rates {
        Map<Rate, Double> all = new EnumMap<>(Rate.class);
        for (Rate rate : Rate.values()) {
            all.put(rate, given.getOrDefault(rate, rate.indicative));
        }
        given = Collections.unmodifiableMap(all);
    }

    public double get(Rate rate) {
        return given.getOrDefault(rate, rate.indicative);
    }

    public Rates with(String key, String text, Notation notation) {
        Rate rate = Spelling.pick(key, List.of(Rate.values()), Rate::key, "a rate");
        Quantity field =
                Quantity.of(rate.key(), "", rate.label, Unit.NONE).atLeast(0).atMost(1e9);
        Map<Rate, Double> changed = new EnumMap<>(given);
        changed.put(rate, field.read(text, notation));
        return new Rates(changed);
    }

    double cost(ToDoubleFunction<Value> takeoff) {
        double premium = 1
                + get(Rate.GRADE_PREMIUM)
                        / 100
                        * Math.max(0, takeoff.applyAsDouble(Takeoff.BENDING_STRENGTH) - PLAIN_GRADE);
        return cubicMetres(takeoff, Takeoff.VOLUME) * get(Rate.TIMBER_COST) * premium
                + cubicMetres(takeoff, Takeoff.CONCRETE_VOLUME) * get(Rate.CONCRETE_COST)
                + takeoff.applyAsDouble(Takeoff.FASTENERS) * get(Rate.FASTENER_COST)
                + takeoff.applyAsDouble(Takeoff.FINGER_JOINTS) * get(Rate.JOINT_COST)
                + takeoff.applyAsDouble(Takeoff.STEELWORK) * get(Rate.STEELWORK_COST);
    }

    double carbon(ToDoubleFunction<Value> takeoff) {
        return cubicMetres(takeoff, Takeoff.VOLUME) * get(Rate.TIMBER_CARBON)
                + cubicMetres(takeoff, Takeoff.CONCRETE_VOLUME) * get(Rate.CONCRETE_CARBON)
                + (takeoff.applyAsDouble(Takeoff.STEEL_MASS) + takeoff.applyAsDouble(Takeoff.STEELWORK))
                        * get(Rate.STEEL_CARBON);
    }

    private static double cubicMetres(ToDoubleFunction<Value> takeoff, Value volume) {
        return Unit.M3.fromEngine(takeoff.applyAsDouble(volume));
    }
}
