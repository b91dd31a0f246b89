package lamella.app.control;

import java.util.Locale;
import javafx.animation.PauseTransition;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.util.Duration;
import org.controlsfx.control.NotificationPane;
import org.controlsfx.control.action.Action;

/** The bar that slides in to say what was done, or why it could not be. */
public final class Messages extends NotificationPane {
    private final PauseTransition timer = new PauseTransition(Duration.seconds(5));
    private final Label text = Controls.paragraph("");

    public Messages() {
        setShowFromTop(false);
        setFocusTraversable(false);
        text.setId("message");
        text.maxWidthProperty().bind(widthProperty().multiply(0.72));
        setGraphic(text);
        timer.setOnFinished(event -> hide());
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && isShowing()) {
                hide();
                event.consume();
            }
        });
    }

    /** Good news, which goes by itself. */
    public void tell(String message) {
        present(message, false);
        timer.playFromStart();
    }

    /** A problem, which stays until it is closed. */
    public void warn(String message) {
        present(
                message.matches("(?s)\\p{L}+ .*")
                        ? message.substring(0, 1).toUpperCase(Locale.ROOT) + message.substring(1)
                        : message,
                true);
    }

    /** Shows the problem of a field that has no room for it, for as long as it has one. */
    public void follow(String problem) {
        if (problem.isEmpty()) {
            hide();
        } else {
            warn(problem);
        }
    }

    /** A message with something to do about it. */
    public void offer(String message, String actionName, Runnable action) {
        present(message, false);
        getActions().add(new Action(actionName, event -> {
            hide();
            action.run();
        }));
    }

    private void present(String message, boolean problem) {
        timer.stop();
        getActions().clear();
        getStyleClass().remove("warning");
        if (problem) {
            getStyleClass().add("warning");
        }
        text.setText(message);
        show();
    }
}
