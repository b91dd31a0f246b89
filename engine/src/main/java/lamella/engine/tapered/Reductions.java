package lamella.engine.tapered;

import static lamella.engine.tapered.Inputs.BEARING_LENGTH;
import static lamella.engine.tapered.Inputs.RESTRAINTS;

import lamella.engine.eurocode.Apex;
import lamella.engine.eurocode.Bearing;
import lamella.engine.eurocode.LateralBuckling;
import lamella.engine.eurocode.PartialFactors;
import lamella.engine.eurocode.SizeFactor;
import lamella.engine.eurocode.Strengths;
import lamella.engine.eurocode.TaperedEdge;
import lamella.engine.formula.Basis;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.material.StrengthClass;
import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;

/** The factors on the timber's strengths, which are the same in every combination whose load acts the same way. */
record Reductions(
        StrengthClass timber,
        double gammaM,
        double cracks,
        double spanEdge,
        double supportEdge,
        double apexBending,
        double apexVolume,
        double bearingLength,
        double bearing,
        double lateral,
        double overhangLateral) {

    /** E / G from which a grade twists notably more than (6.32) presumes. */
    private static final double NOTABLE_MODULI = 17;
    /** In depths. Between closer restraints, the two depths added to their spacing make up for that. */
    private static final double FAR_APART = 5;

    private static final Formula APEX_ZONE = Formula.define(
            "Volume of the apex zone",
            "V_ap = min(b * h_ap^2, 2 / 3 * b * L * (h_0 + h_ap) / 2)",
            Unit.M3,
            "EN 1995-1-1 6.4.3(6)");

    private static final Formula UNBRACED = Formula.define(
                    "Effective length, loaded on the top edge",
                    "l_ef = min(l_r, l) + 2 * h_ap",
                    Unit.M,
                    "EN 1995-1-1 table 6.1")
            .marked(Basis.RECALLED);
    private static final Formula FREE = Formula.define(
            "Effective length, with the pressed bottom edge free", "l_ef = l", Unit.M, "EN 1995-1-1 6.3.3(3)");
    private static final Formula CANTILEVER = Formula.define(
                    "Effective length of the overhang", "l_ef,c = c + 2 * h_s", Unit.M, "EN 1995-1-1 table 6.1")
            .marked(Basis.DERIVED);
    private static final Term HELD =
            new Term("Lateral buckling factor, held throughout", "k_crit", Unit.NONE, "EN 1995-1-1 6.3.3(5)");
    private static final Remark LONG_BEARING = Remark.of(
            "k_c,90 is 1 and not 1.75, which needs a bearing of at most {} and a clear span of twice the depth.",
            Unit.MM);
    private static final Remark SOFT_IN_TORSION = Remark.of(
            "EN 1995-1-1 (6.32) presumes G = E / 16, and this grade has E / {}. With restraints this far apart, lateral-buckling can read lower than by (6.31).",
            Unit.NONE);
    private static final Remark SHORT_END = Remark.of(
            "A bearing of {} reaches past the end of the beam as drawn. The check assumes that the beam covers all of it, for which each end must run {} further.",
            Unit.MM,
            Unit.MM);

    /** Under a load that acts downward, or else one that lifts the beam. */
    static Reductions of(Sheet sheet, Shape shape, StrengthClass timber, boolean lifted) {
        sheet.topic(lifted ? "Factors on the strengths, under uplift" : "Factors on the strengths");
        double gammaM = PartialFactors.material(sheet, timber.family());
        double inSpan = edge(sheet, shape, timber, "h_cr", shape.criticalHeight(), lifted);
        double volume = Apex.VOLUME_FACTOR.of(
                sheet, APEX_ZONE.of(sheet, shape.width(), shape.apexHeight(), shape.length(), shape.endHeight()));
        double contact = Bearing.CONTACT.of(sheet, sheet.get(BEARING_LENGTH), shape.span(), shape.overhang());
        return new Reductions(
                timber,
                gammaM,
                Strengths.crackFactor(sheet, timber),
                inSpan,
                edge(sheet, shape, timber, "h_s", shape.supportHeight(), !lifted),
                Apex.BENDING_FACTOR.of(sheet, shape.slope()),
                volume,
                contact,
                bearing(sheet, shape, timber),
                lateral(sheet, shape, timber, lifted),
                overhangLateral(Recorder.NONE, shape, timber) < 1 ? overhangLateral(sheet, shape, timber) : 1);
    }

    private static double edge(
            Sheet sheet, Shape shape, StrengthClass timber, String symbol, double depth, boolean stretched) {
        return TaperedEdge.factor(
                sheet,
                timber,
                SizeFactor.bending(sheet, sheet.renaming("h", symbol), timber.family(), depth),
                shape.slope(),
                stretched);
    }

    private static double bearing(Sheet sheet, Shape shape, StrengthClass timber) {
        double length = sheet.get(BEARING_LENGTH);
        double factor = Bearing.factor(sheet, timber.family(), length, shape.span(), shape.supportHeight());
        if (factor == 1) {
            sheet.note(LONG_BEARING, Bearing.SHORT);
        }
        if (length > 2 * shape.overhang()) {
            sheet.note(SHORT_END, length, length / 2 - shape.overhang());
        }
        return factor;
    }

    /** Its pressed edge is the free one. It is not clamped, so it takes its whole length and not a cantilever's half. */
    private static double overhangLateral(Recorder working, Shape shape, StrengthClass timber) {
        return shape.overhang() == 0
                ? 1
                : LateralBuckling.factor(
                        working.renaming(
                                "h",
                                "h_s",
                                "l_ef",
                                "l_ef,c",
                                "σ_m,crit",
                                "σ_crit,c",
                                "λ_rel,m",
                                "λ_rel,c",
                                "k_crit",
                                "k_crit,c"),
                        timber,
                        shape.width(),
                        shape.supportHeight(),
                        CANTILEVER.of(working, shape.overhang(), shape.supportHeight()));
    }

    /** l_ef under a load that acts downward; 0 where the top edge is held. */
    static double unbraced(Recorder working, Sheet sheet, Shape shape) {
        double spacing = sheet.get(RESTRAINTS);
        return spacing > 0 && sheet.get(Inputs.LOAD_POSITION) == Inputs.LoadPosition.TOP_EDGE
                ? UNBRACED.of(working, spacing, shape.span(), shape.apexHeight())
                : LateralBuckling.BETWEEN_RESTRAINTS.of(working, spacing, shape.span());
    }

    /** The deepest section, under a constant moment between the restraints, which hold the top edge only. */
    private static double lateral(Sheet sheet, Shape shape, StrengthClass timber, boolean lifted) {
        double spacing = sheet.get(RESTRAINTS);
        if (spacing == 0 && !lifted) {
            return HELD.is(sheet, 1);
        }
        double length = lifted ? FREE.of(sheet, shape.span()) : unbraced(sheet, sheet, shape);
        double factor =
                LateralBuckling.factor(sheet.renaming("h", "h_ap"), timber, shape.width(), shape.apexHeight(), length);
        double moduli = timber.e0Mean() / timber.gMean();
        if (factor < 1 && moduli > NOTABLE_MODULI && spacing > FAR_APART * shape.apexHeight()) {
            sheet.note(SOFT_IN_TORSION, moduli);
        }
        return factor;
    }
}
