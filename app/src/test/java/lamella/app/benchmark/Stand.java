package lamella.app.benchmark;

import com.sun.javafx.tk.RenderJob;
import com.sun.javafx.tk.Toolkit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.scene.Scene;
import javafx.stage.Stage;
import lamella.app.control.FigurePane;
import lamella.app.session.Home;
import lamella.app.session.Origin;
import lamella.app.session.Session;
import lamella.app.window.Launch;
import lamella.app.window.Workbench;
import lamella.studies.figure.Figure;
import lamella.studies.file.Examples;
import lamella.studies.study.Study;

/** The real window, worked by a program: for benchmarks and screenshots. */
final class Stand {
    final Session session;
    final Workbench workbench;
    final Stage stage;

    private Stand(Path home) {
        stage = new Stage();
        session = new Session(Examples.open("kristof-64"), new Origin("kristof-64", null));
        workbench = new Workbench(stage, session, new Home(home), null);

        stage.setX(0);
        stage.setY(0);
        stage.show();
    }

    static Stand open() throws IOException {
        System.setProperty("java.awt.headless", "true");
        Launch.startJavaFx();
        Path home = Files.createTempDirectory("lamella");
        return onUi(() -> new Stand(home));
    }

    static <T> T onUi(Supplier<T> action) {
        return CompletableFuture.supplyAsync(action, Platform::runLater).join();
    }

    void run(Runnable action) {
        CompletableFuture.runAsync(action, Platform::runLater).join();
    }

    void resize(int width, int height) {
        run(() -> {
            stage.setWidth(width);
            stage.setHeight(height);
        });
    }

    void show(String name, Study study) {
        run(() -> session.open(study, new Origin(name, null), false));
        settle();
    }

    /** Waits until nothing is left to compute or paint. */
    void settle() {
        for (int quiet = 0; quiet < 8; ) {
            LockSupport.parkNanos(70_000_000);
            quiet = workbench.context().activity().isIdle() ? quiet + 1 : 0;
        }
    }

    <T> T node(String id, Class<T> type) {
        return type.cast(onUi(() -> stage.getScene().lookup("#" + id)));
    }

    /**
     * Milliseconds from an action on the UI thread until the frame that holds the pane's next figure has been drawn.
     * The render thread takes its jobs in order, so one queued after the pulse runs when the pulse's frame is done.
     */
    double timeToFrame(FigurePane pane, Runnable action) {
        CompletableFuture<Long> painted = new CompletableFuture<>();
        Scene scene = stage.getScene();
        RenderJob stopwatch = new RenderJob(() -> painted.complete(System.nanoTime()));
        Runnable afterPulse = () -> Platform.runLater(() -> {
            Future<?> unused = Toolkit.getToolkit().addRenderJob(stopwatch);
        });
        Figure old = onUi(() -> pane.shown().get().figure());
        AtomicBoolean armed = new AtomicBoolean();
        ChangeListener<FigurePane.Shown> listener = (property, before, now) -> {
            if (now.figure() != old && !armed.getAndSet(true)) {
                scene.addPostLayoutPulseListener(afterPulse);
            }
        };
        long start = System.nanoTime();
        run(() -> {
            pane.shown().addListener(listener);
            action.run();
        });
        long end = painted.orTimeout(60, TimeUnit.SECONDS).join();
        run(() -> {
            pane.shown().removeListener(listener);
            scene.removePostLayoutPulseListener(afterPulse);
        });
        return (end - start) / 1e6;
    }
}
