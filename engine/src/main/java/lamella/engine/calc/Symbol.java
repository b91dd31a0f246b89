package lamella.engine.calc;

import java.util.List;
import lamella.engine.quantity.Dimension;
import lamella.engine.quantity.Measure;
import lamella.engine.quantity.Unit;
import org.jspecify.annotations.Nullable;

/**
 * Something that a formula can name.
 *
 * @param shown as the working writes it
 * @param dimension null for a condition or a choice
 * @param options those of a choice
 * @param guard the register of the {@code when} within which alone it has a value
 * @param line where it is defined
 * @param bound the list that it names, or the argument of a function that it stands for
 */
record Symbol(
        String shown,
        String label,
        Role role,
        int register,
        @Nullable Dimension dimension,
        Measure unit,
        List<String> options,
        int guard,
        int line,
        @Nullable Typed bound) {
    enum Role {
        /** An input or a choice of this sheet. */
        INPUT,
        STEP,
        /** A value or a check of this sheet. */
        OUTPUT,
        TIMBER,
        /** Any other parameter, named by its key. */
        PARAMETER,
        /** A value or a check of the model that is extended. */
        RESULT,
        /** The variable of an integral or a profile. */
        RUNNING,
        /** A call of a function, an argument of one, an item of a list or a term of a sum. */
        PIECE,
        /** Its line has a fault, so those that use it have nothing to add. */
        FAULTY
    }

    static Symbol number(String shown, String label, Role role, int register, Measure unit, int guard, int line) {
        return new Symbol(shown, label, role, register, unit.dimension(), unit, List.of(), guard, line, null);
    }

    static Symbol choice(
            String shown, String label, Role role, int register, List<String> options, int guard, int line) {
        return new Symbol(shown, label, role, register, null, Unit.NONE, options, guard, line, null);
    }

    /** A name for a formula that has been checked. */
    static Symbol binding(String shown, String label, Typed bound, int guard, int line) {
        return new Symbol(
                shown,
                label,
                Role.PIECE,
                bound.register(),
                bound.dimension(),
                Unit.NONE,
                List.of(),
                guard,
                line,
                bound);
    }
}
