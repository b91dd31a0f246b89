package lamella.engine.mechanics;

import lamella.engine.model.Value;
import lamella.engine.quantity.Unit;

/** The checks and values of the stresses in a section. */
final class StressOutputs {
    static final Value SHEAR_STRESS = Value.of("shear-stress", "τ", "Shear stress", Unit.MPA);
    static final Value NORMAL_STRESS = Value.of("normal-stress", "σ", "Normal stress", Unit.MPA);
    static final Value MAJOR = Value.of("major-stress", "σ_1", "Major principal stress", Unit.MPA);
    static final Value MINOR = Value.of("minor-stress", "σ_2", "Minor principal stress", Unit.MPA);
    static final Value EXTREME_SHEAR = Value.of("extreme-shear", "τ_max", "Largest shear on any plane", Unit.MPA);
    static final Value MAJOR_ANGLE =
            Value.of("major-angle", "φ_1", "Direction of σ_1, down from the axis", Unit.DEGREE);
    static final Value MINOR_ANGLE =
            Value.of("minor-angle", "φ_2", "Direction of σ_2, down from the axis", Unit.DEGREE);
    static final Value AREA = Value.of("area", "A", "Area", Unit.CM2);
    static final Value CENTROID = Value.of("centroid", "z_c", "Centroid, below the top", Unit.MM);
    static final Value INERTIA = Value.of("inertia", "I", "Second moment of area", Unit.CM4);
    static final Value STATIC_MOMENT = Value.of("static-moment", "S", "First moment beyond the level", Unit.CM3);

    private StressOutputs() {}
}
