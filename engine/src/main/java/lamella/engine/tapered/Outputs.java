package lamella.engine.tapered;

import lamella.engine.eurocode.Bearing;
import lamella.engine.eurocode.LateralBuckling;
import lamella.engine.model.Check;
import lamella.engine.model.Takeoff;
import lamella.engine.model.Value;
import lamella.engine.quantity.Unit;

/** The checks and values of the tapered beam. */
final class Outputs {
    static final Check SUPPORT_SHEAR = Check.of("support-shear", "Shear at the support");
    static final Check STRAIGHT_EDGE = Check.of("straight-edge", "Straight edge");
    static final Check SLOPING_EDGE = Check.of("sloping-edge", "Sloping edge");
    static final Check APEX_BENDING = Check.of("apex-bending", "Apex in bending");
    static final Check APEX_TENSION = Check.of("apex-tension", "Apex, across the grain");
    static final Check OVERHANG = Check.of("overhang", "Overhang");
    static final Check TIP_DEFLECTION = Check.of("overhang-deflection", "Deflection of the overhang");
    static final Check BEARING = Bearing.CHECK;
    static final Check LATERAL_BUCKLING = LateralBuckling.CHECK;
    static final Value CRITICAL_STRESS =
            Value.of("critical-stress", "σ_m,cr", "Stress in the critical section", Unit.MPA);
    static final Value CRITICAL_POSITION =
            Value.of("critical-position", "x_cr", "Critical section, from the end", Unit.M);
    static final Value CRITICAL_HEIGHT = Value.of("critical-height", "h_cr", "Height of the critical section", Unit.MM)
            .measuring("Height");
    static final Value EDGE_FACTOR = Value.of("k-m-alpha", "k_m,α", "Factor for the sloping edge", Unit.NONE);
    static final Value EDGE_SHEAR = Value.of("edge-shear-stress", "τ_α", "Shear on the sloping edge", Unit.MPA);
    static final Value EDGE_CROSS =
            Value.of("edge-cross-grain-stress", "σ_c,90", "Cross-grain stress on the sloping edge", Unit.MPA);
    static final Value APEX_HEIGHT =
            Value.of("apex-height", "h_ap", "Apex height", Unit.MM).measuring("Height");
    static final Value APEX_STRESS = Value.of("apex-stress", "σ_m,ap", "Bending stress at the apex", Unit.MPA);
    static final Value APEX_TENSION_STRESS =
            Value.of("apex-tension-stress", "σ_t,90", "Cross-grain tension at the apex", Unit.MPA);
    static final Value DESIGN_LOAD = Value.of("design-load", "q_d", "Design load", Unit.KN_PER_M);
    static final Value DESIGN_SHEAR = Value.of("design-shear", "V_d", "Shear force at the support", Unit.KN);
    static final Value DESIGN_MOMENT = Value.of("design-moment", "M_ap", "Moment at midspan", Unit.KNM);
    static final Value REACTION = Value.of("reaction", "R", "Reaction", Unit.KN);
    static final Value UPLIFT = Value.of("uplift-reaction", "R_up", "Uplift at a support", Unit.KN);
    static final Value DEAD_REACTION = Takeoff.DEAD_REACTION;
    static final Value LIVE_REACTION = Takeoff.LIVE_REACTION;
    static final Value WIND_REACTION = Value.of("wind-reaction", "R_W", "Reaction from wind pressure", Unit.KN);
    static final Value SUCTION_REACTION = Value.of("suction-reaction", "R_S", "Uplift from wind suction", Unit.KN);
    static final Value SHEAR_STRESS = Value.of("shear-stress", "τ", "Shear stress at the support", Unit.MPA);
    static final Value PLAIN_BEARING = Value.of(
                    "plain-bearing", "η_b", "Bearing by the shear force on the bare length", Unit.NONE)
            .measuring("Utilisation");
    static final Value LEAST_END_HEIGHT = Value.of("least-end-height", "h_0,min", "Least end height for shear", Unit.MM)
            .measuring("Height");
    static final Value ESTIMATE = Value.of("deflection-estimate", "w_est", "Deflection, textbook estimate", Unit.MM)
            .measuring("Deflection");
    static final Value LAMELLAS = Value.of("lamellas", "n_ap", "Lamellas at the apex", Unit.NONE);
    static final Value END_LAMELLAS = Value.of("end-lamellas", "n_0", "Lamellas at the ends", Unit.NONE);

    private Outputs() {}
}
