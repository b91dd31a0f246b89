package lamella.engine.tapered;

import static lamella.engine.tapered.TaperKeys.BEARING_LENGTH;
import static lamella.engine.tapered.TaperKeys.EDGE_FACTOR;
import static lamella.engine.tapered.TaperKeys.RESTRAINTS;

import lamella.engine.eurocode.PartialFactors;
import lamella.engine.eurocode.SizeFactor;
import lamella.engine.eurocode.TaperedEdge;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Term;
import lamella.engine.material.StrengthClass;
import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;

/** The factors on the timber's strengths, which are the same in every combination. */
record Reductions(
        StrengthClass timber,
        double gammaM,
        double edgeInCompression,
        double edgeInTension,
        double apexBending,
        double apexVolume,
        double bearingLength,
        double bearing,
        double lateral) {
    /** EN 1995-1-1 6.1.5(4) raises the bearing strength of glulam for supports up to this length. */
    private static final double SHORT_BEARING = 400;
    /** E / G from which a grade twists notably more than (6.32) presumes. */
    private static final double NOTABLE_MODULI = 17;
    /** In depths. Between closer restraints, the two depths added to their spacing make up for that. */
    private static final double FAR_APART = 5;

    private static final Formula APEX_FACTOR = Formula.define(
            "Factor on the apex stress", "k_l = 1 + 1.4 * tan(α) + 5.4 * tan(α)^2", Unit.NONE, "EN 1995-1-1 (6.44)");
    private static final Formula APEX_ZONE = Formula.define(
            "Volume of the apex zone",
            "V_ap = min(b * h_ap^2, 2 / 3 * b * L * (h_0 + h_ap) / 2)",
            Unit.M3,
            "EN 1995-1-1 6.4.3(6)");
    private static final Formula VOLUME_FACTOR =
            Formula.define("Volume factor", "k_vol = (1e7 / V_ap)^0.2", Unit.NONE, "EN 1995-1-1 (6.51)");
    private static final Formula CONTACT = Formula.define(
            "Effective bearing length",
            "l_b,ef = l_b + min(30, l_b, (l - l_b) / 2) + min(30, l_b, max(0, c - l_b / 2))",
            Unit.MM,
            "EN 1995-1-1 6.1.5(1)");
    private static final Term BEARING_FACTOR =
            new Term("Bearing factor", "k_c,90", Unit.NONE, "EN 1995-1-1 6.1.5(2), (4)");
    private static final Formula UNBRACED = Formula.define(
            "Effective length, loaded on the top edge",
            "l_ef = min(l_r, l) + 2 * h_ap",
            Unit.M,
            "EN 1995-1-1 table 6.1");
    private static final Formula CRITICAL = Formula.define(
            "Critical bending stress",
            "σ_m,crit = 0.78 * b^2 * E_0.05 / (h_ap * l_ef)",
            Unit.MPA,
            "EN 1995-1-1 (6.32)");
    private static final Formula SLENDERNESS =
            Formula.define("Relative slenderness", "λ_rel,m = sqrt(f_m,k / σ_m,crit)", Unit.NONE, "EN 1995-1-1 (6.30)");
    private static final Term STOCKY =
            new Term("Lateral buckling factor", "k_crit", Unit.NONE, "EN 1995-1-1 (6.34), 6.3.3(5)");
    private static final Formula INTERMEDIATE = Formula.define(
            "Lateral buckling factor", "k_crit = 1.56 - 0.75 * λ_rel,m", Unit.NONE, "EN 1995-1-1 (6.34)");
    private static final Formula SLENDER =
            Formula.define("Lateral buckling factor", "k_crit = 1 / λ_rel,m^2", Unit.NONE, "EN 1995-1-1 (6.34)");
    private static final Remark LONG_BEARING = Remark.of(
            "k_c,90 is 1 and not 1.75, which needs a bearing of at most {} and a clear span of twice the depth.",
            Unit.MM);
    private static final Remark SOFT_IN_TORSION = Remark.of(
            "EN 1995-1-1 (6.32) presumes G = E / 16, and this grade has E / {}. With restraints this far apart, lateral-buckling can read lower than by (6.31).",
            Unit.NONE);
    private static final Remark HELD = Remark.of("The top edge is taken as held sideways along its whole length.");

    static Reductions of(Sheet sheet, Shape shape, StrengthClass timber) {
        sheet.topic("Factors on the strengths");
        double gammaM = PartialFactors.material(sheet, timber.family());
        double compressed = TaperedEdge.IN_COMPRESSION.of(
                sheet,
                SizeFactor.bending(sheet, sheet, timber.family(), shape.criticalHeight()),
                timber.fm(),
                shape.slope(),
                timber.fv(),
                timber.fc90());
        double stretched = TaperedEdge.IN_TENSION.of(
                sheet,
                SizeFactor.bending(sheet, sheet, timber.family(), shape.supportHeight()),
                timber.fm(),
                shape.slope(),
                timber.fv(),
                timber.ft90());
        double volume = VOLUME_FACTOR.of(
                sheet, APEX_ZONE.of(sheet, shape.width(), shape.apexHeight(), shape.length(), shape.endHeight()));
        double contact = CONTACT.of(sheet, sheet.get(BEARING_LENGTH), shape.span(), shape.overhang());
        sheet.value(EDGE_FACTOR, compressed);
        return new Reductions(
                timber,
                gammaM,
                compressed,
                stretched,
                APEX_FACTOR.of(sheet, shape.slope()),
                volume,
                contact,
                bearing(sheet, shape),
                lateral(sheet, shape, timber));
    }

    private static double bearing(Sheet sheet, Shape shape) {
        double length = sheet.get(BEARING_LENGTH);
        boolean raised = length <= SHORT_BEARING && shape.span() - length >= 2 * shape.supportHeight();
        if (!raised) {
            sheet.note(LONG_BEARING, SHORT_BEARING);
        }
        return BEARING_FACTOR.is(sheet, raised ? 1.75 : 1);
    }
    /** The deepest section, under a constant moment between the restraints. */
    private static double lateral(Sheet sheet, Shape shape, StrengthClass timber) {
        if (sheet.get(RESTRAINTS) == 0) {
            sheet.note(HELD);
            return STOCKY.is(sheet, 1);
        }
        double length = UNBRACED.of(sheet, sheet.get(RESTRAINTS), shape.span(), shape.apexHeight());
        double slenderness = SLENDERNESS.of(
                sheet, timber.fm(), CRITICAL.of(sheet, shape.width(), timber.e005(), shape.apexHeight(), length));
        if (slenderness <= 0.75) {
            return STOCKY.is(sheet, 1);
        }
        double moduli = timber.e0Mean() / timber.gMean();
        if (moduli > NOTABLE_MODULI && sheet.get(RESTRAINTS) > FAR_APART * shape.apexHeight()) {
            sheet.note(SOFT_IN_TORSION, moduli);
        }
        return slenderness <= 1.4 ? INTERMEDIATE.of(sheet, slenderness) : SLENDER.of(sheet, slenderness);
    }
}
