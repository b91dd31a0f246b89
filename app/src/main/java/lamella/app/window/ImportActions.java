package lamella.app.window;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import lamella.app.control.WindowContext;
import lamella.app.session.Words;
import lamella.app.view.PointsDialog;
import lamella.engine.material.StrengthClass;
import lamella.engine.text.Message;
import lamella.studies.importer.TableImport;

/** Brings users' tables into the window: designs to check, measured points, and strength classes. */
record ImportActions(WindowContext context) {
    private static final List<String> ENDINGS = List.of("csv", "xlsx", "ods", "tsv", "txt");

    void choose(String title, Consumer<Path> action) {
        context.chooser().open(Words.say(title), Words.say("Tables"), ENDINGS).ifPresent(action);
    }

    /** A dropped table could be any of the three. */
    void askWhat(Path file) {
        context.form("Import a table")
                .say(Message.of("What does {0} hold?", Words.own(file.getFileName())))
                .offer(
                        "Cancel",
                        List.of(
                                Map.entry("Designs to check", () -> checkDesigns(file)),
                                Map.entry("Measured points", () -> addPoints(file)),
                                Map.entry("Strength classes", () -> addClasses(file))));
    }

    void addPoints(Path file) {
        PointsDialog.open(context, file);
    }

    void addClasses(Path file) {
        context.attempt(() -> {
            List<Message> remarks = new ArrayList<>();
            List<StrengthClass> classes = TableImport.classes(file, remarks::add);
            ClassDialog.add(context, classes);
            if (!remarks.isEmpty()) {
                context.messages()
                        .tell(Message.of(
                                "Added {0} to the strength classes. {1}", classes.size(), Message.join(" ", remarks)));
            }
        });
    }

    void checkDesigns(Path file) {
        context.ifSound(() -> TableDialog.open(context, file));
    }
}
