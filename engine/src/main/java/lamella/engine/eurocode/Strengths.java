package lamella.engine.eurocode;

import lamella.engine.api.Internal;
import lamella.engine.formula.Basis;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.material.Family;
import lamella.engine.material.StrengthClass;
import lamella.engine.model.Actual;
import lamella.engine.model.Choice;
import lamella.engine.model.Quantity;
import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;
import lamella.engine.model.Switch;
import lamella.engine.quantity.Unit;

/** The design strengths of a timber under one k_mod. Each enters the working when it is asked for. */
public record Strengths(StrengthClass timber, double kMod, double gammaM) {
    public static final Choice<Switch> SIZE_FACTOR = Choice.of("size-factor", "Size factor", Switch.OFF)
            .help(
                    "Allows the gains of EN 1995-1-1 3.2 to 3.4 in bending and tension. The losses of deep or long LVL always apply.");
    public static final Quantity CRACK_FACTOR = Quantity.of("crack-factor", "k_cr", "Crack factor", Unit.NONE)
            .slider(0.5, 1, 0.67)
            .atMost(1)
            .help(
                    "The share of the width that carries shear, by EN 1995-1-1 6.1.7. LVL takes 1, unless the partial factors are given.");

    /** {@link #CRACK_FACTOR} as a model declares it that calls {@link #crackFactor}. */
    @Internal
    public static final Quantity ANNEX_CRACK_FACTOR =
            CRACK_FACTOR.when(PartialFactors.SOURCE.is(PartialFactors.Source.CODE, PartialFactors.Source.GIVEN));

    private static final Term CRACKS = new Term("Crack factor", "k_cr", Unit.NONE, "");
    private static final Term OF_LVL = new Term("Crack factor of LVL", "k_cr", Unit.NONE, "EN 1995-1-1 6.1.7");
    private static final Remark LVL_IGNORES = Remark.of(
            "LVL takes k_cr = 1, so the crack factor of {} has no effect on it. It counts with given partial factors.",
            Unit.NONE);

    private static final Term CRACKED_STRENGTH = new Term("Shear strength with cracks", "f_v,cr", Unit.MPA, "");
    private static final Formula UNCRACKED =
            Formula.define("Crack factor", "k_cr = f_v,cr / f_v,k", Unit.NONE, "EN 1995-1-1 6.1.7");

    private static final String CLAUSE = "EN 1995-1-1 (2.14)";
    private static final Formula PLAIN = Formula.define("Design strength", "f_d = k_mod * f_k / γ_M", Unit.MPA, CLAUSE);
    private static final Formula SIZED =
            Formula.define("Design strength", "f_d = k_mod * k_h * f_k / γ_M", Unit.MPA, CLAUSE);
    private static final Formula BENDING = named(PLAIN, "Design bending strength", "m");
    private static final Formula SIZED_BENDING = named(SIZED, "Design bending strength", "m");
    private static final Formula TENSION = named(PLAIN, "Design tension strength", "t,0");
    private static final Formula SIZED_TENSION = named(SIZED, "Design tension strength", "t,0");
    private static final Formula CROSS_TENSION = named(PLAIN, "Design tension strength across the grain", "t,90");
    private static final Formula COMPRESSION = named(PLAIN, "Design compression strength", "c,0");
    private static final Formula CROSS_COMPRESSION =
            named(PLAIN, "Design compression strength across the grain", "c,90");
    private static final Formula SHEAR = named(PLAIN, "Design shear strength", "v");

    /** k_cr: the annex's, or the parameter where it has none. The code's own is 1 for LVL. */
    @Internal
    public static double crackFactor(Sheet sheet, StrengthClass timber) {
        PartialFactors.Source source = sheet.get(PartialFactors.SOURCE);
        Annex annex = source.annex;
        Annex.ByFamily cracks = annex.cracks();
        if (source == PartialFactors.Source.CODE && timber.family() == Family.LVL) {
            double given = sheet.get(CRACK_FACTOR);
            if (given != CRACK_FACTOR.initial() && given != 1) {
                sheet.note(LVL_IGNORES, given);
            }
            return OF_LVL.is(sheet, 1);
        } else if (cracks == null) {
            return sheet.get(CRACK_FACTOR);
        }
        Actual actual = sheet.actual();
        // An annex that gives a strength in place of k_cr must not take the scatter out of the shear strength.
        double figure =
                cracks.of(timber.family()) * (actual != null && annex.cracksAsStrength() ? actual.strength() : 1);
        if (!annex.cracksAsStrength() || figure >= timber.fv()) {
            return PartialFactors.cited(sheet, CRACKS, annex, Basis.READ, Math.min(1, figure));
        }
        return UNCRACKED.of(
                sheet, PartialFactors.cited(sheet, CRACKED_STRENGTH, annex, Basis.READ, figure), timber.fv());
    }

    /** With the size factor that {@link SizeFactor} gives. */
    public double bending(Recorder working, double kH) {
        return kH == 1
                ? BENDING.of(working, kMod, timber.fm(), gammaM)
                : SIZED_BENDING.of(working, kMod, kH, timber.fm(), gammaM);
    }

    public double tension(Recorder working, double kH) {
        return kH == 1
                ? TENSION.of(working, kMod, timber.ft0(), gammaM)
                : SIZED_TENSION.of(working, kMod, kH, timber.ft0(), gammaM);
    }

    public double crossTension(Recorder working) {
        return CROSS_TENSION.of(working, kMod, timber.ft90(), gammaM);
    }

    public double compression(Recorder working) {
        return COMPRESSION.of(working, kMod, timber.fc0(), gammaM);
    }

    public double crossCompression(Recorder working) {
        return CROSS_COMPRESSION.of(working, kMod, timber.fc90(), gammaM);
    }

    public double shear(Recorder working) {
        return SHEAR.of(working, kMod, timber.fv(), gammaM);
    }

    private static Formula named(Formula general, String label, String subscript) {
        return general.as(label, "f_d", "f_" + subscript + ",d", "f_k", "f_" + subscript + ",k");
    }
}
