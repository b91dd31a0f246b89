package lamella.engine.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.quantity.Numbers;
import lamella.engine.quantity.Unit;
import lamella.engine.sketch.Element;
import lamella.engine.sketch.Point;
import lamella.engine.sketch.Tag;
import lamella.engine.text.Message;
import org.jspecify.annotations.Nullable;

/** Draws a structure as it is described, to scale: its members, supports, hinges, names, dimensions and loads. */
final class Picture {
    /** A point of an axis, with the direction of the member there in radians. */
    record Along(Point point, double angle) {
        /** So far to the member's left. */
        Point left(double distance) {
            return point.plus(-distance * Math.sin(angle), distance * Math.cos(angle));
        }
    }

    private static final int MOST_NAMES = 24;

    /** With more names of members, their sections stand under the drawing. */
    private static final int FEW_NAMES = 3;

    final Structure structure;

    /** Null for a member that has no axis, as in a structure that is half written. */
    final List<@Nullable Axis> axes = new ArrayList<>();

    /** The longer side of the box around it. */
    final double size;

    /** By node, the rectangles there that are no bars. */
    private final Map<Integer, List<Axis>> meeting = new HashMap<>();

    private final DoubleSummaryStatistics xs;
    private final DoubleSummaryStatistics ys;

    Picture(Structure structure) {
        this.structure = structure;
        List<Point> points =
                new ArrayList<>(structure.nodes().stream().map(Picture::point).toList());
        for (Structure.Member member : structure.members()) {
            try {
                Axis axis = new Axis(structure, member);
                axis.cuts.forEach(cut -> points.add(new Point(cut.x(), cut.y())));
                axes.add(axis);
                if (!member.isBar() && member.section() instanceof Structure.Rectangle) {
                    Arrays.stream(member.nodes())
                            .forEach(node -> meeting.computeIfAbsent(node, unused -> new ArrayList<>())
                                    .add(axis));
                }
            } catch (Unsound e) {
                axes.add(null);
            }
        }
        xs = points.stream().mapToDouble(Point::x).summaryStatistics();
        ys = points.stream().mapToDouble(Point::y).summaryStatistics();
        size = points.isEmpty() ? 1 : Math.max(1, Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin()));
    }

    static Point point(Structure.Node node) {
        return new Point(node.x(), node.y());
    }

    /** At a node, it has the direction of the part {@code after} it, or else before. */
    static Along along(Axis axis, double position, boolean after) {
        int next = 1;
        while (next < axis.cuts.size() - 1
                && (after
                        ? axis.cuts.get(next).position() <= position
                        : axis.cuts.get(next).position() < position)) {
            next++;
        }
        Axis.Cut from = axis.cuts.get(next - 1);
        Axis.Cut to = axis.cuts.get(next);
        double share = (position - from.position()) / (to.position() - from.position());
        return new Along(
                new Point(from.x(), from.y()).between(new Point(to.x(), to.y()), share),
                axis.isBowed
                        ? from.angle() + share * (to.angle() - from.angle())
                        : Math.atan2(to.y() - from.y(), to.x() - from.x()));
    }

    /** The two faces of a member between two positions, as one polygon. */
    List<Point> outline(Axis axis, double from, double to) {
        List<Point> corners = new ArrayList<>();
        double[] positions = DoubleStream.concat(
                        DoubleStream.of(from, to),
                        axis.cuts.stream().mapToDouble(Axis.Cut::position).filter(at -> at > from && at < to))
                .sorted()
                .toArray();
        for (double position : positions) {
            Along before = along(axis, position, position == from);
            double kink = position == from || position == to
                    ? 0
                    : Math.IEEEremainder(along(axis, position, true).angle - before.angle, 2 * Math.PI);
            Along mitre = new Along(before.point, before.angle + kink / 2);
            double half = axis.depth(position) / 2 / Math.max(0.4, Math.cos(kink / 2));
            double shift = position == 0 || position == axis.length ? mitre(axis, position == 0) : 0;
            corners.add(mitre.left(half).plus(shift * Math.cos(mitre.angle), shift * Math.sin(mitre.angle)));
            corners.add(0, mitre.left(-half).plus(-shift * Math.cos(mitre.angle), -shift * Math.sin(mitre.angle)));
        }
        return corners;
    }

    /** Where just two members that are no bars end at a node, their faces meet. This is how far the left one runs on for that. */
    private double mitre(Axis axis, boolean atStart) {
        int node = axis.member.nodes()[atStart ? 0 : axis.joints.length - 1];
        List<Axis> others = meeting.getOrDefault(node, List.of()).stream()
                .filter(other -> !other.member.name().equals(axis.member.name()))
                .toList();
        if (axis.member.isBar() || others.size() != 1) {
            return 0;
        }
        Axis other = others.get(0);
        boolean starts = other.member.nodes()[0] == node;
        if (!starts && other.member.nodes()[other.joints.length - 1] != node) {
            return 0;
        }
        // The angle by which the way turns, on from this member into the other.
        double kink = Math.IEEEremainder(
                along(other, starts ? 0 : other.length, starts).angle
                        - along(axis, atStart ? 0 : axis.length, atStart).angle
                        + (starts == atStart ? Math.PI : 0),
                2 * Math.PI);
        double own = axis.depth(atStart ? 0 : axis.length) / 2;
        double next = Math.abs(Math.sin(kink)) < 0.5 ? own : other.depth(starts ? 0 : other.length) / 2;
        return Math.abs(kink) > 2.2 || Math.abs(kink) < 1e-6 ? 0 : -(next - own * Math.cos(kink)) / Math.sin(kink);
    }

    /** 1 if a member's left side faces away from the middle of the structure, and else −1. */
    double outward(Axis axis) {
        Along middle = along(axis, axis.length / 2, true);
        return Math.cos(middle.angle) * (middle.point.y() - (ys.getMin() + ys.getMax()) / 2) >= 0 ? 1 : -1;
    }

    Stream<Axis> drawn() {
        return axes.stream().filter(Objects::nonNull);
    }

    /** The members with their depth. Bars go behind the others. */
    List<Element> bodies() {
        List<Element> elements = new ArrayList<>();
        drawn().sorted(Comparator.comparing(axis -> !axis.member.isBar()))
                .forEach(axis -> elements.add(
                        axis.member.section() instanceof Structure.Rectangle
                                ? new Element.Area(
                                        axis.member.isBar() ? Element.Fill.OTHER_TIMBER : Element.Fill.TIMBER,
                                        outline(axis, 0, axis.length))
                                : line(Element.Pen.OUTLINE, axis)));
        for (int i = 0; i < axes.size(); i++) {
            if (axes.get(i) == null) {
                elements.add(new Element.Line(
                        Element.Pen.JOINT,
                        Arrays.stream(structure.members().get(i).nodes())
                                .mapToObj(node -> point(structure.nodes().get(node)))
                                .toList()));
            }
        }
        return elements;
    }

    List<Element> lines(Element.Pen pen) {
        return drawn().map(axis -> line(pen, axis)).toList();
    }

    /** The supports and hinges. With {@code deep}, a support stands under the timber and not at its axis. */
    List<Element> fittings(boolean deep) {
        List<Element> elements = new ArrayList<>();
        int[] rigid = new int[structure.nodes().size()];
        drawn().forEach(axis -> IntStream.range(0, axis.joints.length)
                .filter(i -> turn(axis, i) != 0 || (i > 0 && i < axis.joints.length - 1))
                .forEach(i -> rigid[axis.member.nodes()[i]]++));
        drawn().forEach(axis -> {
            for (int i = 0; i < axis.joints.length; i++) {
                boolean atEnd = i == 0 || i == axis.joints.length - 1;
                // Where others stay joined, the mark stands a little way into the member that is freed.
                int node = axis.member.nodes()[i];
                boolean joined = rigid[node] > 1
                        || structure.nodes().get(node).support().turn() > 0
                        || (axis.member.isBar() && rigid[node] > 0);
                double inward = atEnd && joined && !(turn(axis, i) != 0 && rigid[node] == 2)
                        ? Math.min(0.2 * axis.length, 0.012 * size + axis.depth(axis.joints[i]) / 2) * (i == 0 ? 1 : -1)
                        : 0;
                if (turn(axis, i) != Structure.RIGID) {
                    elements.add(new Element.Support(
                            turn(axis, i) == 0 ? Element.Bearing.HINGE : Element.Bearing.DOT,
                            along(axis, axis.joints[i] + inward, i == 0).point));
                }
            }
        });
        for (int i = 0; i < structure.nodes().size(); i++) {
            elements.addAll(0, support(i, deep));
        }
        return elements.stream().distinct().toList();
    }

    /** The nodes' names, and each name of members once with its section. */
    List<Element> names() {
        List<Element> elements = new ArrayList<>();
        double middle = (ys.getMin() + ys.getMax()) / 2;
        for (int i = 0; i < structure.nodes().size(); i++) {
            Structure.Node node = structure.nodes().get(i);
            if (structure.nodes().size() <= MOST_NAMES
                    || node.support().holds()
                    || node.name().index() == Name.BARE) {
                boolean rim = node.x() == xs.getMin() || node.x() == xs.getMax();
                Element.Side side = rim
                        ? (node.x() == xs.getMin() ? Element.Side.LEFT : Element.Side.RIGHT)
                        : node.y() >= middle || node.support().holds() ? Element.Side.ABOVE : Element.Side.BELOW;
                double clear = 0.006 * size + halfDepth(i, !rim);
                elements.add(new Element.Caption(
                        point(node)
                                .plus(
                                        !rim ? 0 : side == Element.Side.LEFT ? -clear : clear,
                                        rim ? 0 : side == Element.Side.ABOVE ? clear : -clear),
                        side,
                        node.name().said()));
            }
            elements.add(new Element.Target(
                    node.line(), List.of(point(node)), List.of(node.name().said())));
            if (node.support().holds()) {
                elements.add(new Element.Target(node.support().line(), List.of(point(node)), List.of()));
            }
        }
        Map<String, List<Axis>> groups = drawn().collect(Collectors.groupingBy(
                axis -> axis.member.name().word(), LinkedHashMap::new, Collectors.toList()));
        int place = 0;
        for (List<Axis> group : groups.values()) {
            // Names of like members would all fall on the first panel, so each takes another.
            Axis axis = group.get(group.size() > 2 ? place++ * 2 % group.size() : 0);
            int piece = (axis.joints.length - 1) / 3;
            double position =
                    axis.joints[piece] + (axis.isBowed ? 0.3 : 0.5) * (axis.joints[piece + 1] - axis.joints[piece]);
            Along at = along(axis, position, true);
            boolean upright = Math.abs(Math.sin(at.angle)) > 0.9;
            Element.Side side = upright
                    ? (at.point.x() < xs.getAverage() ? Element.Side.RIGHT : Element.Side.LEFT)
                    : at.point.y() >= middle ? Element.Side.ABOVE : Element.Side.BELOW;
            double clear = axis.depth(position) / 2 + (upright ? 0 : 0.025 * size * Math.abs(Math.tan(at.angle)));
            elements.add(new Element.Caption(
                    axis.member.isBar() && group.size() > 2
                            ? at.point
                            : at.point.plus(
                                    !upright ? 0 : side == Element.Side.RIGHT ? clear : -clear,
                                    upright ? 0 : side == Element.Side.ABOVE ? clear : -clear),
                    axis.member.isBar() && group.size() > 2 ? Element.Side.ON : side,
                    Message.join(
                            " ",
                            List.of(
                                    name(axis.member, group),
                                    groups.size() > FEW_NAMES ? Message.EMPTY : section(axis.member)))));
        }
        if (groups.size() > FEW_NAMES) {
            elements.add(new Element.Legend(
                    Message.join(
                            ";  ",
                            groups.values().stream()
                                    .filter(group -> group.get(0).member.section() instanceof Structure.Rectangle)
                                    .map(group -> Message.of(
                                            "{0} {1}", name(group.get(0).member, group), section(group.get(0).member)))
                                    .toList()),
                    false));
        }
        return elements;
    }

    static Message section(Structure.Member member) {
        if (!(member.section() instanceof Structure.Rectangle shape)) {
            return Message.EMPTY;
        }
        return Message.of(
                shape.tapers() ? "{0} × {1}–{2}" : "{0} × {1}",
                Numbers.significant(shape.width(), 3),
                Numbers.significant(shape.firstDepth(), 3),
                Numbers.significant(shape.lastDepth(), 3));
    }

    /** The distances between the supports and to the ends, and the height. */
    List<Element> dimensions(DoubleFunction<Tag> tag) {
        List<Element> elements = new ArrayList<>();
        double floor = ys.getMin()
                - drawn().mapToDouble(axis -> Math.abs(Math.cos(along(axis, 0, true).angle)) * axis.depth(0) / 2)
                        .max()
                        .orElse(0);
        double[] chain = DoubleStream.concat(
                        DoubleStream.of(xs.getMin(), xs.getMax()),
                        structure.nodes().stream()
                                .filter(node -> node.support().up() > 0)
                                .mapToDouble(Structure.Node::x))
                .sorted()
                .toArray();
        for (int i = 1; i < chain.length && !structure.nodes().isEmpty(); i++) {
            if (chain[i] - chain[i - 1] > 1e-3 * size) {
                elements.add(new Element.Dimension(
                        new Point(chain[i - 1], floor),
                        new Point(chain[i], floor),
                        -2,
                        tag.apply(chain[i] - chain[i - 1])));
            }
        }
        double eaves = structure.nodes().stream()
                .filter(node -> node.x() == xs.getMax())
                .mapToDouble(Structure.Node::y)
                .max()
                .orElse(ys.getMin());
        int lane = -2;
        for (double top : eaves - ys.getMin() > 0.02 * size && ys.getMax() - eaves > 1e-3 * size
                ? new double[] {eaves, ys.getMax()}
                : new double[] {ys.getMax()}) {
            if (top - ys.getMin() > 1e-3 * size) {
                elements.add(new Element.Dimension(
                        new Point(xs.getMax(), ys.getMin()),
                        new Point(xs.getMax(), top),
                        lane--,
                        tag.apply(top - ys.getMin())));
            }
        }
        return elements;
    }

    /** One case's loads. The arrows of its line loads are to one scale, and each size is written once. */
    List<Element> loads(int ofCase) {
        List<Structure.Load> loads = structure.loads().stream()
                .filter(load -> load.ofCase() == ofCase && (load.first() != 0 || load.last() != 0))
                .toList();
        double most = loads.stream()
                .filter(load -> !load.isPoint())
                .mapToDouble(load -> Math.max(Math.abs(load.first()), Math.abs(load.last())))
                .max()
                .orElse(1);
        List<Element> elements = new ArrayList<>();
        Set<List<?>> written = new HashSet<>();
        for (int i = 0; i < loads.size(); i++) {
            Structure.Load load = loads.get(i);
            Axis axis = load.member() < 0 ? null : axes.get(load.member());
            double from = axis == null ? 0 : Math.max(0, Math.min(axis.length, load.from()));
            if (load.member() < 0 || (axis != null && load.isPoint())) {
                Along at = axis == null
                        ? new Along(point(structure.nodes().get(load.node())), 0)
                        : along(axis, from, true);
                double direction = direction(load, at, load.first());
                double clear = axis == null
                        ? halfDepth(load.node(), load.direction() != Structure.Direction.RIGHT)
                        : axis.depth(from) / 2;
                Tag tag = tag(
                        load,
                        load.first(),
                        load.direction() == Structure.Direction.TURN
                                ? Unit.KNM
                                : load.direction() == Structure.Direction.SINK ? Unit.MM : Unit.KN);
                elements.add(
                        load.direction() == Structure.Direction.TURN
                                ? new Element.Turn(at.point, load.first() > 0, tag)
                                : new Element.Force(
                                        at.point.plus(-clear * Math.cos(direction), -clear * Math.sin(direction)),
                                        Math.toDegrees(direction),
                                        tag));
            } else if (axis != null) {
                double to = Double.isNaN(load.to()) ? axis.length : Math.max(from, Math.min(axis.length, load.to()));
                int tier = (int) loads.subList(0, i).stream()
                        .filter(other -> other.member() == load.member()
                                && !other.isPoint()
                                && other.from() < to
                                && !(other.to() <= from))
                        .count();
                elements.add(lineLoad(
                        load,
                        axis,
                        from,
                        to,
                        most,
                        tier,
                        written.add(List.of(load.line(), load.first(), load.last()))));
            }
        }
        return elements;
    }

    private Element lineLoad(
            Structure.Load load, Axis axis, double from, double to, double most, int tier, boolean named) {
        int gaps = (int) Math.max(2, Math.ceil(24 * (to - from) / size));
        if (load.direction() == Structure.Direction.TURN) {
            return new Element.Turn(
                    along(axis, (from + to) / 2, true).point,
                    load.first() + load.last() > 0,
                    tag(load, (load.first() + load.last()) / 2, Unit.KN));
        }
        List<Element.Arrows.Arrow> arrows = new ArrayList<>();
        for (int k = 0; k <= gaps; k++) {
            double position = from + (to - from) * k / gaps;
            double intensity = load.first() + (load.last() - load.first()) * k / gaps;
            Along at = along(axis, position, k < gaps);
            // It stands on the side from which a positive load comes; there a negative one points away.
            double outward = direction(load, at, -1);
            double side = Math.signum(Math.sin(outward - at.angle));
            arrows.add(new Element.Arrows.Arrow(
                    at.left(side * axis.depth(position) / 2), Math.toDegrees(outward), intensity / most));
        }
        return new Element.Arrows(
                arrows,
                tier,
                Stream.of(load.first(), load.last())
                        .distinct()
                        .map(size -> tag(load, size, Unit.KN_PER_M))
                        .toList(),
                named);
    }

    private static Tag tag(Structure.Load load, double size, Unit unit) {
        return new Tag("", Math.abs(size), unit, Element.Target.key(load.line()));
    }

    private static double direction(Structure.Load load, Along at, double size) {
        double positive = load.direction() == Structure.Direction.RIGHT
                ? 0
                : load.direction() == Structure.Direction.NORMAL ? at.angle - Math.PI / 2 : -Math.PI / 2;
        return size < 0 ? positive + Math.PI : positive;
    }

    private List<Element> support(int place, boolean deep) {
        Structure.Node node = structure.nodes().get(place);
        Structure.Support held = node.support();
        Point under = point(node).plus(0, deep ? -halfDepth(place, true) : 0);
        double outward = node.x() < xs.getAverage() || xs.getMin() == xs.getMax() ? 180 : 0;
        List<Element> elements = new ArrayList<>();
        if (held.turn() == Structure.RIGID) {
            boolean slides = held.right() != Structure.RIGID || held.up() != Structure.RIGID;
            double away = slides ? (held.up() == Structure.RIGID ? -90 : outward) : away(place);
            elements.add(new Element.Restraint(
                    slides ? Element.Restraint.Kind.GUIDE : Element.Restraint.Kind.CLAMP, point(node), away));
        } else if (held.up() == Structure.RIGID) {
            elements.add(new Element.Support(
                    held.right() == Structure.RIGID ? Element.Bearing.PIN : Element.Bearing.ROLLER, under));
        } else if (held.right() == Structure.RIGID) {
            elements.add(new Element.Restraint(Element.Restraint.Kind.ROLLER, point(node), outward));
        }
        for (int way = 0; way < 3; way++) {
            if (held.stiffness(way) > 0 && held.stiffness(way) != Structure.RIGID) {
                elements.add(new Element.Restraint(
                        way == 2 ? Element.Restraint.Kind.COIL : Element.Restraint.Kind.SPRING,
                        way == 1 ? under : point(node),
                        way == 0 ? outward : -90));
            }
        }
        return elements;
    }

    /** The quarter, in degrees, that lies opposite the members at a node. */
    private double away(int node) {
        double[] sum = {0, 1e-3};
        drawn().forEach(axis -> IntStream.range(0, axis.joints.length)
                .filter(i -> axis.member.nodes()[i] == node)
                .forEach(i -> {
                    double sign = i == 0 ? 1 : i == axis.joints.length - 1 ? -1 : 0;
                    sum[0] += sign * Math.cos(along(axis, axis.joints[i], i == 0).angle);
                    sum[1] += sign * Math.sin(along(axis, axis.joints[i], i == 0).angle);
                }));
        return Math.abs(sum[0]) > 3 * Math.abs(sum[1]) ? (sum[0] > 0 ? 180 : 0) : sum[1] > 0 ? -90 : 90;
    }

    /** How far the timber at a node reaches from it, up and down or else sideways. */
    private double halfDepth(int node, boolean upright) {
        return drawn().flatMapToDouble(axis -> IntStream.range(0, axis.joints.length)
                        .filter(i -> axis.member.nodes()[i] == node)
                        .mapToDouble(i -> {
                            double angle = along(axis, axis.joints[i], i == 0).angle;
                            return axis.depth(axis.joints[i])
                                    / 2
                                    * Math.abs(upright ? Math.cos(angle) : Math.sin(angle));
                        }))
                .max()
                .orElse(0);
    }

    private static double turn(Axis axis, int joint) {
        return axis.member.isBar() && (joint == 0 || joint == axis.joints.length - 1)
                ? 0
                : axis.member.joints()[joint];
    }

    private static Element line(Element.Pen pen, Axis axis) {
        return new Element.Line(
                pen, axis.cuts.stream().map(cut -> new Point(cut.x(), cut.y())).toList());
    }

    /** The bare name speaks for all of its members only where they have one section. */
    private static Message name(Structure.Member member, List<Axis> group) {
        return group.stream().allMatch(axis -> axis.member.section().equals(member.section()))
                ? Name.said(member.name().word())
                : member.name().said();
    }
}
