package lamella.studies.reliability;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import lamella.engine.model.Check;
import org.jspecify.annotations.Nullable;

/**
 * Random variables, and a model that is tried with their values.
 *
 * @param root see {@link Nataf#root}; null where the variables are independent
 * @param checks those of which FORM is asked
 * @param effort the microseconds of one trial alone, and {@code bulkEffort} of one among many
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Problem(
        List<Assessment.Source> sources,
        double @Nullable [][] root,
        List<Check> checks,
        double effort,
        double bulkEffort,
        Supplier<Trials> trials) {
    /** One thread's way to run the model. */
    interface Trials {
        int capacity();

        /** For each trial the utilisation that decides failure; NaN where it is invalid. {@code values} has a row for each variable. */
        double[] run(double[][] values, int count);

        /** One check of a single trial; NaN where that is invalid. */
        double single(double[] values, Check check);
    }

    int size() {
        return sources.size();
    }

    /** The variables' values at a point of the space in which they are independent and standard normal. */
    double[] values(double[] point) {
        double[] values = new double[point.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = sources.get(i).distribution().at(root == null ? point[i] : Points.dot(root[i], point));
        }
        return values;
    }

    /** The utilisation that decides failure at one point. */
    double utilisation(Trials runner, double[] point) {
        return runner.run(
                        Arrays.stream(values(point))
                                .mapToObj(value -> new double[] {value})
                                .toArray(double[][]::new),
                        1)[0];
    }

    /** Plain samples. */
    void draw(SplittableRandom random, double[][] into, int count) {
        for (int i = 0; root == null && i < into.length; i++) {
            sources.get(i).distribution().draw(random, into[i], count);
        }
        for (int k = 0; root != null && k < count; k++) {
            put(Points.normal(random, size(), 1), into, k);
        }
    }

    void put(double[] point, double[][] into, int place) {
        double[] values = values(point);
        for (int i = 0; i < values.length; i++) {
            into[i][place] = values[i];
        }
    }
}
