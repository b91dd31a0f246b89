package lamella.engine.model;

import lamella.engine.quantity.Unit;

/** A number that a model gives. */
public abstract sealed class Output extends Declared permits Check, Value {
    Output(Heading heading) {
        super(heading);
    }

    public abstract Unit unit();
}
