package lamella.engine.calc;

import lamella.engine.quantity.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * What a register must hold for a design to be valid: a finite number, and one of at least 0 where there is a message
 * for a negative one.
 */
record Demand(
        int line,
        int register,
        Sentence notFinite,
        @Nullable Sentence negative) {
    /** Why a figure does not do; null if it does. */
    @Nullable
    Sentence objection(double figure) {
        return !Double.isFinite(figure) ? notFinite : figure < -Numbers.NOISE ? negative : null;
    }
}
