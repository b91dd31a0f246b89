package lamella.studies.optimise;

import java.util.List;
import lamella.engine.api.Internal;
import lamella.engine.model.Design;
import lamella.engine.model.Evaluator;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Numbers;
import lamella.engine.text.Message;
import lamella.studies.probability.NotionalIndex;
import lamella.studies.sweep.Grid;
import lamella.studies.sweep.Usage;
import lamella.studies.sweep.Variation;
import lamella.studies.work.Job;

/**
 * What the optimiser may vary and what it seeks: one objective, or two for a Pareto front.
 *
 * @param target the highest utilisation allowed
 * @param leastIndex the lowest notional reliability index allowed; 0 for any
 */
public record Search(
        List<Variation> variables,
        List<Objective> objectives,
        boolean allowRuleBreaks,
        Rates rates,
        double target,
        @Internal double leastIndex) {
    /** The model's estimate of the work up to which every design is tried. */
    static final double EXHAUSTIVE_MICROSECONDS = 20e6;

    @Internal
    public Search {
        variables = List.copyOf(variables);
        objectives = List.copyOf(objectives);
        if (objectives.isEmpty()
                || objectives.size() > 2
                || objectives.stream().map(Objective::fullKey).distinct().count() < objectives.size()) {
            throw InputException.of("minimise, maximise: give one objective, or two different ones");
        } else if (!(target > 0 && target <= 1)) {
            throw InputException.of(
                    "target: {0} is not allowed; it must be above 0 and at most 1, such as 0.9",
                    Message.of(Numbers.significant(target, 6)));
        } else if (!(leastIndex >= 0 && leastIndex <= NotionalIndex.FURTHEST)) {
            throw InputException.of(
                    "least-index: {0} is not allowed; it must be from 0 to 8, such as 3.8",
                    Message.of(Numbers.significant(leastIndex, 6)));
        }
    }

    public Search(
            List<Variation> variables,
            List<Objective> objectives,
            boolean allowRuleBreaks,
            Rates rates,
            double target) {
        this(variables, objectives, allowRuleBreaks, rates, target, 0);
    }

    @Internal
    public Search reaching(double index) {
        return new Search(variables, objectives, allowRuleBreaks, rates, target, index);
    }

    /** How far an evaluator's last design falls short of the least index. One with no index falls shortest. */
    double shortfall(Evaluator evaluator) {
        double index = leastIndex == 0 ? 0 : NotionalIndex.of(evaluator);
        return Math.max(0, leastIndex - (Double.isNaN(index) ? -NotionalIndex.FURTHEST : index));
    }

    public Search(List<Variation> variables, List<Objective> objectives, boolean allowRuleBreaks, Rates rates) {
        this(variables, objectives, allowRuleBreaks, rates, 1);
    }

    public Search aimingAt(double utilisation) {
        return new Search(variables, objectives, allowRuleBreaks, rates, utilisation, leastIndex);
    }

    @Internal
    public Search varying(List<Variation> others) {
        return new Search(others, objectives, allowRuleBreaks, rates, target, leastIndex);
    }

    @Internal
    public Search seeking(List<Objective> others) {
        return new Search(variables, others, allowRuleBreaks, rates, target, leastIndex);
    }

    @Internal
    public Search allowingRuleBreaks(boolean allowed) {
        return new Search(variables, objectives, allowed, rates, target, leastIndex);
    }

    @Internal
    public Search priced(Rates others) {
        return new Search(variables, objectives, allowRuleBreaks, others, target, leastIndex);
    }

    /** The same answer on any number of threads. Each design of the front is confirmed by its second opinion. */
    public Outcome run(Design design, Job job) {
        if (variables.isEmpty()) {
            throw InputException.of("choose at least one parameter to vary");
        }
        Space space = space(design);
        Found found = find(space, job);
        return found.archive.outcome(space, found.exhaustive, job);
    }

    /** The designs that were tried, with their front confirmed. */
    record Found(Archive archive, boolean exhaustive) {}

    Space space(Design design) {
        Usage.require(
                List.of(design),
                variables,
                objectives.stream().map(Objective::target).toList());
        return new Space(rates.on(design), this);
    }

    static Found find(Space space, Job job) {
        return Staged.search(space, job).orElseGet(() -> inEveryCombination(space, job));
    }

    static Found inEveryCombination(Space space, Job job) {
        boolean exhaustive = space.size() * space.effort() <= EXHAUSTIVE_MICROSECONDS;
        Archive archive = exhaustive ? tryEveryDesign(space, job) : Evolution.search(space, 0, job);
        Confirmation confirmation = new Confirmation(space, job);
        if (archive.confirm(space, confirmation, exhaustive)) {
            return new Found(archive, exhaustive);
        }
        // The first method has led the search astray, so search again with the second in the loop.
        return new Found(Archive.merged(List.of(archive, Evolution.search(space, confirmation.slowest(), job))), false);
    }

    private static Archive tryEveryDesign(Space space, Job job) {
        Grid grid = new Grid(space.design(), space.axes(), 0);
        job.expect(grid.size());
        return Archive.merged(grid.run(
                0,
                grid.size(),
                space.targets(),
                job,
                () -> new Archive(grid.size()),
                (archive, index, inputs, evaluator, status) ->
                        archive.add(space.judge(index, inputs, evaluator, status), evaluator)));
    }
}
