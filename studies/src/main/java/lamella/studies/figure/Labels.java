package lamella.studies.figure;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** Finds places for labels where they cover neither each other nor anything reserved. */
public final class Labels {
    public static final double HEIGHT = 16;

    private static final int RINGS = 7;

    private final Rectangle2D bounds;
    private final List<Rectangle2D> taken = new ArrayList<>();
    private final Occupancy lines;

    public Labels(Rectangle2D bounds) {
        this.bounds = bounds;
        lines = new Occupancy(bounds);
    }

    /** A line that labels cover only if they would otherwise stand far from their points. */
    public void avoid(double x1, double y1, double x2, double y2) {
        lines.add(x1, y1, x2, y2);
    }

    public static double width(Text text) {
        return text.width(Canvas.SMALL) + 6;
    }

    public static Rectangle2D centred(Text text, double x, double y) {
        return new Rectangle2D.Double(x - width(text) / 2, y - HEIGHT / 2, width(text), HEIGHT);
    }

    public void reserve(double x, double y, double radius) {
        taken.add(new Rectangle2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
    }

    /** Takes the box if it is free and within bounds. */
    public boolean claim(Rectangle2D box) {
        boolean free = isFree(box);
        if (free) {
            taken.add(box);
        }
        return free;
    }

    /** Writes a label beside a point, as near to the preferred direction as there is room, with a leader if it is far. */
    public void write(Canvas canvas, Text text, Point2D point, double radians, Color colour) {
        Rectangle2D box = place(text, point, radians);
        double nearX = Math.max(box.getMinX(), Math.min(box.getMaxX(), point.getX()));
        double nearY = Math.max(box.getMinY(), Math.min(box.getMaxY(), point.getY()));
        if (point.distance(nearX, nearY) > 14) {
            canvas.line(point.getX(), point.getY(), nearX, nearY, colour, 0.6);
        }
        if (bounds.contains(box) && lines.within(Canvas.inset(box, 2, 2, 2, 2)) == 0 && lines.within(box) > 0) {
            // A patch of paper would nick the line that passes by.
            canvas.text(text, box.getCenterX(), box.getCenterY(), Canvas.SMALL, colour, Canvas.CENTRE);
        } else {
            canvas.label(text, box, colour);
        }
    }

    private boolean isFree(Rectangle2D box) {
        return bounds.contains(box) && taken.stream().noneMatch(box::intersects);
    }

    private Rectangle2D place(Text text, Point2D point, double radians) {
        Rectangle2D best = null;
        int least = Integer.MAX_VALUE;
        for (int ring = 0; ring < RINGS && cost(ring) < least; ring++) {
            for (int eighths : new int[] {0, 4, 1, -1, 3, -3, 2, -2}) {
                Rectangle2D box = beside(text, point, radians + eighths * Math.PI / 4, 7 + ring * (HEIGHT + 1));
                int cost = isFree(box) ? cost(ring) + lines.within(Canvas.inset(box, 2, 2, 2, 2)) : least;
                if (cost < least) {
                    best = box;
                    least = cost;
                }
            }
        }
        if (best != null) {
            taken.add(best);
            return best;
        }
        Rectangle2D box = beside(text, point, radians, 7);
        return new Rectangle2D.Double(
                Math.max(bounds.getX(), Math.min(box.getX(), bounds.getMaxX() - box.getWidth())),
                Math.max(bounds.getY(), Math.min(box.getY(), bounds.getMaxY() - HEIGHT)),
                box.getWidth(),
                HEIGHT);
    }

    /** Standing so far from its point is as bad for a label as hiding this many cells of a line. */
    private static int cost(int ring) {
        return 3 * ring * (ring + 1) / 2;
    }

    private static Rectangle2D beside(Text text, Point2D point, double radians, double distance) {
        double dx = Math.cos(radians);
        double dy = Math.sin(radians);
        return centred(
                text,
                point.getX() + dx * distance + Math.max(-1, Math.min(1, 2 * dx)) * width(text) / 2,
                point.getY() + dy * distance + Math.max(-1, Math.min(1, 2 * dy)) * HEIGHT / 2);
    }
}
