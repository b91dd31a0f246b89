package lamella.app.window;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import lamella.app.control.Controls;
import lamella.app.control.WindowContext;
import lamella.engine.model.Parameter;
import lamella.studies.study.LessonStep;
import lamella.studies.study.Study;

/** The dialogs for a study's own words: its title and notes, its lesson, and the sliders that it presents. */
record StudyDialogs(WindowContext context, LessonBar lesson) {
    void describe() {
        Study study = context.session().study();
        TextField title = Controls.named(new TextField(study.title()), "study-title", "Title");
        TextArea notes = area("study-notes-field", "Notes", study.notes());
        context.form("Title and notes")
                .line("Title", title)
                .line("Notes", notes)
                .ask("Apply", () -> context.session().edit(now -> now.described(title.getText(), notes.getText())));
    }

    void chooseSliders() {
        Study study = context.session().study();
        VBox boxes = Controls.styled(new VBox(), "form");
        Map<String, CheckBox> ticks = new LinkedHashMap<>();
        for (Parameter parameter : study.model().parameters()) {
            CheckBox box =
                    Controls.named(new CheckBox(parameter.label()), "present-" + parameter.key(), parameter.label());
            box.setSelected(study.sliders().contains(parameter.key()));
            ticks.put(parameter.key(), box);
            boxes.getChildren().add(box);
        }
        ScrollPane scroll = Controls.growing(Controls.scrolling(boxes));
        scroll.setPrefViewportHeight(380);
        context.form("Sliders to present")
                .say("Presentation mode shows only these.")
                .add(scroll)
                .ask(
                        "Apply",
                        () -> context.session()
                                .edit(now -> now.withSliders(ticks.entrySet().stream()
                                        .filter(tick -> tick.getValue().isSelected())
                                        .map(Map.Entry::getKey)
                                        .toList())));
    }

    void addStep() {
        int place = context.session().study().lesson().isEmpty() ? 0 : lesson.step() + 1;
        askForStep(
                "Add a lesson step",
                new LessonStep(
                        "",
                        "",
                        "",
                        context.session().design(),
                        context.session().views()),
                (steps, step) -> steps.add(place, step),
                place);
    }

    void editStep() {
        lesson.reveal();
        int place = lesson.step();
        askForStep(
                "Change this lesson step",
                context.session().study().lesson().get(place),
                (steps, step) -> steps.set(place, step),
                place);
    }

    void removeStep() {
        change(steps -> steps.remove(lesson.step()));
    }

    private void askForStep(String title, LessonStep start, BiConsumer<List<LessonStep>, LessonStep> put, int place) {
        TextArea text = area("step-text", "Text", start.text());
        TextArea question = area("step-question", "Question", start.question());
        TextArea answer = area("step-answer", "Answer", start.answer());
        context.form(title)
                .say(
                        "The sliders and the view as they are now become the step's answer. Figures in braces are computed: {utilisation}, {governing}, or any output's key.")
                .line("Text", text)
                .line("Question", question)
                .line("Answer", answer)
                .ask("Apply", () -> {
                    change(steps -> put.accept(
                            steps,
                            new LessonStep(
                                    text.getText(),
                                    question.getText(),
                                    answer.getText(),
                                    context.session().design(),
                                    context.session().views())));
                    lesson.go(place, true);
                });
    }

    private void change(Consumer<List<LessonStep>> edit) {
        List<LessonStep> steps = new ArrayList<>(context.session().study().lesson());
        edit.accept(steps);
        context.session().edit(study -> study.withLesson(steps));
    }

    /** Tab leaves the area, as it does every other control. */
    private static TextArea area(String id, String name, String text) {
        TextArea area = Controls.named(new TextArea(text), id, name);
        area.setWrapText(true);
        area.setPrefRowCount(4);
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB && !event.isControlDown()) {
                area.fireEvent(new KeyEvent(
                        KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, event.isShiftDown(), true, false, false));
                event.consume();
            }
        });
        return area;
    }
}
