package lamella.engine.model;

import lamella.engine.api.Internal;
import lamella.engine.quantity.Notation;
import lamella.engine.text.Message;

/** A parameter that one number stands for, and so one that can be varied: a quantity, or the index of a choice. */
public abstract sealed class Scalar extends Parameter permits Quantity, Choice {
    Scalar(Naming naming) {
        super(naming);
    }

    /** The default. */
    public abstract double initial();

    /** Reads and validates what a user wrote. */
    public abstract double read(String text, Notation notation);

    /** Text that {@link #read} turns back into exactly this value. */
    public abstract String write(double value);

    /** Returns the value, or throws an {@link InputException} where it is not allowed. */
    public abstract double validate(double value);

    /** What {@link #write} gives, for a message that may be read with a decimal comma. */
    @Internal
    public Message said(double value) {
        return Message.verbatim(write(value));
    }
}
