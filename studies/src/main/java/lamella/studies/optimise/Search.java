package lamella.studies.optimise;

import java.util.List;
import java.util.Set;
import lamella.engine.model.Design;
import lamella.engine.quantity.InputException;
import lamella.studies.sweep.Grid;
import lamella.studies.sweep.Usage;
import lamella.studies.sweep.Variation;
import lamella.studies.work.Job;

/** What the optimiser may vary and what it minimises: one objective, or two for a Pareto front. */
public record Search(List<Variation> variables, List<Objective> objectives, boolean allowRuleBreaks, Rates rates) {
    /** The model's estimate of the work up to which every design is tried. */
    private static final double EXHAUSTIVE_MICROSECONDS = 20e6;

    public Search {
        variables = List.copyOf(variables);
        objectives = List.copyOf(objectives);
        if (objectives.isEmpty()
                || objectives.size() > 2
                || Set.copyOf(objectives).size() < objectives.size()) {
            throw new InputException("minimise: give one objective, or two different ones");
        }
    }

    /** The same answer on any number of threads. */
    public Outcome run(Design design, Job job) {
        if (variables.isEmpty()) {
            throw new InputException("choose at least one parameter to vary");
        }
        Usage.require(
                List.of(design),
                variables,
                objectives.stream().map(Objective::target).toList());
        Space space = new Space(design, this);
        boolean exhaustive = space.size() * space.effort() <= EXHAUSTIVE_MICROSECONDS;
        Archive archive = exhaustive ? tryEveryDesign(space, job) : Evolution.search(space, job);
        return archive.outcome(space, exhaustive);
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
