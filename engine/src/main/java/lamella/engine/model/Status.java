package lamella.engine.model;

/** The verdict on a design. It follows the utilisations alone: a broken detailing rule is a {@link Note}. */
public enum Status implements Option {
    PASS,
    FAIL,
    /** The method does not apply, and there are no figures. */
    INVALID,
    /** The model has values and no checks. */
    COMPUTED
}
