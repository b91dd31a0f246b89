package lamella.engine.model;

import java.util.Objects;
import lamella.engine.api.Internal;
import lamella.engine.quantity.Measure;
import lamella.engine.quantity.Product;
import lamella.engine.quantity.Unit;

/** A figure that a model reports and does not judge. */
public final class Value extends Output {
    private final Unit unit;
    private final String measure;

    private final boolean prized;

    private Value(Naming naming, Unit unit, String measure, boolean prized) {
        super(naming);
        this.unit = unit;
        this.measure = measure;
        this.prized = prized;
    }

    public static Value of(String key, String symbol, String label, Unit unit) {
        return new Value(Naming.of(key, symbol, label), unit, unit.measure(), false);
    }

    @Internal
    public static Value in(String key, String symbol, String label, Measure unit) {
        return unit instanceof Product product
                ? new Value(Naming.of(key, symbol, label).in(product), Unit.NONE, product.symbol(), false)
                : of(key, symbol, label, unit.unit());
    }

    /** Its unit, or the product of units that its figure is a number of. */
    @Internal
    public Measure written() {
        return Objects.requireNonNullElse(naming.product(), unit);
    }

    public Value when(Condition condition) {
        return new Value(naming.when(condition), unit, measure, prized);
    }

    Value named(Naming other) {
        return new Value(other, unit, measure, prized);
    }

    /** Names what this measures, where its unit does not tell. */
    @Internal
    public Value measuring(String name) {
        return new Value(naming, unit, name, prized);
    }

    /** Declares that more of this is better, as of a capacity, so that the optimiser starts by maximising it. */
    @Internal
    public Value prized() {
        return new Value(naming, unit, measure, true);
    }

    @Internal
    public boolean isPrized() {
        return prized;
    }

    @Internal
    @Override
    public String measure() {
        return measure;
    }

    @Override
    public Unit unit() {
        return unit;
    }
}
