package lamella.app.control;

import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import lamella.studies.figure.Figure;
import lamella.studies.figure.Framing;
import lamella.studies.figure.Span;
import org.jspecify.annotations.Nullable;

/** Decides what a chart's axes show: the user's zoom, or else a framing that holds still while the curves move. */
public final class Viewport {
    /** A held axis is kept for as long as the curves fit it and fill this much of it. */
    private static final double LEAST_FILL = 0.55;

    private final FigurePane pane;
    private final ReadOnlyBooleanProperty dragging;
    private final ReadOnlyBooleanWrapper zoomed = new ReadOnlyBooleanWrapper();
    private Framing zoom = Framing.AUTOMATIC;
    private Framing held = Framing.AUTOMATIC;
    private @Nullable Figure outdated;

    public Viewport(FigurePane pane, ReadOnlyBooleanProperty dragging) {
        this.pane = pane;
        this.dragging = dragging;
        pane.shown().addListener((property, old, now) -> settle());
        dragging.addListener((property, was, is) -> settle());
    }

    public ReadOnlyBooleanProperty zoomed() {
        return zoomed.getReadOnlyProperty();
    }

    /** The user's zoom, which exports keep. */
    public Framing zoom() {
        return zoom;
    }

    public void zoomTo(Framing part) {
        zoom = part;
        zoomed.set(!part.equals(Framing.AUTOMATIC));
        settle();
    }

    /** The next figure has other axes, so nothing about these carries over. */
    public void forget() {
        zoom = Framing.AUTOMATIC;
        held = Framing.AUTOMATIC;
        outdated = pane.shown().get().figure();
        zoomed.set(false);
        pane.frame(Framing.AUTOMATIC);
    }

    private void settle() {
        if (pane.shown().get().figure() == outdated) {
            return;
        }
        Framing natural = pane.probe().natural();

        boolean holding = dragging.get() && !held.equals(Framing.AUTOMATIC);
        held = holding ? held : new Framing(natural.x(), keeps(held.y(), natural.y()) ? held.y() : natural.y());
        boolean alreadySo = !zoomed.get() && held.equals(natural) && !pane.isFramed();
        if (pane.frame(zoomed.get() ? zoom : held) && !alreadySo) {
            pane.repaint();
        }
    }

    private static boolean keeps(@Nullable Span held, @Nullable Span natural) {
        return held != null
                && natural != null
                && held.contains(natural.from())
                && held.contains(natural.to())
                && natural.length() >= LEAST_FILL * held.length();
    }
}
