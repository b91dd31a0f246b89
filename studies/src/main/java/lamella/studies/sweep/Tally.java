package lamella.studies.sweep;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import lamella.engine.model.DesignBlock;
import lamella.engine.model.Evaluator;
import lamella.engine.model.Output;
import lamella.engine.model.Remark;
import lamella.engine.model.Status;

/** What a thread has counted of a sweep. */
final class Tally {
    long passing;
    long failing;
    long breakingRules;
    double least = Double.POSITIVE_INFINITY;
    double greatest = Double.NEGATIVE_INFINITY;
    final Map<Remark, Long> reasons = new HashMap<>();
    double[] figures = {};

    void add(Tally other) {
        passing += other.passing;
        failing += other.failing;
        breakingRules += other.breakingRules;
        least = Math.min(least, other.least);
        greatest = Math.max(greatest, other.greatest);
        other.reasons.forEach((reason, count) -> reasons.merge(reason, count, Long::sum));
    }

    void add(Target target, DesignBlock block, int size) {
        double[] utilisations = block.utilisations();
        Output output = target.output();
        if (output != null) {
            figures = figures.length < size ? new double[block.capacity()] : figures;
            block.read(output, figures);
        }
        int valid = count(
                utilisations,
                output == null ? utilisations : figures,
                output == null ? 0 : Double.NEGATIVE_INFINITY,
                block.brokenRules(),
                size);
        // Neighbours mostly share their reason, and are counted together.
        Remark last = null;
        long run = 0;
        for (int i = 0; valid < size && i <= size; i++) {
            Remark cause = i < size && Double.isNaN(utilisations[i]) ? block.cause(i) : null;
            boolean same = Objects.equals(cause, last);
            if (last != null && !same) {
                reasons.merge(last, run, Long::sum);
            }
            run = same ? run + 1 : 1;
            last = cause;
        }
    }

    /** Counts the valid designs, and returns their number. Figures below {@code lowest} stand for none. */
    private int count(double[] utilisations, double[] read, double lowest, double[] broken, int size) {
        long over = 0;
        int unchecked = 0;
        int invalid = 0;
        long rules = 0;
        double low = least;
        double high = greatest;
        for (int i = 0; i < size; i++) {
            double utilisation = utilisations[i];
            double figure = read[i];
            if (!(utilisation >= 0 && figure >= low && figure <= high)) { // which is rare
                if (Double.isNaN(utilisation)) {
                    invalid++;
                    continue;
                }
                unchecked += utilisation < 0 ? 1 : 0;
                low = figure < low && figure >= lowest ? figure : low;
                high = figure > high && figure >= lowest ? figure : high;
            }
            over += Double.doubleToRawLongBits(1 - utilisation) >>> 63; // the sign, with no branch to mispredict
            rules += Double.doubleToRawLongBits(broken[i]) == 0 ? 0 : 1;
        }
        passing += size - invalid - over - unchecked;
        failing += over;
        breakingRules += rules;
        least = low;
        greatest = high;
        return size - invalid;
    }

    void add(Target target, Evaluator evaluator, Status status) {
        if (status == Status.INVALID) {
            reasons.merge(evaluator.cause().orElseThrow(), 1L, Long::sum);
            return;
        }
        passing += status == Status.PASS ? 1 : 0;
        failing += status == Status.FAIL ? 1 : 0;
        breakingRules += evaluator.breaksRule() ? 1 : 0;
        if (target.isIn(evaluator, status)) {
            double figure = target.read(evaluator);
            least = Math.min(least, figure);
            greatest = Math.max(greatest, figure);
        }
    }
}
