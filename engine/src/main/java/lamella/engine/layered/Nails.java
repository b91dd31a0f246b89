package lamella.engine.layered;

import lamella.engine.fastener.Johansen;
import lamella.engine.fastener.SlipModulus;
import lamella.engine.formula.Basis;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.material.StrengthClass;
import lamella.engine.model.Answer;
import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;
import org.jspecify.annotations.Nullable;

/**
 * The fasteners of the joint.
 *
 * @param closest the least spacing in the row that the rules allow
 * @param service the slip modulus of one nail for deflection
 * @param ultimate that for strength
 * @param resistance the characteristic resistance of one nail
 */
record Nails(double closest, double service, double ultimate, double resistance) {
    /** In N/mm², the least that EN 1995-1-1 8.3.1.1 allows for the wire. */
    private static final double WIRE_STRENGTH = 600;

    private static final Formula SPACING =
            Formula.define("Length of joint for each nail", "s = s_r / n_r", Unit.MM, "Geometry");
    private static final Formula PENETRATION =
            Formula.define("Penetration of the point", "t_2 = min(h_2, l_n - h_1)", Unit.MM, "EN 1995-1-1 8.3.1.1");
    private static final Formula WITHDRAWAL = Formula.define(
                    "Withdrawal resistance",
                    "F_ax,Rk = 20e-6 * ρ_k^2 * d * t_2 * max(0, min(t_2 / (4 * d) - 2, 1))",
                    Unit.KN,
                    "EN 1995-1-1 (8.24), (8.25), 8.3.2 (7)")
            .empirical(Unit.N, Unit.KG_PER_M3, Unit.MM, Unit.MM)
            .marked(Basis.RECALLED);
    private static final Term WIRE = new Term("Strength of the wire", "f_u", Unit.MPA, "EN 1995-1-1 8.3.1.1");
    private static final Term TOP_DENSITY =
            new Term("Mean density of the top layer", "ρ_m,1", Unit.KG_PER_M3, "Strength class");
    private static final Term BOTTOM_DENSITY = TOP_DENSITY.named("Mean density of the bottom layer", "ρ_m,2");
    private static final Formula DENSITY = Formula.define(
                    "Mean density of the joint", "ρ_m,j = sqrt(ρ_m,1 * ρ_m,2)", Unit.KG_PER_M3, "EN 1995-1-1 (7.1)")
            .taking(Unit.KG_PER_M3, Unit.KG_PER_M3);
    private static final Formula EMBEDMENT_RATIO =
            Formula.define("Ratio of the embedment strengths", "β = f_h,2,k / f_h,1,k", Unit.NONE, "EN 1995-1-1 (8.8)");
    private static final Remark TOO_SHORT = Remark.of(
            "A nail of {} does not reach through the top layer of {}; it must be longer than that.", Unit.MM, Unit.MM);

    /** Null, with the sheet marked invalid, where the nails join nothing. */
    static @Nullable Nails of(Sheet sheet, StrengthClass top, StrengthClass timber) {
        sheet.topic("Joint");

        if (sheet.get(Inputs.FASTENER_TYPE) == Inputs.FastenerType.GIVEN) {
            double given = sheet.get(Inputs.SLIP_MODULUS);
            return new Nails(0, given, SlipModulus.ultimate(sheet, given), sheet.get(Inputs.RESISTANCE));
        }
        double through = sheet.get(Inputs.TOP_HEIGHT);
        double length = sheet.get(Inputs.NAIL_LENGTH);
        if (length <= through) {
            sheet.invalid(TOO_SHORT, length, through);
            return null;
        }

        double diameter = sheet.get(Inputs.DIAMETER);
        boolean predrilled = sheet.get(Inputs.PREDRILLED) == Answer.YES;
        double penetration = PENETRATION.of(sheet, sheet.get(Inputs.BOTTOM_HEIGHT), length, through);
        double closest = NailRules.note(sheet, top.rhoK(), timber.rhoK(), diameter, predrilled, penetration);
        double service = sheet.get(Inputs.SLIP_RULE) == Inputs.SlipRule.GIVEN
                ? sheet.get(Inputs.SLIP_MODULUS)
                : top.rhoMean() == timber.rhoMean()
                        ? SlipModulus.nail(sheet, predrilled, timber.rhoMean(), diameter)
                        : SlipModulus.nail(
                                sheet.renaming("ρ_m", "ρ_m,j"),
                                predrilled,
                                DENSITY.of(
                                        sheet,
                                        TOP_DENSITY.is(sheet, top.rhoMean()),
                                        BOTTOM_DENSITY.is(sheet, timber.rhoMean())),
                                diameter);
        double embedment = Johansen.embedment(sheet, predrilled, top.rhoK(), diameter);
        double ratio = top.rhoK() == timber.rhoK()
                ? Johansen.alike(sheet)
                : EMBEDMENT_RATIO.of(
                        sheet,
                        Johansen.embedment(sheet.renaming("f_h,1,k", "f_h,2,k"), predrilled, timber.rhoK(), diameter),
                        embedment);
        return new Nails(
                closest,
                service,
                SlipModulus.ultimate(sheet, service),
                Johansen.resistance(
                        sheet.renaming("t_1", "h_1"),
                        diameter,
                        Johansen.yieldMoment(sheet, WIRE.is(sheet, WIRE_STRENGTH), diameter),
                        embedment,
                        ratio,
                        through,
                        penetration,
                        withdrawal(sheet, timber.rhoK(), diameter, penetration)));
    }

    /** The length of joint that one fastener serves. */
    double spacing(Sheet sheet) {
        sheet.topic("Joint");
        double inRow = sheet.get(Inputs.SPACING);
        NailRules.noteSpacing(sheet, inRow, closest);
        return SPACING.of(sheet, inRow, sheet.get(Inputs.ROWS));
    }

    double serviceJoint(Recorder working, double spacing) {
        return SlipModulus.joint(working, false, service, spacing);
    }

    double ultimateJoint(Recorder working, double spacing) {
        return SlipModulus.joint(working, true, ultimate, spacing);
    }

    double jointAfterCreep(Recorder working, double spacing, double kDef) {
        return SlipModulus.jointAfterCreep(working, SlipModulus.afterCreep(working, false, service, kDef), spacing);
    }

    private static double withdrawal(Sheet sheet, double density, double diameter, double penetration) {
        Inputs.RopeEffect rope = sheet.get(Inputs.ROPE_EFFECT);
        if (rope == Inputs.RopeEffect.CODE) {
            return WITHDRAWAL.of(sheet, density, diameter, penetration);
        }
        return rope == Inputs.RopeEffect.FULL ? Johansen.FULL_ROPE : 0;
    }
}
