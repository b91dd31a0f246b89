package lamella.engine.eurocode;

import java.util.ArrayList;
import java.util.List;
import lamella.engine.api.Internal;
import lamella.engine.formula.Expression;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Step;
import lamella.engine.formula.Term;
import lamella.engine.model.Actual;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Numbers;
import lamella.engine.quantity.Unit;

/**
 * A load combination of EN 1990 6.4.3.2 with its k_mod. Every strength check takes the worst of a model's list, and
 * reported forces and stresses belong to the first.
 *
 * @param gammaQ the factor on the live load or the snow, ψ_0 included, as {@code gammaW} is on the wind
 */
public record Combination(
        String name,
        double gammaG,
        double gammaQ,
        double kMod,
        @Internal double gammaW) {
    /** How a design value and the three characteristic ones that make it are called in the working. */
    @Internal
    public record Sum(Term term, String dead, String variable, String wind) {
        public Sum(String label, String symbol, Unit unit, String dead, String variable, String wind) {
            this(new Term(label, symbol, unit, "EN 1990 6.4.3.2"), dead, variable, wind);
        }
    }

    /** Unfactored loads, as for permissible stresses. */
    @Internal
    public static final Combination UNFACTORED = new Combination(Combinations.FULL, 1, 1, 1);

    private static final Term K_MOD = new Term("Modification factor", "k_mod", Unit.NONE, "EN 1995-1-1 table 3.1");
    private static final Term WIND_MOD = K_MOD.named("Modification factor of wind", "k_mod,W");
    private static final Term WIND_FACTOR = new Term("Load factor of wind", "γ_W", Unit.NONE, "EN 1990 6.4.3.2");
    private static final Formula OPPOSED = Formula.define(
            "Wind against the least dead load",
            "q_d = max(0, γ_W * W_k - G_k) * k_mod / k_mod,W",
            Unit.KN_PER_M,
            "EN 1990 6.4.3.2");
    private static final Sum LOAD = new Sum("Design load", "q_d", Unit.KN_PER_M, "g_tot", "q", "");

    public Combination(String name, double gammaG, double gammaQ, double kMod) {
        this(name, gammaG, gammaQ, kMod, 0);
    }

    /** The annex's combinations of dead and live load. The model declares {@link PartialFactors#floorParameters}. */
    @Internal
    public static List<Combination> ofFloor(Sheet sheet) {
        return Combinations.of(sheet, Combinations.Action.IMPOSED, false);
    }

    /** Those of dead load, snow and, if asked, wind. The model declares {@link PartialFactors#roofParameters}. */
    @Internal
    public static List<Combination> ofRoof(Sheet sheet, boolean highSite, boolean wind) {
        return Combinations.of(sheet, highSite ? Combinations.Action.HIGH_SNOW : Combinations.Action.SNOW, wind);
    }

    /** The first combination alone: dead and variable load, with the k_mod of the variable load. */
    public static Combination full(Sheet sheet) {
        return new Combination(
                Combinations.FULL,
                PartialFactors.of(sheet, PartialFactors.DEAD_LOAD),
                PartialFactors.of(sheet, PartialFactors.LIVE_LOAD),
                sheet.get(LoadDuration.PARAMETER).kMod(sheet.get(ServiceClass.PARAMETER)));
    }

    /**
     * Dead load alone, with the permanent k_mod. It governs where the variable load is small.
     *
     * @deprecated An annex may have more combinations than this and {@link #full}; {@link #ofFloor} gives all.
     */
    @Deprecated
    public static Combination permanent(Sheet sheet) {
        return Combinations.deadAlone(
                PartialFactors.of(sheet, PartialFactors.DEAD_LOAD),
                sheet.get(PartialFactors.SOURCE).annex,
                sheet.get(ServiceClass.PARAMETER));
    }

    /**
     * What is left of the wind against the least dead load, scaled to the k_mod of the chosen load duration. The model
     * declares {@link PartialFactors#windParameters}.
     */
    @Internal
    public static double opposed(Sheet sheet, Recorder working, double dead, double wind) {
        Annex annex = Combinations.annex(sheet, true);
        Actual actual = sheet.actual();
        ServiceClass service = sheet.get(ServiceClass.PARAMETER);
        return OPPOSED.of(
                working,
                WIND_FACTOR.is(working, actual == null ? annex.variable() : actual.wind()),
                wind,
                actual == null ? dead : dead * actual.permanent(),
                kMod(sheet, sheet.get(LoadDuration.PARAMETER)),
                WIND_MOD.is(working, annex.wind().kMod(service)));
    }

    /** The design line load from a dead and a variable one. */
    public double load(Recorder working, double dead, double variable) {
        return of(working, LOAD, dead, variable, 0);
    }

    /** The design value of three characteristic ones. */
    @Internal
    public double of(double dead, double variable, double wind) {
        return gammaG * dead + gammaQ * variable + gammaW * wind;
    }

    /** The same, entered in the working with the factors as numbers and without the actions that are left out. */
    @Internal
    public double of(Recorder working, Sum sum, double dead, double variable, double wind) {
        double result = of(dead, variable, wind);
        if (working.recording()) {
            enter(working, sum, new double[] {dead, variable, wind}, result);
        }
        return result;
    }

    /** Enters k_mod in the working. */
    public double kMod(Recorder working) {
        return K_MOD.is(working, kMod);
    }

    /** Enters the k_mod of a load duration class in the working. */
    @Internal
    public static double kMod(Sheet sheet, LoadDuration duration) {
        return K_MOD.is(sheet, duration.kMod(sheet.get(ServiceClass.PARAMETER)));
    }

    private void enter(Recorder working, Sum sum, double[] values, double result) {
        double[] factors = {gammaG, gammaQ, gammaW};
        List<String> symbols = List.of(sum.dead, sum.variable, sum.wind);
        List<String> terms = new ArrayList<>();
        List<Double> operands = new ArrayList<>();
        for (int i = 0; i < factors.length; i++) {
            if (factors[i] != 0 && !symbols.get(i).isEmpty()) {
                terms.add(Numbers.significant(factors[i], 12) + " * " + symbols.get(i));
                operands.add(values[i]);
            }
        }
        working.record(new Step(sum.term, Expression.parse(String.join(" + ", terms)), operands, result));
    }
}
