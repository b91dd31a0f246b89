package lamella.engine.frame;

import lamella.engine.joint.DesignCode;
import lamella.engine.joint.ForceSource;
import lamella.engine.model.Check;
import lamella.engine.model.Takeoff;
import lamella.engine.model.Value;
import lamella.engine.quantity.Unit;

/** The checks and values of the frame. */
final class Outputs {
    static final Value ALPHA = Value.of("alpha", "α", "Angle between force and grain", Unit.DEGREE);
    static final Value COLUMN_DEPTH = Value.of("column-depth", "h_c", "Column depth at the joint", Unit.MM)
            .measuring("Depth at the joint");
    static final Value RAFTER_DEPTH = Value.of("rafter-depth", "h_r", "Rafter depth at the joint", Unit.MM)
            .measuring("Depth at the joint");
    static final Value ROOF_SLOPE = Value.of("roof-slope", "β", "Roof slope", Unit.DEGREE);
    static final Value FRAME_SPAN = Value.of("frame-span", "L", "Span", Unit.M);
    static final Value EAVES_HEIGHT = Value.of("eaves-height", "H_e", "Eaves height", Unit.M);
    static final Value PLUMB_OFFSET = Value.of("vertical-facade-offset", "o_v", "Offset for a vertical facade", Unit.M);
    static final Value ANGLE_FACTOR =
            Value.of("angle-factor", "k_α", "Strength along the grain over that at α", Unit.NONE);
    static final Value DESIGN_MOMENT = Value.of("design-moment", "M_E", "Design moment at the knee", Unit.KNM);
    static final Value DEAD_MOMENT = computed("dead-moment", "M_G", "Knee moment from dead load", Unit.KNM);
    static final Value SNOW_MOMENT = computed("snow-moment", "M_S", "Knee moment from full snow", Unit.KNM);
    static final Value SNOW_AXIAL = computed("snow-rafter-axial", "N_r,S", "Rafter force from full snow", Unit.KN);
    static final Value SNOW_SHEAR = computed("snow-column-shear", "V_c,S", "Column shear from full snow", Unit.KN);
    static final Value UNEVEN_MOMENT =
            computed("uneven-snow-moment", "M_S,u", "Knee moment from uneven snow", Unit.KNM);
    static final Value WALL_MOMENT =
            computed("wall-wind-moment", "M_W,w", "Knee moment from wind on the walls", Unit.KNM);
    static final Value PEAK_PRESSURE = computed("peak-pressure", "q_p", "Peak velocity pressure", Unit.KN_PER_M2);
    static final Value FOOT_VERTICAL = computed("foot-vertical", "R_d", "Largest design load on a foot", Unit.KN);
    static final Value FOOT_THRUST = computed("foot-thrust", "T_d", "Largest design thrust at a foot", Unit.KN);
    static final Value FOOT_UPLIFT = computed("foot-uplift", "R_up", "Design uplift at a foot", Unit.KN);
    static final Value SWAY =
            computed("sway", "u_W", "Sway of the knee under wind", Unit.MM).measuring("Deflection");

    static final Check OPENING = Check.of("opening", "Joint, opening");
    static final Check COLUMN = Check.of("column", "Joint, column side");
    static final Check RAFTER = Check.of("rafter", "Joint, rafter side");
    static final Check MEMBER_BENDING =
            Check.of("member-bending", "Members in bending").when(ForceSource.FROM_LOADS);
    static final Check SAWN_FACE = Check.of("sawn-face", "Members at their sawn inner face")
            .when(ForceSource.FROM_LOADS)
            .when(DesignCode.BY_EUROCODE);
    static final Check HINGE_SHEAR =
            Check.of("hinge-shear", "Shear at the hinges").when(ForceSource.FROM_LOADS);
    static final Check KNEE_SHEAR =
            Check.of("knee-shear", "Shear beside the knee").when(ForceSource.FROM_LOADS);

    private static Value computed(String key, String symbol, String label, Unit unit) {
        return Value.of(key, symbol, label, unit).when(ForceSource.FROM_LOADS);
    }

    static final Value DEAD_REACTION = Takeoff.DEAD_REACTION.when(ForceSource.FROM_LOADS);
    static final Value LIVE_REACTION = Takeoff.LIVE_REACTION.when(ForceSource.FROM_LOADS);
    static final Value WIND_REACTION = Value.of("wind-reaction", "R_W", "Reaction from wind pressure", Unit.KN)
            .when(ForceSource.FROM_LOADS);
    static final Value SUCTION_REACTION = Value.of("suction-reaction", "R_S", "Uplift from wind suction", Unit.KN)
            .when(ForceSource.FROM_LOADS);

    private Outputs() {}
}
