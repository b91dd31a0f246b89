package lamella.engine.interaction;

import java.util.function.DoubleFunction;

/** A linear theory of two layers with a smeared joint. */
@FunctionalInterface
public interface Theory {
    /** The state at any position of a simply supported beam. */
    DoubleFunction<Cut> under(Loading loading);
}
