package lamella.engine.tapered;

import lamella.engine.eurocode.Grade;
import lamella.engine.material.Family;
import lamella.engine.model.Check;
import lamella.engine.model.Choice;
import lamella.engine.model.Quantity;
import lamella.engine.model.Stock;
import lamella.engine.model.Switch;
import lamella.engine.model.Value;
import lamella.engine.quantity.Unit;

/** The parameters and outputs of the tapered beam. */
final class TaperKeys {
    static final Quantity LENGTH = Quantity.of("length", "L", "Length", Unit.M)
            .slider(12, 36, 26)
            .help("The whole length of the beam, with its two equal overhangs.");
    static final Quantity SPAN = Quantity.of("span", "l", "Span", Unit.M)
            .slider(12, 26, 24)
            .help("The distance between the middles of the supports; at most the length.");
    static final Quantity WIDTH = Quantity.of("width", "b", "Width", Unit.MM)
            .slider(100, 300, 200)
            .stocked(Stock.multiplesOf(20, "stock widths, in steps of 20 mm"))
            .help("The width of the section.");
    static final Quantity LAMELLA = Quantity.of("lamella-thickness", "t", "Lamella thickness", Unit.MM)
            .slider(20, 45, 40)
            .help("It sets the number of lamellas and the buildable heights, and no strength.");
    static final Quantity END_HEIGHT = Quantity.of("end-height", "h_0", "End height", Unit.MM)
            .slider(400, 1400, 960)
            .stocked(Stock.multiplesOf(LAMELLA, "whole lamellas"))
            .help("The depth at the two ends of the beam.");
    static final Quantity SLOPE = Quantity.of("slope", "α", "Slope", Unit.DEGREE)
            .slider(1, 10, 3.3)
            .atLeast(0)
            .atMost(89)
            .help("The slope of the top edge. The lamellas follow the level bottom edge.");
    static final Quantity BEARING_LENGTH = Quantity.of("bearing-length", "l_b", "Bearing length", Unit.MM)
            .slider(100, 600, 400)
            .stocked(Stock.multiplesOf(10, "whole centimetres"))
            .help("The length of contact on each support. Above 400 mm, k_c,90 drops from 1.75 to 1.");
    static final Quantity RESTRAINTS = Quantity.of("restraint-spacing", "l_r", "Restraint spacing", Unit.M)
            .slider(0.5, 24, 2)
            .atLeast(0)
            .help(
                    "The distance between the braced purlins that hold the top edge sideways; 0 where it is held throughout.");
    static final Choice<Grade> GRADE = Grade.choice("GL28h", Family.GLULAM);
    static final Choice<Switch> RELIEF = Choice.of("apex-relief", "Relief at the apex", Switch.OFF)
            .help(
                    "Lets the load on the top edge lessen the tension across the grain, by EN 1995-1-1 (6.55). A national annex may forbid it.");
    static final Check SUPPORT_SHEAR = Check.of("support-shear", "Shear at the support");
    static final Check STRAIGHT_EDGE = Check.of("straight-edge", "Straight edge");
    static final Check SLOPING_EDGE = Check.of("sloping-edge", "Sloping edge");
    static final Check APEX_BENDING = Check.of("apex-bending", "Apex in bending");
    static final Check APEX_TENSION = Check.of("apex-tension", "Apex, across the grain");
    static final Check OVERHANG = Check.of("overhang", "Overhang");
    static final Check BEARING = Check.of("bearing", "Bearing");
    static final Check LATERAL_BUCKLING = Check.of("lateral-buckling", "Lateral buckling");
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
    static final Value SHEAR_STRESS = Value.of("shear-stress", "τ", "Shear stress at the support", Unit.MPA);
    static final Value LEAST_END_HEIGHT = Value.of("least-end-height", "h_0,min", "Least end height for shear", Unit.MM)
            .measuring("Height");
    static final Value ESTIMATE = Value.of("deflection-estimate", "w_est", "Deflection, textbook estimate", Unit.MM)
            .measuring("Deflection");
    static final Value LAMELLAS = Value.of("lamellas", "n_ap", "Lamellas at the apex", Unit.NONE);
    static final Value END_LAMELLAS = Value.of("end-lamellas", "n_0", "Lamellas at the ends", Unit.NONE);

    private TaperKeys() {}
}
