package lamella.engine.composite;

import lamella.engine.eurocode.PartialFactors;
import lamella.engine.eurocode.ServiceClass;
import lamella.engine.eurocode.Strengths;
import lamella.engine.fastener.Johansen;
import lamella.engine.fastener.SlipModulus;
import lamella.engine.formula.Basis;
import lamella.engine.formula.Formula;
import lamella.engine.material.ConcreteClass;
import lamella.engine.material.StrengthClass;
import lamella.engine.model.Remark;
import lamella.engine.model.Sheet;
import lamella.engine.quantity.Unit;
import org.jspecify.annotations.Nullable;

/** A connector with one characteristic resistance: a dowel, or one whose figures are declared or tested. */
record Fastener(double service, double ultimate, double characteristic, double steelMass) implements Connector {
    private static final Formula TESTED = Formula.define(
            "Slip modulus from the test", "K_ser = 0.4 * F_est / (4 / 3 * (v_04 - v_01))", Unit.N_PER_MM, "EN 26891");
    private static final String JOHANSEN = "EN 1995-1-1 8.2.2";
    private static final Formula IN_TIMBER =
            Formula.define("Length in the timber", "t_1 = min(l_t, h_2)", Unit.MM, JOHANSEN);
    private static final Formula IN_CONCRETE =
            Formula.define("Length in the concrete", "t_2 = min(l_c, h_1)", Unit.MM, JOHANSEN);
    private static final Formula EMBEDMENT_RATIO = Formula.define(
                    "Embedment of concrete over timber", "β = k_emb * f_ck / f_h,1,k", Unit.NONE, "EN 1995-1-1 (8.8)")
            .marked(Basis.RECALLED);

    private static final Remark SLIPS_REVERSED =
            Remark.of("The slip at 40 % of the load, {}, must be more than that at 10 %, {}.", Unit.MM, Unit.MM);
    private static final Remark MODULI_REVERSED = Remark.of(
            "The slip modulus for strength, {}, is above that at service, {}, which it cannot be; two thirds of that are taken.",
            Unit.N_PER_MM,
            Unit.N_PER_MM);
    private static final Remark CLOSE =
            Remark.rule("The dowels stand {} apart; they need 5 d = {} (EN 1995-1-1 table 8.5).", Unit.MM, Unit.MM);
    private static final Remark NARROW = Remark.rule(
            "The web is {} wide; a dowel needs 3 d to each edge, {} in all (EN 1995-1-1 table 8.5).", Unit.MM, Unit.MM);
    private static final Remark THIN = Remark.rule("A dowel of {} is below the 6 mm of EN 1995-1-1 8.6.", Unit.MM);
    private static final Remark PROTRUDES =
            Remark.of("The dowel is longer than the web or the slab is deep; only the length within them counts.");
    private static final Remark OVER_GAP = Remark.of(
            "The dowel's slip modulus and resistance are those of a joint with no gap. Across an interlayer of {} both are lower; use tested figures.",
            Unit.MM);
    private static final Remark EXPOSED =
            Remark.of("The composites thesis allows timber-concrete beams in service classes 1 and 2 only.");

    static Fastener given(Sheet sheet) {
        double service = sheet.get(Inputs.SLIP_MODULUS);
        double ultimate = sheet.get(Inputs.ULTIMATE_MODULUS);
        boolean given = sheet.get(Inputs.ULTIMATE_RULE) == Inputs.UltimateRule.GIVEN;
        if (given && ultimate > service) {
            sheet.note(MODULI_REVERSED, ultimate, service);
        }
        if (!given || ultimate > service) {
            ultimate = SlipModulus.ultimate(sheet, service);
        }
        return of(sheet, service, ultimate, sheet.get(Inputs.RESISTANCE), 0);
    }

    static @Nullable Fastener tested(Sheet sheet) {
        double first = sheet.get(Inputs.FIRST_SLIP);
        double second = sheet.get(Inputs.SECOND_SLIP);
        if (second <= first) {
            sheet.invalid(SLIPS_REVERSED, second, first);
            return null;
        }
        double service = TESTED.of(sheet, sheet.get(Inputs.TEST_LOAD), second, first);
        return of(sheet, service, SlipModulus.ultimate(sheet, service), sheet.get(Inputs.RESISTANCE), 0);
    }

    /** The timber is member 1 of Johansen's modes. No rope effect counts. */
    static Fastener dowel(Sheet sheet, StrengthClass timber, ConcreteClass concrete, Spacing spacing) {
        double diameter = sheet.get(Inputs.DIAMETER);
        double inTimber = IN_TIMBER.of(sheet, sheet.get(Inputs.IN_TIMBER), sheet.get(Inputs.WEB_HEIGHT));
        double inConcrete = IN_CONCRETE.of(sheet, sheet.get(Inputs.IN_CONCRETE), sheet.get(Inputs.SLAB_HEIGHT));
        if (inTimber < sheet.get(Inputs.IN_TIMBER) || inConcrete < sheet.get(Inputs.IN_CONCRETE)) {
            sheet.note(PROTRUDES);
        }
        noteDowelRules(sheet, diameter, spacing);
        double embedment = Johansen.embedment(sheet, true, timber.rhoK(), diameter);
        double resistance = Johansen.resistance(
                sheet,
                diameter,
                Johansen.yieldMoment(sheet, sheet.get(Inputs.STEEL_STRENGTH), diameter),
                embedment,
                EMBEDMENT_RATIO.of(sheet, sheet.get(Inputs.EMBEDMENT), concrete.fck(), embedment),
                inTimber,
                inConcrete,
                0);
        double service = SlipModulus.dowelIntoConcrete(sheet, timber.rhoMean(), diameter);
        return of(
                sheet,
                service,
                SlipModulus.ultimate(sheet, service),
                resistance,
                Johansen.mass(diameter, inTimber + sheet.get(Inputs.INTERLAYER) + inConcrete));
    }

    @Override
    public double resistance(Sheet sheet, Strengths strengths, double concreteStrength) {
        return Johansen.design(
                sheet, strengths.kMod(), characteristic, PartialFactors.of(sheet, PartialFactors.CONNECTION));
    }

    private static Fastener of(Sheet sheet, double service, double ultimate, double characteristic, double steelMass) {
        if (sheet.get(ServiceClass.PARAMETER) == ServiceClass.THREE) {
            sheet.note(EXPOSED);
        }
        return new Fastener(service, ultimate, characteristic, steelMass);
    }

    private static void noteDowelRules(Sheet sheet, double diameter, Spacing spacing) {
        if (spacing.closest() < 5 * diameter - 1e-9) {
            sheet.note(CLOSE, spacing.closest(), 5 * diameter);
        }
        if (sheet.get(Inputs.WEB_WIDTH) < 6 * diameter - 1e-9) {
            sheet.note(NARROW, sheet.get(Inputs.WEB_WIDTH), 6 * diameter);
        }
        if (diameter < 6) {
            sheet.note(THIN, diameter);
        }
        if (sheet.get(Inputs.INTERLAYER) > 0) {
            sheet.note(OVER_GAP, sheet.get(Inputs.INTERLAYER));
        }
    }
}
