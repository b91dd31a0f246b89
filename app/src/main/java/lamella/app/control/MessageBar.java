package lamella.app.control;

import java.util.Locale;
import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import lamella.app.session.Words;

/** Says what was done, or why it could not be. It stands in the status line's place, so it covers no part of a figure. */
public final class MessageBar extends HBox {
    private final PauseTransition timer = new PauseTransition(Duration.seconds(6));
    private final Label text = Controls.growing(Controls.paragraph(""));
    private final HBox actions = Controls.row();

    public MessageBar() {
        getStyleClass().addAll("row", "message-bar");
        text.setId("message");
        text.setPrefWidth(60);
        actions.setMinWidth(USE_PREF_SIZE);
        setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(text, actions, Controls.button("close-message", "Close", this::hide));
        timer.setOnFinished(event -> hide());
        hide();
    }

    /** Good news, which goes by itself. */
    public void tell(Object message) {
        present(Words.say(message), false);
        timer.playFromStart();
    }

    /** A problem, which stays until it is closed. */
    public void warn(Object message) {
        String plain = Words.plain(message);
        present(
                plain.matches("(?s)\\p{L}+ .*")
                        ? plain.substring(0, 1).toUpperCase(Locale.ROOT) + plain.substring(1)
                        : plain,
                true);
    }

    /** Shows the problem of a field that has no room for it, for as long as it has one. */
    public void follow(String problem) {
        if (problem.isEmpty()) {
            hide();
        } else {
            warn(Words.own(problem));
        }
    }

    /** A message with something to do about it. */
    public void offer(Object message, String actionName, Runnable action) {
        present(Words.say(message), false);
        actions.getChildren()
                .add(Controls.styled(
                        Controls.button("message-action", actionName, () -> {
                            hide();
                            action.run();
                        }),
                        "accent"));
    }

    public boolean isShowing() {
        return isVisible();
    }

    public void hide() {
        Controls.show(this, false);
    }

    private void present(String message, boolean problem) {
        timer.stop();
        actions.getChildren().clear();
        pseudoClassStateChanged(PseudoClass.getPseudoClass("problem"), problem);
        text.setText(message);
        Controls.show(this, true);
    }
}
