package lamella.studies.chart;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;

/** Gathers segments into a path, and leaves out the points that a straight line passes within a tenth of a unit. */
final class Polyline {
    private static final double TOLERANCE = 0.1;

    private final Path2D path = new Path2D.Double();
    private final List<Point2D> pending = new ArrayList<>();
    private Point2D anchor = new Point2D.Double();

    void add(double x1, double y1, double x2, double y2) {
        Point2D start = new Point2D.Double(x1, y1);
        if (pending.isEmpty() || pending.get(pending.size() - 1).distanceSq(start) > 1e-12) {
            flush();
            path.moveTo(x1, y1);
            anchor = start;
        }
        for (Point2D skipped : pending) {
            if (Line2D.ptSegDistSq(anchor.getX(), anchor.getY(), x2, y2, skipped.getX(), skipped.getY())
                            > TOLERANCE * TOLERANCE
                    || pending.size() > 24) {
                flush();
                break;
            }
        }
        pending.add(new Point2D.Double(x2, y2));
    }

    Path2D path() {
        flush();
        return path;
    }

    private void flush() {
        if (!pending.isEmpty()) {
            anchor = pending.get(pending.size() - 1);
            path.lineTo(anchor.getX(), anchor.getY());
            pending.clear();
        }
    }
}
