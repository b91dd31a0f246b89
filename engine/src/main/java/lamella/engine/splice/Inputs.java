package lamella.engine.splice;

import lamella.engine.eurocode.LateralBuckling;
import lamella.engine.joint.DesignCode;
import lamella.engine.joint.ForceSource;
import lamella.engine.joint.JointedGlulam;
import lamella.engine.model.Choice;
import lamella.engine.model.Quantity;
import lamella.engine.model.Switch;
import lamella.engine.quantity.Unit;

/** The parameters of the spliced beam. */
final class Inputs {
    static final Choice<Supports> SUPPORTS = Choice.of("supports", "Supports", Supports.SIMPLE)
            .help("The cantilever and the propped beam are clamped at x = 0.")
            .when(ForceSource.FROM_LOADS);
    static final Quantity SPAN = Quantity.of("span", "l", "Span", Unit.M)
            .slider(5, 30, 18)
            .help(
                    "The distance between the supports, or the length of the cantilever. With given forces it is the buckling length.");
    static final Quantity POSITION = Quantity.of("joint-position", "x_j", "Joint position", Unit.M)
            .slider(0, 18, 4.5)
            .atLeast(0)
            .help("The distance of the joint from the left end.")
            .when(ForceSource.FROM_LOADS);
    static final Quantity WIDTH = Quantity.of("width", "b", "Width", Unit.MM)
            .slider(80, 300, 200)
            .stocked(JointedGlulam.WIDTHS)
            .help("The width of the section.");
    static final Quantity HEIGHT = Quantity.of("height", "h", "Height", Unit.MM)
            .slider(400, 2000, 1120)
            .stocked(JointedGlulam.DEPTHS)
            .help("The depth of the section.");
    static final Quantity AXIAL = Quantity.of("axial-force", "N", "Axial force", Unit.KN)
            .slider(-500, 500, 0)
            .signed()
            .force("Tension is positive.", "N", "Nx", "Fx", "P")
            .help("A design value, tension positive. It acts in every combination.");
    static final Quantity MOMENT = Quantity.of("moment", "M", "Moment at the joint", Unit.KNM)
            .slider(0, 1000, 430)
            .signed()
            .force("A sagging moment is positive.", "M", "My", "M3")
            .help("The design bending moment, sagging positive.")
            .when(ForceSource.FROM_USER);
    static final Quantity SHEAR = Quantity.of("shear-force", "V", "Shear at the joint", Unit.KN)
            .slider(0, 300, 65)
            .signed()
            .force("Either sign will do.", "V", "Vz", "V2", "Fz", "Q")
            .help("The design shear force, of either sign.")
            .when(ForceSource.FROM_USER);

    static final Quantity RESTRAINTS = LateralBuckling.RESTRAINTS
            .slider(0.5, 18, 2)
            .help(
                    "The distance between the points at which the beam is held sideways and against twisting; 0 where it is held throughout.")
            .when(ForceSource.FROM_LOADS)
            .when(DesignCode.BY_EUROCODE);
    static final Choice<Switch> SHEAR_DEFORMATION = Choice.of("shear-deformation", "Shear deformation", Switch.ON)
            .help("Adds the deflection from shear, with a shear area of 5/6, to that from bending.")
            .when(ForceSource.FROM_LOADS);

    private Inputs() {}
}
