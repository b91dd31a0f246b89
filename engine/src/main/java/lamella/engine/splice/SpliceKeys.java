package lamella.engine.splice;

import lamella.engine.joint.ForceSource;
import lamella.engine.joint.JointedGlulam;
import lamella.engine.model.Check;
import lamella.engine.model.Choice;
import lamella.engine.model.Quantity;
import lamella.engine.model.Value;
import lamella.engine.quantity.Unit;

/** The parameters and outputs of the spliced beam. */
final class SpliceKeys {
    static final Choice<Supports> SUPPORTS = Choice.of("supports", "Supports", Supports.SIMPLE)
            .help("The cantilever and the propped beam are clamped at x = 0.")
            .when(ForceSource.FROM_LOADS);
    static final Quantity SPAN = Quantity.of("span", "l", "Span", Unit.M)
            .slider(5, 30, 18)
            .help("The distance between the supports, or the length of the cantilever.");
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
    static final Check JOINT_BENDING = Check.of("joint-bending", "Joint in bending");
    static final Check JOINT_SHEAR = Check.of("joint-shear", "Joint in shear");
    static final Check MEMBER_BENDING =
            Check.of("member-bending", "Member in bending").when(ForceSource.FROM_LOADS);
    static final Check SUPPORT_SHEAR =
            Check.of("support-shear", "Shear at the support").when(ForceSource.FROM_LOADS);
    static final Value JOINT_MOMENT = Value.of("joint-moment", "M_j", "Moment at the joint", Unit.KNM);
    static final Value JOINT_SHEAR_FORCE = Value.of("joint-shear-force", "V_j", "Shear force at the joint", Unit.KN);
    static final Value BENDING_STRESS = Value.of("bending-stress", "σ_m", "Bending stress in the joint", Unit.MPA);
    static final Value AXIAL_STRESS = Value.of("axial-stress", "σ_N", "Axial stress in the joint", Unit.MPA);
    static final Value SHEAR_STRESS = Value.of("shear-stress", "τ", "Shear stress in the joint", Unit.MPA);
    static final Value DESIGN_LOAD =
            Value.of("design-load", "q_d", "Design load", Unit.KN_PER_M).when(ForceSource.FROM_LOADS);
    static final Value DESIGN_MOMENT =
            Value.of("design-moment", "M_d", "Largest moment", Unit.KNM).when(ForceSource.FROM_LOADS);
    static final Value DESIGN_SHEAR =
            Value.of("design-shear", "V_d", "Largest shear force", Unit.KN).when(ForceSource.FROM_LOADS);

    private SpliceKeys() {}
}
