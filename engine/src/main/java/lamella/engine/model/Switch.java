package lamella.engine.model;

/** The options of a choice that is on or off. */
public enum Switch implements Option {
    OFF,
    ON
}
