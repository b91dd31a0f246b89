package lamella.engine.splice;

import lamella.engine.joint.ForceSource;
import lamella.engine.model.Check;
import lamella.engine.model.Takeoff;
import lamella.engine.model.Value;
import lamella.engine.quantity.Unit;

/** The checks and values of the spliced beam. */
final class Outputs {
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

    static final Value DEAD_REACTION = Takeoff.DEAD_REACTION.when(ForceSource.FROM_LOADS);
    static final Value LIVE_REACTION = Takeoff.LIVE_REACTION.when(ForceSource.FROM_LOADS);

    private Outputs() {}
}
