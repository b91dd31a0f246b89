package lamella.studies.table;

import lamella.engine.model.Quantity;
import lamella.engine.model.Scalar;
import lamella.engine.quantity.Unit;

/** What a table holds in one place. Text stays text in every format, whatever it looks like. */
public sealed interface Cell {
    @SuppressWarnings("ClassInitializationDeadlock") // every Words is made through this interface
    Cell EMPTY = new Words("");

    record Amount(double value) implements Cell {}

    record Words(String text) implements Cell {}

    static Cell of(double value) {
        return new Amount(value);
    }

    static Cell of(String text) {
        return new Words(text);
    }

    /** An engine value in a unit. */
    static Cell of(double value, Unit unit) {
        return new Amount(unit == unit.engineUnit() ? value : Double.parseDouble(unit.exact(value)));
    }

    /** A parameter's value: a number in its own unit, or an option's key. */
    static Cell of(Scalar parameter, double value) {
        return parameter instanceof Quantity quantity ? of(value, quantity.unit()) : of(parameter.write(value));
    }

    /** The text, or the number at full precision with a decimal point. */
    default String text() {
        return this instanceof Amount amount ? Unit.NONE.exact(amount.value) : ((Words) this).text;
    }
}
