package lamella.studies.sweep;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import lamella.engine.model.Evaluator;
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

        void add(Tally other) {
            passing += other.passing;
            failing += other.failing;
            breakingRules += other.breakingRules;
            least = Math.min(least, other.least);
            greatest = Math.max(greatest, other.greatest);
            other.reasons.forEach((reason, count) -> reasons.merge(reason, count, Long::sum));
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
        grid.fold(
                        List.of(target),
                        job,
                        Tally::new,
                        (tally, index, inputs, evaluator, status) -> tally.add(target, evaluator, status),
                        Tally::add)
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
