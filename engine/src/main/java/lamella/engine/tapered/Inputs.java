package lamella.engine.tapered;

import lamella.engine.eurocode.Grade;
import lamella.engine.eurocode.LateralBuckling;
import lamella.engine.material.Family;
import lamella.engine.model.Choice;
import lamella.engine.model.Option;
import lamella.engine.model.Quantity;
import lamella.engine.model.Stock;
import lamella.engine.model.Switch;
import lamella.engine.quantity.Unit;

/** The parameters of the tapered beam. */
final class Inputs {
    enum LoadPosition implements Option {
        TOP_EDGE,
        RESTRAINTS;

        @Override
        public String label() {
            return this == TOP_EDGE ? "on the top edge" : "at the restraints";
        }
    }

    enum ShearDepth implements Option {
        END,
        SUPPORT;

        @Override
        public String label() {
            return this == END ? "at the beam's end" : "over the support";
        }
    }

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
            .help(
                    "It sets the number of lamellas and the buildable heights, and no strength. Over 45 mm it breaks a rule.");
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
    static final Quantity RESTRAINTS = LateralBuckling.RESTRAINTS
            .slider(0.5, 24, 2)
            .help(
                    "The distance between the braced purlins that hold the top edge sideways; 0 where it is held throughout.");
    static final Choice<Grade> GRADE = Grade.choice("GL28h", Family.GLULAM);
    static final Choice<Switch> RELIEF = Choice.of("apex-relief", "Relief at the apex", Switch.OFF)
            .help(
                    "Lets the load on the top edge lessen the tension across the grain, by EN 1995-1-1 (6.55). A national annex may forbid it.");

    static final Choice<LoadPosition> LOAD_POSITION = Choice.of("load-position", "Load acts", LoadPosition.TOP_EDGE)
            .help(
                    "Load on the top edge adds twice the depth to the length for lateral buckling. Load that comes in through the restraining purlins does not.");
    static final Choice<ShearDepth> SHEAR_DEPTH = Choice.of("shear-depth", "Depth for shear", ShearDepth.END)
            .help("The depth at the beam's end is on the safe side; that over the support is where the shear acts.");
    static final Quantity WIND_PRESSURE = Quantity.of("wind-pressure", "w_p", "Wind pressure", Unit.KN_PER_M2)
            .slider(0, 1.5, 0)
            .atLeast(0)
            .help("The net characteristic wind load downward, per m² of plan, with any internal suction.");
    static final Quantity WIND_SUCTION = Quantity.of("wind-suction", "w_s", "Wind suction", Unit.KN_PER_M2)
            .slider(0, 2.5, 0)
            .atLeast(0)
            .help("The net characteristic wind load upward, per m² of plan, with any internal pressure.");

    private Inputs() {}
}
