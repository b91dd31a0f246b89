package lamella.engine.calc;

import java.util.Objects;
import lamella.engine.formula.Term;
import lamella.engine.model.Declared;
import org.jspecify.annotations.Nullable;

/**
 * A line of a sheet that does something for each design in which its {@code guard} holds.
 *
 * @param register its figure; for a rule, whether it is kept
 * @param term how the working shows it
 * @param declared the parameter or the output that it makes
 */
record Statement(
        Kind kind,
        int line,
        String topic,
        int guard,
        int register,
        @Nullable Typed formula,
        @Nullable Term term,
        @Nullable Declared declared,
        @Nullable Message message,
        Program.@Nullable Loop loop) {
    enum Kind {
        INPUT,
        STEP,
        VALUE,
        CHECK,
        CONDITION,
        RULE,
        VALID,
        NOTE,
        UNCHECKED,
        PROFILE,
        LINK,
        VIBRATION
    }

    Typed typed() {
        return Objects.requireNonNull(formula);
    }

    Term shownAs() {
        return Objects.requireNonNull(term);
    }

    Message sentence() {
        return Objects.requireNonNull(message);
    }

    <T extends Declared> T makes(Class<T> type) {
        return type.cast(Objects.requireNonNull(declared));
    }
}
