package lamella.studies.study;

import lamella.engine.model.Design;

/**
 * A step of a lesson: some text and a question, with the design and view that answer it. The texts may quote figures
 * in braces, which {@link Quotes} computes.
 */
public record LessonStep(String text, String question, String answer, Design design, Views views) {}
