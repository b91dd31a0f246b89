package lamella.engine.formula;

import java.util.List;
import lamella.engine.api.Internal;

/** Takes down the steps of a calculation when the working is wanted. */
public interface Recorder {
    /** For calculations that stay out of the working: a search for the governing case, the points of a profile. */
    Recorder NONE = new Recorder() {
        @Override
        public boolean recording() {
            return false;
        }

        @Override
        public void record(Step step) {}
    };

    boolean recording();

    void record(Step step);

    /**
     * A recorder that hands each step on with symbols renamed in pairs: old, new, old, new. It lets a model call a shared
     * rule on figures that it knows by other symbols.
     */
    @Internal
    default Recorder renaming(String... pairs) {
        return recording() ? new Renaming(this, pairs.clone()) : this;
    }

    /** See {@link Method#use}. */
    @Internal
    default void use(Method method, List<Double> operands) {}
}
