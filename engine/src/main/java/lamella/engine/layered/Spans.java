package lamella.engine.layered;

import java.util.List;
import java.util.function.DoubleFunction;
import lamella.engine.eurocode.Deflections;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.interaction.Cut;
import lamella.engine.interaction.Loading;
import lamella.engine.interaction.Response;
import lamella.engine.interaction.Theory;
import lamella.engine.layered.Inputs.Supports;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;

/**
 * The static system, with its forces and deflections for a constant stiffness.
 *
 * @param right 0 unless there are two spans
 */
record Spans(Supports supports, double left, double right) {
    /** The line loads on the two spans. A single span carries {@code left}. */
    record Load(double left, double right) {
        double largest() {
            return Math.max(left, right);
        }
    }

    /** The deflection, times EI, under a unit load on all spans and under one on the longer span. */
    record Flexibility(double all, double longer) {}

    private static final Formula LONGER_SPAN = Formula.define("Longer span", "l_max = max(l, l_2)", Unit.M, "Geometry");
    private static final Formula SHORTER_SPAN =
            Formula.define("Shorter span", "l_min = min(l, l_2)", Unit.M, "Geometry");

    private static final String STATICS = "Statics";
    private static final String THREE_MOMENTS = "Three-moment equation";
    private static final String LINE = "Elastic line";
    private static final Formula SIMPLE_MOMENT =
            Formula.define("Moment in the span", "M_d = q_d * l^2 / 8", Unit.KNM, STATICS);
    private static final Formula SIMPLE_SHEAR = Formula.define("Shear force", "V_d = q_d * l / 2", Unit.KN, STATICS);
    private static final Formula CLAMP_MOMENT =
            Formula.define("Moment at the clamp", "M_d = -q_d * l^2 / 2", Unit.KNM, STATICS);
    private static final Formula CLAMP_SHEAR = Formula.define("Shear force", "V_d = q_d * l", Unit.KN, STATICS);
    private static final Formula SUPPORT_MOMENT = Formula.define(
            "Support moment, both spans loaded",
            "M_d = -q_d * (l_max^3 + l_min^3) / (8 * (l_max + l_min))",
            Unit.KNM,
            THREE_MOMENTS);
    private static final Formula SUPPORT_SHEAR = Formula.define(
            "Shear force at the inner support",
            "V_d = max(q_d * l_max / 2 - M_d / l_max, q_d * l_min / 2 - M_d / l_min)",
            Unit.KN,
            STATICS);
    private static final Formula UNEVEN_MOMENT = Formula.define(
            "Support moment, live load on the longer span",
            "M_B = -(q_d * l_max^3 + g_d * l_min^3) / (8 * (l_max + l_min))",
            Unit.KNM,
            THREE_MOMENTS);
    private static final Formula SPAN_MOMENT = Formula.define(
            "Moment in the longer span", "M_d = (q_d * l_max / 2 + M_B / l_max)^2 / (2 * q_d)", Unit.KNM, STATICS);
    private static final String EFFECTIVE = "Effective length";
    private static final Formula SPAN_LENGTH = Formula.define(EFFECTIVE, "l* = l", Unit.M, "EN 1995-1-1 B.1.2");
    private static final Formula CANTILEVER_LENGTH =
            Formula.define(EFFECTIVE, "l* = 2 * l", Unit.M, "EN 1995-1-1 B.1.2");
    private static final Formula CONTINUOUS_LENGTH =
            Formula.define(EFFECTIVE, "l* = 0.8 * l_max", Unit.M, "EN 1995-1-1 B.1.2");
    private static final Formula UNIT_MOMENT = Formula.define(
            "Support moment of a unit load",
            "m_B = (l_max^3 + l_min^3) / (8 * (l_max + l_min))",
            Unit.M2,
            THREE_MOMENTS);
    private static final Formula ZERO_MOMENT_LENGTH = Formula.define(
            "Length between the zero moments",
            "l* = min(2 * m_B / l_max, l_max) + min(2 * m_B / l_min, l_min)",
            Unit.M,
            "Medved 2.8.4");
    private static final String ALL = "Flexibility under dead load";
    private static final String LONGER = "Flexibility under live load";
    private static final Formula SIMPLE_LINE = Formula.define(ALL, "c_G = 5 * l^4 / 384", Unit.M4, LINE);
    private static final Formula CANTILEVER_LINE = Formula.define(ALL, "c_G = l^4 / 8", Unit.M4, LINE);
    private static final Formula SAME_LINE = Formula.define(LONGER, "c_Q = c_G", Unit.M4, LINE);
    private static final Term LOWEST = new Term("Lowest point, from the longer span's outer end", "x", Unit.M, LINE)
            .by("Where the slope of the elastic line is 0, with the live load on the longer span.");
    private static final Formula ALL_LINE = Formula.define(
            ALL,
            "c_G = x * (l_max^3 - 2 * l_max * x^2 + x^3) / 24 - m_B * x * (l_max^2 - x^2) / (6 * l_max)",
            Unit.M4,
            LINE);
    private static final Formula LONGER_LINE = Formula.define(
            LONGER,
            "c_Q = x * (l_max^3 - 2 * l_max * x^2 + x^3) / 24 - l_max^2 * x * (l_max^2 - x^2) / (48 * (l_max + l_min))",
            Unit.M4,
            LINE);

    static Spans of(Sheet sheet) {
        Supports supports = sheet.get(Inputs.SUPPORTS);
        Spans spans = new Spans(
                supports, sheet.get(Inputs.SPAN), supports == Supports.TWO_SPAN ? sheet.get(Inputs.OTHER_SPAN) : 0);
        if (sheet.recording() && spans.continuous()) {
            LONGER_SPAN.of(sheet, spans.left, spans.right);
            SHORTER_SPAN.of(sheet, spans.left, spans.right);
        }
        return spans;
    }

    boolean continuous() {
        return supports == Supports.TWO_SPAN;
    }

    boolean sags() {
        return supports != Supports.CANTILEVER;
    }

    boolean hogs() {
        return supports != Supports.SIMPLE;
    }

    double length() {
        return left + right;
    }

    /** The deflection limits are taken from the longer span, which deflects most. */
    void checkDeflections(Sheet sheet, double instant, double afterCreep) {
        Deflections.noteLastingLoad(sheet);
        Deflections.check(sheet, continuous() ? sheet.renaming("l", "l_max") : sheet, longer(), instant, afterCreep);
        if (sheet.wantsValues()) {
            sheet.value(Deflections.INSTANT, instant);
            sheet.value(Deflections.FINAL, afterCreep);
        }
    }

    double longer() {
        return left >= right ? left : right;
    }

    double shorter() {
        return continuous() ? Math.min(left, right) : left;
    }

    /** The ends and any inner support. */
    double[] breaks() {
        return continuous() ? new double[] {0, left, length()} : new double[] {0, left};
    }

    /** Live load on the longer span, then on both, then on the shorter. */
    List<Load> arrangements(double dead, double total) {
        Load all = new Load(total, total);
        if (!continuous() || dead == total) {
            return List.of(all);
        }
        Load onLeft = new Load(total, dead);
        Load onRight = new Load(dead, total);
        return left >= right ? List.of(onLeft, all, onRight) : List.of(onRight, all, onLeft);
    }

    /** The largest sagging moment, which is in the longer span when the shorter carries only {@code dead}. */
    double spanMoment(Recorder working, double load, double dead) {
        if (!continuous() || load == 0) {
            return SIMPLE_MOMENT.of(working, load, left);
        }
        return SPAN_MOMENT.of(working, load, longer(), UNEVEN_MOMENT.of(working, load, longer(), dead, shorter()));
    }

    /** Negative. */
    double supportMoment(Recorder working, double load) {
        return continuous()
                ? SUPPORT_MOMENT.of(working, load, longer(), shorter())
                : CLAMP_MOMENT.of(working, load, left);
    }

    /** Beside a very short span the shear is larger on that side. */
    double shear(Recorder working, double load) {
        if (continuous()) {
            return SUPPORT_SHEAR.of(working, load, longer(), supportMoment(working, load), shorter());
        }
        return sags() ? SIMPLE_SHEAR.of(working, load, left) : CLAMP_SHEAR.of(working, load, left);
    }

    /** The largest reaction under a unit load, of a beam of even stiffness. */
    double carriedLength() {
        if (continuous()) {
            return (left + right) / 2 + UNIT_MOMENT.of(Recorder.NONE, longer(), shorter()) * (1 / left + 1 / right);
        }
        return sags() ? left / 2 : left;
    }

    double shortEndReaction(double load, double dead) {
        return dead * shorter() / 2 + UNEVEN_MOMENT.of(Recorder.NONE, load, longer(), dead, shorter()) / shorter();
    }

    double codeLength(Recorder working) {
        if (continuous()) {
            return CONTINUOUS_LENGTH.of(working, longer());
        }
        return sags() ? SPAN_LENGTH.of(working, left) : CANTILEVER_LENGTH.of(working, left);
    }

    /** For a single span or a cantilever and its mirror image, that is the code's length. */
    double zeroMomentLength(Recorder working) {
        return continuous()
                ? ZERO_MOMENT_LENGTH.of(working, UNIT_MOMENT.of(working, longer(), shorter()), longer(), shorter())
                : codeLength(working);
    }

    /** At the lowest point under loads in this proportion, the live one on the longer span. */
    Flexibility flexibility(Recorder working, double dead, double live) {
        if (continuous()) {
            return continuousFlexibility(working, dead, live);
        }
        double unit = sags() ? SIMPLE_LINE.of(working, left) : CANTILEVER_LINE.of(working, left);
        return new Flexibility(unit, SAME_LINE.of(working, unit));
    }

    private Flexibility continuousFlexibility(Recorder working, double dead, double live) {
        double span = longer();
        double restraint = -UNEVEN_MOMENT.of(Recorder.NONE, 1, span, live > 0 ? dead / (dead + live) : 1, shorter())
                / (span * span);
        // The slope is a cubic with one root between 0.42 and 0.48 of the span; three Newton steps exhaust a double.
        double along = 0.45;
        for (int i = 0; i < 3; i++) {
            double square = along * along;
            along -= (1 - 6 * square + 4 * square * along - 4 * restraint * (1 - 3 * square))
                    / (12 * (square - along + 2 * restraint * along));
        }
        double x = LOWEST.is(working, along * span);
        return new Flexibility(
                ALL_LINE.of(working, x, span, UNIT_MOMENT.of(working, span, shorter())),
                LONGER_LINE.of(working, x, span, shorter()));
    }

    /** The beam by a linear theory. An inner support is a force on one long span, and a cantilever half of a balanced one. */
    Response respond(Theory theory, Load load) {
        if (continuous()) {
            double sag = theory.under(loading(load, 0)).apply(left).deflection();
            double give = theory.under(loading(new Load(0, 0), -1)).apply(left).deflection();
            return Response.of(theory.under(loading(load, sag / give)), breaks());
        }
        if (sags()) {
            return Response.of(theory.under(loading(load, 0)), breaks());
        }
        DoubleFunction<Cut> balanced = theory.under(loading(load, 2 * left * load.left));
        double clamp = balanced.apply(left).deflection();
        return Response.of(x -> balanced.apply(left + x).moved(x, -clamp), breaks());
    }

    /** The load on the simple span that stands for this system, with an upward force at {@code left}. */
    Loading loading(Load load, double reaction) {
        return new Loading(
                sags() ? length() : 2 * left,
                load.left,
                hogs() ? List.of(new Loading.Force(-reaction, left)) : List.of(),
                continuous() && load.right != load.left
                        ? List.of(new Loading.Patch(load.right - load.left, left))
                        : List.of(),
                0);
    }
}
