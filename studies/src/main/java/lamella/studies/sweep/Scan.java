package lamella.studies.sweep;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import lamella.engine.model.Design;
import lamella.engine.model.Quantity;
import lamella.studies.work.Job;

/** Reads targets along one parameter. */
public final class Scan {
    private Scan() {}

    /** For each target, its readings along a counted variation. Numbers come in ascending order, options as listed. */
    public static List<List<Reading>> of(Design design, Variation axis, List<Target> targets, Job job) {
        Reading[][] readings = new Reading[targets.size()][axis.count()];
        new Grid(design, List.of(axis), 0)
                .run(0, axis.count(), targets, job, () -> readings, (into, index, inputs, evaluator, status) -> {
                    for (int t = 0; t < into.length; t++) {
                        into[t][(int) index] = targets.get(t).reading(evaluator, status, inputs[0]);
                    }
                });
        if (axis.parameter() instanceof Quantity) {
            for (Reading[] curve : readings) {
                Arrays.sort(curve, Comparator.comparingDouble(Reading::x));
            }
        }
        return Arrays.stream(readings).map(List::of).toList();
    }
}
