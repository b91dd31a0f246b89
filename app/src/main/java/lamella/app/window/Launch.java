package lamella.app.window;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import lamella.app.control.Appearance;
import lamella.app.control.WindowSize;
import lamella.app.session.Activity;
import lamella.app.session.Home;
import lamella.app.session.Origin;
import lamella.app.session.Session;
import lamella.engine.quantity.InputException;
import lamella.studies.export.Export;
import lamella.studies.figure.Framing;
import lamella.studies.file.Examples;
import lamella.studies.file.SheetFile;
import lamella.studies.study.Study;
import lamella.studies.study.View;
import lamella.studies.table.Csv;
import lamella.studies.view.Figures;
import lamella.studies.work.Detail;
import lamella.studies.work.Job;

/** Opens the window in three steps, so that something answers at once: its frame, its chart, and then its controls. */
public final class Launch {
    private static final String WITHOUT_A_DISPLAY =
            "These commands need none: models, check, sweep, limit, optimise, sensitivity, batch, draw, examples, run and report. "
                    + "Try `lamella run kristof-64 --out figures`.";

    /** Held, or its level would be forgotten. It would warn that JavaFX is on the class path, which is by design. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private static final double WIDTH = 1500;
    private static final double HEIGHT = 920;
    private static final double LEAST_WIDTH = 940;
    private static final double LEAST_HEIGHT = 620;
    private static final double TITLE_BAR = 36;
    private static final String PULSE = "javafx.animation.pulse";

    /** The study that the window opens on. One that the user has not {@code chosen} lies behind the gallery. */
    record Opening(Study study, Origin origin, boolean chosen) {
        static Opening of(String name) {
            return new Opening(
                    SheetFile.isSheet(name) ? SheetFile.open(Path.of(name)) : Examples.open(name),
                    Origin.of(name),
                    true);
        }

        static Opening last(Home home) {
            try {
                return home.last().map(Opening::of).orElseGet(Opening::first);
            } catch (InputException goneOrDamaged) {
                return first();
            }
        }

        private static Opening first() {
            Examples.Example example = Examples.all().get(0);
            return new Opening(example.open(), new Origin(example.name(), null), false);
        }
    }

    private Launch() {}

    /** Returns when the window has closed. */
    public static void open(Optional<String> source) {
        Home home = Home.usual();
        Executor aside = task -> new Thread(task, "lamella-start").start();
        CompletableFuture<Opening> study =
                CompletableFuture.supplyAsync(() -> source.map(Opening::of).orElseGet(() -> Opening.last(home)), aside);
        boolean needsX = !System.getProperty("os.name").matches("(Windows|Mac).*");
        if (needsX
                && Stream.of("DISPLAY", "WAYLAND_DISPLAY")
                        .allMatch(variable ->
                                System.getenv().getOrDefault(variable, "").isEmpty())) {
            await(study);
            throw new InputException("there is no display, so the window cannot open. " + WITHOUT_A_DISPLAY);
        }
        startJavaFx();
        Opening first = await(study);
        CompletableFuture<Void> unused = CompletableFuture.runAsync(() -> warmUp(first.study), aside);
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        await(show(first.study, first.origin, home)
                .thenAcceptAsync(
                        workbench -> {
                            workbench.context().stage().setOnHidden(event -> closed.complete(true));
                            if (first.chosen) {
                                home.setLast(first.origin);
                            } else {
                                workbench.showGallery();
                            }
                            workbench.recover(source.isEmpty());
                            afterAFrame(() -> mark("controls"));
                        },
                        Platform::runLater));
        closed.join();
    }

    /** Starts the toolkit with the settings that the window is tuned for. */
    public static void startJavaFx() {
        JAVAFX_LOG.setLevel(Level.SEVERE);
        // A finished chart waits for the next pulse; at the usual 60 a second that wait shows in a drag.
        System.getProperties().putIfAbsent(PULSE, "240");
        System.getProperties().putIfAbsent("prism.lcdtext", "false");
        try {
            Platform.isFxApplicationThread(); // loads the toolkit, which reads the rate
            System.clearProperty(PULSE); // left set, it would be announced on the terminal
            // The name by which a taskbar knows the window. JavaFX has no public way to set it.
            Platform.startup(() -> com.sun.glass.ui.Application.GetApplication().setName("Lamella"));
        } catch (RuntimeException | UnsatisfiedLinkError e) {
            throw new InputException("the window cannot open (" + e.getMessage()
                    + "); it needs a display, and on Linux GTK 3. " + WITHOUT_A_DISPLAY);
        }
    }

    /** Completes when the window has all its controls. */
    public static CompletableFuture<Workbench> show(Study study, Origin origin, Home home) {
        return CompletableFuture.supplyAsync(() -> frame(origin, home), Platform::runLater)
                .thenApplyAsync(
                        stage -> {
                            Workbench workbench =
                                    new Workbench(stage, new Session(study, origin), home, new SystemChooser(stage));
                            Thread.currentThread()
                                    .setUncaughtExceptionHandler((thread, fault) -> workbench
                                            .context()
                                            .messages()
                                            .warn(
                                                    fault instanceof InputException refusal
                                                            ? refusal.reason()
                                                            : Activity.apology(fault)));
                            return workbench;
                        },
                        Launch::afterAFrame)
                .thenCompose(workbench -> workbench
                        .firstChart()
                        .completeOnTimeout(false, 600, TimeUnit.MILLISECONDS)
                        .thenApply(painted -> workbench))
                .thenApplyAsync(
                        workbench -> {
                            mark(workbench.firstChart().join() ? "chart" : "no chart yet");
                            workbench.complete();
                            limitSize(workbench.context().stage());
                            Optional.ofNullable(origin.file()).ifPresent(home::addRecent);
                            return workbench;
                        },
                        Launch::afterAFrame);
    }

    private static Stage frame(Origin origin, Home home) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Stage stage = new Stage();
        stage.setTitle(Workbench.title(origin, false));
        stage.setScene(new Scene(
                new Group(),
                Math.min(WIDTH, screen.getWidth()),
                Math.min(HEIGHT, screen.getHeight() - TITLE_BAR),
                Appearance.paper(home.isDark())));

        stage.setOnCloseRequest(Event::consume); // until the workbench is there to close in good order
        stage.show();
        WindowSize.keep(stage);
        mark("window");
        return stage;
    }

    /** For the benchmark of the start, which sets the property to the time at which it ran the launcher. */
    private static void mark(String step) {
        Long launched = Long.getLong("lamella.launched");
        if (launched != null) {
            System.err.println(step + " " + (System.currentTimeMillis() - launched) + " ms");
        }
    }

    private static void limitSize(Stage stage) {
        stage.setMinWidth(Math.min(LEAST_WIDTH, stage.getWidth()));
        stage.setMinHeight(Math.min(LEAST_HEIGHT, stage.getHeight()));
    }

    private static void afterAFrame(Runnable step) {
        Platform.runLater(() -> {
            PauseTransition frame = new PauseTransition(Duration.millis(40));
            frame.setOnFinished(event -> Platform.runLater(step));
            frame.play();
        });
    }

    /** While JavaFX styles the window, the other core loads the fonts and the code of the first figure. */
    private static void warmUp(Study study) {
        new Export(Export.USUAL.page().fitted(200, 200), Csv.COMMA, Framing.AUTOMATIC)
                .image(Figures.of(study.with(study.views().showing(View.CURVES)), Detail.DRAFT, new Job(1)));
    }

    private static <T> T await(CompletableFuture<T> step) {
        try {
            return step.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof InputException refusal ? refusal : e;
        }
    }
}
