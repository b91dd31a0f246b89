package lamella.engine.fastener;

import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.quantity.Unit;

/** The slip modulus of one fastener, and the stiffness of a joint over which it is smeared. */
public final class SlipModulus {
    private static final String TABLE = "EN 1995-1-1 table 7.1";
    private static final Formula DRIVEN = Formula.define(
                    "Slip modulus, driven nail", "K_ser = ρ_m^1.5 * d^0.8 / 30", Unit.N_PER_MM, TABLE)
            .empirical(Unit.N_PER_MM, Unit.KG_PER_M3, Unit.MM);
    private static final Formula PREDRILLED = Formula.define(
                    "Slip modulus, predrilled", "K_ser = ρ_m^1.5 * d / 23", Unit.N_PER_MM, TABLE)
            .empirical(Unit.N_PER_MM, Unit.KG_PER_M3, Unit.MM);
    private static final Formula INTO_CONCRETE = Formula.define(
                    "Slip modulus, timber to concrete",
                    "K_ser = 2 * ρ_m^1.5 * d / 23",
                    Unit.N_PER_MM,
                    "EN 1995-1-1 7.1 (3)")
            .empirical(Unit.N_PER_MM, Unit.KG_PER_M3, Unit.MM);
    private static final Formula ULTIMATE =
            Formula.define("Slip modulus for strength", "K_u = 2 / 3 * K_ser", Unit.N_PER_MM, "EN 1995-1-1 (2.1)");
    private static final String JOINT = "Stiffness of the joint";
    private static final Formula SERVICE_JOINT =
            Formula.define(JOINT, "k = K_ser / s", Unit.N_PER_MM2, "EN 1995-1-1 (B.5)");
    private static final Formula ULTIMATE_JOINT = SERVICE_JOINT.as(JOINT, "K_ser", "K_u");
    private static final Formula CREPT_JOINT = SERVICE_JOINT.as(JOINT, "K_ser", "K_fin");
    private static final String CREPT = "Slip modulus after creep";
    private static final Formula SERVICE_CREEP =
            Formula.define(CREPT, "K_fin = K_ser / (1 + 2 * k_def)", Unit.N_PER_MM, "EN 1995-1-1 (2.9), 2.3.2.2 (3)");
    private static final Formula ULTIMATE_CREEP = SERVICE_CREEP.as(CREPT, "K_ser", "K_u");

    private SlipModulus() {}

    public static double nail(Recorder working, boolean predrilled, double meanDensity, double diameter) {
        return predrilled ? PREDRILLED.of(working, meanDensity, diameter) : DRIVEN.of(working, meanDensity, diameter);
    }

    public static double dowelIntoConcrete(Recorder working, double meanDensity, double diameter) {
        return INTO_CONCRETE.of(working, meanDensity, diameter);
    }

    public static double ultimate(Recorder working, double service) {
        return ULTIMATE.of(working, service);
    }

    public static double afterCreep(Recorder working, boolean ultimate, double modulus, double kDef) {
        return ultimate ? ULTIMATE_CREEP.of(working, modulus, kDef) : SERVICE_CREEP.of(working, modulus, kDef);
    }

    public static double joint(Recorder working, boolean ultimate, double modulus, double spacing) {
        return ultimate ? ULTIMATE_JOINT.of(working, modulus, spacing) : SERVICE_JOINT.of(working, modulus, spacing);
    }

    public static double jointAfterCreep(Recorder working, double modulus, double spacing) {
        return CREPT_JOINT.of(working, modulus, spacing);
    }
}
