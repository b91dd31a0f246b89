package lamella.engine.eurocode;

import lamella.engine.api.Internal;
import lamella.engine.formula.Formula;
import lamella.engine.formula.Recorder;
import lamella.engine.quantity.Unit;

/**
 * A hole at mid-depth of a beam, by the German annex as Tapia and Aicher (2016) give it.
 *
 * @param length that of a rectangular hole, or 0 for a round one
 */
@Internal
public record Hole(double width, double depth, double height, double length) {
    private static final String ANNEX = "German annex";
    private static final Formula CHORD =
            Formula.define("Depth beside the crack", "h_r = (h - h_d) / 2", Unit.MM, ANNEX);
    private static final Formula ROUND_CHORD =
            Formula.define("Depth beside the crack", "h_r = (h - h_d) / 2 + 0.15 * h_d", Unit.MM, ANNEX);
    private static final Formula TENSION = Formula.define(
            "Tension across the grain",
            "F_t,90 = V * h_d / (4 * h) * (3 - (h_d / h)^2) + 0.008 * M / h_r",
            Unit.KN,
            ANNEX);
    private static final Formula ROUND_TENSION = Formula.define(
            "Tension across the grain",
            "F_t,90 = V * 0.7 * h_d / (4 * h) * (3 - (0.7 * h_d / h)^2) + 0.008 * M / h_r",
            Unit.KN,
            "Tapia and Aicher (2016)");
    private static final Formula SPREAD = Formula.define("Length in tension", "l_t = 0.5 * (h_d + h)", Unit.MM, ANNEX);
    private static final Formula ROUND_SPREAD =
            Formula.define("Length in tension", "l_t = 0.35 * h_d + 0.5 * h", Unit.MM, ANNEX);
    private static final Formula RATIO = Formula.define(
            "Utilisation", "η = F_t,90 / (0.5 * l_t * b * min(1, sqrt(450 [mm] / h)) * f_t,90,d)", Unit.NONE, ANNEX);
    private static final Formula BENDING = Formula.define(
            "Bending stress",
            "σ_m = 6 * M * h / (b * (h^3 - h_d^3)) + 6 * V * l_d / (b * (h - h_d)^2)",
            Unit.MPA,
            "Beam theory");
    private static final Formula SHEAR =
            Formula.define("Shear stress", "τ = 1.5 * V / (b * (h - h_d))", Unit.MPA, "Beam theory");

    /** It is also the anchorage of a screw. */
    public double chord(Recorder working) {
        return (length == 0 ? ROUND_CHORD : CHORD).of(working, depth, height);
    }

    public double tension(Recorder working, double shear, double moment, double chord) {
        return (length == 0 ? ROUND_TENSION : TENSION).of(working, shear, height, depth, moment, chord);
    }

    /** The utilisation with no reinforcement. */
    public double splitting(Recorder working, double tension, double strength) {
        return RATIO.of(
                working,
                tension,
                (length == 0 ? ROUND_SPREAD : SPREAD).of(working, height, depth),
                width,
                depth,
                strength);
    }

    /** On the net section. Each chord of a rectangular hole also bends under half of the shear. */
    public double bendingStress(Recorder working, double shear, double moment) {
        return BENDING.of(working, moment, depth, width, height, shear, length);
    }

    public double shearStress(Recorder working, double shear) {
        return SHEAR.of(working, shear, width, depth, height);
    }
}
