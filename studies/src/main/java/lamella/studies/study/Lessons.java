package lamella.studies.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.api.Internal;
import lamella.engine.model.Design;
import lamella.engine.model.Quantity;
import lamella.engine.quantity.InputException;
import lamella.engine.text.Message;
import lamella.studies.figure.FigureStyle;
import lamella.studies.figure.Notice;
import lamella.studies.figure.Text;
import lamella.studies.language.Translator;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Variation;

/** What the window, the handout and the page for students share about a lesson. */
@Internal
public final class Lessons {
    /** What an open question keeps back. Each includes those before it. */
    public enum Secret {
        NONE,
        LIMITS,
        VERDICT,
        FIGURE;

        public boolean hides(Secret part) {
            return compareTo(part) >= 0;
        }
    }

    /** Stands in the place of a figure that is kept back. */
    public static final Notice VEIL = new Notice(Message.of("Think first. The figure comes with the answer."));

    /** What the numbers of a set for a class are drawn from. */
    public static final Extra<List<Variation>> RANGES = new Extra<>("class-ranges", List.of());

    private record Start(Design design, Views views) {}

    /** Where the lesson starts, while the study's own design and views are something else that is being tried. */
    private static final Extra<Optional<Start>> START = new Extra<>("start", Optional.empty());

    private Lessons() {}

    /** The study as it is kept: with the design and the views that its lesson starts from. */
    public static Study untried(Study study) {
        return study.get(START)
                .map(start -> startingHere(study.with(start.design).with(start.views)))
                .orElse(study);
    }

    /** With its present design and views behind the lesson's first question. */
    public static Study startingHere(Study study) {
        return study.with(START, Optional.empty());
    }

    /** The later study, which still knows where its lesson starts. A start at the first step follows that step. */
    public static Study tried(Study before, Study after) {
        if (before.lesson().isEmpty() || after.lesson().isEmpty()) {
            return startingHere(after);
        } else if (!before.model().equals(after.model()) || Chapter.opened(before) >= 0 || Chapter.opened(after) >= 0) {
            return after;
        }
        Study start = untried(before);
        if (!before.lesson().equals(after.lesson())) {
            start = start.atStep(0).equals(start) ? after.atStep(0) : untried(after);
        }
        return after.with(
                START,
                Optional.of(new Start(start.design(), start.views()))
                        .filter(own -> !own.equals(new Start(after.design(), after.views()))));
    }

    /** With another design, whose changes each step takes too, unless it sets that parameter for itself. */
    public static Study redesigned(Study study, Design design) {
        return study.with(design)
                .withLesson(study.lesson().stream()
                        .map(step -> step.showing(
                                design.with(Settings.differences(step.design(), study.design())), step.views()))
                        .toList());
    }

    /** Whether the study stands at the answer of one of its steps. */
    public static boolean isAtAStep(Study study) {
        return IntStream.range(0, study.lesson().size())
                .anyMatch(step -> study.atStep(step).equals(study));
    }

    /** The study as it stands behind its first question. One that was saved at a later answer must not give that away. */
    public static Study start(Study study) {
        Study kept = untried(study);
        return isAtAStep(kept) ? kept.atStep(0) : kept;
    }

    /** Whether a step's own settings show with its question, as those of a task or of a step with no question do. */
    public static boolean showsAtOnce(LessonStep step) {
        return step.question().isBlank() || !step.task().isBlank();
    }

    /**
     * The study as it stands while a step's question is open, with no limit labelled: a task at its start, the first
     * question as the author has set it, and a later one with its own design in the opening view.
     */
    public static Study atQuestion(Study start, int step) {
        LessonStep one = start.lesson().get(step);
        if (secret(start, step) == Secret.NONE) {
            return start.atStep(step);
        }
        return showsAtOnce(one)
                ? unlabelled(start.atStep(step))
                : step == 0 ? start : unlabelled(start.with(one.design()));
    }

    private static Study unlabelled(Study study) {
        return Styles.edit(study, style -> style.showing(Set.of(FigureStyle.Part.LIMIT_LABELS), false));
    }

    /** What is kept back until a step's answer. Of the opening views only a drawing suits every later question. */
    public static Secret secret(Study start, int step) {
        LessonStep one = start.lesson().get(step);
        if (showsAtOnce(one)) {
            return one.question().isBlank() ? Secret.NONE : Secret.LIMITS;
        }
        boolean answers = one.views().shown() == View.DRAWING
                && start.with(one.design()).drawing().equals(start.atStep(step).drawing());
        return step == 0 || (start.views().shown() == View.DRAWING && !answers) ? Secret.VERDICT : Secret.FIGURE;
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
    public static List<Message> faults(LessonStep step) {
        List<Message> problems = new ArrayList<>(
                Quotes.problems(String.join(" ", step.text(), step.question(), step.answer()), step.design()));
        try {
            Design start = step.design();
            if (!step.task().isBlank()
                    && Task.parse(step.task(), start.model())
                            .mark(start, start, List.of(), parameter -> 0, Display.MM)
                            .done()) {
                problems.add(Message.of("The design that the student starts from already solves the task."));
            }
        } catch (InputException e) {
            problems.add(e.message());
        }
        return problems;
    }

    /** The same in English. */
    public static List<String> problems(LessonStep step) {
        return faults(step).stream().map(Message::english).toList();
    }

    /** A step's words with their figures computed. */
    public static Text words(String text, LessonStep step, Display display, Translator translator) {
        return Text.verbatim(Quotes.fill(translator.authored(text.strip()), step.design(), display, translator));
    }
}
