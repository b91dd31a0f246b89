package lamella.studies.reliability;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import lamella.studies.work.Job;

/**
 * The first-order reliability method: the point nearest the origin at which a utilisation is 1. It takes Hasofer, Lind, Rackwitz
 * and Fiessler's steps with Zhang and Der Kiureghian's line search, from the origin and from other starts.
 */
final class Form {
    /**
     * @param index the distance of the point, negative where the origin fails
     * @param direction the unit vector toward failure
     * @param converged false where the search only ended on the limit, as at a corner or a jump
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Found(double[] point, double index, double[] direction, boolean converged) {}

    /** Beyond this a probability is no longer a number. */
    private static final double FURTHEST = 36;

    private static final double LONGEST_STEP = 6;
    private static final double NUDGE = 1e-5;

    private final ToDoubleFunction<double[]> utilisation;
    private final int size;
    private final int mostSteps;
    private final Job job;
    private final boolean originFails;

    /** {@code utilisation} gives NaN where the model has no result. */
    Form(ToDoubleFunction<double[]> utilisation, int size, int mostSteps, Job job) {
        this.utilisation = utilisation;
        this.size = size;
        this.mostSteps = mostSteps;
        this.job = job;
        originFails = !(excess(new double[size]) <= 0);
    }

    /** All that it finds from the origin and from a few of the scouts, nearest first. */
    List<Found> search(List<double[]> scouts, int mostStarts) {
        List<Found> found = new ArrayList<>();
        from(new double[size]).ifPresent(found::add);
        int starts = 0;
        double[] best = null;
        double closest = Double.POSITIVE_INFINITY;
        for (double[] scout : scouts) {
            if (starts < mostStarts
                    && !Points.isBehind(
                            scout,
                            found.stream()
                                    .filter(Found::converged)
                                    .map(Found::point)
                                    .toList())) {
                double excess = excess(scout);
                if (Math.abs(excess) < closest) {
                    closest = Math.abs(excess);
                    best = scout;
                }
                if (originFails ? excess <= 0 : excess > 0) {
                    starts++;
                    found.add(beyond(scout));
                }
            }
        }
        if (found.isEmpty() && best != null) {
            from(best).ifPresent(found::add);
        }
        found.sort(Comparator.comparingDouble(one -> Math.abs(one.index) + (one.converged ? 0 : 1e-3)));
        return found;
    }

    /** The nearest point that can be reached from one on the other side of the limit. */
    Found beyond(double[] far) {
        Found edge = edge(far);
        return from(edge.point)
                .filter(found -> Math.abs(found.index) <= Math.abs(edge.index) + 1e-3)
                .orElse(edge);
    }

    /** Where the ray to a point on the other side meets the limit. */
    Found edge(double[] far) {
        double near = 0;
        double past = 1;
        for (int i = 0; i < 16; i++) {
            double middle = (near + past) / 2;
            if (excess(Points.times(far, middle)) <= 0 == originFails) {
                past = middle;
            } else {
                near = middle;
            }
        }
        double sign = originFails ? -1 : 1;
        return new Found(
                Points.times(far, past),
                sign * past * Points.length(far),
                Points.times(far, sign / Points.length(far)),
                false);
    }

    private Optional<Found> from(double[] start) {
        double[] point = start;
        double excess = excess(point);
        double[] across = null;
        for (int step = 0; step < mostSteps && Points.length(point) < FURTHEST; step++) {
            job.advance(0);
            double[] slope = slope(point, excess);
            double steepness = Points.length(slope);
            if (!(steepness > 1e-7)) {
                break;
            }
            double[] direction = Points.times(slope, 1 / steepness);
            double index = Points.dot(direction, point) - excess / steepness;
            double[] move = Points.plus(Points.times(direction, index), -1, point);
            if (Points.length(move) < 2e-3 && Math.abs(excess) < 1e-5 * Math.min(1, steepness)) {
                return Optional.of(new Found(Points.times(direction, index), index, direction, true));
            }
            double penalty = 2 * (1 + Math.max(Points.length(point), Math.min(FURTHEST, Math.abs(index)))) / steepness;
            double merit = Points.dot(point, point) / 2 + penalty * Math.abs(excess);
            double share = Math.min(1, LONGEST_STEP / Points.length(move));
            double[] next = point;
            boolean better = false;
            for (int halved = 0; halved < 12 && !better; halved++, share /= 2) {
                next = Points.plus(point, share, move);
                double there = excess(next);
                better = Points.dot(next, next) / 2 + penalty * Math.abs(there) < merit;
                excess = better ? there : excess;
            }
            if (!better) {
                break;
            }
            point = next;
            if (excess <= 0 == originFails || Math.abs(excess) < 1e-2 * Math.min(1, steepness)) {
                across = Points.times(point, 1.05);
            }
        }
        return across != null && excess(across) <= 0 == originFails ? Optional.of(edge(across)) : Optional.empty();
    }

    private double[] slope(double[] point, double excess) {
        double[] slope = new double[size];
        for (int i = 0; i < size; i++) {
            double[] beside = point.clone();
            beside[i] += NUDGE;
            slope[i] = (excess(beside) - excess) / NUDGE;
        }
        return slope;
    }

    /** The logarithm makes a product of lognormal variables a plane. */
    private double excess(double[] point) {
        return Math.log(Math.max(Double.MIN_NORMAL, utilisation.applyAsDouble(point)));
    }
}
