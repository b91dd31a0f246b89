package lamella.studies.chart;

import java.util.List;
import lamella.engine.api.Internal;
import lamella.studies.figure.Text;
import lamella.studies.sweep.Reading;

/**
 * A curve or a set of points, in the units shown. A reading that does not exist breaks the curve.
 *
 * @param style picks the colour and the marker
 */
public record Series(Text name, int style, Kind kind, List<Reading> readings) {
    /** The style that is grey, for a curve that others lie on. */
    @Internal
    public static final int ENVELOPE = 7;

    public enum Kind {
        /** A continuous curve. */
        CURVE,
        /** Separate designs, each marked, joined by a thin line. */
        STEPS,
        /** A curve of a pinned design, behind the live ones. */
        GHOST,
        /** Published or measured points. */
        POINTS,
        /** Many faint points. */
        CLOUD,
        /** Published or measured points that belong to the curve of the same style. */
        @Internal
        MARKS,
        /** The outline of an area behind the curves. With a style below 0 it stands for failure. */
        @Internal
        AREA
    }

    @Internal
    public boolean isPoints() {
        return kind == Kind.POINTS || kind == Kind.MARKS;
    }
}
