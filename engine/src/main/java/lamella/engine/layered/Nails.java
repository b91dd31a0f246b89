package lamella.engine.layered;

import lamella.engine.fastener.Johansen;
import lamella.engine.fastener.SlipModulus;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.material.StrengthClass;
import lamella.engine.model.Answer;
import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;
import org.jspecify.annotations.Nullable;

/**
 * The nailed joint.
 *
 * @param spacing the length of joint that one nail serves
 * @param service the slip modulus of one nail for deflection
 * @param ultimate that for strength
 * @param resistance the characteristic resistance of one nail
 */
record Nails(double spacing, double service, double ultimate, double resistance) {
    /** In N/mm², the least that EN 1995-1-1 8.3.1.1 allows for the wire. */
    private static final double WIRE_STRENGTH = 600;

    private static final Formula SPACING =
            Formula.define("Length of joint for each nail", "s = s_r / n_r", Unit.MM, "Medved 2.2");
    private static final Formula PENETRATION =
            Formula.define("Penetration of the point", "t_2 = min(h_2, l_n - t_1)", Unit.MM, "EN 1995-1-1 8.3.1.1");
    private static final Formula WITHDRAWAL = Formula.define(
            "Withdrawal resistance",
            "F_ax,Rk = 20e-6 * ρ_k^2 * d * t_2 * max(0, min(t_2 / (4 * d) - 2, 1))",
            Unit.KN,
            "EN 1995-1-1 (8.24), (8.25), 8.3.2 (7)");
    private static final Remark TOO_SHORT = Remark.of(
            "A nail of {} does not reach through the top layer of {}; it must be longer than that.", Unit.MM, Unit.MM);

    /** Null, with the sheet marked invalid, where the nails join nothing. */
    static @Nullable Nails of(Sheet sheet, StrengthClass timber) {
        double through = sheet.get(Inputs.TOP_HEIGHT);
        double length = sheet.get(Inputs.NAIL_LENGTH);
        if (length <= through) {
            sheet.invalid(TOO_SHORT, length, through);
            return null;
        }
        sheet.topic("Nails");
        double diameter = sheet.get(Inputs.DIAMETER);
        boolean predrilled = sheet.get(Inputs.PREDRILLED) == Answer.YES;
        double penetration = PENETRATION.of(sheet, sheet.get(Inputs.BOTTOM_HEIGHT), length, through);
        NailRules.note(sheet, timber.rhoK(), diameter, predrilled, penetration);
        double service = sheet.get(Inputs.SLIP_RULE) == Inputs.SlipRule.GIVEN
                ? sheet.get(Inputs.SLIP_MODULUS)
                : SlipModulus.nail(sheet, predrilled, timber.rhoMean(), diameter);
        return new Nails(
                SPACING.of(sheet, sheet.get(Inputs.SPACING), sheet.get(Inputs.ROWS)),
                service,
                SlipModulus.ultimate(sheet, service),
                Johansen.resistance(
                        sheet,
                        diameter,
                        Johansen.yieldMoment(sheet, WIRE_STRENGTH, diameter),
                        Johansen.embedment(sheet, predrilled, timber.rhoK(), diameter),
                        1,
                        through,
                        penetration,
                        withdrawal(sheet, timber.rhoK(), diameter, penetration)));
    }

    double serviceJoint(Recorder working) {
        return SlipModulus.joint(working, false, service, spacing);
    }

    double ultimateJoint(Recorder working) {
        return SlipModulus.joint(working, true, ultimate, spacing);
    }

    double jointAfterCreep(Recorder working, double kDef) {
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
