package lamella.engine.calc;

import static lamella.engine.calc.Rule.term;

import java.util.List;
import lamella.engine.eurocode.PartialFactors;
import lamella.engine.fastener.Johansen;
import lamella.engine.fastener.SlipModulus;
import lamella.engine.fastener.SteelPlate;
import lamella.engine.formula.Term;
import lamella.engine.quantity.Unit;

/** The rules for nails and dowels between members of the sheet's timber, as a sheet calls them. */
final class FastenerRules {
    private static final String CODE = "EN 1995-1-1 ";
    private static final Term DIAMETER = term("d", Unit.MM, "Diameter");
    private static final Term EMBEDMENT = term("f_h,1,k", Unit.MPA, "Embedment strength");
    private static final Term YIELD_MOMENT = term("M_y,Rk", Unit.NM, "Yield moment");
    private static final Term SIDE = term("t_1", Unit.MM, "Timber on each side of the plate");
    private static final Term CRUSHED = term("t_ef", Unit.MM, "Depth that the dowel crushes");
    private static final List<Term> PLANE = List.of(
            term("F_v,Rd", Unit.KN, "Design resistance of a shear plane"),
            term("F_v,Rk", Unit.KN, "Characteristic resistance"));
    private static final List<Term> SLIP = List.of(
            term("K_ser", Unit.N_PER_MM, "Slip modulus of a shear plane"),
            term("K_u", Unit.N_PER_MM, "Slip modulus for strength"));

    private FastenerRules() {}

    static List<Rule> all() {
        return List.of(
                Rule.of(
                        "embedment",
                        CODE + "(8.16), (8.32)",
                        List.of(DIAMETER),
                        List.of(EMBEDMENT),
                        at -> embedment(at, true)),
                Rule.of(
                        "embedment_driven",
                        CODE + "(8.15)",
                        List.of(DIAMETER),
                        List.of(EMBEDMENT),
                        at -> embedment(at, false)),
                Rule.of(
                                "yield_moment",
                                CODE + "(8.14), (8.30)",
                                List.of(term("f_u", Unit.MPA, "Tensile strength of the steel"), DIAMETER),
                                List.of(YIELD_MOMENT),
                                at -> at.give(0, Johansen.yieldMoment(at.working, at.get(0), at.get(1))))
                        .withoutTimber(),
                Rule.of(
                        "single_shear",
                        CODE + "(8.6)",
                        joint("Thickness of one member", "Length in the other"),
                        PLANE,
                        at -> resist(
                                at,
                                Johansen.resistance(
                                        at.working,
                                        at.get(0),
                                        at.get(1),
                                        at.get(2),
                                        Johansen.alike(at.working),
                                        at.get(3),
                                        at.get(4),
                                        0))),
                Rule.of(
                        "double_shear",
                        CODE + "(8.7)",
                        joint("Thickness of each side member", "Thickness of the middle member"),
                        PLANE,
                        at -> resist(
                                at,
                                Johansen.inDoubleShear(
                                        at.working, at.get(0), at.get(1), at.get(2), at.get(3), at.get(4)))),
                Rule.of(
                                "effective",
                                CODE + "(8.34)",
                                List.of(
                                        term("n", Unit.NONE, "Dowels in a row"),
                                        term("a_1", Unit.MM, "Spacing along the grain"),
                                        DIAMETER),
                                List.of(term("n_ef", Unit.NONE, "Effective number in a row")),
                                at -> at.give(0, Johansen.effectiveNumber(at.working, at.get(0), at.get(1), at.get(2))))
                        .withoutTimber(),
                Rule.of(
                        "embedment",
                        CODE + "(8.31)",
                        List.of(DIAMETER, term("α", Unit.DEGREE, "Angle to the grain")),
                        List.of(term("f_h,α,k", Unit.MPA, "Embedment strength at the angle")),
                        at -> at.give(0, SteelPlate.embedment(at.working, at.timber(), at.get(0), at.get(1)))),
                Rule.of(
                        "slotted",
                        CODE + "(8.11)",
                        List.of(DIAMETER, YIELD_MOMENT, EMBEDMENT, SIDE),
                        List.of(PLANE.get(0), PLANE.get(1), CRUSHED),
                        at -> {
                            SteelPlate.Plane plane =
                                    SteelPlate.plane(at.working, at.get(0), at.get(1), at.get(2), at.get(3));
                            at.give(2, plane.depth());
                            resist(at, plane.resistance());
                        }),
                Rule.of(
                                "splitting",
                                CODE + "(8.4)",
                                List.of(
                                        term("b", Unit.MM, "Width"),
                                        term("h", Unit.MM, "Depth"),
                                        term("h_e", Unit.MM, "From the loaded edge to the farthest dowel")),
                                List.of(term("F_90,Rk", Unit.KN, "Resistance to splitting")),
                                at -> at.give(0, SteelPlate.splitting(at.working, at.get(0), at.get(1), at.get(2))))
                        .withoutTimber(),
                Rule.of(
                        "block_shear",
                        CODE + "(A.1)",
                        List.of(
                                term("L_t", Unit.MM, "Net length across the grain"),
                                term("L_v", Unit.MM, "Net length along the grain"),
                                SIDE,
                                CRUSHED),
                        List.of(term("F_bs,Rk", Unit.KN, "Resistance to block shear")),
                        at -> at.give(
                                0,
                                SteelPlate.blockShear(
                                        at.working, at.timber(), at.get(0), at.get(1), at.get(2), at.get(3)))),
                Rule.of("slip", CODE + "table 7.1", List.of(DIAMETER), SLIP, at -> slip(at, true)),
                Rule.of("slip_driven", CODE + "table 7.1", List.of(DIAMETER), SLIP, at -> slip(at, false)));
    }

    private static List<Term> joint(String first, String second) {
        return List.of(DIAMETER, YIELD_MOMENT, EMBEDMENT, term("t_1", Unit.MM, first), term("t_2", Unit.MM, second));
    }

    private static void embedment(RuleCall.Work at, boolean predrilled) {
        at.give(0, Johansen.embedment(at.working, predrilled, at.timber().rhoK(), at.get(0)));
    }

    private static void resist(RuleCall.Work at, double characteristic) {
        at.give(
                0,
                Johansen.design(
                        at.working,
                        Timber.kMod(at.sheet),
                        at.give(1, characteristic),
                        PartialFactors.of(at.sheet, PartialFactors.CONNECTION)));
    }

    private static void slip(RuleCall.Work at, boolean predrilled) {
        at.give(
                1,
                SlipModulus.ultimate(
                        at.working,
                        at.give(
                                0,
                                SlipModulus.nail(
                                        at.working, predrilled, at.timber().rhoMean(), at.get(0)))));
    }
}
