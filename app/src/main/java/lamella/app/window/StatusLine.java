package lamella.app.window;

import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.stage.WindowEvent;
import lamella.app.control.Controls;
import lamella.app.control.WindowContext;
import lamella.app.session.Activity;
import lamella.app.session.Words;
import org.controlsfx.control.StatusBar;

/** Says how large and how quick the last run was, and shows long work with a way to cancel it. */
final class StatusLine extends StatusBar {
    private static final Duration PATIENCE = Duration.ofMillis(250);

    StatusLine(WindowContext context) {
        setId("status");
        setText("");
        setFocusTraversable(false);
        Activity activity = context.activity();
        Button cancel = Controls.button("cancel", "Cancel", activity::cancel);
        Label caution = Controls.caption("Results need a qualified engineer's review.");
        caution.setMaxHeight(Double.MAX_VALUE);
        getRightItems().addAll(cancel, caution);
        Controls.show(cancel, false);
        // A message takes this line's place, but never that of Cancel.
        visibleProperty()
                .bind(cancel.visibleProperty()
                        .or(context.messages()
                                .visibleProperty()
                                .or(context.appearance().presenting())
                                .not()));
        managedProperty().bind(visibleProperty());
        setMinWidth(330);
        setPrefWidth(330);
        setMaxHeight(Double.MAX_VALUE);
        HBox.setHgrow(this, Priority.SOMETIMES);
        // A thread and not an animation, which would keep JavaFX pulsing while nothing happens.
        ScheduledExecutorService clock =
                Executors.newSingleThreadScheduledExecutor(task -> Activity.daemon(task, "lamella-status"));
        AtomicReference<List<Object>> last = new AtomicReference<>();
        ScheduledFuture<?> unused = clock.scheduleWithFixedDelay(
                () -> {
                    OptionalDouble progress = activity.progress(PATIENCE);
                    String text = progress.isPresent() ? Words.say("Computing…") : activity.lastRun();
                    if (!List.of(progress, text).equals(last.getAndSet(List.of(progress, text)))) {
                        Platform.runLater(() -> {
                            setText(text);
                            setProgress(progress.isPresent() ? Math.max(0.01, progress.getAsDouble()) : 0);
                            Controls.show(cancel, progress.isPresent());
                            Controls.show(caution, progress.isEmpty());
                        });
                    }
                },
                0,
                120,
                TimeUnit.MILLISECONDS);
        context.stage().addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> clock.shutdown());
    }
}
