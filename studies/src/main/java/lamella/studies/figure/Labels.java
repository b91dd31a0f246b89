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

    public Labels(Rectangle2D bounds) {
        this.bounds = bounds;
    }

    public static double width(Text text) {
        return text.width(Canvas.SMALL) + 6;
    }

    public static Rectangle2D centred(Text text, double x, double y) {
        return new Rectangle2D.Double(x - width(text) / 2, y - HEIGHT / 2, width(text), HEIGHT);
    }

    public void reserve(Rectangle2D box) {
        taken.add(box);
    }

    public void reserve(double x, double y, double radius) {
        taken.add(new Rectangle2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
    }

    /** Takes the box if it is free and within bounds. */
    public boolean claim(Rectangle2D box) {
        boolean free = bounds.contains(box) && taken.stream().noneMatch(box::intersects);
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
        canvas.label(text, box, colour);
    }

    private Rectangle2D place(Text text, Point2D point, double radians) {
        for (int ring = 0; ring < RINGS; ring++) {
            for (int eighths : new int[] {0, 4, 1, -1, 3, -3, 2, -2}) {
                Rectangle2D box = beside(text, point, radians + eighths * Math.PI / 4, 7 + ring * (HEIGHT + 1));
                if (claim(box)) {
                    return box;
                }
            }
        }
        Rectangle2D box = beside(text, point, radians, 7);
        return new Rectangle2D.Double(
                Math.max(bounds.getX(), Math.min(box.getX(), bounds.getMaxX() - box.getWidth())),
                Math.max(bounds.getY(), Math.min(box.getY(), bounds.getMaxY() - HEIGHT)),
                box.getWidth(),
                HEIGHT);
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
