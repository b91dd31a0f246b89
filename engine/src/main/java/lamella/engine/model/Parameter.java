package lamella.engine.model;

import lamella.engine.api.Internal;
import lamella.engine.text.Message;

/** An input of a model. */
public abstract sealed class Parameter extends Declared permits Scalar, Positions {
    Parameter(Naming naming) {
        super(naming);
    }

    /** A copy that is in use only while the condition holds. */
    public abstract Parameter when(Condition condition);

    /** What may be given, in words. */
    @Internal
    public abstract Message limits();

    /** The same in English. */
    public String allowed() {
        return limits().english();
    }
}
