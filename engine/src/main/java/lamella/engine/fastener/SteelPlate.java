package lamella.engine.fastener;

import lamella.engine.api.Internal;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.formula.Term;
import lamella.engine.material.Family;
import lamella.engine.material.StrengthClass;
import lamella.engine.quantity.Unit;

/** Dowels through a steel plate in the middle of a timber member, and how the timber around them tears. */
@Internal
public final class SteelPlate {
    private static final String CODE = "EN 1995-1-1 ";
    private static final Formula ACROSS =
            Formula.define("Factor across the grain", "k_90 = k_0 + 0.015 * d / 1 [mm]", Unit.NONE, CODE + "(8.33)");
    private static final Term OF_FAMILY = new Term("Constant of the timber", "k_0", Unit.NONE, CODE + "(8.33)");
    private static final Formula AT_ANGLE = Formula.define(
            "Embedment strength at the angle",
            "f_h,α,k = f_h,1,k / (k_90 * sin(α)^2 + cos(α)^2)",
            Unit.MPA,
            CODE + "(8.31)");
    private static final Formula CRUSHED =
            Formula.define("Mode f, crushing", "F_f = f_h,1,k * t_1 * d", Unit.KN, CODE + "(8.11f)");
    private static final Formula ONE_HINGE = Formula.define(
            "Mode g, one hinge", "F_g = F_f * (sqrt(2 + 4 * M_y,Rk / (F_f * t_1)) - 1)", Unit.KN, CODE + "(8.11g)");
    private static final Formula TWO_HINGES =
            Formula.define("Mode h, two hinges", "F_h = 2.3 * sqrt(M_y,Rk * f_h,1,k * d)", Unit.KN, CODE + "(8.11h)");
    private static final Formula LEAST =
            Formula.define("Characteristic resistance", "F_v,Rk = min(F_f, F_g, F_h)", Unit.KN, CODE + "(8.11)");
    private static final String DEPTH = "Depth that the dowel crushes";
    private static final Formula DEPTH_AT_ONE_HINGE =
            Formula.define(DEPTH, "t_ef = F_v,Rk / (f_h,1,k * d)", Unit.MM, CODE + "(A.7)");
    private static final Formula DEPTH_AT_TWO_HINGES =
            Formula.define(DEPTH, "t_ef = 2 * sqrt(M_y,Rk / (f_h,1,k * d))", Unit.MM, CODE + "(A.7)");
    private static final Formula SPLITTING = Formula.define(
                    "Resistance to splitting", "F_90,Rk = 14 * b * sqrt(h_e / (1 - h_e / h))", Unit.KN, CODE + "(8.4)")
            .empirical(Unit.N, Unit.MM, Unit.MM, Unit.MM);
    private static final String SHEARED = "Net area in shear";
    private static final Formula SIDES = Formula.define(SHEARED, "A_v = L_v * t_1", Unit.MM2, CODE + "(A.3)");
    private static final Formula PLUG =
            Formula.define(SHEARED, "A_v = L_v / 2 * (L_t + 2 * t_ef)", Unit.MM2, CODE + "(A.3)");
    private static final Formula BLOCK = Formula.define(
            "Resistance to block shear",
            "F_bs,Rk = max(1.5 * L_t * t_1 * f_t,0,k, 0.7 * A_v * f_v,k)",
            Unit.KN,
            CODE + "(A.1)");

    /** A shear plane's characteristic resistance, and the depth of timber that its dowel crushes. */
    public record Plane(double resistance, double depth) {}

    private SteelPlate() {}

    public static double embedment(Recorder working, StrengthClass timber, double d, double angle) {
        double along = Johansen.embedment(working, true, timber.rhoK(), d);
        double across = ACROSS.of(working, OF_FAMILY.is(working, timber.family() == Family.LVL ? 1.3 : 1.35), d);
        return AT_ANGLE.of(working, along, across, angle);
    }

    /** With no rope effect. */
    public static Plane plane(Recorder working, double d, double yieldMoment, double fh, double side) {
        double crushed = CRUSHED.of(working, fh, side, d);
        double bent = ONE_HINGE.of(working, crushed, yieldMoment, side);
        double least = LEAST.of(working, crushed, bent, TWO_HINGES.of(working, yieldMoment, fh, d));
        return new Plane(
                least,
                least == crushed
                        ? DEPTH_AT_ONE_HINGE.term().is(working, side)
                        : least == bent
                                ? DEPTH_AT_ONE_HINGE.of(working, least, fh, d)
                                : DEPTH_AT_TWO_HINGES.of(working, yieldMoment, fh, d));
    }

    /** {@code reach} is from the loaded edge to the farthest fastener. */
    public static double splitting(Recorder working, double width, double height, double reach) {
        return SPLITTING.of(working, width, reach, height);
    }

    /** Of the timber on one side of the plate. A dowel that bends tears out a plug, and a straight one the whole block. */
    public static double blockShear(
            Recorder working, StrengthClass timber, double across, double along, double side, double depth) {
        double sheared = depth < side ? PLUG.of(working, along, across, depth) : SIDES.of(working, along, side);
        return BLOCK.of(working, across, side, timber.ft0(), sheared, timber.fv());
    }
}
