package lamella.engine.model;

/** The options of a choice that is yes or no. */
public enum Answer implements Option {
    NO,
    YES
}
