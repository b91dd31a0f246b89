package lamella.studies.figure;

import java.awt.geom.Rectangle2D;
import java.util.BitSet;

/** The places where lines run, as coarse cells, so that asking costs the same however many lines there are. */
final class Occupancy {
    private static final double CELL = 2;

    private final Rectangle2D bounds;
    private final int columns;
    private final BitSet cells = new BitSet();

    Occupancy(Rectangle2D bounds) {
        this.bounds = bounds;
        columns = column(bounds.getMaxX()) + 1;
    }

    void add(double x1, double y1, double x2, double y2) {
        if (!bounds.intersectsLine(x1, y1, x2, y2)) {
            return;
        }
        int steps = (int) (Math.max(Math.abs(x2 - x1), Math.abs(y2 - y1)) / CELL) + 1;
        for (int i = 0; i <= steps; i++) {
            double x = x1 + (x2 - x1) * i / steps;
            double y = y1 + (y2 - y1) * i / steps;
            if (bounds.contains(x, y)) {
                cells.set(row(y) * columns + column(x));
            }
        }
    }

    /** How many cells of a box within the bounds hold a line. */
    int within(Rectangle2D box) {
        int count = 0;
        for (int row = row(box.getMinY()); row <= row(box.getMaxY()); row++) {
            for (int column = column(box.getMinX()); column <= column(box.getMaxX()); column++) {
                count += cells.get(row * columns + column) ? 1 : 0;
            }
        }
        return count;
    }

    private int column(double x) {
        return (int) ((x - bounds.getX()) / CELL);
    }

    private int row(double y) {
        return (int) ((y - bounds.getY()) / CELL);
    }
}
