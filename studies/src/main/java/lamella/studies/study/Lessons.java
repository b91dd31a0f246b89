package lamella.studies.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.api.Internal;
import lamella.engine.model.Design;
import lamella.engine.model.Quantity;
import lamella.engine.quantity.InputException;
import lamella.studies.figure.Text;
import lamella.studies.language.Translator;
import lamella.studies.sweep.Display;

/** What the window, the handout and the page for students share about a lesson. */
@Internal
public final class Lessons {
    private Lessons() {}

    /** Whether the study stands at the answer of one of its steps. */
    public static boolean isAtAStep(Study study) {
        return IntStream.range(0, study.lesson().size())
                .anyMatch(step -> study.atStep(step).equals(study));
    }

    /** The study as it stands behind its first question. One that was saved at a later answer must not give that away. */
    public static Study start(Study study) {
        return isAtAStep(study) ? study.atStep(0) : study;
    }

    /** Whether a step's own settings show with its question, as those of a task or of a step with no question do. */
    public static boolean showsAtOnce(LessonStep step) {
        return step.question().isBlank() || !step.task().isBlank();
    }

    /** The study as it stands while a step's question is open: at the answer before it, so that a class can think first. */
    public static Study atQuestion(Study start, int step) {
        return showsAtOnce(start.lesson().get(step)) ? start.atStep(step) : step == 0 ? start : start.atStep(step - 1);
    }

    /** The keys of a step's sliders: its own, or else the study's, and in a task what that seeks. */
    public static List<String> sliders(Study study, int step) {
        LessonStep one = study.lesson().get(step);
        return Stream.concat(
                        task(one).stream()
                                .flatMap(task -> task.sought().stream())
                                .map(Quantity::key),
                        (one.sliders().isEmpty() ? study.sliders() : one.sliders()).stream())
                .distinct()
                .toList();
    }

    /** None where the step sets none, or one that an edit of the sheet has made unreadable. */
    public static Optional<Task> task(LessonStep step) {
        try {
            return step.task().isBlank()
                    ? Optional.empty()
                    : Optional.of(Task.parse(step.task(), step.design().model()));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** A line for each quote of a step that cannot be computed, and for a task that cannot be read or leaves nothing to do. */
    public static List<String> problems(LessonStep step) {
        List<String> problems = new ArrayList<>(
                Quotes.problems(String.join(" ", step.text(), step.question(), step.answer()), step.design()));
        try {
            Design start = step.design();
            if (!step.task().isBlank()
                    && Task.parse(step.task(), start.model())
                            .mark(start, start, List.of(), parameter -> 0, Display.MM)
                            .done()) {
                problems.add("The design that the student starts from already solves the task.");
            }
        } catch (InputException e) {
            problems.add(e.reason());
        }
        return problems;
    }

    /** A step's words with their figures computed. */
    public static Text words(String text, LessonStep step, Display display) {
        return Text.verbatim(Quotes.fill(Translator.current().authored(text.strip()), step.design(), display));
    }
}
