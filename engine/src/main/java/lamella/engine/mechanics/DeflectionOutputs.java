package lamella.engine.mechanics;

import lamella.engine.model.Value;
import lamella.engine.quantity.Unit;

/** The checks and values of the comparison of beam theories. */
final class DeflectionOutputs {
    static final Value TIMOSHENKO = Value.of("timoshenko", "w_T", "Deflection with shear, Timoshenko", Unit.MM)
            .measuring("Deflection");
    static final Value BERNOULLI = Value.of("bernoulli", "w_B", "Deflection without shear, Bernoulli", Unit.MM)
            .measuring("Deflection");
    static final Value GROWTH = Value.of("timoshenko-to-bernoulli", "r_TB", "Timoshenko over Bernoulli", Unit.NONE);
    static final Value BENDING_SHARE =
            Value.of("bernoulli-to-timoshenko", "r_BT", "Bernoulli over Timoshenko", Unit.NONE);
    static final Value PLANE_STRESS =
            plane("plane-stress", "w_P", "Deflection in plane stress", Unit.MM).measuring("Deflection");
    static final Value TIMOSHENKO_TO_PLANE = plane(
                    "timoshenko-to-plane-stress", "r_TP", "Timoshenko over plane stress", Unit.NONE)
            .measuring("Ratio to plane stress");
    static final Value BERNOULLI_TO_PLANE = plane(
                    "bernoulli-to-plane-stress", "r_BP", "Bernoulli over plane stress", Unit.NONE)
            .measuring("Ratio to plane stress");
    static final Value POINT_CLAMP = Value.of(
                    "point-clamp", "w_O", "Deflection in plane stress, clamped at the axis only", Unit.MM)
            .measuring("Deflection")
            .when(DeflectionInputs.IS_ISOTROPIC)
            .when(DeflectionInputs.CASE.is(BeamCase.CANTILEVER_POINT));
    static final Value POINT_CLAMP_TO_PLANE = Value.of(
                    "point-clamp-to-plane-stress", "r_OP", "Clamped at the axis over clamped in full", Unit.NONE)
            .measuring("Ratio to plane stress")
            .when(DeflectionInputs.IS_ISOTROPIC)
            .when(DeflectionInputs.CASE.is(BeamCase.CANTILEVER_POINT));
    static final Value ROTATION = Value.of("rotation", "φ", "Largest rotation of a section", Unit.DEGREE);
    static final Value COEFFICIENT = Value.of("shear-coefficient", "k", "Shear coefficient", Unit.NONE);
    static final Value DEPTH_RATIO = Value.of("depth-ratio", "h/l", "Height over span", Unit.NONE);

    private static Value plane(String key, String symbol, String label, Unit unit) {
        return Value.of(key, symbol, label, unit)
                .when(DeflectionInputs.IS_ISOTROPIC)
                .when(DeflectionInputs.CASE.is(BeamCase.SIMPLE_UNIFORM, BeamCase.CANTILEVER_POINT));
    }

    private DeflectionOutputs() {}
}
