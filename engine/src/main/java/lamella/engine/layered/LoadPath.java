package lamella.engine.layered;

import java.util.Arrays;
import lamella.engine.interaction.Response;
import org.jspecify.annotations.Nullable;

/** The beam under one arrangement of load as that grows in proportion. Loads are those of the more loaded span. */
final class LoadPath {
    /**
     * A state of equilibrium.
     *
     * @param distress 1 at the limit load
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Point(double load, double[] state, double deflection, double distress) {}

    /** No equilibrium was found, for some other reason than the limit load. */
    static final class Stalled extends RuntimeException {
        private static final long serialVersionUID = 1;
        final double load;

        Stalled(double load) {
            super("no equilibrium", null, false, false);
            this.load = load;
        }
    }

    /** In mm, where a test to EN 26891 ends. */
    private static final double SLIP_LIMIT = 15;
    /** The curve counts as flat once the beam deflects this many times as much as it would elastically. */
    private static final double FLAT = 50;

    private static final double LARGEST_STEP = 1.5;
    private static final double PRECISION = 1e-5;
    private static final int MOST_STEPS = 80;

    private final SlipBeam beam;
    private final Spans.Load pattern;
    private final Point unit;
    private final double firstYield;

    /** For loads in this proportion, the larger of which is 1. A similar path on the same mesh shows where the layers touch. */
    LoadPath(SlipBeam beam, Spans.Load pattern, @Nullable LoadPath similar) {
        this.beam = beam;
        this.pattern = pattern;
        double[] state = beam.solveLinear(similar == null ? null : similar.unit.state, pattern);
        if (state == null) {
            throw new Stalled(0);
        }
        unit = point(1, state, Double.POSITIVE_INFINITY);
        firstYield = 1 / yielding(state);
    }

    /** How far a pattern of load is from this path's. */
    double distance(Spans.Load other) {
        return Math.abs(other.left() - pattern.left()) + Math.abs(other.right() - pattern.right());
    }

    /** The load at which the timber or a nail first yields, unless the limit comes before. */
    double firstYield() {
        return Math.min(firstYield, 1 / unit.distress);
    }

    /** The limit load if nothing yielded. */
    double elasticLimit() {
        return 1 / unit.distress;
    }

    /** The beam at this load, or at its limit if that is lower. */
    Point reach(double target) {
        // Until something yields, the contact zones stay as they are and everything grows with the load.
        double start = Math.min(target, firstYield());
        Point point = new Point(start, scaled(unit, start), unit.deflection * start, unit.distress * start);
        for (int step = 0; point.load < target && point.distress < 1 - PRECISION; step++) {
            if (step == MOST_STEPS) {
                throw new Stalled(point.load);
            }
            double growth = Math.max(0.15 / point.distress, Math.min(LARGEST_STEP, 1.001 / point.distress));
            Point next = towards(point, Math.min(target, point.load * growth));
            if (next.distress > 1 + PRECISION) {
                return limitBetween(point, next);
            }
            point = next;
        }
        return point;
    }

    Response respond(Point point, double spacing) {
        return beam.respond(point.state, load(point.load), spacing);
    }

    /** One load step, halved while it fails. */
    Point towards(Point from, double target) {
        double load = target;
        for (int halving = 0; halving < 4; halving++) {
            double[] state = beam.solve(scaled(from, load), load(load));
            if (state != null) {
                return point(load, state, unit.deflection * load);
            }
            load = (from.load + load) / 2;
        }
        throw new Stalled(from.load);
    }

    /** By false position, which goes to the middle after twice falling on the same side. */
    private Point limitBetween(Point safe, Point beyond) {
        Point below = safe;
        Point above = beyond;
        int run = 0;
        for (int step = 0; step < MOST_STEPS; step++) {
            double share =
                    Math.abs(run) > 2 ? 0.5 : Math.log(below.distress) / Math.log(below.distress / above.distress);
            Point next = towards(share < 0.5 ? below : above, below.load * Math.pow(above.load / below.load, share));
            if (Math.abs(next.distress - 1) <= PRECISION || above.load - below.load <= PRECISION * below.load) {
                return next;
            } else if (next.distress < 1) {
                below = next;
                run = Math.max(run, 0) + 1;
            } else {
                above = next;
                run = Math.min(run, 0) - 1;
            }
        }
        throw new Stalled(below.load);
    }

    private Point point(double load, double[] state, double elasticDeflection) {
        double deflection = 0;
        double distress = 0;
        for (Station at : beam.mesh().probes()) {
            deflection = Math.max(deflection, Math.abs(at.deflection(state, 1)));
            distress = Math.max(distress, Math.abs(at.slip(state)) / SLIP_LIMIT);
            for (int i = 0; i < 2; i++) {
                distress = Math.max(distress, edgeStrain(at, state, i, at.stretch(state, i)));
            }
        }
        return new Point(load, state, deflection, Math.max(distress, deflection / (FLAT * elasticDeflection)));
    }

    /** How far a state has gone towards the first yield of anything. */
    private double yielding(double[] state) {
        Laws laws = beam.laws();
        double worst = 0;
        for (Station at : beam.mesh().probes()) {
            worst = Math.max(worst, Math.abs(at.slip(state)) * laws.slipStiffness() / laws.slipStrength());
            worst = Math.max(worst, at.uplift(state) * laws.upliftStiffness() / laws.upliftStrength());
            for (int i = 0; i < 2; i++) {
                worst = Math.max(worst, edgeStrain(at, state, i, Math.abs(at.stretch(state, i))));
            }
        }
        return worst;
    }

    /** A stretch plus the layer's bending strain, over its yield strain. */
    private double edgeStrain(Station at, double[] state, int index, double stretch) {
        YieldingLayer layer = beam.laws().layer(index);
        return (stretch + Math.abs(at.curvature(state, index)) * layer.layer().height() / 2) / layer.yieldStrain();
    }

    private Spans.Load load(double size) {
        return new Spans.Load(size * pattern.left(), size * pattern.right());
    }

    private static double[] scaled(Point point, double load) {
        double[] state = new double[point.state.length];
        Arrays.setAll(state, i -> point.state[i] * (load / point.load));
        return state;
    }
}
