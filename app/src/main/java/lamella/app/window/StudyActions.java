package lamella.app.window;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import lamella.app.control.WindowContext;
import lamella.app.gallery.Gallery;
import lamella.app.session.Home;
import lamella.app.session.Origin;
import lamella.app.session.Words;
import lamella.engine.model.Model;
import lamella.engine.quantity.InputException;
import lamella.engine.text.Message;
import lamella.studies.file.Examples;
import lamella.studies.file.SheetFile;
import lamella.studies.file.Starts;
import lamella.studies.file.StudyFile;
import lamella.studies.study.Lessons;
import lamella.studies.study.Sheets;
import lamella.studies.study.Study;
import lamella.studies.study.Translation;

/** Opening, saving and closing studies, never at the cost of unsaved changes. */
record StudyActions(WindowContext context, Home home) implements Gallery.Choices {
    private static final List<String> ENDINGS = List.of("yaml", "yml");

    @Override
    public void create(Model model) {
        leave(() -> context.session().open(Starts.of(model), new Origin(model.key(), null), false));
    }

    @Override
    public void createSheet() {
        leave(() -> context.session()
                .open(Sheets.start("my-beam.calc", Sheets.TEMPLATE), new Origin("my-beam.calc", null), false));
    }

    @Override
    public void open(Examples.Example example) {
        leave(() -> context.session().open(example.open(), new Origin(example.name(), null), false));
    }

    void open() {
        context.chooser()
                .open(
                        Words.say("Open a study or a sheet"),
                        Words.say("Studies and sheets"),
                        List.of("yaml", "yml", "calc"))
                .ifPresent(this::open);
    }

    /** The file is read first, so that a bad one costs no question and no study. */
    @Override
    public void open(Path file) {
        context.attempt(() -> {
            read(file);
            leave(() -> context.attempt(() -> {
                context.session()
                        .open(read(file), Origin.of(file), false); // again, since leaving may have saved over it
                home.addRecent(file);
            }));
        });
    }

    private static Study read(Path file) {
        return SheetFile.isSheet(file.toString()) ? SheetFile.open(file) : StudyFile.read(file);
    }

    /** Writes the sheet alone, for the command line or for another study. */
    void saveSheet() {
        context.chooser()
                .save(
                        Words.say("Save the sheet"),
                        Examples.stem(context.session().study().model().key()),
                        List.of("calc"))
                .ifPresent(file -> {
                    if (context.session().origin().get().isSheet()) {
                        saveTo(file);
                    } else if (context.attempt(
                            () -> SheetFile.save(context.session().study(), file))) {
                        context.messages().tell(Message.of("Saved {0}", Words.own(file)));
                    }
                });
    }

    void save() {
        save(() -> {});
    }

    /** Goes on only once a file has been written. */
    private void save(Runnable then) {
        Origin origin = context.session().origin().get();
        Path file = origin.file();
        Runnable elsewhere = () -> {
            if (saveAs()) {
                then.run();
            }
        };
        if (file == null) {
            elsewhere.run();
            return;
        }
        Runnable here = () -> {
            if (saveTo(file)) {
                then.run();
            }
        };
        if (!origin.isOvertaken()) {
            here.run();
            return;
        }
        context.form("The file has changed")
                .say(Message.of(
                        "Another window or program has written {0} since it was opened or saved here. Replacing it would wipe out those changes.",
                        Words.own(file.getFileName())))
                .offer(
                        "Cancel",
                        List.of(Map.entry("Save under another name…", elsewhere), Map.entry("Replace it", here)));
    }

    boolean saveAs() {
        return context.chooser()
                .save(
                        Words.say("Save the study"),
                        context.session().origin().get().name().replaceFirst("\\.calc$", ""),
                        ENDINGS)
                .map(this::saveTo)
                .orElse(false);
    }

    /** Goes on once any unsaved changes are saved or given up. */
    void leave(Runnable next) {
        if (!context.session().changed().get()) {
            next.run();
            return;
        }
        context.form("Unsaved changes")
                .say(Message.of(
                        "Save the changes to {0}?",
                        Words.own(InputException.quote(
                                Translation.title(context.session().study())))))
                .offer(
                        "Cancel",
                        List.of(
                                Map.entry(
                                        "Save",
                                        () -> save(() -> {
                                            // A sheet's file has no room for settings.
                                            if (!context.session().changed().get() || saveAs()) {
                                                next.run();
                                            }
                                        })),
                                Map.entry("Don't save", next)));
    }

    private boolean saveTo(Path file) {
        return context.attempt(() -> {
            context.session().saveTo(file);
            home.addRecent(file);
            Study shown = context.session().study();
            if (!Lessons.untried(shown).equals(shown) && !Lessons.isAtAStep(shown)) {
                context.messages()
                        .offer(
                                Message.of(
                                        "Saved {0}. The lesson keeps its start, whatever has been tried since.",
                                        Words.own(file)),
                                "Start it on this view",
                                () -> {
                                    context.session().startLessonHere();
                                    save();
                                });
                return;
            }
            context.messages()
                    .tell(Message.of(
                            context.session().changed().get()
                                    ? "Saved {0}. A sheet holds no settings or views; Save as keeps those too, as a study."
                                    : "Saved {0}",
                            Words.own(file)));
        });
    }
}
