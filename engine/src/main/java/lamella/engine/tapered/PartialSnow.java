package lamella.engine.tapered;

import lamella.engine.eurocode.Combination;
import lamella.engine.eurocode.LateralBuckling;
import lamella.engine.formula.Basis;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.material.StrengthClass;
import lamella.engine.quantity.Unit;

/** The statics of one combination whose snow lies on the span alone, or on both overhangs alone. */
record PartialSnow(Shape shape, double onSpan, double onOverhangs) {
    private static final String STATICS = "Statics";
    private static final Combination.Sum ON_SPAN =
            new Combination.Sum("Design load on the span", "q_l", Unit.KN_PER_M, "g_tot", "s", "w");
    private static final Combination.Sum ON_OVERHANGS =
            new Combination.Sum("Design load on the overhangs", "q_c", Unit.KN_PER_M, "g_tot", "s", "w");
    private static final Formula CRITICAL = Formula.define(
                    "Critical section, from the support",
                    "x_l = (l * h_s + 2 * tan(α) * c^2 * q_c / q_l) / (2 * h_ap)",
                    Unit.M,
                    "Where M / W is largest")
            .marked(Basis.DERIVED);
    private static final Formula HEIGHT =
            Formula.define("Height of the critical section", "h_l = h_s + x_l * tan(α)", Unit.MM, "Geometry");
    private static final Formula AT_CRITICAL = Formula.define(
            "Moment in the critical section", "M_cr = (q_l * x_l * (l - x_l) - q_c * c^2) / 2", Unit.KNM, STATICS);
    private static final Formula MIDSPAN =
            Formula.define("Moment at midspan", "M_ap = q_l * l^2 / 8 - q_c * c^2 / 2", Unit.KNM, STATICS);
    private static final Formula HOGGING =
            Formula.define("Moment over the support", "M_s = q_c * c^2 / 2", Unit.KNM, STATICS);
    private static final Formula FREE = Formula.define(
                    "Length of the span over which the bottom edge is pressed",
                    "l_ef = l * (1 - sqrt(max(0, M_ap) / (max(0, M_ap) + M_s)))",
                    Unit.M,
                    "EN 1995-1-1 6.3.3(3)")
            .marked(Basis.DERIVED);

    static PartialSnow of(Recorder working, Shape shape, Loads loads, Combination combination, boolean onSpan) {
        Combination bare = new Combination("", combination.gammaG(), 0, combination.kMod(), combination.gammaW());
        return new PartialSnow(
                shape,
                (onSpan ? combination : bare).of(working, ON_SPAN, loads.dead(), loads.snow(), loads.wind()),
                (onSpan ? bare : combination).of(working, ON_OVERHANGS, loads.dead(), loads.snow(), loads.wind()));
    }

    /** From the support. */
    double critical(Recorder working) {
        return CRITICAL.of(
                working,
                shape.span(),
                shape.supportHeight(),
                shape.slope(),
                shape.overhang(),
                onOverhangs,
                onSpan,
                shape.apexHeight());
    }

    double height(Recorder working, double critical) {
        return HEIGHT.of(working, shape.supportHeight(), critical, shape.slope());
    }

    double moment(Recorder working, double critical) {
        return AT_CRITICAL.of(working, onSpan, critical, shape.span(), onOverhangs, shape.overhang());
    }

    double midspan(Recorder working) {
        return MIDSPAN.of(working, onSpan, shape.span(), onOverhangs, shape.overhang());
    }

    double hogging(Recorder working) {
        return HOGGING.of(working, onOverhangs, shape.overhang());
    }

    /** k_crit of the section over the support, whose critical moment is the span's least, with both hogging lengths as one. */
    double lateral(Recorder working, StrengthClass timber, double hogging) {
        return LateralBuckling.factor(
                working.renaming("h", "h_s"),
                timber,
                shape.width(),
                shape.supportHeight(),
                FREE.of(working, shape.span(), midspan(working), hogging));
    }

    /** At a position from the end; sagging is positive. */
    double momentAt(double x) {
        double near = shape.fromEnd(x);
        double inside = Math.max(0, near - shape.overhang());
        return (onSpan * inside * (shape.span() - inside) - onOverhangs * (near - inside) * (near - inside)) / 2;
    }

    /** In the left half. */
    double shearAt(double x) {
        return (x < shape.overhang() ? onOverhangs : onSpan) * shape.shearAt(x);
    }
}
