package lamella.engine.eurocode;

import lamella.engine.api.Internal;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.material.StrengthClass;
import lamella.engine.model.Check;
import lamella.engine.model.Quantity;
import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;

/** The lateral-torsional buckling of a rectangular section, EN 1995-1-1 6.3.3. */
@Internal
public final class LateralBuckling {
    public static final Check CHECK = Check.of("lateral-buckling", "Lateral buckling");
    public static final Quantity RESTRAINTS = Quantity.of("restraint-spacing", "l_r", "Restraint spacing", Unit.M)
            .slider(0, 24, 2)
            .atLeast(0);

    public static final Formula CRITICAL = Formula.define(
            "Critical bending stress", "σ_m,crit = 0.78 * b^2 * E_0.05 / (h * l_ef)", Unit.MPA, "EN 1995-1-1 (6.32)");
    public static final Formula RATIO = SectionChecks.ratio("σ_m / (k_crit * f_m,d)", "(6.33)");

    /** The effective length where the load acts at the restraints or at the centroid. */
    public static final Formula BETWEEN_RESTRAINTS =
            Formula.define("Effective length", "l_ef = min(l_r, l)", Unit.M, "EN 1995-1-1 6.3.3(3)");

    private static final String LABEL = "Lateral buckling factor";
    public static final Term HELD =
            new Term(LABEL, "k_crit", Unit.NONE, "EN 1995-1-1 6.3.3(5)").by("It is held sideways throughout.");
    private static final Formula SLENDERNESS =
            Formula.define("Relative slenderness", "λ_rel,m = sqrt(f_m,k / σ_m,crit)", Unit.NONE, "EN 1995-1-1 (6.30)");
    private static final Term STOCKY = new Term(LABEL, "k_crit", Unit.NONE, "EN 1995-1-1 (6.34)")
            .by("No lateral buckling up to a relative slenderness of 0.75.", "λ_rel,m");
    private static final Formula INTERMEDIATE =
            Formula.define(LABEL, "k_crit = 1.56 - 0.75 * λ_rel,m", Unit.NONE, "EN 1995-1-1 (6.34)");
    private static final Formula SLENDER =
            Formula.define(LABEL, "k_crit = 1 / λ_rel,m^2", Unit.NONE, "EN 1995-1-1 (6.34)");
    private static final Formula WEAK_SLENDERNESS =
            Buckling.SLENDERNESS.as("Slenderness about the weak axis", "λ", "λ_z", "l_k", "l_ef", "h", "b");
    private static final Formula IN_BENDING = RATIO.as("Utilisation in bending alone", "η", "η_m");
    private static final Formula COMPRESSED =
            SectionChecks.ratio("max(η_m, η_m^2 + σ_c / (k_c,z * f_c,0,d))", "(6.33), (6.35)");

    /** Up to here, none of 374 frames buckled in an eigenvalue analysis with only the outer edge held; beyond, some did. */
    private static final double DEEPEST = 15;

    private static final Remark TOO_DEEP = Remark.rule(
            "The section is {} times as deep as it is wide; beyond {} it can twist between its restraints.",
            Unit.NONE,
            Unit.NONE);

    private LateralBuckling() {}

    /** k_crit of a section whose critical bending stress is known. */
    public static double factor(Recorder working, StrengthClass timber, double critical) {
        double slenderness = SLENDERNESS.of(working, timber.fm(), critical);
        if (slenderness <= 0.75) {
            return STOCKY.from(working, 1, slenderness);
        }
        return slenderness <= 1.4 ? INTERMEDIATE.of(working, slenderness) : SLENDER.of(working, slenderness);
    }

    public static double factor(Recorder working, StrengthClass timber, double width, double depth, double length) {
        return factor(working, timber, CRITICAL.of(working, width, timber.e005(), depth, length));
    }

    /** k_c,z, for buckling about the weak axis between the same restraints. */
    public static double weakFactor(Recorder working, StrengthClass timber, double width, double length, double creep) {
        return Buckling.factor(
                working.renaming("λ", "λ_z", "λ_rel", "λ_rel,z", "k", "k_z", "k_c", "k_c,z"),
                timber,
                WEAK_SLENDERNESS.of(working, length, width),
                creep);
    }

    /** The utilisation under bending and compression. */
    public static double compressed(
            Recorder working, double bending, double kCrit, double fmd, double compression, double kCz, double fcd) {
        return COMPRESSED.of(working, IN_BENDING.of(working, bending, kCrit, fmd), compression, kCz, fcd);
    }

    /** The detailing rule for a glulam frame or beam. */
    public static void noteProportions(Sheet sheet, double width, double depth) {
        if (depth > DEEPEST * width * (1 + 1e-12)) {
            sheet.note(TOO_DEEP, depth / width, DEEPEST);
        }
    }
}
