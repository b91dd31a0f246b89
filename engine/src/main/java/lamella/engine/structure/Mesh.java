package lamella.engine.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lamella.engine.text.Message;
import org.jspecify.annotations.Nullable;

/** A structure's segments with their stiffness, factorised once for all cases. Its first points are the structure's nodes. */
final class Mesh {
    /**
     * The stiffnesses to take.
     *
     * @param timber the share of the rectangles' stiffness that is left, as {@code joints} is of that of springs and slip
     * @param isWeak whether the rectangles bend about their other axis
     * @param isFine whether straight members are cut further, to follow a buckled shape
     */
    record Variant(double timber, double joints, boolean isWeak, boolean isFine) {
        static final Variant PLAIN = new Variant(1, 1, false, false);
    }

    /** A section of a member, just before or {@code after} whatever acts there. */
    record Spot(int segment, double t, boolean after) {}

    /** They give the critical load of a length with both ends fixed within 0.2 %. */
    private static final int FINE_CUTS = 6;

    private static final double SUSPECT = 1e-7;
    private static final double UNSTRAINED = 1e-7;
    private static final double LOST = 1e-13;

    final Structure structure;
    final List<Segment> segments;

    /** For each member its first segment, and then their number. */
    final int[] firsts;

    final int points;
    final Layout layout;
    final Skyline stiffness;
    private @Nullable Skyline factors;

    Mesh(Structure structure, List<Axis> axes, Variant variant) {
        this.structure = structure;
        firsts = new int[axes.size() + 1];
        segments = new ArrayList<>(2 * structure.nodes().size());
        int count = structure.nodes().size();
        for (int i = 0; i < axes.size(); i++) {
            count = cut(axes.get(i), variant, count);
            firsts[i + 1] = segments.size();
        }
        points = count;
        layout = Layout.of(topology(), points);
        stiffness = new Skyline(layout);
        segments.forEach(this::assemble);
        for (int i = 0; i < 3 * structure.nodes().size(); i++) {
            stiffness.add(layout.equations[i], layout.equations[i], support(i));
        }
    }

    /** The stiffness of the support in one way of one point. */
    double support(int freedom) {
        return freedom < 3 * structure.nodes().size()
                ? structure.nodes().get(freedom / 3).support().stiffness(freedom % 3)
                : 0;
    }

    /** At a member's ends, only the inner side is a section of it. */
    Spot spot(int member, double position, boolean after) {
        int low = firsts[member];
        for (int high = firsts[member + 1] - 1; low < high; ) {
            int middle = (low + high) / 2;
            double end = segments.get(middle).to.position();
            if (after ? position >= end : position > end) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        Segment segment = segments.get(low);
        double t = position - segment.from.position();
        return new Spot(low, t, t <= 0 || (after && t < segment.length));
    }

    /** The equation of each of a segment's six end movements, or −1. */
    int[] equations(Segment segment) {
        int[] all = layout.equations;
        int start = 3 * segment.start;
        int end = 3 * segment.end;
        return new int[] {all[start], all[start + 1], all[start + 2], all[end], all[end + 1], all[end + 2]};
    }

    /** The movements of all points, from those of the equations. */
    double[] moves(double[] solution, double[] into) {
        for (int i = 0; i < into.length; i++) {
            into[i] = layout.equations[i] < 0 ? into[i] : solution[layout.equations[i]];
        }
        return into;
    }

    /** Throws {@link Unsound} for a mechanism. */
    Skyline factors() {
        Skyline done = factors;
        if (done == null) {
            done = stiffness.copy();
            boolean[] turns = new boolean[done.size];
            double stiffest = 0;
            for (int i = 0; i < layout.equations.length; i++) {
                int row = layout.equations[i];
                if (row >= 0) {
                    turns[row] = i % 3 == 2;
                    stiffest = turns[row] ? stiffest : Math.max(stiffest, stiffness.diagonal(row));
                }
            }
            for (int row = 0; row < done.size; row++) {
                double pivot = done.eliminate(row);
                if (!(pivot > SUSPECT * (turns[row] ? stiffness.diagonal(row) : stiffest))) {
                    requireStrain(moves(done.shape(row), new double[3 * points]));
                    if (!(pivot > LOST * stiffness.diagonal(row))) {
                        throw new Unsound(Message.of(
                                "The stiffnesses of the structure differ too widely for its equations to be solved."));
                    }
                }
            }
            factors = done;
        }
        return done;
    }

    /** A small pivot may only be a soft spring beside a stiff member. A mechanism is told by its shape, which strains nothing. */
    private void requireStrain(double[] moves) {
        double strain = 0;
        double reach = 0;
        double[] gap = new double[3];
        for (Segment segment : segments) {
            segment.gap(moves, gap);
            // What a hinge takes up is no strain.
            double near = gap[1] / segment.chord + gap[2];
            double far = gap[1] / segment.chord;
            strain = Math.max(strain, Math.abs(gap[0]));
            strain = Math.max(
                    strain,
                    segment.chord
                            * Math.max(
                                    segment.first.turn() == 0 ? 0 : Math.abs(near),
                                    segment.last.turn() == 0 ? 0 : Math.abs(far)));
            reach = Math.max(reach, segment.chord);
        }
        int mover = 0;
        double most = 0;
        for (int i = 0; i < 3 * structure.nodes().size(); i++) {
            // A turn is named only where no node leaves its place.
            double move = Math.abs(moves[i]) * (i % 3 == 2 ? 1e-3 * reach : 1);
            strain = support(i) > 0 ? Math.max(strain, Math.abs(moves[i]) * (i % 3 == 2 ? reach : 1)) : strain;
            mover = move > most * (1 + 1e-6) ? i : mover;
            most = Math.max(most, move);
        }
        if (strain <= UNSTRAINED * Arrays.stream(moves).map(Math::abs).max().orElse(0)) {
            throw mechanism(mover, Response.ofShape(this, moves));
        }
    }

    Unsound mechanism(int freedom, @Nullable Response motion) {
        Message node = structure.nodes().get(freedom / 3).name().said();
        return new Unsound(
                switch (freedom % 3) {
                    case 0 ->
                        Message.of(
                                "The structure is a mechanism: the node {0} can move sideways without strain.", node);
                    case 1 ->
                        Message.of(
                                "The structure is a mechanism: the node {0} can move up and down without strain.",
                                node);
                    default -> Message.of("The structure is a mechanism: the node {0} can turn without strain.", node);
                },
                motion);
    }

    /** Adds a member's segments, and gives the number of points so far. */
    private int cut(Axis axis, Variant variant, int known) {
        int count = known;
        Structure.Member member = axis.member;
        int start = member.nodes()[0];
        Axis.Cut from = axis.cuts.get(0);
        int piece = 0;
        for (int i = 1; i < axis.cuts.size(); i++) {
            Axis.Cut before = axis.cuts.get(i - 1);
            Axis.Cut next = axis.cuts.get(i);
            double length = next.position() - before.position();
            piece = Math.max(piece, before.joint());
            int parts = variant.isFine && !axis.isBowed && !member.isBar()
                    ? (int) Math.ceil(FINE_CUTS * length / (axis.joints[piece + 1] - axis.joints[piece]) - 1e-6)
                    : 1;
            for (int k = 1; k <= parts; k++) {
                double share = (double) k / parts;
                Axis.Cut to = k == parts
                        ? next
                        : new Axis.Cut(
                                before.position() + share * length,
                                before.x() + share * (next.x() - before.x()),
                                before.y() + share * (next.y() - before.y()),
                                -1,
                                0,
                                0);
                int end = to.joint() < 0 ? count++ : member.nodes()[to.joint()];
                segments.add(new Segment(
                        axis,
                        from,
                        to,
                        start,
                        end,
                        joint(member, from.joint(), true, variant),
                        joint(member, to.joint(), false, variant),
                        variant));
                from = to;
                start = end;
            }
        }
        return count;
    }

    private static Segment.Joint joint(Structure.Member member, int place, boolean beyond, Variant variant) {
        if (place < 0) {
            return Segment.Joint.RIGID;
        }
        boolean atEnd = place == 0 || place == member.nodes().length - 1;
        boolean limp = member.section() instanceof Structure.Stiffnesses given && given.bending() == 0;
        double turn =
                limp || (member.isBar() && atEnd) ? 0 : beyond || atEnd ? member.joints()[place] : Structure.RIGID;
        double slip = atEnd ? member.slip() : Structure.RIGID;
        return turn == Structure.RIGID && slip == Structure.RIGID
                ? Segment.Joint.RIGID
                : new Segment.Joint(turn * variant.joints, slip * variant.joints);
    }

    /** A node at which only hinged ends meet does not turn, and one that nothing joins does not move. */
    private int[] topology() {
        int links = 2 * segments.size();
        int[] topology = new int[links + points];
        for (int i = 0; i < segments.size(); i++) {
            Segment segment = segments.get(i);
            topology[2 * i] = segment.start;
            topology[2 * i + 1] = segment.end;
            topology[links + segment.start] |= segment.first.turn() == 0 ? 3 : 7;
            topology[links + segment.end] |= segment.last.turn() == 0 ? 3 : 7;
        }
        for (int i = 0; i < 3 * structure.nodes().size(); i++) {
            int way = 1 << i % 3;
            double support = support(i);
            topology[links + i / 3] = support == Structure.RIGID
                    ? topology[links + i / 3] & ~way
                    : topology[links + i / 3] | (support > 0 ? way : 0);
        }
        return topology;
    }

    private void assemble(Segment segment) {
        double[] k = segment.stiffness;
        double c = segment.cos;
        double s = segment.sin;
        double l = segment.chord;
        // The forces at the start, in the structure's axes, from its own movements; then from a turn of the end.
        double xx = c * c * k[0] - 2 * c * s * k[1] + s * s * k[4];
        double xy = c * s * (k[0] - k[4]) + (c * c - s * s) * k[1];
        double yy = s * s * k[0] + 2 * c * s * k[1] + c * c * k[4];
        double xt = c * k[2] - s * k[5];
        double yt = s * k[2] + c * k[5];
        double xe = l * (c * k[1] - s * k[4]) - xt;
        double ye = l * (s * k[1] + c * k[4]) - yt;
        double te = l * k[5] - k[8];
        double[] lower = {
            xx,
            xy,
            yy,
            xt,
            yt,
            k[8],
            -xx,
            -xy,
            -xt,
            xx,
            -xy,
            -yy,
            -yt,
            xy,
            yy,
            xe,
            ye,
            te,
            -xe,
            -ye,
            l * (l * k[4] - k[5]) - te
        };
        int[] rows = equations(segment);
        for (int i = 0, entry = 0; i < 6; entry += ++i) {
            for (int j = 0; j <= i && rows[i] >= 0; j++) {
                stiffness.add(Math.max(rows[i], rows[j]), Math.min(rows[i], rows[j]), lower[entry + j]);
            }
        }
    }
}
