package lamella.engine.interaction;

import lamella.engine.formula.Formula;
import lamella.engine.formula.Method;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.quantity.Unit;

/**
 * The state of a two-layer beam at one position. Deflection is downward and a sagging moment is positive.
 *
 * @param uplift the gap between the layers, negative where they press on each other
 * @param axial the force that pulls the bottom layer and pushes the top one
 * @param flow the shear in the joint for each unit of length
 * @param force the shear on one fastener
 * @param pull the force that pulls one fastener out; 0 where the method has no uplift
 * @param stresses the modulus times the strain, which is the stress until the timber yields
 */
public record Cut(
        double x,
        double deflection,
        double slip,
        double uplift,
        double moment,
        double shear,
        double axial,
        double flow,
        double force,
        double pull,
        Stresses stresses) {
    private static final Term POSITION = new Term("Governing position", "x", Unit.M, Response.CLAUSE).by(Method.IN_USE);
    private static final Term AXIAL = new Term("Force in the layers", "N", Unit.KN, Response.CLAUSE).by(Method.IN_USE);
    private static final Term TOP_MOMENT =
            new Term("Moment in the top layer", "M_1", Unit.KNM, Response.CLAUSE).by(Method.IN_USE);
    private static final Term BOTTOM_MOMENT =
            new Term("Moment in the bottom layer", "M_2", Unit.KNM, Response.CLAUSE).by(Method.IN_USE);
    private static final Term SHEAR = new Term("Shear force", "V_d", Unit.KN, Response.CLAUSE).by(Method.IN_USE);
    private static final Term FLOW =
            new Term("Shear flow in the joint", "v", Unit.N_PER_MM, Response.CLAUSE).by(Method.IN_USE);
    private static final Term FORCE =
            new Term("Force on a fastener", "F_v,Ed", Unit.KN, Response.CLAUSE).by(Method.IN_USE);
    private static final String RECTANGLE = "Equilibrium of a rectangular layer";
    private static final Formula OWN_SHEAR = Formula.define(
            "Shear from the layer's own bending", "V_i = (V_d - v * r) * E_i * I_i / EI_0", Unit.KN, RECTANGLE);
    private static final Formula INSIDE = Formula.define(
            "Shear stress inside the layer",
            "τ_d = (v + 6 * V_i / h_i)^2 * h_i / (24 * abs(V_i) * b_i)",
            Unit.MPA,
            RECTANGLE);
    private static final Formula AT_JOINT =
            Formula.define("Shear stress at the joint", "τ_d = abs(v) / b_i", Unit.MPA, RECTANGLE);

    public Cut plus(Cut other, double factor) {
        return new Cut(
                x,
                deflection + factor * other.deflection,
                slip + factor * other.slip,
                uplift + factor * other.uplift,
                moment + factor * other.moment,
                shear + factor * other.shear,
                axial + factor * other.axial,
                flow + factor * other.flow,
                force + factor * other.force,
                pull + factor * other.pull,
                stresses.plus(other.stresses, factor));
    }

    /** This state at another position, lowered as a rigid body. */
    public Cut moved(double position, double drop) {
        return new Cut(position, deflection + drop, slip, uplift, moment, shear, axial, flow, force, pull, stresses);
    }

    /** This state with the layers' force and stresses of another. */
    public Cut stressedAs(Cut other) {
        return new Cut(x, deflection, slip, uplift, moment, shear, other.axial, flow, force, pull, other.stresses);
    }

    /** This state where the joint carries no shear, as between two connectors. */
    public Cut withoutFlow() {
        return new Cut(x, deflection, slip, uplift, moment, shear, axial, 0, force, pull, stresses);
    }

    /** The size of the deflection. */
    public double sag() {
        return Math.abs(deflection);
    }

    public double x(Recorder working) {
        return POSITION.is(working, x);
    }

    /** The stresses of elastic layers, with the forces that they follow from. */
    public Stresses stresses(Recorder working, Layers layers) {
        POSITION.is(working, x);
        return Stresses.of(
                working,
                layers,
                AXIAL.is(working, axial),
                TOP_MOMENT.is(working, stresses.topBending() * layers.top().sectionModulus()),
                BOTTOM_MOMENT.is(
                        working, stresses.bottomBending() * layers.bottom().sectionModulus()));
    }

    /** The size of the force on one fastener. */
    public double force(Recorder working) {
        POSITION.is(working, x);
        return FORCE.is(working, Math.abs(force));
    }

    /** The largest shear stress in one layer. It runs as a parabola from 0 at the outer edge to the joint's. */
    public double shearStress(Recorder recorder, Layers layers, Layer layer) {
        Recorder working = !recorder.recording()
                ? recorder
                : layer.equals(layers.bottom())
                        ? recorder.renaming("V_i", "V_2", "E_i", "E_2", "I_i", "I_2", "h_i", "h_2", "b_i", "b_2")
                        : recorder.renaming("V_i", "V_1", "E_i", "E_1", "I_i", "I_1", "h_i", "h_1", "b_i", "b_1");
        POSITION.is(working, x);
        double own = OWN_SHEAR.of(
                working,
                SHEAR.is(working, shear),
                FLOW.is(working, flow),
                layers.lever(),
                layer.modulus(),
                layer.inertia(),
                layers.noBond(working));
        boolean peaksInside = Math.abs(flow) < Math.abs(6 * own / layer.height())
                && INSIDE.of(Recorder.NONE, flow, own, layer.height(), layer.width())
                        > AT_JOINT.of(Recorder.NONE, flow, layer.width());
        return peaksInside
                ? INSIDE.of(working, flow, own, layer.height(), layer.width())
                : AT_JOINT.of(working, flow, layer.width());
    }
}
