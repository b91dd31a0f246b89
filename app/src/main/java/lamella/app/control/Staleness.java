package lamella.app.control;

import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.util.Duration;

/** Tells when what is on show has been behind the sliders for long enough to mislead. A quick answer never flickers. */
public final class Staleness {
    private final PauseTransition patience = new PauseTransition(Duration.millis(200));
    private final Consumer<Boolean> listener;

    public Staleness(Consumer<Boolean> listener) {
        this.listener = listener;
        patience.setOnFinished(event -> listener.accept(true));
    }

    public void asked() {
        patience.play();
    }

    /** An answer has come, which may already be for an earlier question. */
    public void answered(boolean current) {
        patience.stop();
        listener.accept(false);
        if (!current) {
            asked();
        }
    }
}
