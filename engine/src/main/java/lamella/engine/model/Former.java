package lamella.engine.model;

import lamella.engine.api.Internal;

/**
 * A parameter whose default changes a result of release 1.
 *
 * @param setting what a format 1 study takes, so that its figures stay
 * @param omission the sentence that says what is then not checked
 */
@Internal
public record Former(Parameter parameter, String setting, String omission) {}
