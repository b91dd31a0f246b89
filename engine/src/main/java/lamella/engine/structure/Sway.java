package lamella.engine.structure;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What axial forces do on a displaced shape: buckling, and second-order theory. It works on a fine mesh, in each segment of
 * which the shape is a cubic and the force runs straight from one end to the other.
 */
final class Sway {
    /**
     * Axial forces, at the start and the end of each segment, that act on the movements and on an imperfection.
     *
     * @param imperfection for each segment the turn of its chord, and those of its ends against that
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Acting(Sway sway, double[] axial, double[] imperfection) {
        void addEnds(int segment, double[] moves, double[] ends) {
            double[] turns = turns(segment, moves);
            double[] weights = sway.weights(segment, axial);
            for (int i = 0; i < 3; i++) {
                double force =
                        weights[3 * i] * turns[0] + weights[3 * i + 1] * turns[1] + weights[3 * i + 2] * turns[2];
                for (int k = 0; k < 6; k++) {
                    ends[k] += sway.turning[segment][6 * i + k] * force;
                }
            }
        }

        Response.Forces amend(Response.Forces forces, Mesh.Spot spot, double[] moves) {
            int index = spot.segment();
            Segment segment = sway.mesh.segments.get(index);
            double[] ends = new double[6];
            addEnds(index, moves, ends);
            double[] turns = turns(index, moves);
            double across = segment.cos * ends[1] - segment.sin * ends[0];
            double share = spot.t() / segment.length;
            double moment = share * segment.chord * across - ends[2];
            for (int g = 0; g < Segment.POINTS.length; g++) {
                moment += Segment.WEIGHTS[g] * share * segment.chord * pull(index, turns, Segment.POINTS[g] * share);
            }
            return new Response.Forces(
                    forces.axial(), forces.shear() + across + pull(index, turns, share), forces.moment() + moment);
        }

        /** The axial force times the slope. */
        private double pull(int segment, double[] turns, double u) {
            double shear = sway.shear[segment];
            double slope = turns[0]
                    + (turns[1] * (1 - u) * (1 - 3 * u)
                                    + turns[2] * u * (3 * u - 2)
                                    + shear * (turns[1] - turns[2]) * (0.5 - u))
                            / (1 + shear);
            return (axial[2 * segment] * (1 - u) + axial[2 * segment + 1] * u) * slope;
        }

        private double[] turns(int segment, double[] moves) {
            double[] turns = sway.turns(segment, moves);
            Arrays.setAll(turns, i -> turns[i] + imperfection[3 * segment + i]);
            return turns;
        }
    }

    /** The inverse of a critical factor below which it is not looked for. */
    static final double LEAST_SOFTENING = 1e-6;

    private record Estimate(double value, boolean isSettled) {}

    private static final int MOST_STEPS = 12;
    private static final int MOST_SHIFTS = 12;
    private static final double FIRST_GAP = 0.03;
    private static final double MARGIN = 1e-5;

    final Mesh mesh;

    /** For each segment, how its six end movements turn its chord and, against that, its two ends. */
    private final double[][] turning;

    /** For each segment 12 EI / (GA_s l²). */
    private final double[] shear;

    Sway(Mesh mesh) {
        this.mesh = mesh;
        turning = new double[mesh.segments.size()][18];
        shear = new double[turning.length];
        double[] row = new double[6];
        for (int s = 0; s < turning.length; s++) {
            Segment segment = mesh.segments.get(s);
            double bending = segment.bending(segment.length / 2);
            shear[s] = bending == 0
                    ? 0
                    : 12 * segment.shearing(segment.length / 2) / (bending * segment.chord * segment.chord);
            segment.spread(0, -1 / segment.chord, 0, row);
            System.arraycopy(row, 0, turning[s], 0, 5);
            double[] bent = new double[9];
            for (int i = 3; i < 9; i++) {
                for (int k = 0; k < 3; k++) {
                    bent[i] += segment.flexibility[i / 3 * 3 + k] * segment.stiffness[3 * k + i % 3];
                }
            }
            for (int end = 0; end < 2; end++) {
                segment.spread(
                        bent[3] / segment.chord + (1 - end) * bent[6],
                        bent[4] / segment.chord + (1 - end) * bent[7],
                        bent[5] / segment.chord + (1 - end) * bent[8],
                        row);
                System.arraycopy(row, 0, turning[s], 6 + 6 * end, 6);
            }
        }
    }

    /** A response's axial forces as this mesh takes them: the straight line that fits them best over each segment. */
    double[] axial(Response response) {
        double[] axial = new double[2 * turning.length];
        for (int member = 0; member + 1 < mesh.firsts.length; member++) {
            double[] jumps = response.jumps(member).sorted().toArray();
            for (int s = mesh.firsts[member], next = 0; s < mesh.firsts[member + 1]; s++) {
                Segment segment = mesh.segments.get(s);
                for (double from = segment.from.position(), to; from < segment.to.position(); from = to) {
                    to = next < jumps.length && jumps[next] < segment.to.position()
                            ? jumps[next++]
                            : segment.to.position();
                    for (int g = -1; g <= 1 && to > from; g += 2) {
                        double position = (from + to + g * (to - from) / Math.sqrt(3)) / 2;
                        double u = (position - segment.from.position()) / segment.length;
                        double force = response.forces(response.mesh.spot(member, position, true))
                                        .axial()
                                * (to - from)
                                / segment.length;
                        axial[2 * s] += force * (2 - 3 * u);
                        axial[2 * s + 1] += force * (3 * u - 1);
                    }
                }
            }
        }
        return axial;
    }

    /** The inverse of the least factor on these forces at which the structure buckles, and never too small. */
    double softening(double[] axial) {
        Skyline geometric = geometric(axial);
        double found = approach(geometric);
        if (stands(geometric, found * (1 + MARGIN))) {
            return found;
        }
        // The iteration has missed a mode, or stopped short. The signs of the pivots cannot.
        double high = 2 * found;
        while (!stands(geometric, high) && high < 1e300) {
            high *= 4;
        }
        while (high > found * (1 + 1e-7)) {
            double middle = Math.sqrt(found) * Math.sqrt(high);
            boolean stands = stands(geometric, middle);
            high = stands ? middle : high;
            found = stands ? found : middle;
        }
        return high;
    }

    /** The shape in which it buckles, at any scale, by inverse iteration just below the critical load. */
    double[] mode(double[] axial, double softening) {
        Skyline shifted = mesh.stiffness.plus(1 / (softening * (1 + 2 * MARGIN)), geometric(axial));
        double[] x = start();
        for (int step = 0, steps = shifted.factorise() ? 4 : 0; step < steps; step++) {
            x = mesh.stiffness.times(x);
            shifted.solve(x);
            double[] solved = x;
            double most = Arrays.stream(x)
                    .reduce(0, (one, other) -> Math.abs(other) > Math.abs(one) * (1 + 1e-6) ? other : one);
            Arrays.setAll(solved, i -> solved[i] / most);
        }
        return mesh.moves(x, new double[3 * mesh.points]);
    }

    /** The response to second order; null past the critical load. */
    @Nullable
    Response respond(List<Structure.Load> loads, double[] imperfection) {
        double[] axial = axial(Response.to(loads, mesh));
        for (int step = 0; step < 50; step++) {
            Skyline factors = mesh.stiffness.plus(1, geometric(axial));
            if (!factors.factorise()) {
                return null;
            }
            Response response = Response.to(loads, mesh, factors, new Acting(this, axial, imperfection));
            double[] next = axial(response);
            double change = 0;
            double size = 0;
            for (int i = 0; i < next.length; i++) {
                change = Math.max(change, Math.abs(next[i] - axial[i]));
                size = Math.max(size, Math.abs(next[i]));
            }
            if (change <= 1e-6 * size) {
                return response;
            }
            axial = next;
        }
        return null;
    }

    /** The turns of a segment's chord and, against that, of its ends. */
    double[] turns(int index, double[] moves) {
        Segment segment = mesh.segments.get(index);
        double[] turns = new double[3];
        for (int i = 0; i < 18; i++) {
            turns[i / 6] += turning[index][i] * moves[3 * (i % 6 < 3 ? segment.start : segment.end) + i % 3];
        }
        return turns;
    }

    /** The integral of N w′² as a form in those three turns (Przemieniecki 1968, with a force that varies). */
    private double[] weights(int segment, double[] axial) {
        double chord = mesh.segments.get(segment).chord;
        double mean = chord * (axial[2 * segment] + axial[2 * segment + 1]) / 2;
        double rise = chord * (axial[2 * segment + 1] - axial[2 * segment]);
        double stiff = 1 / (1 + shear[segment]);
        double own = mean * (1.0 / 12 + stiff * stiff / 20);
        double mixed = mean * (stiff * stiff / 20 - 1.0 / 12);
        return new double[] {
            mean,
            -rise / 12,
            rise / 12,
            -rise / 12,
            own - rise * stiff / 30,
            mixed,
            rise / 12,
            mixed,
            own + rise * stiff / 30
        };
    }

    private Skyline geometric(double[] axial) {
        Skyline geometric = new Skyline(mesh.layout);
        for (int s = 0; s < turning.length; s++) {
            int[] rows = mesh.equations(mesh.segments.get(s));
            double[] w = weights(s, axial);
            double[] t = turning[s];
            for (int j = 0; j < 6; j++) {

                double chord = w[0] * t[j] + w[1] * t[6 + j] + w[2] * t[12 + j];
                double near = w[3] * t[j] + w[4] * t[6 + j] + w[5] * t[12 + j];
                double far = w[6] * t[j] + w[7] * t[6 + j] + w[8] * t[12 + j];
                for (int i = 0; i < 6; i++) {
                    geometric.add(rows[i], rows[j], t[i] * chord + t[6 + i] * near + t[12 + i] * far);
                }
            }
        }
        return geometric;
    }

    /** Whether these forces leave it standing at the inverse of this factor. */
    boolean stands(double[] axial, double softening) {
        return stands(geometric(axial), softening);
    }

    /**
     * The softening, from below. A long structure has many modes close together, which a shift to just under the critical
     * load pulls apart; so the steps are as few for a hundred panels as for ten.
     */
    private double approach(Skyline geometric) {
        Estimate estimate = lanczos(geometric, mesh.factors());
        double found = Math.max(estimate.value, LEAST_SOFTENING);
        double gap = FIRST_GAP;
        for (int round = 0; round < MOST_SHIFTS && !estimate.isSettled && found > LEAST_SOFTENING; round++) {
            double shift = found * (1 + gap);
            Skyline shifted = mesh.stiffness.plus(1 / shift, geometric);
            if (shifted.factorise()) {
                estimate = lanczos(geometric, shifted);
                found = Math.max(found, estimate.value / (1 + estimate.value / shift));
                gap /= 30;
            } else {
                found = shift;
                gap *= 3;
            }
        }
        return found;
    }

    private boolean stands(Skyline geometric, double softening) {
        return mesh.stiffness.plus(1 / softening, geometric).factorise();
    }

    /** The largest eigenvalue of −K⁻¹ K_g, from below. {@code load} is always K times {@code x}. */
    private Estimate lanczos(Skyline geometric, Skyline factors) {
        double[] load = start();
        double[] x = load.clone();
        factors.solve(x);
        double[] before = new double[load.length];
        double[] diagonal = new double[MOST_STEPS];
        double[] beside = new double[MOST_STEPS];
        double found = 0;
        double scale = 0;
        double norm = Math.sqrt(dot(x, load));
        for (int step = 0; step < MOST_STEPS && norm > 1e-9 * scale; step++) {
            for (int i = 0; i < x.length; i++) {
                x[i] /= norm;
                load[i] /= norm;
            }
            double[] next = geometric.times(x);
            diagonal[step] = -dot(x, next);
            beside[step] = step == 0 ? 0 : norm;
            for (int i = 0; i < x.length; i++) {
                next[i] = -next[i] - diagonal[step] * load[i] - beside[step] * before[i];
            }
            before = load;
            load = next;
            x = next.clone();
            factors.solve(x);
            norm = Math.sqrt(dot(x, load));
            scale = Math.max(scale, Math.abs(diagonal[step]) + beside[step]);
            if (step % 3 == 2 || !(norm > 1e-9 * scale)) {
                double earlier = found;
                found = largest(diagonal, beside, step + 1, 3 * scale);
                if (found > 0 && found - earlier < 1e-8 * found) {
                    return new Estimate(found, true);
                }
            }
        }
        return new Estimate(found, !(norm > 1e-9 * scale));
    }

    /** The largest eigenvalue of a tridiagonal matrix, by Newton's method from above, where it cannot overshoot. */
    private static double largest(double[] diagonal, double[] beside, int size, double above) {
        double x = above;
        for (int step = 0; step < 2000; step++) {
            double pivot = 1;
            double slope = 0;
            double sum = 0;
            for (int i = 0; i < size && pivot > 0; i++) {
                double coupled = beside[i] * beside[i] / pivot;
                slope = 1 + coupled * slope / pivot;
                pivot = x - diagonal[i] - coupled;
                sum += slope / pivot;
            }
            if (!(pivot > 0) || 1 / sum < 1e-12 * above) {
                break;
            }
            x -= 1 / sum;
        }
        return x;
    }

    /** Loads with no symmetry, and the same each time. */
    private double[] start() {
        double[] x = new double[mesh.stiffness.size];
        Arrays.setAll(x, i -> (i + 1) * 0.6180339887498949 * (i + 3) % 1 - 0.4);
        return x;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
