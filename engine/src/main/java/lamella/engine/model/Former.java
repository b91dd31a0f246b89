package lamella.engine.model;

import lamella.engine.api.Internal;

/**
 * A parameter whose default changes a result of an earlier release.
 *
 * @param format the last format of study that did without it
 * @param setting what a study of that format or an earlier one takes, so that its figures stay
 * @param omission the sentence that says what is then not checked
 */
@Internal
public record Former(int format, Parameter parameter, String setting, String omission) {}
