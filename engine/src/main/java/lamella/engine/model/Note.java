package lamella.engine.model;

/** A sentence about one design. */
public record Note(String text, boolean breaksRule) {}
