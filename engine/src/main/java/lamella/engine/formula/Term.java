package lamella.engine.formula;

import java.util.Arrays;
import java.util.List;
import lamella.engine.api.Internal;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * A named quantity of the working. On its own it stands for a figure that no formula gives: a table's entry or a
 * numerical solution.
 *
 * @param unit the unit that the result is shown in; the arithmetic is in N and mm
 * @param method how the figure is found, where that takes more than a look into a table
 */
public record Term(
        String label,
        String symbol,
        Unit unit,
        String clause,
        @Internal Basis basis,
        @Internal @Nullable Method method,
        @Internal @Nullable Empirical empirical) {

    public Term(String label, String symbol, Unit unit, String clause) {
        this(label, symbol, unit, clause, Basis.READ, null, null);
    }

    /** Enters the figure in the working, and returns it. */
    public double is(Recorder recorder, double value) {
        if (recorder.recording()) {
            recorder.record(new Step(this, null, List.of(), value));
        }
        return value;
    }

    /** Enters the figure with the inputs of its method, and returns it. */
    @Internal
    public double from(Recorder recorder, double value, double... inputs) {
        if (recorder.recording()) {
            recorder.record(
                    new Step(this, null, Arrays.stream(inputs.clone()).boxed().toList(), value));
        }
        return value;
    }

    @Internal
    public Term by(String description, String... inputs) {
        return by(Method.of(description, inputs));
    }

    @Internal
    public Term by(Message description) {
        return by(new Method(description, List.of()));
    }

    @Internal
    public Term by(Method how) {
        return new Term(label, symbol, unit, clause, basis, how, empirical);
    }

    @Internal
    public Term marked(Basis mark) {
        return new Term(label, symbol, unit, clause, mark, method, empirical);
    }

    @Internal
    public Term named(String otherLabel, String otherSymbol) {
        return new Term(otherLabel, otherSymbol, unit, clause, basis, method, empirical);
    }

    /** The clause, with its mark where the rule is recalled, fitted or derived. */
    @Internal
    public String citation() {
        return basis == Basis.READ ? clause : clause + ", " + basis.mark();
    }
}
