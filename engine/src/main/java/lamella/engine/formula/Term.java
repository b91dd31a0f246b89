package lamella.engine.formula;

import java.util.List;
import lamella.engine.quantity.Unit;

/**
 * A named quantity of the working. On its own it stands for a figure that no formula gives: a table's entry or a
 * numerical solution.
 *
 * @param unit the unit that the result is also shown in; the arithmetic is in N and mm
 */
public record Term(String label, String symbol, Unit unit, String clause) {
    /** Enters the figure in the working, and returns it. */
    public double is(Recorder recorder, double value) {
        if (recorder.recording()) {
            recorder.record(new Step(this, null, List.of(), value));
        }
        return value;
    }
}
