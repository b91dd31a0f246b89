package lamella.studies.figure;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lamella.engine.api.Internal;
import org.jspecify.annotations.Nullable;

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
        this(bounds, new Occupancy(bounds));
    }

    private Labels(Rectangle2D bounds, Occupancy lines) {
        this.bounds = bounds;
        this.lines = lines;
    }

    /** A copy on which places can be tried. */
    @Internal
    public Labels trial() {
        Labels copy = new Labels(bounds, lines);
        copy.taken.addAll(taken);
        copy.leaders.addAll(leaders);
        return copy;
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
        write(canvas, List.of(text), point, radians, colour);
    }

    /** As for one line. A label for which there is no room at all is left out, since it would make two unreadable. */
    @Internal
    public void write(Canvas canvas, List<Text> rows, Point2D point, double radians, Color colour) {
        double width = rows.stream().mapToDouble(Labels::width).max().orElse(0);
        Rectangle2D size = new Rectangle2D.Double(0, 0, width, HEIGHT * rows.size());
        // There may be thousands of measured points, and only those within reach matter.
        double far = 2 * FARTHEST + Math.max(width, size.getHeight());
        Rectangle2D reach = new Rectangle2D.Double(point.getX() - far, point.getY() - far, 2 * far, 2 * far);
        List<Rectangle2D> near = taken.stream().filter(reach::intersects).toList();
        Rectangle2D box = place(size, point, radians, near);
        if (box == null) {
            return;
        }
        Line2D leader = new Line2D.Double(point, nearest(box, point));
        if (leader.getP2().distance(point) > NEAREST + STEP / 2 || isNearerAnotherMark(box, point, near)) {
            canvas.stroke(leader, colour, Canvas.solid(0.6));
            leaders.add(leader);
        }
        // The full patch of paper would nick a line that passes by.
        for (int i = 0; i < rows.size(); i++) {
            Rectangle2D row = new Rectangle2D.Double(box.getX(), box.getY() + i * HEIGHT, width(rows.get(i)), HEIGHT);
            canvas.label(rows.get(i), crossesLine(row) ? Canvas.inset(row, 3, 2, 3, 2) : row, colour);
        }
    }

    /**
     * Takes a place for a label at the end of a vertical leader from a point: the shortest at which it covers nothing.
     *
     * @param falling whether the curve falls there, and so leaves room below on the left and above on the right
     * @param side −1 to reach only to the left, 1 only to the right, and 0 for either
     */
    @Internal
    public Optional<Rectangle2D> hang(double width, Point2D point, boolean falling, int side) {
        Rectangle2D best = null;
        double least = Double.POSITIVE_INFINITY;
        for (double drop = HEIGHT * 0.8; drop < Math.min(least, bounds.getHeight()); drop += 3) {
            for (int way = 0; way < 4; way++) {
                boolean down = way % 2 == 0;
                boolean left = (down == falling) == (way < 2);
                double y = point.getY() + (down ? drop : -drop);
                Rectangle2D box = new Rectangle2D.Double(
                        left ? point.getX() - width : point.getX(), y - HEIGHT / 2 + 1, width, HEIGHT - 2);
                Line2D leader = new Line2D.Double(point.getX(), point.getY(), point.getX(), y);
                double cost = drop + 6 * way;
                if (cost < least
                        && side != (left ? 1 : -1)
                        && bounds.contains(box)
                        && isFree(Canvas.inset(box, 0, 0.1, 0, 0.1), taken)) {
                    for (Rectangle2D other : taken) {
                        boolean words = other.getWidth() > HEIGHT;
                        cost += !other.contains(point) && other.intersectsLine(leader)
                                ? words ? Double.POSITIVE_INFINITY : 20
                                : 0;
                    }
                    cost += hiding(box);
                    best = cost < least ? box : best;
                    least = Math.min(least, cost);
                }
            }
        }
        if (best != null) {
            taken.add(best);
            leaders.add(new Line2D.Double(point.getX(), point.getY(), point.getX(), best.getCenterY()));
        }
        return Optional.ofNullable(best);
    }

    @Internal
    public boolean crossesLine(Rectangle2D box) {
        return lines.within(box) > 0;
    }

    /** How much of lines and labels lies in a box; most where it reaches out of bounds. */
    @Internal
    public double crowding(Rectangle2D box) {
        return (bounds.contains(box) ? 0 : 200)
                + lines.within(box.createIntersection(bounds))
                + 40.0 * taken.stream().filter(box::intersects).count();
    }

    private boolean isFree(Rectangle2D box, List<Rectangle2D> others) {
        for (Rectangle2D other : others) {
            if (other.intersects(box)) {
                return false;
            }
        }
        return leaders.stream().noneMatch(box::intersectsLine);
    }

    private @Nullable Rectangle2D place(Rectangle2D size, Point2D point, double radians, List<Rectangle2D> near) {
        Rectangle2D best = null;
        double least = Double.POSITIVE_INFINITY;
        for (double distance = NEAREST; distance <= (best == null ? 2 * FARTHEST : FARTHEST); distance += STEP) {
            for (int i = 0; i < TURNS.length && distance < least; i++) {
                Rectangle2D box = inside(beside(size, point, radians + TURNS[i] * Math.PI / 8, distance));
                double cost = bounds.contains(box) ? distance + hiding(box) : least;
                cost = cost < least && isFree(box, near)
                        ? cost + confusion(box, point, near) + crossings(box, point)
                        : least;
                if (cost < least) {
                    best = box;
                    least = cost;
                }
            }
        }
        if (best != null) {
            taken.add(best);
        }
        return best;
    }

    /** Slid sideways into the bounds, since a wide label may fit on neither side of its point. */
    private Rectangle2D inside(Rectangle2D box) {
        double x = Math.max(bounds.getX(), Math.min(box.getX(), bounds.getMaxX() - box.getWidth() - 0.01));
        return new Rectangle2D.Double(x, box.getY(), box.getWidth(), box.getHeight());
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

    private double crossings(Rectangle2D box, Point2D point) {
        Line2D leader = new Line2D.Double(point, nearest(box, point));
        return HIDING_A_LINE
                * leaders.stream()
                        .filter(other -> other.getP1().distance(point) > 1 && other.intersectsLine(leader))
                        .count();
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

    private static Rectangle2D beside(Rectangle2D size, Point2D point, double radians, double distance) {
        double dx = Math.cos(radians);
        double dy = Math.sin(radians);
        return new Rectangle2D.Double(
                point.getX() + dx * distance + (Math.max(-1, Math.min(1, 2 * dx)) - 1) * size.getWidth() / 2,
                point.getY() + dy * distance + (Math.max(-1, Math.min(1, 2 * dy)) - 1) * size.getHeight() / 2,
                size.getWidth(),
                size.getHeight());
    }
}
