package lamella.app.window;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import lamella.app.control.Desk;
import lamella.app.session.Home;
import lamella.app.session.Origin;
import lamella.engine.model.Model;
import lamella.engine.quantity.InputException;
import lamella.studies.file.Examples;
import lamella.studies.file.StudyFile;
import lamella.studies.study.Study;

/** Opening, saving and closing studies, never at the cost of unsaved changes. */
record StudyActions(Desk desk, Home home) {
    private static final List<String> ENDINGS = List.of("yaml", "yml");

    void create(Model model) {
        leave(() -> desk.session().open(Study.of(model.defaults()), new Origin(model.key(), null), false));
    }

    void open(Examples.Example example) {
        leave(() -> desk.session().open(example.open(), new Origin(example.name(), null), false));
    }

    void open() {
        desk.chooser().open("Open a study", "Studies", ENDINGS).ifPresent(this::open);
    }

    /** The file is read first, so that a bad one costs no question and no study. */
    void open(Path file) {
        desk.attempt(() -> {
            StudyFile.read(file);
            leave(() -> desk.attempt(() -> {
                desk.session()
                        .open(
                                StudyFile.read(file),
                                Origin.of(file),
                                false); // again, since leaving may have saved over it
                home.addRecent(file);
            }));
        });
    }

    /** Tells whether the study is now safely in a file. */
    boolean save() {
        Path file = desk.session().origin().get().file();
        return file == null ? saveAs() : saveTo(file);
    }

    boolean saveAs() {
        return desk.chooser()
                .save("Save the study", desk.session().origin().get().name(), ENDINGS)
                .map(this::saveTo)
                .orElse(false);
    }

    /** Goes on once any unsaved changes are saved or given up. */
    void leave(Runnable next) {
        if (!desk.session().changed().get()) {
            next.run();
            return;
        }
        desk.form("Unsaved changes")
                .say("Save the changes to "
                        + InputException.quote(desk.session().study().title()) + "?")
                .offer(
                        "Cancel",
                        List.of(
                                Map.entry("Save", () -> {
                                    if (save()) {
                                        next.run();
                                    }
                                }),
                                Map.entry("Don't save", next)));
    }

    private boolean saveTo(Path file) {
        return desk.attempt(() -> {
            desk.session().saveTo(file);
            home.addRecent(file);
            desk.messages().tell("Saved " + file);
        });
    }
}
