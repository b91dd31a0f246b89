package lamella.engine.model;

import lamella.engine.api.Internal;
import lamella.engine.quantity.Unit;

/** A number that a model gives. */
public abstract sealed class Output extends Declared permits Check, Value {
    Output(Naming naming) {
        super(naming);
    }

    public abstract Unit unit();

    /** What an axis is called on which this stands among its like: "Utilisation", "Deflection", "Stress". */
    @Internal
    public abstract String measure();
}
