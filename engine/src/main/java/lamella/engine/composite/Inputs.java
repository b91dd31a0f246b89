package lamella.engine.composite;

import java.util.List;
import lamella.engine.eurocode.PartialFactors;
import lamella.engine.material.ConcreteClass;
import lamella.engine.material.MaterialTables;
import lamella.engine.model.Answer;
import lamella.engine.model.Choice;
import lamella.engine.model.Condition;
import lamella.engine.model.Option;
import lamella.engine.model.Positions;
import lamella.engine.model.Quantity;
import lamella.engine.model.Stock;
import lamella.engine.quantity.Spelling;
import lamella.engine.quantity.Unit;

/** The parameters of the timber-concrete beam. */
final class Inputs {
    enum Method implements Option {
        GAMMA("γ method"),
        EXACT("exact slip"),
        STRUT_AND_TIE("strut and tie");
        private final String label;

        Method(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }

    enum Kind implements Option {
        NOTCH("notch"),
        DOWEL("dowel"),
        GIVEN("given figures"),
        TEST("from a shear test");
        private final String label;

        Kind(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }

    enum Shape implements Option {
        UNIFORM,
        THIRD_POINTS
    }

    enum SpacingRule implements Option {
        GIVEN,
        CONNECTORS;

        @Override
        public String label() {
            return this == GIVEN ? "given spacing" : "number of connectors";
        }
    }

    enum UltimateRule implements Option {
        GIVEN,
        TWO_THIRDS
    }

    enum Layout implements Option {
        EVEN,
        GRADED,
        LISTED
    }

    enum StubModel implements Option {
        STUBS_ALONE,
        WITH_CHORDS;

        @Override
        public String key() {
            return this == STUBS_ALONE ? "1" : "2";
        }

        @Override
        public String label() {
            return this == STUBS_ALONE ? "1, stubs alone" : "2, with the chords' bending";
        }
    }

    record Concrete(ConcreteClass table) implements Option {
        @Override
        public String name() {
            return table.name();
        }

        @Override
        public String key() {
            return name();
        }
    }

    static final Choice<Method> METHOD = Choice.of("method", "Method", Method.GAMMA)
            .help(
                    "The γ method of EN 1995-1-1 annex B, the exact solution for a smeared joint, or a plane frame with each connector in its place.");
    static final Condition BY_GAMMA = METHOD.is(Method.GAMMA);
    static final Condition BY_FRAME = METHOD.is(Method.STRUT_AND_TIE);
    static final Condition SMEARED = METHOD.is(Method.GAMMA, Method.EXACT);

    static final Quantity SPAN =
            Quantity.of("span", "l", "Span", Unit.M).slider(2, 12, 6).help("The distance between the two supports.");
    static final Quantity SLAB_WIDTH = Quantity.of("slab-width", "b_1", "Slab width", Unit.MM)
            .slider(300, 1500, 600)
            .stocked(Stock.multiplesOf(25, "steps of 25 mm"))
            .help("The width of slab that acts with one web. All of it counts, so give the effective width.");
    static final Quantity SLAB_HEIGHT = Quantity.of("slab-height", "h_1", "Slab height", Unit.MM)
            .slider(40, 160, 70)
            .stocked(Stock.multiplesOf(5, "steps of 5 mm"))
            .help("The thickness of the concrete.");
    static final Quantity WEB_WIDTH = Quantity.of("web-width", "b_2", "Web width", Unit.MM)
            .slider(45, 300, 160)
            .stocked(Stock.multiplesOf(20, "sawn sizes"))
            .help("The width of the timber beam.");
    static final Quantity WEB_HEIGHT = Quantity.of("web-height", "h_2", "Web height", Unit.MM)
            .slider(120, 600, 320)
            .stocked(Stock.multiplesOf(20, "sawn sizes"))
            .help("The height of the timber beam.");
    static final Quantity INTERLAYER = Quantity.of("interlayer", "t", "Interlayer", Unit.MM)
            .slider(0, 50, 0)
            .atLeast(0)
            .help("Boarding between the web and the slab. It adds to the lever arm and carries nothing.");

    static final Choice<Kind> CONNECTOR = Choice.of("connector", "Connector", Kind.NOTCH)
            .help("Notches or dowels by their rules, or any connector by its declared or tested figures.");
    static final Choice<SpacingRule> SPACING_RULE = Choice.of("spacing-rule", "Spacing from", SpacingRule.GIVEN)
            .help(
                    "A given spacing, or the span divided by the number of connectors, to compare with the strut-and-tie model.")
            .when(SMEARED);
    static final Quantity SPACING = Quantity.of("fastener-spacing", "s_min", "Connector spacing", Unit.MM)
            .slider(50, 1500, 500)
            .stocked(Stock.multiplesOf(10, "steps of 10 mm"))
            .help("From centre to centre near the supports, where the connectors are closest.")
            .when(SPACING_RULE.is(SpacingRule.GIVEN));
    static final Quantity SPACING_RATIO = Quantity.of("spacing-ratio", "n_s", "Widest over closest", Unit.NONE)
            .slider(1, 4, 1)
            .atLeast(1)
            .atMost(4)
            .help("The spacing widens as the shear falls, up to this multiple at midspan.")
            .when(SPACING_RULE.is(SpacingRule.GIVEN));
    static final Choice<Layout> LAYOUT = Choice.of("layout", "Layout", Layout.EVEN)
            .help(
                    "Evenly spaced, graded so that each connector takes an equal share of the shear diagram, or at listed positions.")
            .when(BY_FRAME);
    static final Quantity COUNT = Quantity.of("connectors", "n", "Number of connectors", Unit.NONE)
            .slider(2, 40, 12)
            .atLeast(1)
            .atMost(500)
            .whole()
            .stocked(Stock.multiplesOf(1, "whole connectors"))
            .help(
                    "Over the whole span. It counts only in an even or graded strut-and-tie layout, or with spacing-rule=connectors.")
            .when(SPACING_RULE.is(SpacingRule.CONNECTORS).or(LAYOUT.is(Layout.EVEN, Layout.GRADED)));
    static final Positions POSITIONS = Positions.of(
                    "positions", "x_i", "Positions", 0.35, 0.8, 1.3, 2, 4, 4.7, 5.2, 5.65)
            .help("The centre of each connector, from the left support.")
            .when(LAYOUT.is(Layout.LISTED));
    static final Choice<StubModel> STUB_MODEL = Choice.of("stub-model", "Stub model", StubModel.STUBS_ALONE)
            .help("Model 2 stiffens the stubs by as much as the chords bend between the neighbouring links.")
            .when(BY_FRAME);

    private static final Condition NOTCHED = CONNECTOR.is(Kind.NOTCH);
    static final Quantity NOTCH_DEPTH = Quantity.of("notch-depth", "h_N", "Notch depth", Unit.MM)
            .slider(15, 60, 20)
            .stocked(Stock.multiplesOf(5, "steps of 5 mm"))
            .help("How deep the notch is cut into the web.")
            .when(NOTCHED);
    static final Quantity NOTCH_LENGTH = Quantity.of("notch-length", "l_N", "Notch length", Unit.MM)
            .slider(100, 400, 160)
            .stocked(Stock.multiplesOf(10, "steps of 10 mm"))
            .help("The length of the notch along the beam.")
            .when(NOTCHED);
    static final Quantity NOTCH_WIDTH = Quantity.of("notch-width", "b_N", "Notch width", Unit.MM)
            .slider(45, 300, 160)
            .help("The width of the notch. One wider than the web runs right across it.")
            .when(NOTCHED);
    static final Quantity END_LENGTH = Quantity.of("notch-end-length", "l_V", "Timber before first notch", Unit.MM)
            .slider(100, 800, 170)
            .help(
                    "The timber between the beam's end and the first notch, which can shear off. The longer it is, the more force that notch takes.")
            .when(NOTCHED);
    static final Quantity STRUT_ANGLE = Quantity.of("strut-angle", "θ_0", "Least strut angle", Unit.DEGREE)
            .slider(0, 45, 0)
            .atLeast(0)
            .atMost(45)
            .help(
                    "The concrete strut takes the flattest angle that the geometry allows, or this one if it is steeper. Steeper carries more and needs a stronger tie.")
            .when(NOTCHED);

    private static final Condition DOWELLED = CONNECTOR.is(Kind.DOWEL);
    static final Quantity DIAMETER = Quantity.of("dowel-diameter", "d", "Dowel diameter", Unit.MM)
            .slider(6, 24, 16)
            .atMost(30)
            .stocked(Stock.listed("bar diameters", 6, 8, 10, 12, 14, 16, 20, 24, 25, 28, 30))
            .help("Each connector is one dowel in a drilled hole.")
            .when(DOWELLED);
    static final Quantity IN_TIMBER = Quantity.of("dowel-in-timber", "l_t", "Length in the timber", Unit.MM)
            .slider(40, 240, 120)
            .help("How far the dowel reaches into the web.")
            .when(DOWELLED);
    static final Quantity IN_CONCRETE = Quantity.of("dowel-in-concrete", "l_c", "Length in the concrete", Unit.MM)
            .slider(20, 120, 50)
            .help("How far the dowel reaches into the slab.")
            .when(DOWELLED);
    static final Quantity STEEL_STRENGTH = Quantity.of("dowel-strength", "f_u", "Steel strength", Unit.MPA)
            .slider(360, 800, 500)
            .help("The tensile strength of the dowel's steel.")
            .when(DOWELLED);
    static final Quantity EMBEDMENT = Quantity.of("concrete-embedment", "k_emb", "Embedment over f_ck", Unit.NONE)
            .slider(1, 5, 3)
            .help(
                    "The concrete's embedment strength as a multiple of f_ck. The default is recalled, not taken from a source at hand.")
            .when(DOWELLED);

    static final Quantity SLIP_MODULUS = Quantity.of("slip-modulus", "K_ser", "Slip modulus", Unit.N_PER_MM)
            .slider(2000, 400_000, 80_000)
            .help("Of one connector at service load.")
            .when(CONNECTOR.is(Kind.GIVEN));
    static final Choice<UltimateRule> ULTIMATE_RULE = Choice.of(
                    "uls-slip-rule", "Slip modulus for strength from", UltimateRule.GIVEN)
            .help("A figure of your own, or two thirds of the slip modulus at service.")
            .when(CONNECTOR.is(Kind.GIVEN));
    static final Quantity ULTIMATE_MODULUS = Quantity.of(
                    "slip-modulus-uls", "K_u", "Slip modulus for strength", Unit.N_PER_MM)
            .slider(2000, 400_000, 75_000)
            .help(
                    "Of one connector at design load. One above the slip modulus at service is replaced by two thirds of that.")
            .when(ULTIMATE_RULE.is(UltimateRule.GIVEN));
    static final Quantity RESISTANCE = Quantity.of("connector-resistance", "F_v,Rk", "Connector resistance", Unit.KN)
            .slider(5, 300, 80)
            .help("The characteristic resistance of one connector; k_mod and the connection factor are applied to it.")
            .when(CONNECTOR.is(Kind.GIVEN, Kind.TEST));
    private static final Condition TESTED = CONNECTOR.is(Kind.TEST);
    static final Quantity TEST_LOAD = Quantity.of("test-load", "F_est", "Estimated failure load", Unit.KN)
            .slider(5, 300, 100)
            .help("For one connector, as the test to EN 26891 assumed it.")
            .when(TESTED);
    static final Quantity FIRST_SLIP = Quantity.of("test-slip-01", "v_01", "Slip at 10 %", Unit.MM)
            .slider(0, 1, 0.1)
            .atLeast(0)
            .help("The slip on first reaching 0.1 F_est.")
            .when(TESTED);
    static final Quantity SECOND_SLIP = Quantity.of("test-slip-04", "v_04", "Slip at 40 %", Unit.MM)
            .slider(0.1, 3, 0.5)
            .help("The slip on first reaching 0.4 F_est.")
            .when(TESTED);

    private static final List<Concrete> CONCRETES =
            MaterialTables.CONCRETE.stream().map(Concrete::new).toList();
    static final Choice<Concrete> CONCRETE = Choice.of(
                    "concrete", "Concrete", CONCRETES, Spelling.pick("C30/37", CONCRETES, Concrete::key, "a concrete"))
            .help("The strength class of the slab, by EN 1992-1-1 table 3.1.");
    static final Choice<Answer> REINFORCED = Choice.of("reinforced", "Slab reinforced for tension", Answer.NO)
            .help(
                    "Yes lets the slab crack: where its tension is too high, the beam is also checked without the cracked depth. The reinforcement is yours to design.");
    static final Quantity CONCRETE_MODULUS = Quantity.of("concrete-modulus", "E_c", "Concrete modulus", Unit.MPA)
            .slider(0, 45_000, 0)
            .atLeast(0)
            .help("A modulus of your own, as for a lightweight concrete; 0 takes E_cm of the class.");
    static final Choice<Answer> PROPPED = Choice.of("propped", "Propped while cast", Answer.YES)
            .help("Unpropped, the web alone carries the weight of the wet slab and its own.");
    static final Quantity CREEP = Quantity.of("creep-coefficient", "φ", "Concrete creep", Unit.NONE)
            .slider(0, 5, 2.5)
            .atLeast(0)
            .help("The final creep coefficient of the concrete.");
    static final Quantity SHRINKAGE = Quantity.of("shrinkage", "Δε", "Shrinkage", Unit.NONE)
            .slider(0, 0.001, 0.0004)
            .atLeast(0)
            .atMost(0.01)
            .help("The strain by which the slab would shorten more than the web, if it were free.");
    static final Quantity CONCRETE_FACTOR = Quantity.of("concrete-factor", "γ_C", "Concrete factor", Unit.NONE)
            .slider(1, 2, 1.5)
            .help("For the concrete.")
            .when(PartialFactors.SOURCE.is(PartialFactors.Source.GIVEN));
    static final Choice<Shape> SHAPE = Choice.of("load-shape", "Load shape", Shape.UNIFORM)
            .help(
                    "Third points gathers the dead and the live load into two equal forces of the same total, as in a bending test. Self-weight stays uniform.");

    private Inputs() {}
}
