package lamella.studies.figure;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** Finds places for labels where they cover neither each other, nor a leader, nor anything reserved. */
public final class Labels {
    public static final double HEIGHT = 16;

    private static final double NEAREST = 6;
    private static final double FARTHEST = 90;
    private static final double STEP = 7;

    /** The turns from the preferred direction, in sixteenths of a circle, the better first. */
    private static final int[] TURNS = {0, 8, 1, -1, 7, -7, 2, -2, 6, -6, 3, -3, 5, -5, 4, -4};

    /** Costs are in units of distance: a label goes this much farther from its point to leave a line whole. */
    private static final double HIDING_A_LINE = 70;

    private static final double NEARER_ANOTHER_MARK = 30;

    private final Rectangle2D bounds;
    private final List<Rectangle2D> taken = new ArrayList<>();

    private final List<Line2D> leaders = new ArrayList<>();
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
        boolean free = bounds.contains(box) && isFree(box, taken);
        if (free) {
            taken.add(box);
        }
        return free;
    }

    /** Writes a label beside a point, as near to the preferred direction as there is room, with a leader if it is far. */
    public void write(Canvas canvas, Text text, Point2D point, double radians, Color colour) {
        double width = width(text);
        // There may be thousands of measured points, and only those within reach matter.
        Rectangle2D reach = Canvas.inset(
                centred(text, point.getX(), point.getY()),
                -FARTHEST - HEIGHT,
                -FARTHEST - width,
                -FARTHEST - HEIGHT,
                -FARTHEST - width);
        List<Rectangle2D> near = taken.stream().filter(reach::intersects).toList();
        Rectangle2D box = place(width, point, radians, near);
        Line2D leader = new Line2D.Double(point, nearest(box, point));
        if (leader.getP2().distance(point) > NEAREST + STEP / 2 || isNearerAnotherMark(box, point, near)) {
            canvas.stroke(leader, colour, Canvas.solid(0.6));
            leaders.add(leader);
        }
        // The full patch of paper would nick a line that passes by.
        canvas.label(text, lines.within(box) == 0 ? box : Canvas.inset(box, 3, 2, 3, 2), colour);
    }

    private boolean isFree(Rectangle2D box, List<Rectangle2D> others) {
        for (Rectangle2D other : others) {
            if (other.intersects(box)) {
                return false;
            }
        }
        return leaders.stream().noneMatch(box::intersectsLine);
    }

    private Rectangle2D place(double width, Point2D point, double radians, List<Rectangle2D> near) {
        Rectangle2D best = null;
        double least = Double.POSITIVE_INFINITY;
        for (double distance = NEAREST; distance <= FARTHEST; distance += STEP) {
            for (int i = 0; i < TURNS.length && distance < least; i++) {
                Rectangle2D box = beside(width, point, radians + TURNS[i] * Math.PI / 8, distance);
                double cost = bounds.contains(box) ? distance + hiding(box) : least;
                cost = cost < least && isFree(box, near) ? cost + confusion(box, point, near) : least;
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
        Rectangle2D box = beside(width, point, radians, NEAREST);
        return new Rectangle2D.Double(
                Math.max(bounds.getX(), Math.min(box.getX(), bounds.getMaxX() - width)),
                Math.max(bounds.getY(), Math.min(box.getY(), bounds.getMaxY() - HEIGHT)),
                width,
                HEIGHT);
    }

    private double hiding(Rectangle2D box) {
        int cells = lines.within(Canvas.inset(box, 2, 1, 2, 1));
        return cells == 0 ? 0 : HIDING_A_LINE + cells;
    }

    /** The cost of being taken for another mark's label, and of what the leader would strike out. */
    private static double confusion(Rectangle2D box, Point2D point, List<Rectangle2D> near) {
        double cost = isNearerAnotherMark(box, point, near) ? NEARER_ANOTHER_MARK : 0;
        Line2D leader = new Line2D.Double(point, nearest(box, point));
        for (Rectangle2D other : near) {
            cost += !other.contains(point) && other.intersectsLine(leader) ? other.getWidth() : 0;
        }
        return cost;
    }

    /** A figure is taken to belong to the mark that it stands nearest to. */
    private static boolean isNearerAnotherMark(Rectangle2D box, Point2D point, List<Rectangle2D> near) {
        double own = nearest(box, point).distance(point);
        return near.stream()
                .map(other -> new Point2D.Double(other.getCenterX(), other.getCenterY()))
                .anyMatch(mark -> nearest(box, mark).distance(mark) < own - 1);
    }

    private static Point2D nearest(Rectangle2D box, Point2D point) {
        return new Point2D.Double(
                Math.max(box.getMinX(), Math.min(box.getMaxX(), point.getX())),
                Math.max(box.getMinY(), Math.min(box.getMaxY(), point.getY())));
    }

    private static Rectangle2D beside(double width, Point2D point, double radians, double distance) {
        double dx = Math.cos(radians);
        double dy = Math.sin(radians);
        return new Rectangle2D.Double(
                point.getX() + dx * distance + (Math.max(-1, Math.min(1, 2 * dx)) - 1) * width / 2,
                point.getY() + dy * distance + (Math.max(-1, Math.min(1, 2 * dy)) - 1) * HEIGHT / 2,
                width,
                HEIGHT);
    }
}
