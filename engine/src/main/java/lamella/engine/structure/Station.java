package lamella.engine.structure;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A section with each action's forces there. It finds the pattern of the optional actions that is worst for a check. */
final class Station {
    /**
     * A combination in which the {@code free} actions may still act or not.
     *
     * @param critical a factor at which none of its patterns has buckled yet
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Choice(LoadCombination combination, int[] free, double critical) {}

    /** A utilisation, with the settled combination and the forces that give it. */
    record Worst(
            Station station,
            Failure failure,
            double utilisation,
            LoadCombination combination,
            TimberSection.Forces forces,
            double critical) {}

    /** Up to here every pattern is tried. */
    private static final int FEW = 3;

    private static final int N = 0;
    private static final int V = 1;
    private static final int M = 2;
    private static final int WEAK_V = 3;
    private static final int WEAK_M = 4;
    static final int FORCES = 5;

    final Scan.Site site;
    final TimberSection section;

    /** Action by action. */
    private final double[] forces;

    // The search in hand.
    private final double[] sum = new double[FORCES];
    private double most;
    private double @Nullable [] acting;
    private @Nullable Worst worst;

    /** For each family and then for all, scaled to a k_mod of 1: the least and the greatest of each force. */
    private double @Nullable [] extremes;

    Station(Scan.Site site, TimberSection section, double[] forces) {
        this.site = site;
        this.section = section;
        this.forces = forces;
    }

    /** Each solution's forces at a section, in turn. */
    static double[] forces(Scan.Site site, List<Solution> solutions) {
        double[] forces = new double[FORCES * solutions.size()];
        Mesh.Spot spot = solutions.isEmpty()
                ? null
                : solutions.get(0).strong().mesh.spot(site.member(), site.position(), site.after());
        for (int i = 0; spot != null && i < solutions.size(); i++) {
            Response.Forces strong = solutions.get(i).strong().forces(spot);
            forces[FORCES * i + N] = strong.axial();
            forces[FORCES * i + V] = strong.shear();
            forces[FORCES * i + M] = strong.moment();
            if (solutions.get(i).weak() != null) {
                Response.Forces weak = solutions.get(i).forces(site, true);
                forces[FORCES * i + WEAK_V] = weak.shear();
                forces[FORCES * i + WEAK_M] = weak.moment();
            }
        }
        return forces;
    }

    /** Where a solution's figure stands among those; −1 for what is no force. */
    static int place(Effect effect) {
        return switch (effect) {
            case AXIAL -> N;
            case SHEAR -> V;
            case MOMENT -> M;
            case WEAK_SHEAR -> WEAK_V;
            case WEAK_MOMENT -> WEAK_M;
            default -> -1;
        };
    }

    /** No combination of the family at this place gives more. The place after the last is that of all, with a k_mod of 1. */
    double bound(Failure failure, Envelope envelope, int family, LoadCombination like, double critical) {
        double[] range = extremes(envelope);
        int at = 2 * FORCES * family;
        boolean bySign = failure == Failure.CROSS_GRAIN;
        double bound = TimberSection.NONE;
        for (int side = 0; side < (failure == Failure.SHEAR || failure == Failure.BUCKLING ? 1 : 2); side++) {
            TimberSection.Forces corner = new TimberSection.Forces(
                    range[at + 2 * N + side],
                    size(range, at + 2 * V),
                    bySign ? range[at + 2 * M + side] : size(range, at + 2 * M),
                    size(range, at + 2 * WEAK_V),
                    size(range, at + 2 * WEAK_M));
            bound = Math.max(bound, section.utilisation(failure, corner, like, critical));
        }
        return bound;
    }

    private static double size(double[] range, int at) {
        return Math.max(-range[at], range[at + 1]);
    }

    private double[] extremes(Envelope envelope) {
        if (extremes == null) {
            int all = 2 * FORCES * envelope.families.length;
            extremes = new double[all + 2 * FORCES];
            for (int k = 0; k < (section.isTilted() ? FORCES : WEAK_V); k++) {
                envelope.range(forces, k, FORCES, extremes, 2 * k, 2 * FORCES);
                double least = 0;
                double greatest = 0;
                for (int f = 0; f < envelope.families.length; f++) {
                    double kMod = envelope.families[f].first().kMod();
                    int at = 2 * (FORCES * f + k);
                    least = extremes[at] < least * kMod ? extremes[at] / kMod : least;
                    greatest = extremes[at + 1] > greatest * kMod ? extremes[at + 1] / kMod : greatest;
                }
                extremes[all + 2 * k] = least;
                extremes[all + 2 * k + 1] = greatest;
            }
        }
        return extremes;
    }

    double utilisation(Failure failure, Choice choice) {
        most = TimberSection.NONE;
        search(failure, choice);
        return most;
    }

    boolean mayBePressed() {
        for (int i = N; i < forces.length; i += FORCES) {
            if (forces[i] < 0) {
                return true;
            }
        }
        return false;
    }

    private double axial(int action) {
        return forces[FORCES * action + N];
    }

    double utilisation(Failure failure, List<Choice> choices) {
        most = TimberSection.NONE;
        for (int i = 0; i < choices.size(); i++) {
            search(failure, choices.get(i));
        }
        return most;
    }

    /** Null where the check does not arise. */
    @Nullable
    Worst worst(Failure failure, List<Choice> choices) {
        most = TimberSection.NONE;
        worst = null;
        for (Choice choice : choices) {
            acting = choice.combination.factors().clone();
            search(failure, choice);
        }
        acting = null;
        return worst;
    }

    /**
     * The patterns fill a polygon in the plane of two forces, whose edges are the actions' own. A check that is convex in
     * those is greatest at a corner, and the corners are twice as many as the actions.
     */
    private void search(Failure failure, Choice choice) {
        double[] factors = choice.combination.factors();
        Arrays.fill(sum, 0);
        for (int i = 0; i < factors.length; i++) {
            if (factors[i] != 0) {
                add(i, factors[i]);
            }
        }
        int[] free = choice.free;
        if (free.length <= FEW) {
            judge(failure, choice);
            for (int code = 1; code < 1 << free.length; code++) {
                int bit = Integer.numberOfTrailingZeros(code);
                set(free[bit], ((code ^ code >> 1) >> bit & 1) == 0, factors);
                judge(failure, choice);
            }
            return;
        }
        boolean tilted =
                Arrays.stream(free).anyMatch(i -> forces[FORCES * i + WEAK_M] != 0 || forces[FORCES * i + WEAK_V] != 0);
        int first = failure == Failure.SHEAR ? V : M;
        int second = failure == Failure.SHEAR ? WEAK_V : failure == Failure.CROSS_GRAIN ? V : tilted ? WEAK_M : N;
        walk(failure, choice, first, second);
    }

    private void walk(Failure failure, Choice choice, int first, int second) {
        double[] factors = choice.combination.factors();
        int[] free = choice.free;
        // Each edge is turned to point to growing values of the first force, and they are sorted by their slope.
        long[] edges = new long[free.length];
        boolean flat = true;
        double pushed = 0;
        double pulled = 0;
        for (int k = 0; k < free.length; k++) {
            double x = forces[FORCES * free[k] + first];
            double y = forces[FORCES * free[k] + second];
            double slope = y == 0 ? 0 : (x < 0 ? -y : y) / (Math.abs(y) + Math.abs(x) / scale(first, second));
            edges[k] = (long) ((slope + 1) * 0x1p40) << 16 | free[k];
            flat &= y == 0;
            pushed += Math.min(0, factors[free[k]] * axial(free[k]));
            pulled += Math.max(0, factors[free[k]] * axial(free[k]));
        }
        double without = sum[N] - pushed - pulled;
        Arrays.sort(edges);
        for (int i : free) {
            if (forces[FORCES * i + first] >= 0) {
                set(i, false, factors);
            }
        }
        for (int step = 0; step < 2 * edges.length; step++) {
            int action = (int) (edges[step % edges.length] & 0xffff);
            double axial = sum[N];
            double moment = sum[M];
            set(action, forces[FORCES * action + first] >= 0 == step < edges.length, factors);
            if (second == WEAK_M && pushed != pulled) {
                // A third force takes its extremes, which is on the safe side.
                judge(failure, choice, without + pushed, sum[M]);
                judge(failure, choice, without + pulled, sum[M]);
            } else if (!flat || (step + 1) % edges.length == 0) {
                judge(failure, choice);
            }
            if (failure == Failure.BUCKLING && axial < 0 != sum[N] < 0) {
                // Buckling starts with the least compression, so where an edge crosses 0 is a corner too.
                judge(
                        failure,
                        choice,
                        1e-9 * Math.min(axial, sum[N]),
                        moment + (sum[M] - moment) * axial / (axial - sum[N]));
            }
        }
    }

    /** A force against a moment is taken over a metre, which keeps the slopes apart. */
    private static double scale(int first, int second) {
        return first == M && second != WEAK_M ? 1000 : 1;
    }

    private void set(int action, boolean acts, double[] factors) {
        add(action, acts ? factors[action] : -factors[action]);
        if (acting != null) {
            acting[action] = acts ? factors[action] : 0;
        }
    }

    private void add(int action, double factor) {
        for (int k = 0, count = section.isTilted() ? FORCES : WEAK_V; k < count; k++) {
            double part = factor * forces[FORCES * action + k];
            sum[k] = Math.abs(sum[k] + part) < 1e-12 * Math.abs(part) ? 0 : sum[k] + part;
        }
    }

    private void judge(Failure failure, Choice choice) {
        judge(failure, choice, sum[N], sum[M]);
    }

    private void judge(Failure failure, Choice choice, double axial, double moment) {
        TimberSection.Forces together = new TimberSection.Forces(axial, sum[V], moment, sum[WEAK_V], sum[WEAK_M]);
        double utilisation = section.utilisation(failure, together, choice.combination, choice.critical);
        if (!(utilisation <= most * (1 + 1e-12)) && !Double.isNaN(most) && utilisation != TimberSection.NONE) {
            most = utilisation;
            if (acting != null) {
                worst = new Worst(
                        this, failure, utilisation, choice.combination.with(acting.clone()), together, choice.critical);
            }
        }
    }
}
