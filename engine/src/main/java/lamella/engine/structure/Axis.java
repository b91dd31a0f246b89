package lamella.engine.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import org.jspecify.annotations.Nullable;

/** A member's axis, cut into lengths over which a cubic follows a bow, and three Gauss points a taper. */
final class Axis {
    /**
     * A cut, with the tangent of a bow.
     *
     * @param joint the place among the member's nodes, or −1 between them
     * @param curvature positive where the member bows to its left
     */
    record Cut(double position, double x, double y, int joint, double angle, double curvature) {}

    private static final int BOW_CUTS = 24;
    private static final int LEAST_BOW_CUTS = 4;
    private static final double TAPER_STEP = 0.12;
    private static final int MOST_TAPER_CUTS = 40;
    private static final double SHORTEST = 1e-3;

    final Structure.Member member;
    final List<Cut> cuts;

    /** The position of each of its nodes. */
    final double[] joints;

    final double length;
    final boolean isBowed;

    private double @Nullable [] breaks;
    private final Structure.Node start;
    private final double run;
    private final double climb;

    Axis(Structure structure, Structure.Member member) {
        this.member = member;
        int[] nodes = member.nodes();
        start = structure.nodes().get(nodes[0]);
        Structure.Node end = structure.nodes().get(nodes[nodes.length - 1]);
        run = end.x() - start.x();
        climb = end.y() - start.y();
        joints = new double[nodes.length];
        for (int i = 1; i < nodes.length; i++) {
            Structure.Node from = structure.nodes().get(nodes[i - 1]);
            Structure.Node to = structure.nodes().get(nodes[i]);
            double piece = distance(to.x() - from.x(), to.y() - from.y());
            if (!(piece > SHORTEST)) {
                throw new Unsound(Message.of(
                        "The member {0} has no length between {1} and {2}.",
                        member.name().said(), from.name().said(), to.name().said()));
            }
            joints[i] = joints[i - 1] + piece;
        }
        isBowed = Math.abs(member.bow().rise()) > 1e-9 * joints[nodes.length - 1];
        cuts = new ArrayList<>(nodes.length);
        if (isBowed) {
            bend(structure);
        } else {
            cutStraight(structure);
        }
        length = joints[nodes.length - 1];
    }

    static double distance(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }

    /** Of a rectangle, at a position. */
    double depth(double position) {
        return member.section() instanceof Structure.Rectangle timber ? timber.depth(position / length) : 0;
    }

    double volume() {
        return member.section() instanceof Structure.Rectangle timber ? timber.width() * timber.depth(0.5) * length : 0;
    }

    /** The positions of its nodes and of the ends of its loads, in order. */
    double[] breaks(List<Action> actions, int place) {
        if (breaks == null) {
            Set<Double> all = new TreeSet<>();
            Arrays.stream(joints).forEach(all::add);
            for (Action action : actions) {
                for (Structure.Load load : action.loads()) {
                    if (load.member() == place) {
                        all.add(load.from() + 0.0);
                        all.add(load.to() + 0.0);
                    }
                }
            }
            breaks = all.stream().mapToDouble(Double::doubleValue).toArray();
        }
        return breaks;
    }

    /** Positive where it bows to its left. */
    double curvature(double position) {
        int next = 1;
        while (isBowed && next < cuts.size() - 1 && cuts.get(next).position < position) {
            next++;
        }
        Cut from = cuts.get(next - 1);
        Cut to = cuts.get(next);
        return from.curvature
                + (to.curvature - from.curvature) * (position - from.position) / (to.position - from.position);
    }

    /** A position that lies on the member but for rounding, and else NaN. */
    double within(double position) {
        double slack = 1e-9 * length + 1e-6;
        for (double joint : joints) {
            if (Math.abs(position - joint) <= slack) {
                return joint;
            }
        }
        return position > 0 && position < length ? position : Double.NaN;
    }

    private void cutStraight(Structure structure) {
        int[] nodes = member.nodes();
        for (int i = 0; i < nodes.length; i++) {
            Structure.Node to = structure.nodes().get(nodes[i]);
            if (i > 0 && member.section() instanceof Structure.Rectangle timber && timber.tapers()) {
                Cut from = cuts.get(cuts.size() - 1);
                double whole = joints[nodes.length - 1];
                double ratio = timber.depth(joints[i] / whole) / timber.depth(joints[i - 1] / whole);
                int count = (int) Math.min(MOST_TAPER_CUTS, Math.ceil(Math.abs(Math.log(ratio)) / TAPER_STEP));
                for (int k = 1; k < count; k++) {
                    double share = (Math.pow(ratio, (double) k / count) - 1) / (ratio - 1);
                    cuts.add(new Cut(
                            from.position + share * (joints[i] - from.position),
                            from.x + share * (to.x() - from.x),
                            from.y + share * (to.y() - from.y),
                            -1,
                            0,
                            0));
                }
            }
            cuts.add(new Cut(joints[i], to.x(), to.y(), i, 0, 0));
        }
    }

    private void bend(Structure structure) {
        int[] nodes = member.nodes();
        double chord = distance(run, climb);
        if ((member.bow().isArc() ? chord : Math.abs(run)) < SHORTEST) {
            throw new Unsound(Message.of(
                    "The ends of the member {0} stand too close for its bow.",
                    member.name().said()));
        }
        cuts.add(at(0, 0, 0));
        double before = 0;
        for (int i = 1; i < nodes.length; i++) {
            Structure.Node node = structure.nodes().get(nodes[i]);
            double share = i == nodes.length - 1 ? 1 : share(node.x() - start.x(), node.y() - start.y());
            Cut on = at(share, 0, i);
            double miss = distance(on.x - node.x(), on.y - node.y());
            if (!(share > before && share <= 1 && miss <= Math.max(1, 2e-4 * chord))) {
                throw new Unsound(Message.of(
                        "The node {0} does not lie on the bow of {1}, in the order of its nodes; the bow passes through x = {2}, y = {3}.",
                        node.name().said(), member.name().said(), Unit.M.show(on.x, 5), Unit.M.show(on.y, 5)));
            }
            int count = Math.max(LEAST_BOW_CUTS, (int) Math.ceil(BOW_CUTS * (share - before) - 1e-6));
            double step = (share - before) / count;
            double position = joints[i - 1];
            for (int k = 1; k <= count; k++) {
                for (int g = 0; g < Segment.POINTS.length; g++) {
                    position += step * Segment.WEIGHTS[g] * speed(before + step * (k - 1 + Segment.POINTS[g]));
                }
                cuts.add(
                        k < count
                                ? at(before + step * k, position, -1)
                                : new Cut(position, node.x(), node.y(), i, on.angle, on.curvature));
            }
            joints[i] = position;
            before = share;
        }
    }

    /** Half the angle of an arc, with the sign of its rise. */
    private double half() {
        return 2 * Math.atan(2 * member.bow().rise() / distance(run, climb));
    }

    /** How far along the bow, from 0 to 1, the point nearest to this one lies. */
    private double share(double x, double y) {
        if (!member.bow().isArc()) {
            return x / run;
        }
        // The chord to a point turns half as fast as the tangent does.
        return 1 - Math.atan2(y * run - x * climb, x * run + y * climb) / half();
    }

    private double speed(double share) {
        return member.bow().isArc()
                ? distance(run, climb) * half() / Math.sin(half())
                : distance(run, climb + 4 * member.bow().rise() * (1 - 2 * share));
    }

    private Cut at(double share, double position, int joint) {
        double rise = member.bow().rise();
        if (!member.bow().isArc()) {
            return new Cut(
                    position,
                    start.x() + share * run,
                    start.y() + share * climb + 4 * rise * share * (1 - share),
                    joint,
                    Math.atan2(climb + 4 * rise * (1 - 2 * share), run),
                    8 * rise * run / Math.pow(speed(share), 3));
        }
        double half = half();
        double bearing = Math.atan2(climb, run);
        double radius = distance(run, climb) / (2 * Math.sin(half));
        double reach = 2 * radius * Math.sin(half * share);
        double toward = bearing + half * (1 - share);
        return new Cut(
                position,
                start.x() + reach * Math.cos(toward),
                start.y() + reach * Math.sin(toward),
                joint,
                bearing + half * (1 - 2 * share),
                1 / radius);
    }
}
