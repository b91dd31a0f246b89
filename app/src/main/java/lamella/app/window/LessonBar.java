package lamella.app.window;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import lamella.app.control.Controls;
import lamella.app.control.RichLabel;
import lamella.app.control.Tile;
import lamella.app.control.WindowContext;
import lamella.app.session.LatestWorker;
import lamella.app.session.Session;
import lamella.studies.figure.Text;
import lamella.studies.study.LessonStep;
import lamella.studies.study.Quotes;
import lamella.studies.study.Study;

/** Under the chart: the study's notes, or its lesson, a step at a time. */
final class LessonBar extends Tile {
    private final Session session;
    private final LatestWorker worker;
    private final Label notes = Controls.named(Controls.styled(new Label(), "study-notes"), "study-notes", "");
    private final RichLabel text = new RichLabel(Text.EMPTY);
    private final RichLabel question = new RichLabel(Text.EMPTY);
    private final RichLabel answer = new RichLabel(Text.EMPTY, "answer");
    private final Label place = Controls.caption("");
    private final Button back = Controls.button("lesson-back", "Back", () -> go(step() - 1, true));
    private final Button forward = Controls.styled(Controls.button("lesson-next", "", this::advance), "accent");
    private final VBox lesson;
    private int step;
    private boolean answered;

    LessonBar(WindowContext context) {
        session = context.session();
        worker = new LatestWorker(context.activity());
        getStyleClass().add("lesson-bar");
        setMinHeight(USE_PREF_SIZE);
        notes.setWrapText(true);
        notes.setMaxHeight(110);
        answer.setId("lesson-answer");
        question.setId("lesson-question");
        lesson = Controls.styled(
                new VBox(text, question, answer, Controls.row(place, Controls.growing(new Region()), back, forward)),
                "lesson");
        getChildren().addAll(notes, lesson);
        session.follow(study -> List.of(study.notes(), study.lesson(), study.display()), parts -> show());
        session.openings().addListener((property, old, now) -> {
            step = 0;
            answered = false;
            catchUp(session.study());
            show();
        });
        session.follow(this::catchUp);
    }

    /** Undo, or a study saved in the middle of its lesson, can land on another step's answer; the text then goes there too. */
    private void catchUp(Study study) {
        List<Integer> matching = IntStream.range(0, study.lesson().size())
                .filter(i -> study.atStep(i).equals(study))
                .boxed()
                .toList();
        if (!matching.isEmpty() && !matching.contains(answered ? step : Math.max(0, step - 1))) {
            step = matching.get(0);
            answered = true;
            show();
        }
    }

    /** Shows this step's own sliders and view, unless they are showing or the teacher has gone on from them. */
    void reveal() {
        if (!answered) {
            go(step, true);
        }
    }

    /** The step that is showing. */
    int step() {
        return step;
    }

    /** Shows the answer, or goes on to the next question. */
    void advance() {
        if (!answered || step + 1 < session.study().lesson().size()) {
            go(answered ? step + 1 : step, !answered);
        }
    }

    /** The sliders and the view follow only with the answer, so that a class can think first. */
    void go(int target, boolean withAnswer) {
        List<LessonStep> steps = session.study().lesson();
        if (target >= 0 && target < steps.size()) {
            step = target;
            answered = withAnswer || steps.get(step).question().isBlank();
            if (answered) {
                session.showStep(step);
            }
            show();
        }
    }

    private void show() {
        Study study = session.study();
        List<LessonStep> steps = study.lesson();
        notes.setText(study.notes().strip());
        notes.setAccessibleText(notes.getText());
        Controls.show(notes, steps.isEmpty());
        Controls.show(lesson, !steps.isEmpty());
        Controls.show(this, !steps.isEmpty() || !study.notes().isBlank());
        if (steps.isEmpty()) {
            return;
        }
        step = Math.min(step, steps.size() - 1);
        LessonStep now = steps.get(step);
        boolean withAnswer = answered;
        place.setText("Step " + (step + 1) + " of " + steps.size());
        back.setDisable(step == 0);
        forward.setText(answered ? "Next" : now.question().isBlank() ? "Show" : "Show the answer");
        forward.setAccessibleText(forward.getText());
        forward.setDisable(answered && step + 1 == steps.size());
        worker.submit(() -> {
            List<Text> parts = Stream.of(
                            withAnswer && !now.answer().isBlank() ? "" : now.text(),
                            now.question(),
                            withAnswer ? now.answer() : "")
                    .map(words -> Text.prose(Quotes.fill(words.strip(), now.design(), study.display())))
                    .toList();
            Platform.runLater(() -> {
                put(text, parts.get(0));
                put(question, parts.get(1).bold());
                put(answer, parts.get(2));
            });
        });
    }

    private static void put(RichLabel label, Text words) {
        label.show(words);
        Controls.show(label, !words.isEmpty());
    }
}
