package lamella.app.window;

import java.util.List;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.TextArea;
import lamella.app.control.Controls;
import lamella.app.control.Field;
import lamella.app.control.Form;
import lamella.app.control.WindowContext;
import lamella.app.session.Session;
import lamella.app.session.Words;
import lamella.app.view.VariablesDialog;
import lamella.engine.model.Quantity;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Unit;
import lamella.studies.export.ClassSet;
import lamella.studies.study.Lessons;
import lamella.studies.study.Study;
import lamella.studies.study.Views;

/** Asks who is in a class and what their numbers are drawn from, and writes a handout for each with the teacher's key. */
final class ClassSetDialog {
    private ClassSetDialog() {}

    static void show(WindowContext context) {
        Session session = context.session();
        TextArea names = Controls.named(new TextArea("20"), "class-students", "Students");
        names.setPrefRowCount(6);
        names.setPrefColumnCount(24);
        Button ranges = Controls.button(
                "class-ranges",
                "Ranges…",
                () -> VariablesDialog.show(
                        context,
                        "What the numbers are drawn from",
                        ClassSet.ranges(session.toHandOver()),
                        Views::usualInput,
                        chosen -> session.edit(study -> study.with(Lessons.RANGES, chosen))));
        Quantity seeds =
                Quantity.of("seed", "", "", Unit.NONE).atLeast(0).atMost(1e9).whole();
        Form form = context.form("Export a set for a class");
        Field seed = form.field("class-seed", "Seed", "1", text -> seeds.read(text, Notation.UNKNOWN));
        form.say(
                        "Each student gets a handout with their own numbers, and you get a key. Type how many there are, or one name a line.")
                .line("Students", names)
                .line("Numbers", ranges)
                .line("Seed", Controls.row(seed))
                .ask("Export…", () -> {
                    List<String> students = ClassSet.names(names.getText());
                    long drawn = (long) seeds.read(seed.getText(), Notation.UNKNOWN);
                    Study study = session.toHandOver();
                    Platform.runLater(() -> context.chooser()
                            .save(
                                    Words.say("Export a set for a class"),
                                    session.origin().get().name() + "-class",
                                    List.of("pdf", "docx"))
                            .ifPresent(file -> new LessonActions(context)
                                    .write(
                                            study,
                                            file,
                                            job -> ClassSet.of(study, students, drawn, job)
                                                    .write(false, file, job, List.of()))));
                });
    }
}
