package lamella.engine.quantity;

import lamella.engine.api.Internal;

/** What a figure is written in: a {@link Unit}, or any {@link Product} of units. */
@Internal
public sealed interface Measure permits Unit, Product {
    /** As typeset: kN/m². */
    String symbol();

    /** In ASCII: kN/m2. */
    String plain();

    Dimension dimension();

    /** The factor that takes an engine value to N, mm and s. */
    double coherence();

    double toEngine(double number);

    double fromEngine(double value);

    /** The number followed by this unit. */
    String attach(String number);

    /** An engine value in this unit, rounded for reading. */
    String show(double value, int digits);

    /** The unit under which a model declares such a figure. A product has none: its figure is a plain number of it. */
    default Unit unit() {
        return this instanceof Unit unit ? unit : Unit.NONE;
    }
}
