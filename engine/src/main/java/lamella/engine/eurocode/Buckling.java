package lamella.engine.eurocode;

import lamella.engine.api.Internal;
import lamella.engine.formula.Basis;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.material.Family;
import lamella.engine.material.StrengthClass;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;

/** The buckling of a member in compression, EN 1995-1-1 6.3.2. */
@Internal
public final class Buckling {
    /** The relative slenderness up to which a member does not buckle. */
    public static final double STOCKY = 0.3;

    /** Of a rectangle, in the plane of its side h. */
    public static final Formula SLENDERNESS =
            Formula.define("Slenderness", "λ = l_k * sqrt(12) / h", Unit.NONE, "EN 1995-1-1 6.3.2");

    private static final Formula RELATIVE = Formula.define(
            "Relative slenderness", "λ_rel = λ / π * sqrt(f_c,0,k / E_0.05)", Unit.NONE, "EN 1995-1-1 (6.21)");
    private static final Term CREEP = new Term("Creep factor", "k_def", Unit.NONE, "EN 1995-1-1 table 3.2");
    private static final Formula CREPT = Formula.define(
                    "Relative slenderness under a lasting load",
                    "λ_rel = λ / π * sqrt(f_c,0,k * (1 + k_def) / E_0.05)",
                    Unit.NONE,
                    "German annex")
            .marked(Basis.RECALLED);
    private static final Term STRAIGHTNESS = new Term("Straightness factor", "β_c", Unit.NONE, "EN 1995-1-1 (6.29)");
    private static final Formula AUXILIARY = Formula.define(
            "Auxiliary factor", "k = 0.5 * (1 + β_c * (λ_rel - 0.3) + λ_rel^2)", Unit.NONE, "EN 1995-1-1 (6.27)");
    private static final Formula FACTOR =
            Formula.define("Buckling factor", "k_c = 1 / (k + sqrt(k^2 - λ_rel^2))", Unit.NONE, "EN 1995-1-1 (6.25)");
    private static final Term NO_BUCKLING = new Term("Buckling factor", "k_c", Unit.NONE, "EN 1995-1-1 6.3.2(2)")
            .by("No buckling up to a relative slenderness of 0.3.", "λ_rel");

    private Buckling() {}

    /** The k_def that lowers the modulus under a lasting load: 0 but in the German annex, in service classes 2 and 3. */
    public static double lastingCreep(Sheet sheet) {
        ServiceClass service = sheet.get(ServiceClass.PARAMETER);
        return sheet.get(PartialFactors.SOURCE).annex.creepsInBuckling() && service != ServiceClass.ONE
                ? service.kDef
                : 0;
    }

    /** The same for a load of the chosen duration. */
    public static double creep(Sheet sheet) {
        return sheet.get(LoadDuration.PARAMETER).lasts() ? lastingCreep(sheet) : 0;
    }

    /** λ_rel at a slenderness l / i, with the modulus divided by 1 + {@code creep}. */
    public static double relative(Recorder working, StrengthClass timber, double slenderness, double creep) {
        return creep == 0
                ? RELATIVE.of(working, slenderness, timber.fc0(), timber.e005())
                : CREPT.of(working, slenderness, timber.fc0(), CREEP.is(working, creep), timber.e005());
    }

    /** k_c at a slenderness l / i. */
    public static double factor(Recorder working, StrengthClass timber, double slenderness, double creep) {
        return ofRelative(working, timber, relative(working, timber, slenderness, creep));
    }

    /** k_c at a relative slenderness. */
    public static double ofRelative(Recorder working, StrengthClass timber, double relative) {
        if (relative <= STOCKY) {
            return NO_BUCKLING.from(working, 1, relative);
        }
        double straightness = STRAIGHTNESS.is(working, timber.family() == Family.SOLID ? 0.2 : 0.1);
        return FACTOR.of(working, AUXILIARY.of(working, straightness, relative), relative);
    }
}
