package lamella.app.window;

import javafx.util.Duration;
import javafx.animation.PauseTransition;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.image.Image;
import javafx.scene.layout.Region;
import javafx.stage.Screen;
import javafx.stage.Stage;
import lamella.app.session.Activity;
import lamella.app.session.Home;
import lamella.app.session.Origin;
import lamella.app.session.Session;
import lamella.engine.quantity.InputException;
import lamella.studies.export.Export;
import lamella.studies.figure.Assets;
import lamella.studies.figure.Framing;
import lamella.studies.file.Examples;
import lamella.studies.study.Study;
import lamella.studies.study.View;
import lamella.studies.table.Csv;
import lamella.studies.view.Figures;
import lamella.studies.work.Detail;
import lamella.studies.work.Job;

/** Opens the window, and returns when it has closed. */
public final class Launch {
    private static final String WITHOUT_A_DISPLAY =
            "These commands need none: models, check, sweep, limit, optimise, sensitivity, batch, draw, examples, run and report. "
                    + "Try `lamella run kristof-64 --out figures`.";

    /** Held, or its level would be forgotten. It would warn that JavaFX is on the class path, which is by design. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private static final double WIDTH = 1500;
    private static final double HEIGHT = 920;
    private static final double LEAST_WIDTH = 1140;
    private static final double LEAST_HEIGHT = 620;
    private static final String PULSE = "javafx.animation.pulse";

    private Launch() {}

    public static void open(Optional<String> source) {
        String name = source.orElseGet(() -> Examples.all().get(0).name());
        CompletableFuture<Study> study =
                CompletableFuture.supplyAsync(() -> Examples.open(name), task -> new Thread(task).start());
        boolean needsX = !System.getProperty("os.name").matches("(Windows|Mac).*");
        if (needsX
                && Stream.of("DISPLAY", "WAYLAND_DISPLAY")
                        .allMatch(variable ->
                                System.getenv().getOrDefault(variable, "").isEmpty())) {
            opened(study);
            throw new InputException("there is no display, so the window cannot open. " + WITHOUT_A_DISPLAY);
        }
        // While JavaFX starts, the other core loads the fonts and the code of the first figure.
        CompletableFuture<Void> unused =
                study.thenAccept(first -> new Export(Export.USUAL.page().fitted(200, 200), Csv.COMMA, Framing.AUTOMATIC)
                        .image(Figures.of(first.with(first.views().showing(View.CURVES)), Detail.DRAFT, new Job(1))));
        startJavaFx();
        Study first = opened(study);
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        Platform.runLater(() -> {
            try {
                Workbench workbench = show(first, Origin.of(name), Home.usual());
workbench.desk().stage().setOnHidden(event -> closed.complete(true));
PauseTransition firstFrame = new PauseTransition(Duration.millis(60));
firstFrame.setOnFinished(event -> Platform.runLater(() -> { workbench.complete(); workbench.recover(source.isEmpty()); }));
firstFrame.play();
            } catch (RuntimeException | Error e) {
                closed.completeExceptionally(e);
            }
        });
        closed.join();
    }

    /** Starts the toolkit with the settings that the window is tuned for. */
    public static void startJavaFx() {
        JAVAFX_LOG.setLevel(Level.SEVERE);
        // A finished chart waits for the next pulse; at the usual 60 a second that is most of a drag's delay.
        System.getProperties().putIfAbsent(PULSE, "240");
        System.getProperties().putIfAbsent("prism.lcdtext", "false");
        try {
            Platform.isFxApplicationThread(); // loads the toolkit, which reads the rate
System.clearProperty(PULSE); // left set, it would be announced on the terminal
Platform.startup(() -> {});
        } catch (RuntimeException | UnsatisfiedLinkError e) {
            throw new InputException("the window cannot open (" + e.getMessage()
                    + "); it needs a display, and on Linux GTK 3. " + WITHOUT_A_DISPLAY);
        }
    }

    private static Study opened(CompletableFuture<Study> study) {
        try {
            return study.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof InputException refusal ? refusal : e;
        }
    }

    /** Shows the window with its chart, at a size that suits the screen. */
public static Workbench show(Study study, Origin origin, Home home) {
        Stage stage = new Stage();
        
        Workbench workbench = new Workbench(stage, new Session(study, origin), home, new SystemChooser(stage));
        Thread.currentThread()
                .setUncaughtExceptionHandler((thread, fault) -> workbench
                        .desk()
                        .messages()
                        .warn(fault instanceof InputException refusal ? refusal.reason() : Activity.apology(fault)));
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        ((Region) stage.getScene().getRoot())
                .setPrefSize(Math.min(WIDTH, screen.getWidth()), Math.min(HEIGHT, screen.getHeight()));
        stage.setMaximized(screen.getWidth() < WIDTH || screen.getHeight() < HEIGHT);
        stage.getIcons().add(new Image(Assets.open("icon.png")));
        stage.show();
        // Set any earlier, GTK takes the least size for the size.
        stage.setMinWidth(Math.min(LEAST_WIDTH, screen.getWidth()));
        stage.setMinHeight(Math.min(LEAST_HEIGHT, screen.getHeight()));
        Optional.ofNullable(origin.file()).ifPresent(home::addRecent);
return workbench;
    }
}
