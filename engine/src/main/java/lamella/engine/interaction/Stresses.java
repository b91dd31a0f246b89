package lamella.engine.interaction;

import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.quantity.Unit;

/** The normal stresses of a section: at each layer's centroid, tension positive, and from its own bending, sagging positive. */
public record Stresses(double topAxial, double topBending, double bottomAxial, double bottomBending) {
    private static final String CLAUSE = "Beam theory";
    private static final Formula TOP_AXIAL =
            Formula.define("Axial stress, top layer", "σ_1 = -N / A_1", Unit.MPA, CLAUSE);
    private static final Formula BOTTOM_AXIAL =
            Formula.define("Axial stress, bottom layer", "σ_2 = N / A_2", Unit.MPA, CLAUSE);
    private static final Formula TOP_BENDING =
            Formula.define("Bending stress, top layer", "σ_m,1 = 0.5 * h_1 * M_1 / I_1", Unit.MPA, CLAUSE);
    private static final Formula BOTTOM_BENDING =
            TOP_BENDING.as("Bending stress, bottom layer", "σ_m,1", "σ_m,2", "h_1", "h_2", "M_1", "M_2", "I_1", "I_2");

    /** From the force that pulls the bottom layer and pushes the top one, and each layer's own moment. */
    public static Stresses of(Recorder working, Layers layers, double axial, double topMoment, double bottomMoment) {
        Layer top = layers.top();
        Layer bottom = layers.bottom();
        return new Stresses(
                TOP_AXIAL.of(working, axial, top.area()),
                TOP_BENDING.of(working, top.height(), topMoment, top.inertia()),
                BOTTOM_AXIAL.of(working, axial, bottom.area()),
                BOTTOM_BENDING.of(working, bottom.height(), bottomMoment, bottom.inertia()));
    }

    /** As {@link #of}, for layers with one curvature, which share the moment that the axial couple leaves. */
    static Stresses sharing(Layers layers, double axial, double ownMoment) {
        double curvature = ownMoment / layers.noBond(Recorder.NONE);
        return of(
                Recorder.NONE,
                layers,
                axial,
                curvature * layers.top().bendingStiffness(),
                curvature * layers.bottom().bendingStiffness());
    }

    public double topEdge() {
        return topAxial - topBending;
    }

    public double aboveJoint() {
        return topAxial + topBending;
    }

    double belowJoint() {
        return bottomAxial - bottomBending;
    }

    public double bottomEdge() {
        return bottomAxial + bottomBending;
    }

    /** The size of the largest edge stress in the top layer. */
    public double topPeak() {
        return Math.abs(topAxial) + Math.abs(topBending);
    }

    /** The size of the largest edge stress in the bottom layer. */
    public double bottomPeak() {
        return Math.abs(bottomAxial) + Math.abs(bottomBending);
    }

    Stresses plus(Stresses other, double factor) {
        return new Stresses(
                topAxial + factor * other.topAxial,
                topBending + factor * other.topBending,
                bottomAxial + factor * other.bottomAxial,
                bottomBending + factor * other.bottomBending);
    }
}
