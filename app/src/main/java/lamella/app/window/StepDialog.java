package lamella.app.window;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import lamella.app.control.Controls;
import lamella.app.control.WindowContext;
import lamella.app.session.LatestWorker;
import lamella.app.session.Words;
import lamella.engine.model.Design;
import lamella.engine.model.Parameter;
import lamella.engine.text.Message;
import lamella.studies.study.LessonStep;
import lamella.studies.study.Lessons;
import lamella.studies.study.Study;
import lamella.studies.study.Task;
import lamella.studies.sweep.Target;
import org.controlsfx.control.CheckComboBox;

/** Adds, changes and removes the steps of a lesson. */
record StepDialog(WindowContext context, LessonBar lesson) {
    void add() {
        Study study = context.session().study();
        int place = study.lesson().isEmpty() ? 0 : lesson.step() + 1;
        ask("Add a lesson step", new LessonStep("", "", "", study.design(), study.views()), List::add, place);
    }

    void edit() {
        lesson.showOwn();
        ask("Change this lesson step", context.session().study().lesson().get(lesson.step()), List::set, lesson.step());
    }

    void remove() {
        change(steps -> steps.remove(lesson.step()));
    }

    private interface Placing {
        void put(List<LessonStep> steps, int place, LessonStep step);
    }

    private void ask(String title, LessonStep start, Placing placing, int place) {
        Study study = context.session().study();
        TextArea text = StudyDialogs.area("step-text", "Text", start.text());
        TextArea question = StudyDialogs.area("step-question", "Question", start.question());
        TextArea answer = StudyDialogs.area("step-answer", "Answer", start.answer());
        List<TextArea> areas = List.of(text, question, answer);
        areas.forEach(area -> area.setPrefRowCount(area.equals(question) ? 2 : 3));
        TextField task = Controls.named(new TextField(start.task()), "step-task", "Task");
        task.setPromptText(Words.say("None, or such as: passes, volume < 8 m3, least height"));
        CheckComboBox<Parameter> sliders = sliders(study.design(), start.sliders());
        Supplier<LessonStep> step = () -> new LessonStep(
                text.getText(),
                question.getText(),
                answer.getText(),
                study.design(),
                study.views(),
                task.getText().strip(),
                sliders.getItems().stream()
                        .filter(sliders.getCheckModel()::isChecked)
                        .map(Parameter::key)
                        .toList());

        Label faults = Controls.named(
                Controls.styled(Controls.paragraph(""), "problem"), "step-problems", "Faults in this step");
        faults.setPrefWidth(440);
        faults.setMaxWidth(Double.MAX_VALUE);
        faults.setStyle("-fx-min-height: 2.8em; -fx-pref-height: 2.8em;");
        LatestWorker worker = new LatestWorker(context.activity());
        Runnable check = () -> {
            LessonStep typed = step.get();
            worker.submit(() -> {
                String found = Words.say(Message.join("\n", Lessons.faults(typed)));
                Platform.runLater(() -> faults.setText(found));
            });
        };
        Stream.of(text, question, answer, task)
                .forEach(field -> field.textProperty().addListener((property, old, now) -> check.run()));
        check.run();
        context.form(title)
                .say(
                        "The design and the view as they are now become the step's answer. If it sets a task, the student starts from them.")
                .line("Text", text)
                .line("Question", question)
                .line("Answer", answer)
                .line("Quote", quotes(study.design(), areas))
                .line("Task", task)
                .line("Sliders", sliders)
                .add(faults)
                .ask("Apply", () -> {
                    if (!task.getText().isBlank()) {
                        faults.setText("");
                        Task.parse(task.getText(), study.model());
                    }
                    change(steps -> placing.put(steps, place, step.get()));
                    lesson.go(place, task.getText().isBlank());
                });
    }

    private static CheckComboBox<Parameter> sliders(Design design, List<String> ticked) {
        CheckComboBox<Parameter> box = Controls.named(
                Controls.growing(new CheckComboBox<Parameter>()), "step-sliders", "Sliders of this step");
        box.setConverter(Controls.converter(Parameter::label));
        box.setPrefWidth(200);
        box.getItems()
                .setAll(design.model().parameters().stream()
                        .filter(one -> design.uses(one) || ticked.contains(one.key()))
                        .toList());
        box.getItems().stream().filter(one -> ticked.contains(one.key())).forEach(box.getCheckModel()::check);
        return box;
    }

    /** Lists what can be quoted, and writes the one chosen into the text that was typed in last. */
    private static Node quotes(Design design, List<TextArea> areas) {
        AtomicReference<TextArea> last = new AtomicReference<>(areas.get(areas.size() - 1));
        areas.forEach(
                area -> area.focusedProperty().addListener((property, was, is) -> last.set(is ? area : last.get())));
        Map<String, String> labels = new LinkedHashMap<>();
        Target.all(design.model()).stream()
                .filter(target -> target.output() == null || design.uses(target.output()))
                .forEach(target -> labels.put(target.fullKey(), target.label()));
        if (!design.model().checks().isEmpty()) {
            labels.put("governing", "Name of the governing check");
        }
        design.model().parameters().stream()
                .filter(design::uses)
                .forEach(parameter -> labels.putIfAbsent(parameter.key(), parameter.label()));
        ComboBox<String> keys = Controls.named(
                Controls.growing(new ComboBox<>(FXCollections.observableArrayList(labels.keySet()))),
                "step-quotes",
                "Figures that can be quoted");
        keys.setConverter(
                Controls.converter(key -> Words.own(Words.say(labels.getOrDefault(key, "")) + "   {" + key + "}")));
        keys.setPrefWidth(200);
        keys.getSelectionModel().selectFirst();
        return Controls.row(keys, Controls.button("step-insert", "Insert", () -> {
            TextArea area = Objects.requireNonNull(last.get());
            area.replaceSelection("{" + keys.getValue() + "}");
            area.requestFocus();
        }));
    }

    private void change(Consumer<List<LessonStep>> edit) {
        List<LessonStep> steps = new ArrayList<>(context.session().study().lesson());
        edit.accept(steps);
        context.session().edit(study -> study.withLesson(steps));
    }
}
