package lamella.engine.model;

import java.util.List;
import java.util.function.ToDoubleFunction;
import lamella.engine.api.Internal;

/** Those parts of a sheet that depend on one another and on no other, and so can be searched alone. */
@Internal
public interface Stage {
    /** The sheet with the other parts left out, and with them each line that reads one. */
    Model model();

    /** Its parts' own parameters, those of a part before those of the parts that it carries on. */
    List<Parameter> parameters();

    /** The microseconds of a design in a grid with so many values of each parameter, where each part is calculated once for all its repeats. */
    double effort(Design design, ToDoubleFunction<Parameter> values);
}
