package lamella.engine.eurocode;

import lamella.engine.api.Internal;
import lamella.engine.formula.Basis;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.material.Family;
import lamella.engine.model.Check;
import lamella.engine.quantity.Unit;

/** Compression across the grain over a support, EN 1995-1-1 6.1.5. */
@Internal
public final class Bearing {
    public static final Check CHECK = Check.of("bearing", "Bearing");

    /** The strength of glulam is raised for supports up to this length. */
    public static final double SHORT = 400;

    /** The contact spreads into the span l, and into an overhang c that is measured from the support's middle. */
    public static final Formula CONTACT = Formula.define(
            "Effective bearing length",
            "l_b,ef = l_b + min(30 [mm], l_b, (l - l_b) / 2) + min(30 [mm], l_b, max(0, c - l_b / 2))",
            Unit.MM,
            "EN 1995-1-1 6.1.5(1)");

    /** The same at the end of a beam. */
    public static final Formula END_CONTACT = Formula.define(
            "Bearing length, spread on the inner side",
            "l_b,ef = l_b + min(30 [mm], l_b, (l - l_b) / 2)",
            Unit.MM,
            "EN 1995-1-1 6.1.5(1)");

    public static final Formula STRESS =
            Formula.define("Bearing stress", "σ_c,90,d = R / (b * l_b,ef)", Unit.MPA, "EN 1995-1-1 (6.4)");
    public static final Formula RATIO = SectionChecks.ratio("σ_c,90,d / (k_c,90 * f_c,90,d)", "(6.3)");

    private static final Term FACTOR =
            new Term("Bearing factor", "k_c,90", Unit.NONE, "EN 1995-1-1 6.1.5(2), (4)").marked(Basis.RECALLED);

    private Bearing() {}

    /** k_c,90 for a beam on discrete supports. It is raised only where they stand twice the depth apart. */
    public static double factor(Recorder working, Family family, double length, double span, double depth) {
        double raised = family == Family.SOLID ? 1.5 : family == Family.GLULAM && length <= SHORT ? 1.75 : 1;
        return FACTOR.is(working, span - length >= 2 * depth ? raised : 1);
    }
}
