package lamella.app.control;

import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import lamella.studies.figure.Captioned;
import lamella.studies.figure.Figure;
import lamella.studies.figure.FigureStyle;
import lamella.studies.figure.Framing;
import lamella.studies.figure.Span;
import org.jspecify.annotations.Nullable;

/** Decides what a chart's axes show: the user's zoom, or else a framing that holds still while the curves move. */
public final class Viewport {
    /** A held axis is kept for as long as the curves fit it and fill this much of it. */
    private static final double LEAST_FILL = 0.55;

    private final FigurePane pane;
    private final ReadOnlyBooleanProperty dragging;
    private final @Nullable Consumer<Framing> keeper;
    private Framing zoom = Framing.AUTOMATIC;
    private Framing held = Framing.AUTOMATIC;
    private @Nullable Figure outdated;

    /** A zoom lasts until the next figure with other axes. */
    public Viewport(FigurePane pane, ReadOnlyBooleanProperty dragging) {
        this(pane, dragging, null);
    }

    /** A zoom goes to {@code keeper}, which is to make it the range of the figure's style. */
    public Viewport(FigurePane pane, ReadOnlyBooleanProperty dragging, @Nullable Consumer<Framing> keeper) {
        this.keeper = keeper;
        this.pane = pane;
        this.dragging = dragging;
        pane.shown().addListener((property, old, now) -> settle());
        dragging.addListener((property, was, is) -> settle());
    }

    public void zoomTo(Framing part) {
        if (keeper != null) {
            keeper.accept(part);
            return;
        }
        zoom = part;
        settle();
    }

    /** The next figure has other axes, so nothing about these carries over. */
    public void forget() {
        zoom = Framing.AUTOMATIC;
        held = Framing.AUTOMATIC;
        outdated = pane.shown().get().figure();
        pane.frame(Framing.AUTOMATIC);
    }

    private void settle() {
        if (pane.shown().get().figure() == outdated) {
            return;
        }
        Framing natural = pane.probe().natural();

        boolean holding = dragging.get() && !held.equals(Framing.AUTOMATIC);
        held = holding ? held : new Framing(natural.x(), keeps(held.y(), natural.y()) ? held.y() : natural.y());
        boolean zoomed = !zoom.equals(Framing.AUTOMATIC);
        FigureStyle style =
                pane.shown().get().figure() instanceof Captioned captioned ? captioned.style() : FigureStyle.USUAL;
        Framing free =
                new Framing(style.x().hasRange() ? null : held.x(), style.y().hasRange() ? null : held.y());
        boolean alreadySo = !zoomed && held.equals(natural) && !pane.isFramed();
        if (pane.frame(zoomed ? zoom : free) && !alreadySo) {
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
