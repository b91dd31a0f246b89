package lamella.app.window;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import lamella.app.control.Controls;
import lamella.app.control.RichLabel;
import lamella.app.control.Tile;
import lamella.app.control.WindowContext;
import lamella.app.session.LatestWorker;
import lamella.app.session.Session;
import lamella.app.session.Words;
import lamella.engine.model.Design;
import lamella.engine.text.Message;
import lamella.studies.export.Solution;
import lamella.studies.figure.Text;
import lamella.studies.language.Translator;
import lamella.studies.study.Chapter;
import lamella.studies.study.LessonStep;
import lamella.studies.study.Lessons;
import lamella.studies.study.Sheets;
import lamella.studies.study.Study;
import lamella.studies.study.Task;
import lamella.studies.study.Translation;
import org.jspecify.annotations.Nullable;

/** Under the chart: the study's notes, or its lesson, a step at a time. Each step is met at its question and then at its answer. */
final class LessonBar extends Tile {
    private static final PseudoClass DONE = PseudoClass.getPseudoClass("done");

    private final WindowContext context;
    private final Session session;
    private final LatestWorker writer;
    private final LatestWorker marker;
    private final LatestWorker solver;
    private final ToggleButton notes =
            Controls.named(Controls.styled(new ToggleButton(), "study-notes"), "study-notes", "");
    private final RichLabel text = new RichLabel(Text.EMPTY);
    private final RichLabel question = new RichLabel(Text.EMPTY);
    private final RichLabel answer = new RichLabel(Text.EMPTY);
    private final RichLabel mark = new RichLabel(Text.EMPTY, "task-mark");
    private final Label problems = Controls.named(
            Controls.styled(Controls.paragraph(""), "problem"), "lesson-problems", "Faults in this step");
    private final Label place = Controls.caption("");
    private final Button back = Controls.button("lesson-back", "Back", this::retreat);
    private final Button forward = Controls.styled(Controls.button("lesson-next", "", this::advance), "accent");
    private final HBox lesson;
    private final ReadOnlyIntegerWrapper step = new ReadOnlyIntegerWrapper();
    private boolean answered;
    private boolean moving;
    private @Nullable Design solution;

    LessonBar(WindowContext context) {
        this.context = context;
        session = context.session();
        writer = new LatestWorker(context.activity());
        marker = new LatestWorker(context.activity());
        solver = new LatestWorker(context.activity());
        getStyleClass().add("lesson-bar");
        setMinHeight(USE_PREF_SIZE);
        // One line, and the rest a click or a key away, which leaves the height to the figure.
        notes.wrapTextProperty().bind(notes.selectedProperty());
        notes.setMaxWidth(Double.MAX_VALUE);
        notes.setMaxHeight(160);
        notes.setMnemonicParsing(false);
        Controls.explain(notes, () -> "Show all of the notes, or one line of them.");
        answer.setId("lesson-answer");
        question.setId("lesson-question");
        mark.setId("task-mark");
        VBox words = Controls.growing(Controls.styled(new VBox(text, question, mark, answer, problems), "lesson"));
        words.setPrefWidth(60);
        VBox buttons = Controls.styled(new VBox(forward, Controls.row(place, back)), "lesson-buttons");
        buttons.setMinWidth(USE_PREF_SIZE);
        forward.setMaxWidth(Double.MAX_VALUE);
        lesson = new HBox(14, words, buttons);
        getChildren().addAll(notes, lesson);
        begin();
        session.follow(
                study -> List.of(study.notes(), study.lesson(), study.display(), study.get(Translation.LANGUAGE)),
                parts -> show());
        session.openings().addListener((property, old, now) -> begin());
        session.follow(this::catchUp);
        session.follow(study -> List.of(study.views(), Chapter.opened(study)), parts -> keepSecret());
        session.follow(study -> List.of(study.design(), study.get(Sheets.DRAFT)), parts -> mark());
        context.appearance().presenting().addListener((property, was, is) -> show());
    }

    private void begin() {
        List<LessonStep> steps = session.study().lesson();
        step.set(0);
        answered = !steps.isEmpty() && steps.get(0).question().isBlank();
        if (!steps.isEmpty() && !steps.get(0).task().isBlank()) {
            moving = true;
            session.amend(Lessons.tried(session.study(), Lessons.atQuestion(session.study(), 0)));
            moving = false;
        }
        show();
    }

    /** Whoever turns to another view has asked to see it. */
    private void keepSecret() {
        Study study = session.study();
        Lessons.Secret secret = Lessons.Secret.NONE;
        if (!answered && step() < study.lesson().size() && Chapter.opened(study) < 0) {
            Study start = Lessons.untried(study);
            secret = Lessons.secret(start, step());
            if (secret == Lessons.Secret.FIGURE
                    && !Lessons.atQuestion(start, step()).views().equals(study.views())) {
                secret = Lessons.Secret.VERDICT;
            }
        }
        session.secret().set(secret);
    }

    /** Undo can land on another answer or question; the text then goes there too. */
    private void catchUp(Study study) {
        if (moving || session.dragging().get()) {
            return;
        }
        Study start = Lessons.untried(study);
        for (boolean withAnswer : List.of(true, false)) {
            // The first question has no look of its own, so coming to its view is not coming to it.
            List<Integer> matching = IntStream.range(
                            withAnswer ? 0 : 1, study.lesson().size())
                    .filter(i -> {
                        Study there = withAnswer ? study.atStep(i) : Lessons.atQuestion(start, i);
                        return there.design().equals(study.design())
                                && there.views().equals(study.views());
                    })
                    .boxed()
                    .toList();
            if (!matching.isEmpty()) {
                if (!matching.contains(step()) || (answered && !withAnswer)) {
                    step.set(matching.contains(step()) ? step() : matching.get(0));
                    answered = withAnswer;
                    show();
                }
                return;
            }
        }
    }

    /** Shows this step's own sliders and view, unless the teacher has gone on from them. A task's are those of its start. */
    void showOwn() {
        Study study = session.study();
        LessonStep now = study.lesson().get(step());
        if (!now.task().isBlank()) {
            boolean asked =
                    study.views().equals(Lessons.atQuestion(study, step()).views());
            session.edit(old -> old.with(old.design().equals(solution) ? now.design() : old.design())
                    .with(asked ? now.views() : old.views()));
        } else if (!answered) {
            go(step(), true);
        }
    }

    /** The step that is showing. */
    int step() {
        return step.get();
    }

    ReadOnlyIntegerProperty stepProperty() {
        return step.getReadOnlyProperty();
    }

    /** Shows the answer, or goes on to the next question. */
    void advance() {
        go(answered ? step() + 1 : step(), !answered);
    }

    /** Hides the answer, or goes back to the one before. */
    void retreat() {
        boolean asks = step() < session.study().lesson().size()
                && !session.study().lesson().get(step()).question().isBlank();
        go(answered && asks ? step() : step() - 1, !(answered && asks));
    }

    void go(int target, boolean withAnswer) {
        List<LessonStep> steps = session.study().lesson();
        if (target < 0 || target >= steps.size()) {
            return;
        }
        answered = withAnswer || steps.get(target).question().isBlank();
        moving = true;
        step.set(target);
        session.showStep(target, answered);
        moving = false;
        show();
        if (answered && !steps.get(target).question().isBlank()) {
            solve(target);
        }
    }

    /** The answer to a task is a design. */
    private void solve(int index) {
        Study study = session.study();
        if (!study.lesson().get(index).task().isBlank()) {
            solver.submit(() -> Solution.of(study, index)
                    .ifPresent(found -> Platform.runLater(() -> {
                        if (answered && step() == index && session.study().equals(study)) {
                            solution = found;
                            session.amend(Lessons.tried(study, study.with(found)));
                        }
                    })));
        }
    }

    private void show() {
        Study study = session.study();
        List<LessonStep> steps = study.lesson();
        boolean presenting = context.appearance().presenting().get();
        Translator translator = Translation.of(study);
        notes.setText(translator.authored(study.notes().strip()).replaceAll("\\s*\\R\\s*", " "));
        pseudoClassStateChanged(PseudoClass.getPseudoClass("notes"), steps.isEmpty());
        notes.setAccessibleText(notes.getText());
        Controls.show(notes, steps.isEmpty());
        Controls.show(lesson, !steps.isEmpty());
        Controls.show(this, !steps.isEmpty() || (!study.notes().isBlank() && !presenting));
        step.set(Math.max(0, Math.min(step(), steps.size() - 1)));
        keepSecret();
        if (steps.isEmpty()) {
            return;
        }
        LessonStep now = steps.get(step());
        boolean withAnswer = answered;
        place.setText(Words.say(Message.of("{0} of {1}", step() + 1, steps.size())));
        back.setDisable(step() == 0 && (!answered || now.question().isBlank()));
        forward.setText(Words.say(answered ? "Next" : "Show the answer"));
        forward.setAccessibleText(forward.getText());
        forward.setDisable(answered && step() + 1 == steps.size());
        writer.submit(() -> {
            List<Text> parts = Stream.of(
                            withAnswer
                                            && !now.answer().isBlank()
                                            && !now.question().isBlank()
                                    ? ""
                                    : now.text(),
                            now.question(),
                            withAnswer ? now.answer() : "")
                    .map(words -> Lessons.words(words, now, study.display(), translator))
                    .toList();
            String faults = presenting ? "" : Words.say(Message.join("\n", Lessons.faults(now)));
            Platform.runLater(() -> {
                put(text, parts.get(0));
                put(question, parts.get(1).bold());
                put(answer, parts.get(2));
                problems.setText(faults);
                Controls.show(problems, !faults.isEmpty());
            });
        });
        mark();
    }

    private void mark() {
        Study study = session.study();
        int index = step();
        Optional<Task> task =
                index < study.lesson().size() && study.get(Sheets.DRAFT).isEmpty()
                        ? Lessons.task(study.lesson().get(index))
                        : Optional.empty();
        if (task.isPresent() || mark.isVisible()) {
            marker.submit(() -> {
                Optional<Task.Mark> given = task.map(asked -> asked.mark(
                        study.design(),
                        study.lesson().get(index).design(),
                        Lessons.sliders(study, index),
                        parameter -> 0,
                        study.display()));
                Platform.runLater(() -> {
                    put(
                            mark,
                            Text.verbatim(Translation.of(study)
                                    .say(given.map(Task.Mark::sentence).orElse(Message.EMPTY))));
                    mark.pseudoClassStateChanged(
                            DONE, given.filter(Task.Mark::done).isPresent());
                });
            });
        }
    }

    private static void put(RichLabel label, Text words) {
        label.show(words);
        Controls.show(label, !words.isEmpty());
    }
}
