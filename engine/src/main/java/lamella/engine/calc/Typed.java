package lamella.engine.calc;

import java.util.List;
import lamella.engine.quantity.Dimension;
import org.jspecify.annotations.Nullable;

/**
 * A checked formula, with the register that holds its value.
 *
 * @param dimension null for a condition, and for a literal 0, which fits any
 * @param symbol what a name or a key stands for; in a comparison with an option, the choice
 */
record Typed(
        Syntax syntax,
        List<Typed> parts,
        int register,
        @Nullable Dimension dimension,
        boolean isCondition,
        @Nullable Symbol symbol) {
    static Typed number(Syntax syntax, List<Typed> parts, int register, @Nullable Dimension dimension) {
        return new Typed(syntax, parts, register, dimension, false, null);
    }

    static Typed condition(Syntax syntax, List<Typed> parts, int register) {
        return new Typed(syntax, parts, register, null, true, null);
    }

    Typed part(int index) {
        return parts.get(index);
    }

    boolean fits(Dimension wanted) {
        return !isCondition && (dimension == null || dimension.equals(wanted));
    }

    /** "a force". */
    String kind() {
        return isCondition ? "a condition" : Units.describe(dimension == null ? Dimension.NONE : dimension);
    }
}
