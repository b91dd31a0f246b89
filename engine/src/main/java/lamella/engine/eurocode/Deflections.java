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
import lamella.engine.model.Value;
import lamella.engine.quantity.Unit;

/** The deflection checks of EN 1995-1-1 7.2. */
public final class Deflections {
    public static final Quantity PSI2 = Quantity.of("psi2", "ψ_2", "Lasting share of variable load", Unit.NONE)
            .slider(0, 1, 0.3)
            .atLeast(0)
            .atMost(1)
            .help("The quasi-permanent factor of EN 1990: the share of the variable load that causes creep.");
    public static final Quantity LIMIT = Quantity.of(
                    "deflection-limit", "n_inst", "Deflection limit, span over", Unit.NONE)
            .slider(150, 600, 300)
            .help("The instantaneous deflection may reach the span divided by this.");
    public static final Quantity FINAL_LIMIT = Quantity.of(
                    "final-deflection-limit", "n_fin", "Final limit, span over", Unit.NONE)
            .slider(100, 400, 200)
            .help("The deflection after creep may reach the span divided by this.");

    public static final Check INSTANT_CHECK = Check.of("deflection", "Deflection");
    public static final Check FINAL_CHECK = Check.of("final-deflection", "Final deflection");
    public static final Value INSTANT =
            Value.of("deflection", "w_inst", "Deflection", Unit.MM).measuring("Deflection");
    public static final Value FINAL =
            Value.of("final-deflection", "w_fin", "Final deflection", Unit.MM).measuring("Deflection");

    @Internal
    public static final Formula AT_ONCE =
            Formula.define("Instantaneous deflection", "w_inst = w_G + w_Q", Unit.MM, "EN 1995-1-1 2.2.3");

    /** The common rule for creep. */
    public static final Formula WITH_CREEP = Formula.define(
            "Final deflection",
            "w_fin = w_G * (1 + k_def) + w_Q * (1 + ψ_2 * k_def)",
            Unit.MM,
            "EN 1995-1-1 (2.2) to (2.4)");

    private static final Formula INSTANT_RATIO =
            Formula.define("Utilisation", "η = w_inst / (l / n_inst)", Unit.NONE, "EN 1995-1-1 7.2");
    private static final Formula FINAL_RATIO = INSTANT_RATIO.as("Utilisation", "w_inst", "w_fin", "n_inst", "n_fin");

    private static final double LEAST_LASTING_PSI2 = 0.6;
    private static final Remark STORAGE =
            Remark.of("The variable load is a lasting one, but ψ_2 is only {}; storage has 0.8.", Unit.NONE);

    private static final Term TAPERED = new Term("Deflection under 1 kN/m", "w_1", Unit.MM, "Virtual work")
            .by(
                    "Bending and shear, with 5/6 of the area, integrated along the beam.",
                    "l",
                    "b",
                    "h_0",
                    "h_1",
                    "E_0,mean",
                    "G_mean");

    private static final Term LARGEST = new Term("Largest deflection under 1 kN/m", "w_1,max", Unit.MM, "Virtual work")
            .by(
                    "Bending and shear, with 5/6 of the area, integrated along the beam for the point at which its slope is 0.",
                    "l",
                    "b",
                    "h_0",
                    "h_1",
                    "E_0,mean",
                    "G_mean");

    private Deflections() {}

    /** Notes a ψ_2 that does not suit a long or permanent variable load. */
    @Internal
    public static void noteLastingLoad(Sheet sheet) {
        noteLastingLoad(sheet, sheet.get(PSI2));
    }

    @Internal
    public static void noteLastingLoad(Sheet sheet, double psi2) {
        if (sheet.uses(LoadDuration.PARAMETER)
                && sheet.get(LoadDuration.PARAMETER).lasts()
                && psi2 < LEAST_LASTING_PSI2) {
            sheet.note(STORAGE, psi2);
        }
    }

    /** At midspan under 1 kN/m, of a simple beam whose depth runs straight from one end to the other. */
    @Internal
    public static double ofTaper(
            Recorder working, StrengthClass timber, double span, double width, double first, double last) {

        return TAPERED.from(
                working,
                new Taper(timber, span, width, first, last).at(span / 2),
                span,
                width,
                first,
                last,
                timber.e0Mean(),
                timber.gMean());
    }

    /** The largest of the same beam, which lies toward its low end. */
    @Internal
    public static double largestOfTaper(
            Recorder working, StrengthClass timber, double span, double width, double first, double last) {
        return LARGEST.from(
                working,
                new Taper(timber, span, width, first, last).largest(),
                span,
                width,
                first,
                last,
                timber.e0Mean(),
                timber.gMean());
    }

    /** Checks one span's deflections. The caller reports the values, which may be another span's. */
    public static void check(Sheet sheet, double span, double instant, double afterCreep) {
        check(sheet, sheet, span, instant, afterCreep);
    }

    /** The same, with the steps handed to a recorder that renames their symbols. */
    @Internal
    public static void check(Sheet sheet, Recorder working, double span, double instant, double afterCreep) {
        sheet.topic(INSTANT_CHECK, "");
        sheet.check(INSTANT_CHECK, INSTANT_RATIO.of(working, instant, span, sheet.get(LIMIT)));
        sheet.topic(FINAL_CHECK, "");
        sheet.check(FINAL_CHECK, FINAL_RATIO.of(working, afterCreep, span, sheet.get(FINAL_LIMIT)));
    }
}
