package lamella.engine.corner;

import lamella.engine.model.Value;
import lamella.engine.quantity.Unit;

/** The checks and values of the test corner. */
final class Outputs {
    static final Value CLOSING = Value.of("closing-capacity", "M_c", "Mean closing capacity", Unit.KNM)
            .measuring("Mean capacity")
            .prized();
    static final Value OPENING = Value.of("opening-capacity", "M_t", "Mean opening capacity", Unit.KNM)
            .measuring("Mean capacity")
            .prized();
    static final Value NEUTRAL_AXIS = Value.of("neutral-axis", "λ", "Neutral axis, from the inner corner", Unit.MM);
    static final Value MODULUS = Value.of("section-modulus", "Z", "Section modulus of the joint", Unit.CM3);
    static final Value STRENGTH = Value.of("angled-strength", "f_c,α", "Compression strength at α", Unit.MPA);
    static final Value ALPHA = Value.of("alpha", "α", "Angle between force and grain", Unit.DEGREE);

    private Outputs() {}
}
