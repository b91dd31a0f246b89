package lamella.engine.frame;

import lamella.engine.eurocode.LateralBuckling;
import lamella.engine.joint.DesignCode;
import lamella.engine.joint.ForceSource;
import lamella.engine.joint.JointedGlulam;
import lamella.engine.joint.KneeJoint;
import lamella.engine.model.Choice;
import lamella.engine.model.Condition;
import lamella.engine.model.Option;
import lamella.engine.model.Quantity;
import lamella.engine.model.Stock;
import lamella.engine.quantity.Unit;

/** The parameters of the frame. */
final class Inputs {
    enum Geometry implements Option {
        AXES,
        OUTLINE;

        @Override
        public String label() {
            return this == AXES ? "the members' axes" : "span, eaves and pitch";
        }
    }

    enum ColumnHinge implements Option {
        SAME_HEIGHT,
        SAME_TAPER,
        GIVEN;

        @Override
        public String label() {
            return this == GIVEN ? key() : this == SAME_HEIGHT ? "as deep as the ridge" : "with the rafter's taper";
        }
    }

    static final Choice<Geometry> GEOMETRY = Choice.of("geometry", "Geometry from", Geometry.AXES)
            .help("The axes of column and rafter, or the building's outline with a plumb facade.");
    static final Condition BY_AXES = GEOMETRY.is(Geometry.AXES);
    static final Condition BY_OUTLINE = GEOMETRY.is(Geometry.OUTLINE);
    static final Quantity SPAN = Quantity.of("frame-span", "L", "Span", Unit.M)
            .slider(10, 40, 24)
            .help("The distance between the two foot hinges.");
    static final Quantity EAVES = Quantity.of("eaves-height", "H_e", "Eaves height", Unit.M)
            .slider(3, 9, 4.8)
            .help("The height, above the foot hinge, of the corner where the facade and the roof's face would meet.");
    static final Quantity PITCH = Quantity.of("pitch", "β", "Roof pitch", Unit.DEGREE)
            .slider(5, 35, 15)
            .atLeast(0)
            .atMost(75)
            .help("The slope of the rafter's outer face.");
    static final Choice<ColumnHinge> COLUMN_HINGE = Choice.of(
                    "column-hinge", "Column at its foot", ColumnHinge.SAME_HEIGHT)
            .help(
                    "The column may be as deep at its foot as the rafter at the ridge, taper as the rafter does, or have a depth of its own.");
    static final Quantity FOOT_HEIGHT = Quantity.of("column-hinge-height", "h_f", "Height at the foot", Unit.MM)
            .slider(300, 1200, 800)
            .stocked(JointedGlulam.DEPTHS)
            .help("The depth of the column at its foot hinge.")
            .when(COLUMN_HINGE.is(ColumnHinge.GIVEN));
    static final Quantity RESTRAINTS = LateralBuckling.RESTRAINTS
            .slider(0.5, 15, 6)
            .help(
                    "The distance between the braces that hold the inner edge of column and rafter sideways; 0 where it is held throughout.")
            .when(ForceSource.FROM_LOADS)
            .when(DesignCode.BY_EUROCODE);
    static final Quantity OPENING_SHARE = Quantity.of("opening-share", "k_o", "Share allowed in opening", Unit.NONE)
            .slider(0.05, 0.5, 0.2)
            .atMost(1)
            .help(
                    "The share of its closing resistance that the corner may carry when it opens. The default is recalled from German practice.");

    private static final String COMPRESSION = "Compression is positive.";
    private static final String SIZE = "Either sign will do for a shear force.";

    static final Choice<KneeJoint> JOINT = Choice.of("joint", "Joint", KneeJoint.DOUBLE)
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
            .help("The depth of the rafter at the ridge, and of the column at its foot unless that has its own.");
    static final Quantity INSERT = Quantity.of("insert-width", "a", "Insert width", Unit.MM)
            .slider(0, 1200, 400)
            .atLeast(0)
            .stocked(Stock.multiplesOf(10, "whole centimetres"))
            .help("The length of the insert's inner face: at least 200 mm, and 300 to 500 mm is recommended.")
            .when(JOINT.is(KneeJoint.DOUBLE));
    static final Quantity COLUMN_HEIGHT = Quantity.of("column-height", "H", "Column height", Unit.M)
            .slider(2.5, 8, 4)
            .help("The height of the knee E above the foot hinge.");
    static final Quantity OFFSET = Quantity.of("column-offset", "o", "Column offset", Unit.M)
            .slider(0, 1.5, 0.4)
            .signed()
            .suggestedBy(Outputs.PLUMB_OFFSET)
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
                    "The mean of the compression at the column's two ends, for the buckling lengths. An end in tension counts as 0.")
            .atLeast(0)
            .slider(10, 400, 150.9)
            .force(COMPRESSION, "Nmc");
    static final Quantity RAFTER_MEAN = force(
                    "rafter-mean-axial",
                    "N_m,r",
                    "Rafter mean axial force",
                    127.6,
                    "The mean of the compression at the rafter's two ends, for the buckling lengths. An end in tension counts as 0.")
            .atLeast(0)
            .slider(10, 400, 127.6)
            .force(COMPRESSION, "Nmr");

    private Inputs() {}

    private static Quantity force(String key, String symbol, String label, double initial, String help) {
        return Quantity.of(key, symbol, label, Unit.KN)
                .slider(0, 400, initial)
                .signed()
                .help(help);
    }
}
