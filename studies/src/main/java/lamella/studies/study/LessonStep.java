package lamella.studies.study;

import java.util.List;
import lamella.engine.api.Internal;
import lamella.engine.model.Design;
import lamella.engine.model.Parameter;

/**
 * A step of a lesson: some text and a question, with the design and view that answer it. The texts may quote figures
 * in braces, which {@link Quotes} computes.
 *
 * @param task what a student must reach from the step's design, as {@link Task} reads it; or empty
 * @param sliders the keys of the parameters that the step presents; empty for the study's
 */
public record LessonStep(
        String text,
        String question,
        String answer,
        Design design,
        Views views,
        @Internal String task,
        @Internal List<String> sliders) {
    @Internal
    public LessonStep {
        design = views.search().rates().on(design);
        sliders = List.copyOf(sliders);
    }

    public LessonStep(String text, String question, String answer, Design design, Views views) {
        this(text, question, answer, design, views, "", List.of());
    }

    /** With the sliders that the design's model has. */
    LessonStep showing(Design other, Views seen) {
        List<String> keys = other.model().inputs().stream().map(Parameter::key).toList();
        return new LessonStep(
                text,
                question,
                answer,
                other,
                seen,
                task,
                sliders.stream().filter(keys::contains).toList());
    }
}
