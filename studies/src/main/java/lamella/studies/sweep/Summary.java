package lamella.studies.sweep;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import lamella.engine.model.Block;
import lamella.engine.model.Evaluator;
import lamella.engine.model.Output;
import lamella.engine.model.Remark;
import lamella.engine.model.Status;
import lamella.studies.work.Job;

/**
 * The count of a sweep, made in constant memory.
 *
 * @param breakingRules the valid designs, passing or not, that break a detailing rule
 * @param least the target's smallest figure, where any design has one
 * @param reasons how many designs were invalid for each reason
 */
public record Summary(
        long designs,
        long passing,
        long failing,
        long invalid,
        long breakingRules,
        OptionalDouble least,
        OptionalDouble greatest,
        SortedMap<String, Long> reasons) {

    private static final class Tally {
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

        void add(Target target, Block block, int size) {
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
            int over = 0;
            int unchecked = 0;
            int invalid = 0;
            double rules = 0;
            double low = least;
            double high = greatest;
            for (int i = 0; i < size; i++) {
                double utilisation = utilisations[i];
                if (Double.isNaN(utilisation)) {
                    invalid++;
                    continue;
                }
                over += utilisation > 1 ? 1 : 0;
                unchecked += utilisation < 0 ? 1 : 0;
                rules += broken[i];
                double figure = read[i];
                if (figure < low && figure >= lowest) {
                    low = figure;
                }
                if (figure > high && figure >= lowest) {
                    high = figure;
                }
            }
            passing += size - invalid - over - unchecked;
            failing += over;
            breakingRules += (long) rules;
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

    public static Summary of(Grid grid, Target target, Job job) {
        job.expect(grid.size());
        Tally all = new Tally();
        Blocks.of(grid)
                .map(blocks -> blocks.run(job, Tally::new, (tally, run) -> tally.add(target, run.block, run.size)))
                .orElseGet(() -> grid.fold(
                        List.of(target),
                        job,
                        Tally::new,
                        (tally, index, inputs, evaluator, status) -> tally.add(target, evaluator, status),
                        Tally::add))
                .forEach(all::add);
        SortedMap<String, Long> reasons = new TreeMap<>();
        all.reasons.forEach((reason, count) -> reasons.merge(reason.general(), count, Long::sum));
        return new Summary(
                grid.size(),
                all.passing,
                all.failing,
                reasons.values().stream().mapToLong(Long::longValue).sum(),
                all.breakingRules,
                DoubleStream.of(all.least).filter(Double::isFinite).findAny(),
                DoubleStream.of(all.greatest).filter(Double::isFinite).findAny(),
                Collections.unmodifiableSortedMap(reasons));
    }
}
