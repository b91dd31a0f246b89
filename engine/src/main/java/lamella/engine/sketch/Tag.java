package lamella.engine.sketch;

import lamella.engine.quantity.Unit;

/**
 * A figure written on a drawing, such as "h = 1450 mm".
 *
 * @param value in the engine's units
 * @param key the parameter whose slider lights the tag up, or empty
 */
public record Tag(String symbol, double value, Unit unit, String key) {
    /** A tag that belongs to no slider. */
    public Tag(String symbol, double value, Unit unit) {
        this(symbol, value, unit, "");
    }
}
