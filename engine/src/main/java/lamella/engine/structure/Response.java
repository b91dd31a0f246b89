package lamella.engine.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What one set of loads does to a mesh. */
final class Response {
    /** Tension positive, a moment positive where it stretches the member's right side, and its slope. */
    record Forces(double axial, double shear, double moment) {}

    /** The loads on one segment, with the forces at its start that hold it still and their resultant. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Loaded(List<Structure.Load> loads, double[] held, double[] sum) {}

    final Mesh mesh;

    /** To the right, up and anticlockwise, for each point. */
    final double[] moves;

    private final @Nullable Loaded[] loaded;
    private final double[] onNodes;
    private double @Nullable [] turns;
    private final double[] @Nullable [] starts;

    /** The axial forces that act on the displaced shape, in a response to second order. */
    private final Sway.@Nullable Acting sway;

    /** Below this, an axial force is rounding noise. */
    private double noise;

    private Response(Mesh mesh, double[] moves, Sway.@Nullable Acting sway) {
        this.mesh = mesh;
        this.moves = moves;
        this.sway = sway;
        loaded = new Loaded[mesh.segments.size()];
        starts = new double[loaded.length][];
        onNodes = new double[3 * mesh.structure.nodes().size()];
    }

    /** A shape without loads. */
    static Response ofShape(Mesh mesh, double[] moves) {
        return new Response(mesh, moves, null);
    }

    static Response to(List<Structure.Load> loads, Mesh mesh) {
        return to(loads, mesh, mesh.factors(), null);
    }

    /** The factors are those of the stiffness that goes with {@code sway}. */
    static Response to(List<Structure.Load> loads, Mesh mesh, Skyline factors, Sway.@Nullable Acting sway) {
        Response response = new Response(mesh, new double[3 * mesh.points], sway);
        boolean sinks = false;
        for (Structure.Load load : loads) {
            response.place(load);
            sinks |= load.direction() == Structure.Direction.SINK;
        }
        double[] x = new double[factors.size];
        for (int i = 0; i < response.onNodes.length; i++) {
            if (mesh.layout.equations[i] >= 0) {
                x[mesh.layout.equations[i]] = response.onNodes[i];
            } else if (response.onNodes[i] != 0 && mesh.support(i) == 0) {
                throw mesh.mechanism(i, null);
            }
            response.noise += i % 3 == 2 ? 0 : Math.abs(response.onNodes[i]);
        }
        double[] ends = new double[6];
        for (int i = 0; i < response.loaded.length; i++) {
            Segment segment = mesh.segments.get(i);
            Loaded on = response.loaded[i];
            if (on != null) {
                System.arraycopy(segment.hold(on.loads, on.sum), 0, on.held, 0, 3);
            }
            if (on != null || sinks || sway != null) {
                // Without a settlement nothing has moved yet.
                response.starts[i] = on == null || sinks ? null : on.held;
                response.ends(i, ends);
                response.starts[i] = null;
                int[] rows = mesh.equations(segment);
                for (int k = 0; k < 6; k++) {
                    if (rows[k] >= 0) {
                        x[rows[k]] -= ends[k];
                    }
                    response.noise += k % 3 == 2 ? 0 : Math.abs(ends[k]);
                }
            }
        }
        response.noise *= 1e-9;
        factors.solve(x);
        mesh.moves(x, response.moves);
        return response;
    }

    Forces forces(Mesh.Spot spot) {
        Segment segment = mesh.segments.get(spot.segment());
        double[] triple = start(spot.segment());
        Loaded on = loaded[spot.segment()];
        if (on != null) {
            triple = triple.clone();
            for (int i = 0; i < on.loads.size(); i++) {
                segment.add(on.loads.get(i), spot.t(), spot.after(), triple);
            }
        }
        Segment.Place at = segment.place(spot.t());
        double axial = at.axial(triple);
        Forces forces = new Forces(Math.abs(axial) > noise ? axial : 0, at.shear(triple), at.moment(triple));
        return sway == null ? forces : sway.amend(forces, spot, moves);
    }

    /** How far a point of a member moves to the right, or else up. */
    double move(Mesh.Spot spot, boolean right) {
        Segment segment = mesh.segments.get(spot.segment());
        Segment.Place at = segment.place(spot.t());
        double[] here = strained(spot.segment(), spot.t());
        // With its start held it would take that shape. It then turns as a whole, to meet its end.
        double turn = turn(spot.segment());
        double along = here[0] - turn * at.y();
        double across = here[1] + turn * at.x();
        return right
                ? moves[3 * segment.start] + segment.cos * along - segment.sin * across
                : moves[3 * segment.start + 1] + segment.sin * along + segment.cos * across;
    }

    private double turn(int index) {
        if (turns == null) {
            turns = new double[loaded.length];
            Arrays.fill(turns, Double.NaN);
        }
        if (Double.isNaN(turns[index])) {
            Segment segment = mesh.segments.get(index);
            turns[index] = (segment.cos * (moves[3 * segment.end + 1] - moves[3 * segment.start + 1])
                            - segment.sin * (moves[3 * segment.end] - moves[3 * segment.start])
                            - strained(index, segment.length)[1])
                    / segment.chord;
        }
        return turns[index];
    }

    /** What the support puts on the structure, in one way of one node. */
    double reaction(int freedom) {
        double sum = -onNodes[freedom];
        double[] ends = new double[6];
        for (int i = 0; mesh.support(freedom) > 0 && i < loaded.length; i++) {
            Segment segment = mesh.segments.get(i);
            if (segment.start == freedom / 3 || segment.end == freedom / 3) {
                ends(i, ends);
                sum += ends[freedom % 3 + (segment.start == freedom / 3 ? 0 : 3)];
            }
        }
        return mesh.support(freedom) > 0 && Math.abs(sum) > noise ? sum : 0;
    }

    /** The resultant of the loads to the right and up, and its moment about the origin. */
    double[] resultant() {
        double[] sum = new double[3];
        for (int i = 0; i < onNodes.length; i += 3) {
            Structure.Node node = mesh.structure.nodes().get(i / 3);
            addAt(node.x(), node.y(), onNodes[i], onNodes[i + 1], onNodes[i + 2], sum);
        }
        for (int i = 0; i < loaded.length; i++) {
            Segment on = mesh.segments.get(i);
            double[] own = loaded[i] == null ? new double[3] : Objects.requireNonNull(loaded[i]).sum;
            addAt(
                    on.from.x(),
                    on.from.y(),
                    on.cos * own[0] - on.sin * own[1],
                    on.sin * own[0] + on.cos * own[1],
                    own[2],
                    sum);
        }
        return sum;
    }

    static void addAt(double x, double y, double right, double up, double turn, double[] sum) {
        sum[0] += right;
        sum[1] += up;
        sum[2] += turn + x * up - y * right;
    }

    /** The point loads on a member lie at these positions, where its forces jump. */
    DoubleStream jumps(int member) {
        return IntStream.range(mesh.firsts[member], mesh.firsts[member + 1])
                .mapToObj(i -> loaded[i])
                .filter(Objects::nonNull)
                .flatMap(on -> on.loads.stream())
                .filter(Structure.Load::isPoint)
                .mapToDouble(Structure.Load::from);
    }

    private void place(Structure.Load load) {
        if (load.member() < 0) {
            int at = 3 * load.node();
            switch (load.direction()) {
                case SINK -> moves[at + 1] -= load.first();
                case RIGHT -> onNodes[at] += load.first();
                case TURN -> onNodes[at + 2] += load.first();
                default -> onNodes[at + 1] -= load.first();
            }
            return;
        }
        int last = mesh.firsts[load.member() + 1] - 1;
        for (int i = mesh.spot(load.member(), load.from(), true).segment(); i <= last; i++) {
            Segment segment = mesh.segments.get(i);
            double from = Math.max(load.from(), segment.from.position());
            double to = Math.min(load.to(), segment.to.position());
            Loaded on = loaded[i];
            if (on == null) {
                on = new Loaded(new ArrayList<>(2), new double[3], new double[3]);
                loaded[i] = on;
            }
            on.loads.add(from == load.from() && to == load.to() ? load : load.between(from, to));
            if (to == load.to()) {
                return;
            }
        }
    }

    /** The forces on a segment's start. */
    private double[] start(int index) {
        double[] forces = starts[index];
        if (forces == null) {
            Segment segment = mesh.segments.get(index);
            double[] gap = new double[3];
            segment.gap(moves, gap);
            Loaded on = loaded[index];
            forces = on == null ? new double[3] : on.held.clone();
            for (int i = 0; i < 9; i++) {
                forces[i / 3] += segment.stiffness[i] * gap[i % 3];
            }
            starts[index] = forces;
        }
        return forces;
    }

    /** The six forces on a segment's ends. */
    private void ends(int index, double[] into) {
        Segment segment = mesh.segments.get(index);
        double[] forces = start(index);
        segment.spread(forces[0], forces[1], forces[2], into);
        Loaded on = loaded[index];
        if (on != null) {
            into[3] -= segment.cos * on.sum[0] - segment.sin * on.sum[1];
            into[4] -= segment.sin * on.sum[0] + segment.cos * on.sum[1];
            into[5] += segment.chord * on.sum[1] - on.sum[2];
        }
        if (sway != null) {
            sway.addEnds(index, moves, into);
        }
    }

    /** How far the strains move the point at t along and across the chord, with the start held. */
    private double[] strained(int index, double t) {
        Segment segment = mesh.segments.get(index);
        double[] forces = start(index);
        double[] gap = new double[3];
        segment.strainBetween(forces, 0, t, gap);
        Loaded on = loaded[index];
        for (int i = 0; on != null && i < on.loads.size(); i++) {
            segment.strain(on.loads.get(i), t, gap);
        }
        Segment.Place first = segment.place(0);
        first.work(first.axial(forces) / segment.first.slip(), 0, 0, gap, 0);
        Segment.Place at = segment.place(t);
        if (t == segment.length) {
            at.work((at.axial(forces) + (on == null ? 0 : at.axial(on.sum))) / segment.last.slip(), 0, 0, gap, 0);
        }
        return new double[] {gap[2] * at.y() - gap[0], -gap[1] - gap[2] * at.x()};
    }
}
