package lamella.engine.frame;

import lamella.engine.joint.DesignCode;
import lamella.engine.joint.ForceSource;
import lamella.engine.joint.JointedGlulam;
import lamella.engine.model.Check;
import lamella.engine.model.Choice;
import lamella.engine.model.Option;
import lamella.engine.model.Quantity;
import lamella.engine.model.Stock;
import lamella.engine.model.Value;
import lamella.engine.quantity.Unit;

/** The parameters and outputs of the frame. */
final class FrameKeys {
    /** One joint between column and rafter, or two with an insert between them. */
    enum Joint implements Option {
        SINGLE,
        DOUBLE;

        @Override
        public String label() {
            return this == SINGLE ? "single joint" : "double joint";
        }
    }

    private static final String COMPRESSION = "Compression is positive.";
    private static final String SIZE = "A shear force is given by its size, without a sign.";

    static final Value ALPHA = Value.of("alpha", "α", "Angle between force and grain", Unit.DEGREE);
    static final Value COLUMN_DEPTH = Value.of("column-depth", "h_c", "Column depth at the joint", Unit.MM)
            .measuring("Depth at the joint");
    static final Value RAFTER_DEPTH = Value.of("rafter-depth", "h_r", "Rafter depth at the joint", Unit.MM)
            .measuring("Depth at the joint");
    static final Value ROOF_SLOPE = Value.of("roof-slope", "β", "Roof slope", Unit.DEGREE);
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
    static final Choice<Joint> JOINT = Choice.of("joint", "Joint", Joint.DOUBLE)
            .help("A double joint has an insert between column and rafter, which halves the angle to the grain.");
    static final Quantity WIDTH = Quantity.of("width", "b", "Width", Unit.MM)
            .slider(100, 320, 240)
            .stocked(JointedGlulam.WIDTHS)
            .help("The width of column, rafter and insert.");
    static final Quantity HEIGHT = Quantity.of("height", "h", "Height at the knee", Unit.MM)
            .slider(800, 2400, 1600)
            .stocked(JointedGlulam.DEPTHS)
            .help("The depth of both members at the point E where their axes meet.");
    static final Quantity HINGE_HEIGHT = Quantity.of("hinge-height", "h_0", "Height at the hinges", Unit.MM)
            .slider(300, 1200, 800)
            .stocked(JointedGlulam.DEPTHS)
            .help("The depth of the column at its foot and of the rafter at the ridge.");
    static final Quantity INSERT = Quantity.of("insert-width", "a", "Insert width", Unit.MM)
            .slider(0, 1200, 400)
            .atLeast(0)
            .stocked(Stock.multiplesOf(10, "whole centimetres"))
            .help("The length of the insert's inner face: at least 200 mm, and 300 to 500 mm is recommended.")
            .when(JOINT.is(Joint.DOUBLE));
    static final Quantity COLUMN_HEIGHT = Quantity.of("column-height", "H", "Column height", Unit.M)
            .slider(2.5, 8, 4)
            .help("The height of the knee E above the foot hinge.");
    static final Quantity OFFSET = Quantity.of("column-offset", "o", "Column offset", Unit.M)
            .slider(0, 1.5, 0.4)
            .signed()
            .suggestedBy(PLUMB_OFFSET)
            .help("How far the knee E lies inward of the foot hinge.");
    static final Quantity RUN = Quantity.of("rafter-run", "l", "Rafter run", Unit.M)
            .slider(5, 20, 12.5)
            .help("The horizontal distance from the knee E to the ridge hinge.");
    static final Quantity RISE = Quantity.of("rafter-rise", "f", "Rafter rise", Unit.M)
            .slider(0.5, 8, 3.2)
            .atLeast(0)
            .help("The height of the ridge hinge above the knee E.");
    static final Quantity ANGLE_SHEAR = Quantity.of("angle-shear-factor", "n", "Factor on f_v at an angle", Unit.NONE)
            .slider(1, 2, 1.5)
            .help(
                    "Raises the shear strength in the formula for compression at an angle: 1.5 in the thesis, 2 as recalled from the German annex.");
    static final Quantity MOMENT = Quantity.of("moment", "M_E", "Moment at the knee", Unit.KNM)
            .slider(0, 1000, 436.2)
            .signed()
            .force("A moment that closes the corner is positive.", "M", "My", "M3")
            .help("The design moment at E, positive where it closes the corner.");
    static final Quantity COLUMN_AXIAL = force(
                    "column-axial", "N_c", "Column axial force", 147, "The design compression in the column at E.")
            .force(COMPRESSION, "N", "Nx", "Fx", "P", "Nc");
    static final Quantity RAFTER_AXIAL = force(
                    "rafter-axial", "N_r", "Rafter axial force", 146.4, "The design compression in the rafter at E.")
            .force(COMPRESSION, "N", "Nx", "Fx", "P", "Nr");
    static final Quantity COLUMN_SHEAR = force(
                    "column-shear",
                    "V_c",
                    "Column shear",
                    108.1,
                    "The size of the design shear in the column at E. It lowers the moment at a double joint.")
            .force(SIZE, "V", "Vz", "V2", "Fz", "Q", "Vc");
    static final Quantity RAFTER_SHEAR = force(
                    "rafter-shear",
                    "V_r",
                    "Rafter shear",
                    88.9,
                    "The size of the design shear in the rafter at E. It lowers the moment at a double joint.")
            .force(SIZE, "V", "Vz", "V2", "Fz", "Q", "Vr");
    static final Quantity COLUMN_MEAN = force(
                    "column-mean-axial",
                    "N_m,c",
                    "Column mean axial force",
                    150.9,
                    "The mean of the compression at the column's two ends, for the buckling lengths.")
            .above(0)
            .slider(10, 400, 150.9)
            .force(COMPRESSION, "Nmc");
    static final Quantity RAFTER_MEAN = force(
                    "rafter-mean-axial",
                    "N_m,r",
                    "Rafter mean axial force",
                    127.6,
                    "The mean of the compression at the rafter's two ends, for the buckling lengths.")
            .above(0)
            .slider(10, 400, 127.6)
            .force(COMPRESSION, "Nmr");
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

    private FrameKeys() {}

    private static Value computed(String key, String symbol, String label, Unit unit) {
        return Value.of(key, symbol, label, unit).when(ForceSource.FROM_LOADS);
    }

    private static Quantity force(String key, String symbol, String label, double initial, String help) {
        return Quantity.of(key, symbol, label, Unit.KN)
                .slider(0, 400, initial)
                .atLeast(0)
                .help(help);
    }
}
