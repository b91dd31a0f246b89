package lamella.studies.figure;

import java.awt.geom.Rectangle2D;
import java.util.OptionalDouble;
import lamella.studies.table.Table;

/** A picture described once. The screen, PNG, SVG and PDF all paint it, laid out afresh for each size. */
public interface Figure {
    /** Paints into an area, and tells what lies where. */
    Probe paint(Canvas canvas, Rectangle2D area);

    /** The numbers behind the picture, at full precision. */
    Table data();

    /** The height that the figure needs at a width, if it cannot fit any height. */
    default OptionalDouble height(double width) {
        return OptionalDouble.empty();
    }
}
