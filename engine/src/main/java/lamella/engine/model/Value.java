package lamella.engine.model;

import lamella.engine.quantity.Unit;

/** A figure that a model reports and does not judge. */
public final class Value extends Output {
    private final Unit unit;

    private Value(Heading heading, Unit unit) {
        super(heading);
        this.unit = unit;
    }

    public static Value of(String key, String symbol, String label, Unit unit) {
        return new Value(Heading.of(key, symbol, label), unit);
    }

    public Value when(Condition condition) {
        return new Value(heading.when(condition), unit);
    }

    @Override
    public Unit unit() {
        return unit;
    }
}
