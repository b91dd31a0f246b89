package lamella.studies.sweep;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import lamella.engine.model.Design;
import lamella.engine.model.Quantity;
import lamella.studies.work.Job;
import org.jspecify.annotations.Nullable;

/** Reads targets along one parameter. */
public final class Scan {
    private Scan() {}

    /** For each target, its readings along a counted variation. Numbers come in ascending order, options as listed. */
    public static List<List<Reading>> of(Design design, Variation axis, List<Target> targets, Job job) {
        return ofFamily(design, null, axis, targets, job).get(0);
    }

    /** The same for each value of a counted family. They are read together, since neighbours in it may share work. */
    static List<List<List<Reading>>> ofFamily(
            Design design, @Nullable Variation family, Variation axis, List<Target> targets, Job job) {
        int points = axis.count();
        Reading[][][] readings = new Reading[family == null ? 1 : family.count()][targets.size()][points];
        new Grid(design, family == null ? List.of(axis) : List.of(family, axis), 0)
                .visit(targets, job, readings, (into, index, inputs, evaluator, status) -> {
                    Reading[][] member = into[(int) index / points];
                    for (int t = 0; t < member.length; t++) {
                        member[t][(int) index % points] =
                                targets.get(t).reading(evaluator, status, inputs[inputs.length - 1]);
                    }
                });
        return Arrays.stream(readings)
                .map(member ->
                        Arrays.stream(member).map(curve -> inOrder(curve, axis)).toList())
                .toList();
    }

    /** A range that rises is in order already, and a drag would pay for sorting it at every move. */
    private static List<Reading> inOrder(Reading[] curve, Variation axis) {
        if (axis.parameter() instanceof Quantity && (axis.kind() == Variation.Kind.LISTED || axis.from() > axis.to())) {
            Arrays.sort(curve, Comparator.comparingDouble(Reading::x));
        }
        return List.of(curve);
    }
}
