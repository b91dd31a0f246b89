package lamella.engine.model;

import java.util.Optional;
import lamella.engine.api.Internal;
import lamella.engine.material.StrengthClass;
import lamella.engine.quantity.Spelling;
import lamella.engine.quantity.Unit;

/** The values that every model with a whole member reports. Cost and embodied carbon are priced from them. */
public final class Takeoff {
    public static final Value VOLUME = Value.of("volume", "V", "Timber volume", Unit.M3);
    public static final Value MASS = Value.of("mass", "m", "Mass", Unit.KG);
    public static final Value DEPTH = Value.of("depth", "h_tot", "Overall depth", Unit.MM);
    public static final Value BENDING_STRENGTH =
            Value.of("bending-strength", "f_m,k", "Characteristic bending strength", Unit.MPA);
    public static final Value CONCRETE_VOLUME = Value.of("concrete-volume", "V_c", "Concrete volume", Unit.M3);
    public static final Value FASTENERS = Value.of("fastener-count", "n", "Number of fasteners", Unit.NONE);
    public static final Value STEEL_MASS = Value.of("steel-mass", "m_s", "Mass of steel fasteners", Unit.KG);

    @Internal
    public static final Value FINGER_JOINTS =
            Value.of("joint-count", "n_j", "Number of large finger joints", Unit.NONE);

    /** Plates, ties and shoes, which are priced by their mass. */
    @Internal
    public static final Value STEELWORK = Value.of("steelwork-mass", "m_st", "Mass of steelwork", Unit.KG);

    /** Characteristic, at the support that carries most, for the member below to combine. */
    @Internal
    public static final Value DEAD_REACTION = Value.of("dead-reaction", "R_G", "Reaction from dead load", Unit.KN);

    @Internal
    public static final Value LIVE_REACTION = Value.of("live-reaction", "R_Q", "Reaction from variable load", Unit.KN);

    private Takeoff() {}

    /** A model's own value for a usual one, if it is of the same kind. A sheet declares its own, so they are found by key. */
    @Internal
    public static Optional<Value> own(Model model, Value usual) {
        return Spelling.find(usual.key(), model.values(), Value::key).filter(value -> isLike(value, usual));
    }

    @Internal
    public static boolean isLike(Value value, Value usual) {
        return value.written().dimension().equals(usual.unit().dimension());
    }

    /** Reports the timber's volume in mm³ and its strength, the member's depth, and its mass with {@code otherMass} kg added. */
    public static void report(Sheet sheet, StrengthClass timber, double volume, double depth, double otherMass) {
        sheet.value(VOLUME, volume);
        sheet.value(MASS, Unit.M3.fromEngine(volume) * timber.rhoMean() + otherMass);
        sheet.value(DEPTH, depth);
        sheet.value(BENDING_STRENGTH, timber.fm());
    }
}
