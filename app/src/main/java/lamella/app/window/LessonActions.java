package lamella.app.window;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.control.CheckBox;
import lamella.app.control.Controls;
import lamella.app.control.Form;
import lamella.app.control.Picker;
import lamella.app.control.WindowContext;
import lamella.app.session.Words;
import lamella.engine.text.Message;
import lamella.studies.export.Handout;
import lamella.studies.export.LessonCheck;
import lamella.studies.export.StudentPage;
import lamella.studies.study.Study;
import lamella.studies.work.Job;

/** What a teacher hands to students. */
record LessonActions(WindowContext context) {
    void startHere() {
        context.session().startLessonHere();
        context.messages().tell("This design and view now stand behind the lesson's first question.");
    }

    void exportPage() {
        Study study = context.session().study().lesson().isEmpty()
                ? context.session().study()
                : context.session().toHandOver();
        context.chooser()
                .save(Words.say("Export a page for students"), name(), List.of("html"))
                .ifPresent(file -> write(study, file, job -> StudentPage.write(study, file, job)));
    }

    void exportHandout() {
        Study study = context.session().toHandOver();
        CheckBox answers = Controls.check("handout-answers", "With the answers", false, ticked -> {});
        Picker<String> format = new Picker<String>(
                        "handout-format", "Format", ending -> ending.equals("pdf") ? "PDF" : "Word", ending -> {})
                .wide(8);
        format.show(List.of("pdf", "docx"), "pdf");
        context.form("Export a handout")
                .line("Format", Controls.row(format, answers))
                .ask(
                        "Export…",
                        () -> Platform.runLater(() -> context.chooser()
                                .save(
                                        Words.say("Export a handout"),
                                        name() + (answers.isSelected() ? "-answers" : "-handout"),
                                        List.of(format.getValue()))
                                .ifPresent(file -> {
                                    boolean answered = answers.isSelected();
                                    write(study, file, job -> Handout.write(study, answered, file, job, List.of()));
                                })));
    }

    /** Writes a file, and then lists what would mislead a student in it. */
    void write(Study study, Path file, Consumer<Job> writing) {
        context.write(file, job -> {
            writing.accept(job);
            List<Message> warnings = LessonCheck.warnings(study, job);
            if (!warnings.isEmpty()) {
                Platform.runLater(() -> {
                    Form form = context.form("Before you hand it out");
                    warnings.forEach(warning -> form.say(warning));
                    form.offer("Close", List.of());
                });
            }
        });
    }

    private String name() {
        return context.session().origin().get().name();
    }
}
