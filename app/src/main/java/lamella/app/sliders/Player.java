package lamella.app.sliders;

import javafx.animation.AnimationTimer;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import lamella.app.control.Steps;
import lamella.app.session.Session;
import lamella.engine.model.Quantity;
import org.jspecify.annotations.Nullable;

/** Moves one slider to and fro by itself. The whole run is one step of undo. */
final class Player extends AnimationTimer {
    private static final double SECONDS_ONE_WAY = 5;
    private static final long NANOSECONDS_A_FRAME = 16_000_000;

    private final Session session;
    private final ReadOnlyStringWrapper playing = new ReadOnlyStringWrapper("");
    private @Nullable Quantity quantity;
    private double phase;
    private long last;

    Player(Session session) {
        this.session = session;
        session.dragging().addListener((property, was, is) -> {
            if (!is) {
                stop(); // undo, another study or another drag has taken over
            }
        });
    }

    /** The key of the parameter being played, or empty. */
    ReadOnlyStringProperty playing() {
        return playing.getReadOnlyProperty();
    }

    void toggle(Quantity chosen) {
        boolean same = chosen.equals(quantity);
        stop();
        if (!same) {
            session.beginDrag();
            quantity = chosen;
            phase = Math.max(
                    0,
                    Math.min(
                            1,
                            (session.design().get(chosen) - chosen.sliderFrom())
                                    / (chosen.sliderTo() - chosen.sliderFrom())));
            last = 0;
            playing.set(chosen.key());
            start();
        }
    }

    @Override
    public void stop() {
        super.stop();
        if (quantity != null) {
            quantity = null;
            playing.set("");
            session.endDrag();
        }
    }

    @Override
    public void handle(long now) {
        Quantity moving = quantity;
        if (moving == null
                || !session.study().model().parameters().contains(moving)
                || !session.design().uses(moving)) {
            stop();
        } else if (now - last >= NANOSECONDS_A_FRAME) {
            phase = (phase + (last == 0 ? 0 : Math.min(0.1, (now - last) / 1e9) / SECONDS_ONE_WAY)) % 2;
            last = now;
            session.set(
                    moving,
                    Steps.snap(
                            moving,
                            moving.sliderFrom() + (1 - Math.abs(phase - 1)) * (moving.sliderTo() - moving.sliderFrom()),
                            400));
        }
    }
}
