package lamella.studies.optimise;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lamella.engine.api.Internal;
import lamella.engine.model.Design;
import lamella.engine.model.Option;
import lamella.engine.model.Prices;
import lamella.engine.model.Quantity;
import lamella.engine.model.Value;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Spelling;

/** Unit rates for cost and embodied carbon. The defaults are indicative round figures, from no published source. */
public record Rates(Map<Rates.Rate, Double> given) {
    public static final Rates INDICATIVE = new Rates(Map.of());

    public enum Rate implements Option {
        TIMBER_COST("Timber", "€/m³", Prices.TIMBER),
        GRADE_PREMIUM("Grade premium", "% per MPa above 24", Prices.PREMIUM),
        CONCRETE_COST("Concrete", "€/m³", Prices.CONCRETE),
        FASTENER_COST("Fastener, fitted", "€ each", Prices.FASTENER),
        TIMBER_CARBON("Timber carbon", "kg CO₂e/m³", Prices.TIMBER_CARBON),
        CONCRETE_CARBON("Concrete carbon", "kg CO₂e/m³", Prices.CONCRETE_CARBON),
        STEEL_CARBON("Steel carbon", "kg CO₂e/kg", Prices.STEEL_CARBON),
        @Internal
        JOINT_COST("Large finger joint", "€ each", Prices.JOINT),
        @Internal
        STEELWORK_COST("Steelwork, fitted", "€/kg", Prices.STEELWORK);

        private final String label;
        private final String unit;

        @SuppressWarnings("ImmutableEnumChecker") // a quantity only remembers where it was last found
        private final Quantity field;

        Rate(String label, String unit, Quantity field) {
            this.label = label;
            this.unit = unit;
            this.field = field;
        }

        @Override
        public String label() {
            return label;
        }

        public String unit() {
            return unit;
        }
    }

    private static final Map<Quantity, Rate> BY_FIELD =
            Stream.of(Rate.values()).collect(Collectors.toMap(rate -> rate.field, rate -> rate));

    public Rates {
        Map<Rate, Double> all = new EnumMap<>(Rate.class);
        for (Rate rate : Rate.values()) {
            all.put(rate, given.getOrDefault(rate, rate.field.initial()));
        }
        given = Collections.unmodifiableMap(all);
    }

    public double get(Rate rate) {
        return given.getOrDefault(rate, rate.field.initial());
    }

    public Rates with(String key, String text, Notation notation) {
        Rate rate = Spelling.pick(key, List.of(Rate.values()), Rate::key, "a rate");

        Map<Rate, Double> changed = new EnumMap<>(given);
        changed.put(rate, rate.field.read(text, notation));
        return new Rates(changed);
    }

    /** The design at these rates. */
    @Internal
    public Design on(Design design) {
        return design.priced(this::of);
    }

    double cost(ToDoubleFunction<Value> takeoff) {
        return Prices.cost(takeoff, this::of);
    }

    double carbon(ToDoubleFunction<Value> takeoff) {
        return Prices.carbon(takeoff, this::of);
    }

    private double of(Quantity field) {
        return get(Objects.requireNonNull(BY_FIELD.get(field)));
    }
}
