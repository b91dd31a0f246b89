package lamella.engine.layered;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lamella.engine.eurocode.Grade;
import lamella.engine.eurocode.Vibration;
import lamella.engine.material.Family;
import lamella.engine.model.Answer;
import lamella.engine.model.Choice;
import lamella.engine.model.Condition;
import lamella.engine.model.Design;
import lamella.engine.model.Option;
import lamella.engine.model.Quantity;
import lamella.engine.model.Stock;
import lamella.engine.model.Switch;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import org.jspecify.annotations.Nullable;

/** The parameters of the nailed beam. */
final class Inputs {
    enum Method implements Option {
        GAMMA("γ method"),
        EXACT("exact slip"),
        NONLINEAR("nonlinear");
        private final String label;

        Method(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }

    enum Supports implements Option {
        SIMPLE("simply supported"),
        CANTILEVER("cantilever"),
        TWO_SPAN("two spans");
        private final String label;

        Supports(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }

    enum LengthRule implements Option {
        SPLIT("span and support apart"),
        CODE("by the code"),
        ZERO_MOMENT("between zero moments"),
        GIVEN("given");
        private final String label;

        LengthRule(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }

    enum FastenerType implements Option {
        NAIL,
        GIVEN;

        @Override
        public String label() {
            return this == NAIL ? "smooth nails" : "approved figures";
        }
    }

    /** A grade, or none where the top layer has that of the bottom one. */
    record TopGrade(@Nullable Grade grade) implements Option {
        @Override
        public String name() {
            return grade == null ? "same" : grade.name();
        }

        @Override
        public String key() {
            return name();
        }

        @Override
        public String label() {
            return name();
        }

        @Override
        public Optional<Message> objection(Design design) {
            return grade == null ? Optional.empty() : grade.objection(design);
        }
    }

    enum SlipRule implements Option {
        CODE,
        GIVEN
    }

    enum RopeEffect implements Option {
        NONE,
        CODE,
        FULL
    }

    enum Held implements Option {
        BOTTOM,
        BOTH;

        @Override
        public String label() {
            return this == BOTTOM ? "the bottom layer" : "both layers";
        }
    }

    static final Choice<Method> METHOD = Choice.of("method", "Method", Method.GAMMA)
            .help(
                    "The γ method of EN 1995-1-1 annex B, the exact solution for linear slip, or finite elements that also lift apart and yield.");
    static final Condition BY_GAMMA = METHOD.is(Method.GAMMA);
    static final Condition BY_ELEMENTS = METHOD.is(Method.NONLINEAR);

    static final Choice<Supports> SUPPORTS = Choice.of("supports", "Supports", Supports.SIMPLE)
            .help("One span, a cantilever clamped at its left end, or a beam continuous over two spans.");
    static final Condition SAGGING = SUPPORTS.is(Supports.SIMPLE, Supports.TWO_SPAN);
    static final Condition HOGGING = SUPPORTS.is(Supports.TWO_SPAN, Supports.CANTILEVER);
    static final Condition CONTINUOUS = SUPPORTS.is(Supports.TWO_SPAN);

    private static final Stock SAWN = Stock.multiplesOf(20, "sawn sizes");
    static final Quantity SPAN = Quantity.of("span", "l", "Span", Unit.M)
            .slider(1, 10, 4)
            .help("The span, the cantilever's length, or the left of two spans.");
    static final Quantity OTHER_SPAN = Quantity.of("other-span", "l_2", "Other span", Unit.M)
            .slider(1, 10, 3.5)
            .help("The right of two spans; either may be the longer.")
            .when(CONTINUOUS);
    static final Quantity TOP_WIDTH = Quantity.of("top-width", "b_1", "Top width", Unit.MM)
            .slider(60, 300, 120)
            .stocked(SAWN)
            .help("The width of the top layer.");
    static final Quantity TOP_HEIGHT = Quantity.of("top-height", "h_1", "Top height", Unit.MM)
            .slider(40, 200, 100)
            .stocked(SAWN)
            .help("The height of the top layer, which the nails pass through.");
    static final Quantity BOTTOM_WIDTH = Quantity.of("bottom-width", "b_2", "Bottom width", Unit.MM)
            .slider(60, 300, 120)
            .stocked(SAWN)
            .help("The width of the bottom layer.");
    static final Quantity BOTTOM_HEIGHT = Quantity.of("bottom-height", "h_2", "Bottom height", Unit.MM)
            .slider(60, 320, 180)
            .stocked(SAWN)
            .help("The height of the bottom layer, which holds the nails' points.");

    static final Choice<Grade> GRADE = Grade.choice("C24", Family.SOLID, Family.GLULAM, Family.LVL);
    private static final TopGrade SAME = new TopGrade(null);
    static final Choice<TopGrade> TOP_GRADE = Choice.of("top-grade", "Grade of the top layer", List.of(SAME), SAME)
            .among(
                    Stream.concat(Stream.of(SAME), GRADE.options().stream().map(TopGrade::new))
                            .toList(),
                    SAME,
                    own -> Optional.of(new TopGrade(new Grade(own.name(), own, own))))
            .help("Another grade than the bottom layer's, as when an old joist is strengthened.");
    static final Quantity BEAM_SPACING = Quantity.of("spacing", "e", "Beam spacing", Unit.M)
            .slider(0.3, 1.5, 0.6)
            .help("The distance between the beams of the floor.")
            .when(Vibration.CHECKED);

    static final Choice<FastenerType> FASTENER_TYPE = Choice.of("fastener-type", "Fasteners", FastenerType.NAIL)
            .help("Smooth nails by the code's rules, or screws or bolts by the figures of their approval.");
    static final Condition NAILED = FASTENER_TYPE.is(FastenerType.NAIL);
    static final Quantity RESISTANCE = Quantity.of("connector-resistance", "F_v,Rk", "Fastener resistance", Unit.KN)
            .slider(0.5, 20, 3)
            .help(
                    "The characteristic resistance of one fastener in shear; k_mod and the connection factor are applied to it.")
            .when(FASTENER_TYPE.is(FastenerType.GIVEN));
    static final Quantity DIAMETER = Quantity.of("nail-diameter", "d", "Nail diameter", Unit.MM)
            .slider(3, 8, 6)
            .atMost(30)
            .stocked(Stock.listed("nail diameters", 2.8, 3.1, 3.4, 3.8, 4.2, 4.6, 5, 5.5, 6, 7, 7.6, 8))
            .help("The diameter of the smooth round nails.");
    static final Quantity NAIL_LENGTH = Quantity.of("nail-length", "l_n", "Nail length", Unit.MM)
            .slider(80, 320, 210)
            .stocked(Stock.listed(
                    "nail lengths", 60, 70, 80, 90, 100, 110, 120, 130, 140, 160, 180, 210, 230, 260, 280, 300))
            .help("The nails are driven from the top, and must reach into the bottom layer.");
    static final Quantity ROWS = Quantity.of("rows", "n_r", "Rows of nails", Unit.NONE)
            .slider(1, 6, 2)
            .atLeast(1)
            .whole()
            .stocked(Stock.multiplesOf(1, "whole rows"))
            .help("How many nails stand side by side across the width.");
    static final Quantity SPACING = Quantity.of("fastener-spacing", "s_r", "Nail spacing", Unit.MM)
            .slider(20, 300, 80)
            .stocked(Stock.multiplesOf(5, "steps of 5 mm"))
            .help("The distance between the nails of one row, the same along the whole beam.");
    static final Choice<Answer> PREDRILLED = Choice.of("predrilled", "Predrilled", Answer.NO)
            .help("Predrilled nails are stiffer, embed better and may stand closer.");
    static final Choice<SlipRule> SLIP_RULE = Choice.of("slip-rule", "Slip modulus from", SlipRule.CODE)
            .help("EN 1995-1-1 table 7.1, or a figure of your own.");
    static final Quantity SLIP_MODULUS = Quantity.of("slip-modulus", "K_ser", "Slip modulus", Unit.N_PER_MM)
            .slider(200, 10000, 1500)
            .help("Of one fastener at service load. Strength checks take two thirds of it.")
            .when(SLIP_RULE.is(SlipRule.GIVEN).or(FASTENER_TYPE.is(FastenerType.GIVEN)));
    static final Choice<RopeEffect> ROPE_EFFECT = Choice.of("rope-effect", "Rope effect", RopeEffect.CODE)
            .help(
                    "None, a quarter of the withdrawal resistance up to 15 % as the code allows, or the full 15 % regardless.");
    static final Choice<Switch> JOINT_CREEP = Choice.of("joint-creep", "Joint creeps more", Switch.ON)
            .help("On, the joint creeps with twice the k_def of the timber. Off, the whole beam creeps alike.");

    static final Choice<LengthRule> LENGTH_RULE = Choice.of(
                    "effective-length-rule", "Effective length from", LengthRule.SPLIT)
            .help(
                    "The length l* in γ. For two spans the code takes 0.8 of the longer; split keeps that for the span and takes the distance between the zero moments for the support.")
            .when(BY_GAMMA);
    static final Quantity EFFECTIVE_LENGTH = Quantity.of("effective-length", "l*", "Effective length", Unit.M)
            .slider(1, 12, 4)
            .help("The length that sets γ, for every check.")
            .when(LENGTH_RULE.is(LengthRule.GIVEN));

    static final Choice<Held> HELD = Choice.of("supported-layers", "Supports hold", Held.BOTTOM)
            .help(
                    "Whether the top layer only rests on the bottom one at the supports, or is held there too. A clamp always holds both.")
            .when(BY_ELEMENTS)
            .when(SAGGING);
    static final Quantity UPLIFT_MODULUS = Quantity.of("uplift-modulus", "K_ax", "Uplift modulus", Unit.N_PER_MM)
            .slider(100, 20000, 2000)
            .help(
                    "The stiffness of one nail against being pulled out. The default is an assumption; no standard gives one.")
            .when(BY_ELEMENTS);
    static final Quantity UPLIFT_RESISTANCE = Quantity.of("uplift-resistance", "F_ax,Rd", "Uplift resistance", Unit.KN)
            .slider(0.1, 6, 2.177)
            .help("The design force at which one nail pulls out. The default is Medved's, for a 7 mm nail.")
            .when(BY_ELEMENTS);

    private Inputs() {}
}
