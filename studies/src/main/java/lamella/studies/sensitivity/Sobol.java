package lamella.studies.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lamella.engine.api.Internal;
import lamella.engine.quantity.Numbers;
import lamella.engine.text.Message;
import lamella.studies.work.Ceiling;
import lamella.studies.work.Job;
import org.hipparchus.random.SobolSequenceGenerator;

/**
 * Variance-based sensitivity indices, by Saltelli's (2010) first-order estimator and Jansen's (1999) total one on a
 * Sobol sequence.
 *
 * @param indices one for each input; none where too few samples are valid
 * @param causes how many evaluations gave no result, by reason
 */
public record Sobol(
        List<Indices> indices,
        int samples,
        long evaluations,
        double mean,
        double deviation,
        @Internal Map<Message, Long> causes) {
    public Sobol(
            List<Indices> indices,
            int samples,
            long evaluations,
            double mean,
            double deviation,
            SortedMap<String, Long> reasons) {
        this(
                indices,
                samples,
                evaluations,
                mean,
                deviation,
                reasons.entrySet().stream()
                        .collect(Collectors.toMap(one -> Message.of(one.getKey()), Map.Entry::getValue)));
    }

    /** An estimate with the half-width of its 95 % confidence interval. */
    public record Estimate(double value, double margin) {
        public String show() {
            return Numbers.fixed(value, 3) + " ± " + Numbers.fixed(margin, 3);
        }
    }

    /** {@code rows} is the number of base samples whose three evaluations for this input were all valid. */
    public record Indices(Estimate first, Estimate total, int rows) {}

    /** A function on the unit cube that gives a figure, or tells why not. One instance serves one thread. The point is reused. */
    @FunctionalInterface
    interface Response {
        OptionalDouble at(double[] point, Consumer<Message> reasons);
    }

    private record Worker(SobolSequenceGenerator sequence, Map<Message, Long> reasons) {}

    private static final double NORMAL_95 = 1.959964;
    private static final int FEWEST_ROWS = 8;
    private static final double MICROSECONDS_A_ROW = 0.04;

    public SortedMap<String, Long> reasons() {
        SortedMap<String, Long> reasons = new TreeMap<>();
        causes.forEach((cause, count) -> reasons.put(cause.english(), count));
        return reasons;
    }

    public long invalid() {
        return causes.values().stream().mapToLong(Long::longValue).sum();
    }

    /** What a reader must know to trust the indices, a sentence each. */
    public List<String> notes() {
        return messages().stream().map(Message::english).toList();
    }

    /** The same, in their parts. */
    @Internal
    public List<Message> messages() {
        List<Message> notes = new ArrayList<>();
        if (invalid() > 0) {
            notes.add(
                    Message.of(
                            "{0} {1}",
                            Message.counted(
                                    invalid(),
                                    "{0} of {1} samples gave no result.",
                                    Numbers.count(invalid()),
                                    Numbers.count(evaluations)),
                            indices.isEmpty()
                                    ? "Too few are left for indices; narrow the ranges."
                                    : "The indices rest on the others, so they describe only the valid part of the ranges, and roughly."));
            causes.entrySet().stream()
                    .sorted(Comparator.comparing(one -> one.getKey().english()))
                    .forEach(one -> notes.add(Message.of("{0} × {1}", Numbers.count(one.getValue()), one.getKey())));
        }
        if (!indices.isEmpty() && deviation == 0) {
            notes.add(Message.of("The output does not vary over these ranges, so every index is 0."));
        }
        return notes;
    }

    static Sobol estimate(int inputs, int rows, double effort, Job job, Supplier<Response> responses) {
        int columns = inputs + 2; // matrices A and B, then A with each input taken from B in turn
        Ceiling.SOBOL_EVALUATIONS.require((double) rows * columns);
        double[][] figures = new double[columns][rows];
        boolean[][] valid = new boolean[columns][rows];
        job.expect((long) rows * columns);
        List<Worker> workers = job.split(
                rows,
                effort * columns,
                () -> new Worker(new SobolSequenceGenerator(2 * inputs), new HashMap<>()),
                (worker, from, to) -> {
                    // Anew for each share: the collector packs old ones together, which slows both cores.
                    Response response = responses.get();
                    double[] point = new double[inputs];
                    Consumer<Message> count = reason -> worker.reasons.merge(reason, 1L, Long::sum);
                    for (int row = (int) from; row < to; row++) {
                        // The block from N to 2 N is as even as the first, without its corner point at 0.
                        double[] pair = row == from ? worker.sequence.skipTo(rows + row) : worker.sequence.nextVector();
                        for (int column = 0; column < columns; column++) {
                            OptionalDouble figure = response.at(point(pair, column, point), count);
                            valid[column][row] = figure.isPresent();
                            figures[column][row] = figure.orElse(0);
                        }
                    }
                    job.advance((to - from) * columns);
                });
        Map<Message, Long> reasons = new HashMap<>();
        workers.forEach(worker -> worker.reasons.forEach((reason, count) -> reasons.merge(reason, count, Long::sum)));
        return fromSamples(figures, valid, reasons, job);
    }

    private static double[] point(double[] pair, int column, double[] point) {
        int inputs = point.length;
        for (int i = 0; i < inputs; i++) {
            point[i] = pair[column == 1 || column == i + 2 ? inputs + i : i];
        }
        return point;
    }

    private static Sobol fromSamples(double[][] figures, boolean[][] valid, Map<Message, Long> reasons, Job job) {
        int rows = figures[0].length;
        double[] base = IntStream.range(0, 2 * rows)
                .filter(i -> valid[i % 2][i / 2])
                .mapToDouble(i -> figures[i % 2][i / 2])
                .toArray();
        DoubleSummaryStatistics range = Arrays.stream(base).summaryStatistics();
        double mean = Arrays.stream(base).map(y -> y / base.length).sum();
        double width = range.getMax() - range.getMin();
        boolean flat = base.length == 0 || width <= 1e-12 * Math.abs(mean);
        // Scaled first, so that the squares of very large figures stay finite.
        double deviation = flat
                ? 0
                : width
                        * Math.sqrt(Arrays.stream(base)
                                        .map(y -> (y - mean) / width)
                                        .map(y -> y * y)
                                        .sum()
                                / base.length);
        Estimate none = new Estimate(0, 0);
        List<Indices> indices = job.map(figures.length - 2, rows * MICROSECONDS_A_ROW, input -> {
            boolean[] mixed = valid[input + 2];
            int[] whole = IntStream.range(0, rows)
                    .filter(row -> valid[0][row] && valid[1][row] && mixed[row])
                    .toArray();
            return flat || whole.length < FEWEST_ROWS
                    ? new Indices(none, none, whole.length)
                    : indices(figures[0], figures[1], figures[input + 2], whole, mean, deviation);
        });
        boolean enough = indices.stream().allMatch(one -> one.rows >= FEWEST_ROWS);
        return new Sobol(enough ? indices : List.of(), rows, (long) rows * figures.length, mean, deviation, reasons);
    }

    private static Indices indices(double[] a, double[] b, double[] mixed, int[] rows, double mean, double scale) {
        double[] variance = new double[rows.length];
        double[] first = new double[rows.length];
        double[] total = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            double fromA = (a[rows[i]] - mean) / scale;
            double fromB = (b[rows[i]] - mean) / scale;
            double shift = (mixed[rows[i]] - a[rows[i]]) / scale;
            variance[i] = (fromA * fromA + fromB * fromB) / 2;
            first[i] = fromB * shift;
            total[i] = shift * shift / 2;
        }
        return new Indices(ratio(first, variance), ratio(total, variance), rows.length);
    }

    /** A ratio of means with its interval by the delta method, which takes the samples as random and so errs wide. */
    private static Estimate ratio(double[] above, double[] below) {
        double denominator = Arrays.stream(below).sum();
        if (denominator == 0) {
            return new Estimate(0, 0);
        }
        double ratio = Arrays.stream(above).sum() / denominator;
        double scatter = 0;
        for (int i = 0; i < above.length; i++) {
            scatter += (above[i] - ratio * below[i]) * (above[i] - ratio * below[i]);
        }
        return new Estimate(ratio, NORMAL_95 * Math.sqrt(scatter) / denominator);
    }
}
