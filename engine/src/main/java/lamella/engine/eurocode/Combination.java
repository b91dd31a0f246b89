package lamella.engine.eurocode;

import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;

/**
 * A load combination of EN 1990 (6.10) with its k_mod. Every strength check takes the worse of {@link #full} and
 * {@link #permanent}; reported forces and stresses belong to the first.
 */
public record Combination(String name, double gammaG, double gammaQ, double kMod) {
    private static final Term K_MOD = new Term("Modification factor", "k_mod", Unit.NONE, "EN 1995-1-1 table 3.1");
    private static final Formula LOAD =
            Formula.define("Design load", "q_d = γ_G * g + γ_Q * q", Unit.KN_PER_M, "EN 1990 (6.10)");

    /** Dead and variable load, with the k_mod of the variable load. */
    public static Combination full(Sheet sheet) {
        return of(
                sheet,
                "Dead and variable load",
                PartialFactors.of(sheet, PartialFactors.LIVE_LOAD),
                sheet.get(LoadDuration.PARAMETER));
    }

    /** Dead load alone, with the permanent k_mod. It governs where the variable load is small. */
    public static Combination permanent(Sheet sheet) {
        return of(sheet, "Dead load alone", 0, LoadDuration.PERMANENT);
    }

    private static Combination of(Sheet sheet, String name, double gammaQ, LoadDuration duration) {
        return new Combination(
                name,
                PartialFactors.of(sheet, PartialFactors.DEAD_LOAD),
                gammaQ,
                duration.kMod(sheet.get(ServiceClass.PARAMETER)));
    }

    /** The design line load from a dead and a variable one. */
    public double load(Recorder working, double dead, double variable) {
        return LOAD.of(working, gammaG, dead, gammaQ, variable);
    }

    /** Enters k_mod in the working. */
    public double kMod(Recorder working) {
        return K_MOD.is(working, kMod);
    }
}
