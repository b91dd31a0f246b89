package lamella.engine.layered;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lamella.engine.fem.Chain;
import lamella.engine.interaction.Cut;
import lamella.engine.interaction.Layer;
import lamella.engine.interaction.Loading;
import lamella.engine.interaction.Response;
import lamella.engine.interaction.Stresses;
import org.jspecify.annotations.Nullable;

/**
 * Two layers that slip, lift apart and yield (Medved, equations 31 to 45), in equilibrium by Newton-Raphson.
 *
 * <p>No law softens or remembers, so equilibrium is the minimum of a convex energy. A search along each Newton step
 * for that minimum therefore makes the iteration converge from anywhere.
 */
final class SlipBeam {
    /** What a yielded part keeps of its stiffness in the tangent, which would else be singular. The forces keep none. */
    private static final double YIELDED = 1e-6;
    /** The energy left in the residual, as a share of the load's work. */
    private static final double TOLERANCE = 1e-14;

    /** The same by the tangent of the step before, which spares a factorisation but may be a million times too stiff. */
    private static final double SETTLED = 1e-6 * TOLERANCE;

    private static final int MOST_ITERATIONS = 200;
    /** Whole steps find the contact zones soonest, but can go round in circles. */
    private static final int WHOLE_STEPS = 12;

    private static final int MOST_SEARCHES = 40;

    private final Mesh mesh;
    private final Spans spans;
    private final Laws laws;
    private final Chain matrix;
    private final double[] elastic;

    SlipBeam(Mesh mesh, Spans spans, Inputs.Held held, Laws laws) {
        this.mesh = mesh;
        this.spans = spans;
        this.laws = laws;
        matrix = new Chain(mesh.elements(), Station.PER_ELEMENT, Station.PER_NODE);
        for (Station at : mesh.gauss()) {
            for (int i = 0; i < 2; i++) {
                matrix.spring(
                        at.first(),
                        Station.AXIAL[i],
                        at.stretch(),
                        at.length() * laws.layer(i).layer().axialStiffness());
                matrix.spring(
                        at.first(),
                        Station.LATERAL[i],
                        at.curvature(),
                        at.length() * laws.layer(i).layer().bendingStiffness());
            }
            matrix.spring(at.first(), Station.ALL, at.slip(), at.length() * laws.slipStiffness());
        }
        elastic = matrix.save();
        support(held);
    }

    Mesh mesh() {
        return mesh;
    }

    Laws laws() {
        return laws;
    }

    /** Equilibrium as if nothing could yield; only the contact is then nonlinear. Null where none is found. */
    double @Nullable [] solveLinear(double @Nullable [] guess, Spans.Load load) {
        return solve(laws.linear(), guess == null ? new double[matrix.unknowns()] : guess, load);
    }

    /** Equilibrium from a first guess. Null where none is found. */
    double @Nullable [] solve(double[] guess, Spans.Load load) {
        return solve(laws, guess, load);
    }

    /** The upward force of each support. */
    double[] reactions(double[] state, Spans.Load load) {
        double[] residual = residual(laws, state, forces(load));
        return mesh.supports().stream()
                .mapToDouble(first -> residual[first + Station.LATERAL[0][0]] + residual[first + Station.LATERAL[1][0]])
                .toArray();
    }

    /** The whole beam's moment and shear come from statics and the reactions, which is exact. */
    Response respond(double[] state, Spans.Load load, double spacing) {
        Loading loading =
                spans.loading(load, spans.sags() ? reactions(state, load)[1] : 2 * spans.left() * load.left());
        double offset = spans.sags() ? 0 : spans.left();
        Layer top = laws.top().layer();
        Layer bottom = laws.bottom().layer();
        List<Cut> cuts = new ArrayList<>();
        for (Station at : mesh.probes()) {
            double stretch = at.stretch(state, 1);
            double curvature = at.curvature(state, 1);
            Stresses stresses = new Stresses(
                    top.modulus() * at.stretch(state, 0),
                    top.modulus() * at.curvature(state, 0) * top.height() / 2,
                    bottom.modulus() * stretch,
                    bottom.modulus() * curvature * bottom.height() / 2);
            double slip = at.slip(state);
            double uplift = at.uplift(state);
            cuts.add(new Cut(
                    at.x(),
                    at.deflection(state, 1),
                    slip,
                    uplift,
                    loading.moment(offset + at.x()),
                    loading.shear(offset + at.x()),
                    laws.bottom().section(stretch, curvature).axial(),
                    laws.flow(slip),
                    laws.slipStiffness() * slip * spacing,
                    uplift > Laws.CLOSED ? laws.pull(uplift) * spacing : 0,
                    stresses));
        }
        return Response.tabulated(cuts);
    }

    private void support(Inputs.Held held) {
        if (!spans.sags()) {
            IntStream.range(0, Station.PER_NODE).forEach(matrix::hold);
            return;
        }
        matrix.hold(Station.AXIAL[1][0]);
        for (int first : mesh.supports()) {
            matrix.hold(first + Station.LATERAL[1][0]);
            if (held == Inputs.Held.BOTH) {
                matrix.hold(first + Station.LATERAL[0][0]);
            }
        }
    }

    private double @Nullable [] solve(Laws current, double[] guess, Spans.Load load) {
        double[] forces = forces(load);
        double[] state = guess;
        double[] residual = residual(current, state, forces);
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            boolean yielded = tangent(current, state);
            if (!matrix.factorise()) {
                return null;
            }
            double[] step = matrix.solve(residual);
            double slope = dot(step, residual);
            double[] next = advanced(state, step, 1);
            if (!Double.isFinite(slope) || slope <= TOLERANCE * dot(forces, next)) {
                return Double.isFinite(slope) ? state : null;
            }
            residual = residual(current, next, forces);
            if ((yielded || iteration >= WHOLE_STEPS) && dot(step, residual) < -0.5 * slope) {
                next = advanced(state, step, search(current, state, step, forces, slope, dot(step, residual)));
                residual = residual(current, next, forces);
            }
            state = next;
            if (dot(matrix.solve(residual), residual) <= SETTLED * dot(forces, state)) {
                return state;
            }
        }
        return null;
    }

    /** The share of a step at which the energy stops falling, by the Illinois form of false position. */
    private double search(Laws current, double[] state, double[] step, double[] forces, double atStart, double atEnd) {
        double near = 0;
        double far = 1;
        double nearSlope = atStart;
        double farSlope = atEnd;
        for (int i = 0; i < MOST_SEARCHES; i++) {
            double share = (near * farSlope - far * nearSlope) / (farSlope - nearSlope);
            double slope = dot(step, residual(current, advanced(state, step, share), forces));
            if (Math.abs(slope) < 0.2 * atStart) {
                return share;
            } else if (slope > 0) {
                near = share;
                nearSlope = slope;
                farSlope /= 2;
            } else {
                far = share;
                farSlope = slope;
                nearSlope /= 2;
            }
        }
        return near;
    }

    private double[] forces(Spans.Load load) {
        double[] forces = new double[matrix.unknowns()];
        for (Station at : mesh.gauss()) {
            Chain.spread(
                    forces,
                    at.first(),
                    Station.LATERAL[0],
                    at.deflection(),
                    at.length() * (at.x() < spans.left() ? load.left() : load.right()));
        }
        return forces;
    }

    private double[] residual(Laws current, double[] state, double[] forces) {
        double[] residual = forces.clone();
        for (Station at : mesh.gauss()) {
            for (int i = 0; i < 2; i++) {
                YieldingLayer.Section section = current.layer(i).section(at.stretch(state, i), at.curvature(state, i));
                Chain.spread(residual, at.first(), Station.AXIAL[i], at.stretch(), -at.length() * section.axial());
                Chain.spread(residual, at.first(), Station.LATERAL[i], at.curvature(), -at.length() * section.moment());
            }
            Chain.spread(residual, at.first(), Station.ALL, at.slip(), -at.length() * current.flow(at.slip(state)));
            Chain.spread(
                    residual,
                    at.first(),
                    Station.BOTH_LATERAL,
                    at.uplift(),
                    -at.length() * current.pull(at.uplift(state)));
        }
        return residual;
    }

    /** Builds the tangent as the elastic matrix less what has yielded, and says whether anything has. */
    private boolean tangent(Laws current, double[] state) {
        matrix.restore(elastic);
        boolean yielded = false;
        for (Station at : mesh.gauss()) {
            yielded |= current.canYield() && softenYielded(current, at, state);
            double uplift = at.uplift(state);
            boolean pulledOut = uplift * current.upliftStiffness() > current.upliftStrength();
            yielded |= pulledOut;
            matrix.spring(
                    at.first(),
                    Station.BOTH_LATERAL,
                    at.uplift(),
                    at.length()
                            * (uplift <= 0
                                    ? current.contactStiffness()
                                    : (pulledOut ? YIELDED : 1) * current.upliftStiffness()));
        }
        return yielded;
    }

    /** Takes the timber and the slip that have yielded at a point out of the tangent, and says whether there are any. */
    private boolean softenYielded(Laws current, Station at, double[] state) {
        boolean yielded = false;
        for (int i = 0; i < 2; i++) {
            YieldingLayer layer = current.layer(i);
            YieldingLayer.Section section = layer.section(at.stretch(state, i), at.curvature(state, i));
            if (section.core() < layer.layer().height()) {
                soften(at, i, layer.layer(), section);
                yielded = true;
            }
        }
        if (Math.abs(at.slip(state)) * current.slipStiffness() > current.slipStrength()) {
            matrix.spring(at.first(), Station.ALL, at.slip(), (YIELDED - 1) * at.length() * current.slipStiffness());
            yielded = true;
        }
        return yielded;
    }

    /** Swaps a layer's whole section for its elastic core. */
    private void soften(Station at, int index, Layer layer, YieldingLayer.Section section) {
        double weight = (1 - YIELDED) * at.length();
        double share = section.core() / layer.height();
        double[] coreStrain = new double[Station.PER_ELEMENT];
        Chain.spread(coreStrain, 0, Station.AXIAL[index], at.stretch(), 1);
        Chain.spread(coreStrain, 0, Station.LATERAL[index], at.curvature(), section.offset());
        matrix.spring(at.first(), Station.AXIAL[index], at.stretch(), -weight * layer.axialStiffness());
        matrix.spring(at.first(), Station.ALL, coreStrain, weight * share * layer.axialStiffness());
        matrix.spring(
                at.first(),
                Station.LATERAL[index],
                at.curvature(),
                weight * (share * share * share - 1) * layer.bendingStiffness());
    }

    private static double[] advanced(double[] state, double[] step, double share) {
        double[] next = new double[state.length];
        for (int i = 0; i < next.length; i++) {
            next[i] = state[i] + share * step[i];
        }
        return next;
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }
}
