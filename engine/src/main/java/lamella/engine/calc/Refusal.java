package lamella.engine.calc;

import org.jspecify.annotations.Nullable;

/** Ends the reading of one line. It has no fault where it only follows from that of an earlier line. */
final class Refusal extends RuntimeException {
    final @Nullable Fault fault;

    Refusal(@Nullable Fault fault) {
        super(null, null, false, false);
        this.fault = fault;
    }
}
