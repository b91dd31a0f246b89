package lamella.engine.sketch;

import java.util.List;
import java.util.function.UnaryOperator;
import lamella.engine.api.Internal;
import lamella.engine.text.Message;

/**
 * A piece of a drawing. Points are to scale; arrows, supports, text and the offsets of dimensions keep one size on the
 * page. Angles are in degrees, anticlockwise from the x axis.
 */
public sealed interface Element {
    enum Fill {
        TIMBER,
        OTHER_TIMBER,
        CONCRETE,
        STEEL,
        ZONE,
        TENSION,
        COMPRESSION
    }

    enum Pen {
        OUTLINE,
        GRAIN,
        AXIS,
        JOINT,
        GHOST,
        STEEL,
        TENSION,
        COMPRESSION
    }

    enum Bearing {
        PIN,
        ROLLER,

        HINGE,
        DOT
    }

    enum Side {
        ABOVE,
        BELOW,
        LEFT,
        RIGHT,
        ON
    }

    /** A filled, outlined polygon. */
    record Area(Fill fill, List<Point> corners) implements Element {}

    record Line(Pen pen, List<Point> points) implements Element {}

    /** A support under, or a hinge or dot on, a point. */
    record Support(Bearing bearing, Point at) implements Element {}

    /** A clamp over the whole depth of a member whose end rises from {@code foot}; the wall is on its LEFT or RIGHT. */
    record Wall(Point foot, double depth, Side side) implements Element {}

    /** A force whose arrow points in {@code direction} and ends at {@code tip}. */
    record Force(Point tip, double direction, Tag tag) implements Element {}

    /** A row of downward arrows that stand on a line. Several tags share the row. */
    record LineLoad(Point from, Point to, List<Tag> tags) implements Element {}

    /** A dimension line, {@code lane} steps to the left of the way from {@code from} to {@code to}; negative is right. */
    record Dimension(Point from, Point to, int lane, Tag tag) implements Element {}

    /** The arc from one direction to another about a vertex. */
    record Angle(Point vertex, double from, double to, Tag tag) implements Element {}

    /** Words beside a point. */
    record Caption(Point at, Side side, @Internal Message words) implements Element {
        public Caption(Point at, Side side, String text) {
            this(at, side, Message.of(text));
        }

        public String text() {
            return words.english();
        }
    }

    /** A figure beside a point. */
    record Reading(Point at, Side side, Tag tag) implements Element {}

    /** A part of a member in the colour of its utilisation. */
    @Internal
    record Shade(List<Point> corners, double utilisation) implements Element {}

    /** A line under the drawing, which may bring the scale of the shades. */
    @Internal
    record Legend(Message words, boolean shades) implements Element {}

    /** A moment about a point. */
    @Internal
    record Turn(Point at, boolean anticlockwise, Tag tag) implements Element {}

    /** A support that lies in some direction from its point. */
    @Internal
    record Restraint(Kind kind, Point at, double direction) implements Element {
        public enum Kind {
            ROLLER,
            CLAMP,
            /** A clamp that slides. */
            GUIDE,
            SPRING,
            /** A spring against turning. */
            COIL
        }
    }

    /**
     * A line load in any direction, whose size may vary.
     *
     * @param tier how many other loads stand between it and the member
     * @param tags its size, or those at its two ends, which are written if it is {@code named}
     */
    @Internal
    record Arrows(List<Arrow> arrows, int tier, List<Tag> tags, boolean named) implements Element {
        /** It stands {@code outward} from its foot and points at that; with a negative share of the full length, away. */
        public record Arrow(Point foot, double outward, double share) {}
    }

    /**
     * What a line of a sheet describes. It shows only while that line is lit.
     *
     * @param readout what pointing at it tells
     */
    @Internal
    record Target(int line, List<Point> outline, List<Message> readout) implements Element {
        /** What is lit for a line. No parameter has such a key. */
        public static String key(int line) {
            return "#" + line;
        }
    }

    static Area rectangle(Fill fill, double left, double bottom, double width, double height) {
        Point corner = new Point(left, bottom);
        return new Area(
                fill, List.of(corner, corner.plus(width, 0), corner.plus(width, height), corner.plus(0, height)));
    }

    /** The element with other keys for the parameters that its figures stand for. */
    @Internal
    static Element rekeyed(Element element, UnaryOperator<String> key) {
        UnaryOperator<Tag> other =
                tag -> tag.key().isEmpty() ? tag : new Tag(tag.symbol(), tag.value(), tag.unit(), key.apply(tag.key()));
        if (element instanceof Dimension one) {
            return new Dimension(one.from(), one.to(), one.lane(), other.apply(one.tag()));
        } else if (element instanceof Angle one) {
            return new Angle(one.vertex(), one.from(), one.to(), other.apply(one.tag()));
        } else if (element instanceof Force one) {
            return new Force(one.tip(), one.direction(), other.apply(one.tag()));
        } else if (element instanceof Reading one) {
            return new Reading(one.at(), one.side(), other.apply(one.tag()));
        }
        return element instanceof LineLoad one
                ? new LineLoad(
                        one.from(), one.to(), one.tags().stream().map(other).toList())
                : element;
    }

    static Line line(Pen pen, Point... points) {
        return new Line(pen, List.of(points));
    }
}
