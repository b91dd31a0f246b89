package lamella.engine.calc;

import java.util.Objects;
import lamella.engine.formula.Term;
import lamella.engine.model.Declared;
import lamella.engine.quantity.Measure;
import lamella.engine.quantity.Unit;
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
        Measure measure,
        @Nullable Declared declared,
        @Nullable Sentence message,
        Program.@Nullable Loop loop) {
    enum Kind {
        INPUT,
        STEP,
        /** What the chosen row of a table gives a symbol. */
        CELL,
        VALUE,
        CHECK,
        CONDITION,
        RULE,
        VALID,
        NOTE,
        UNCHECKED,
        PROFILE,
        LINK,
        /** A rule that stands alone on its line, and makes checks and values of its own. */
        CALL
    }

    /** One that has no figure to show. */
    static Statement of(
            Kind kind, int line, int guard, int register, @Nullable Declared declared, @Nullable Sentence message) {
        return new Statement(kind, line, "", guard, register, null, null, Unit.NONE, declared, message, null);
    }

    Typed typed() {
        return Objects.requireNonNull(formula);
    }

    Term shownAs() {
        return Objects.requireNonNull(term);
    }

    Sentence sentence() {
        return Objects.requireNonNull(message);
    }

    <T extends Declared> T makes(Class<T> type) {
        return type.cast(Objects.requireNonNull(declared));
    }
}
