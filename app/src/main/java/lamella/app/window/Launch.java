package lamella.app.window;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import lamella.app.control.WindowSize;
import lamella.app.session.Activity;
import lamella.app.session.Home;
import lamella.app.session.Origin;
import lamella.app.session.Session;
import lamella.app.session.Words;
import lamella.app.system.Host;
import lamella.app.system.Natives;
import lamella.engine.Catalogue;
import lamella.engine.quantity.InputException;
import lamella.engine.text.Message;
import lamella.studies.figure.Assets;
import lamella.studies.file.Examples;
import lamella.studies.file.SheetFile;
import lamella.studies.study.Study;

/** Opens the window. While JavaFX starts, the other core reads the study. */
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
        if (Host.THIS == Host.LINUX
                && Stream.of("DISPLAY", "WAYLAND_DISPLAY")
                        .allMatch(variable ->
                                System.getenv().getOrDefault(variable, "").isEmpty())) {
            source.ifPresent(Opening::of); // a faulty study is the first thing to tell
            throw new InputException("there is no display, so the window cannot open. " + WITHOUT_A_DISPLAY);
        }
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        Home home = Home.usual();
        Words.use(Words.first(System.getenv().getOrDefault("LAMELLA_LANGUAGE", ""), home.language()));
        open(source, home, () -> closed.complete(true));
        closed.join();
    }

    /** Returns when the window is shown. */
    public static Workbench open(Optional<String> source, Home home, Runnable closed) {
        Executor aside = task -> Activity.daemon(task, "lamella-start").start();
        CompletableFuture<Opening> study =
                CompletableFuture.supplyAsync(() -> source.map(Opening::of).orElseGet(() -> Opening.last(home)), aside);
        CompletableFuture<Void> unused = study.thenAcceptAsync(
                read -> {
                    Words.notation(); // reads the catalogue, if there is one, while JavaFX starts
                    if (!read.chosen) {
                        Catalogue.models(); // for the gallery
                    }
                },
                aside);
        startJavaFx();
        // A program that was started by a double click has no console on which to say what is wrong with the file.
        Optional<Message> refusal = study.handle((read, fault) -> Optional.ofNullable(fault)
                        .map(Throwable::getCause)
                        .filter(InputException.class::isInstance)
                        .map(refused -> ((InputException) refused).message()))
                .join()
                .filter(reason -> Boolean.getBoolean("lamella.windowed"));
        Opening first = refusal.isPresent() ? Opening.first() : await(study);
        return await(CompletableFuture.supplyAsync(
                () -> {
                    Workbench workbench = show(first, home);
                    Stage stage = workbench.context().stage();
                    stage.setOnHidden(event -> closed.run());
                    workbench.recover(source.isEmpty());
                    refusal.ifPresent(workbench.context().messages()::warn);

                    workbench.ready().thenRunAsync(() -> settleIn(workbench, first, home), Platform::runLater);
                    return workbench;
                },
                Platform::runLater));
    }

    /** What can wait until the controls work. */
    private static void settleIn(Workbench workbench, Opening first, Home home) {
        mark();
        workbench.context().stage().getIcons().add(new Image(Assets.open("icon.png")));
        if (first.chosen) {
            home.setLast(first.origin);
        }
        Optional.ofNullable(first.origin.file()).ifPresent(home::addRecent);
    }

    /** Starts the toolkit with the settings that the window is tuned for. */
    public static void startJavaFx() {
        JAVAFX_LOG.setLevel(Level.SEVERE);
        // A finished chart waits for the next pulse; at the usual 60 a second that wait shows in a drag.
        System.getProperties().putIfAbsent(PULSE, "240");
        System.getProperties().putIfAbsent("prism.lcdtext", "false");
        try {
            Natives.offer();
            Platform.isFxApplicationThread(); // loads the toolkit, which reads the rate
            System.clearProperty(PULSE); // left set, it would be announced on the terminal
            // The name by which a taskbar knows the window. JavaFX has no public way to set it.
            Platform.startup(() -> com.sun.glass.ui.Application.GetApplication().setName("Lamella"));
        } catch (IOException | RuntimeException | UnsatisfiedLinkError e) {
            throw new InputException("the window cannot open (" + e.getMessage()
                    + "); it needs a display, and on Linux GTK 3. " + WITHOUT_A_DISPLAY);
        }
    }

    /** Builds and shows the window, on the UI thread. */
    private static Workbench show(Opening first, Home home) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Home.Frame last = home.frame().orElse(new Home.Frame(WIDTH, HEIGHT, screen.getWidth() < WIDTH));
        double width = Math.min(Math.max(LEAST_WIDTH, last.width()), screen.getWidth());
        double height = Math.min(Math.max(LEAST_HEIGHT, last.height()), screen.getHeight() - TITLE_BAR);
        Stage stage = new Stage();
        stage.setScene(new Scene(new Group(), width, height));
        Workbench workbench =
                new Workbench(stage, new Session(first.study, first.origin), home, new SystemChooser(stage));
        Thread.currentThread()
                .setUncaughtExceptionHandler((thread, fault) -> Workbench.on(stage)
                        .context()
                        .messages()
                        .warn(fault instanceof InputException refusal ? refusal.message() : Activity.apology(fault)));
        if (!first.chosen) {
            workbench.showGallery();
        }
        stage.show();
        WindowSize.keep(stage);
        // Not before the window stands: under some window managers it would shrink to its least size, or lose the one
        // to go back to.
        PauseTransition opening = new PauseTransition(Duration.millis(500));
        opening.setOnFinished(event -> {
            stage.setMinWidth(Math.min(LEAST_WIDTH, width));
            stage.setMinHeight(Math.min(LEAST_HEIGHT, height));
            stage.setMaximized(last.maximised());
        });
        opening.play();
        stage.setOnHiding(event -> home.setFrame(
                stage.isMaximized()
                                || stage.isFullScreen()
                                // A window manager may take a few pixels at each start.
                                || Math.hypot(
                                                stage.getScene().getWidth() - width,
                                                stage.getScene().getHeight() - height)
                                        < 12
                        ? new Home.Frame(width, height, stage.isMaximized())
                        : new Home.Frame(
                                stage.getScene().getWidth(), stage.getScene().getHeight(), false)));
        return workbench;
    }

    /** For the benchmark of the start, which sets the property to the time at which it ran the launcher. */
    private static void mark() {
        Long launched = Long.getLong("lamella.launched");
        if (launched != null) {
            System.err.println("controls " + (System.currentTimeMillis() - launched) + " ms");
        }
    }

    private static <T> T await(CompletableFuture<T> step) {
        try {
            return step.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof InputException refusal ? refusal : e;
        }
    }
}
