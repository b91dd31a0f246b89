package lamella.studies.sweep;

import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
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

    public static Summary of(Grid grid, Target target, Job job) {
        job.expect(grid.size());
        Tally all = new Tally();
        Blocks.of(grid)
                .filter(blocks -> !target.isIndex())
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
