package lamella.studies.optimise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lamella.engine.model.Design;
import lamella.engine.model.Evaluator;
import lamella.engine.model.Scalar;
import lamella.engine.model.Stage;
import lamella.engine.model.Value;
import lamella.studies.sweep.Combinations;
import lamella.studies.sweep.Target;
import lamella.studies.sweep.Usage;
import lamella.studies.sweep.Variation;
import lamella.studies.work.Job;

/**
 * Searches parts that do not depend on each other one after the other. Their objectives add up, so the best of the whole
 * is made of the best of each {@link Stage}. The sheet's own variables, such as its scheme, are tried in every combination.
 */
final class Staged {
    /** A value for each of the search's variables, and the sums of the stages' objectives, turned so that less is better. */
    private record Mix(List<Double> inputs, double first, double last) {}

    /** So many designs beside the front are put together, as the next best. */
    private static final int NEXT_BEST = 40;

    private static final int MOST_COMBINATIONS = 1000;

    /** How many searches' worth of effort all the stages may take together. */
    private static final int MOST_SEARCHES = 10;

    private final Space whole;
    private final Job job;
    private final Archive archive = new Archive(1);
    private boolean exhaustive = true;
    private long mixed;

    private Staged(Space whole, Job job) {
        this.whole = whole;
        this.job = job;
    }

    /** Empty where the search does not fall into stages, or where they prove not to be independent after all. */
    static Optional<Search.Found> search(Space whole, Job job) {
        List<Value> objectives = whole.search().objectives().stream()
                .flatMap(one ->
                        one.kind() == Objective.Kind.OUTPUT && one.target().output() instanceof Value value
                                ? Stream.of(value)
                                : Stream.empty())
                .toList();
        // An index is of all the parts together.
        List<Stage> stages = whole.search().leastIndex() > 0
                        || objectives.size() < whole.search().objectives().size()
                ? List.of()
                : whole.design()
                        .model()
                        .script()
                        .map(script -> script.stages(objectives))
                        .orElse(List.of());
        List<Variation> own = whole.axes().stream()
                .filter(axis ->
                        stages.stream().noneMatch(stage -> stage.parameters().contains(axis.parameter())))
                .toList();
        if (own.size() == whole.axes().size()
                || new Space(whole.design(), whole.search().varying(own)).size() > MOST_COMBINATIONS) {
            return Optional.empty();
        }
        Map<Design, List<Space>> plan = new LinkedHashMap<>();
        for (Map<Scalar, Double> combination : Combinations.of(own, whole.design())) {
            Design design = Combinations.at(combination, whole.design());
            plan.put(
                    design,
                    stages.stream()
                            .map(stage -> space(whole, design, stage))
                            .filter(space -> !space.axes().isEmpty())
                            .toList());
        }
        List<Space> spaces = plan.values().stream().flatMap(List::stream).toList();
        double effort = spaces.stream()
                .mapToDouble(space -> Math.min(Search.EXHAUSTIVE_MICROSECONDS, space.size() * space.effort()))
                .sum();
        // Where nothing is spared, the plain search keeps more of the designs to look at.
        boolean spares = spaces.stream().mapToDouble(Space::size).sum() < whole.size()
                || spaces.size() > 1
                || whole.size() * whole.effort() > Search.EXHAUSTIVE_MICROSECONDS;
        return spares && effort <= MOST_SEARCHES * Search.EXHAUSTIVE_MICROSECONDS
                ? new Staged(whole, job).run(plan, own)
                : Optional.empty();
    }

    private static Space space(Space whole, Design design, Stage stage) {
        List<Variation> axes = whole.axes().stream()
                .filter(axis -> stage.parameters().contains(axis.parameter()))
                .sorted(Comparator.comparingInt(axis -> stage.parameters().indexOf(axis.parameter())))
                .toList();
        return new Space(design.in(stage.model()), whole.search().varying(Usage.inUse(design, axes)), stage);
    }

    private Optional<Search.Found> run(Map<Design, List<Space>> plan, List<Variation> own) {
        List<Space> spaces = plan.values().stream().flatMap(List::stream).toList();
        Iterator<Search.Found> found = job.each(
                        spaces.size(), (i, share) -> Search.inEveryCombination(spaces.get(i), share))
                .iterator();
        for (Map.Entry<Design, List<Space>> entry : plan.entrySet()) {
            // What a scheme does not have stays at its first value, as it would in the full search.
            List<Mix> mixes = List.of(new Mix(
                    whole.axes().stream()
                            .map(axis -> own.contains(axis) ? entry.getKey().get(axis.parameter()) : axis.pick(0))
                            .toList(),
                    0,
                    0));
            boolean passes = true;
            for (Space space : entry.getValue()) {
                Search.Found stage = found.next();
                archive.count(stage.archive());
                exhaustive &= stage.exhaustive();
                passes &= !stage.archive().front().isEmpty();
                List<Candidate> shortlist = stage.archive().shortlist(NEXT_BEST);
                mixes = shortlist.isEmpty()
                        ? mixes
                        : best(mixes.stream().flatMap(mix -> shortlist.stream().map(one -> with(mix, space, one))));
            }
            Evaluator evaluator = Target.evaluator(whole.design(), whole.targets());
            List<Boolean> kept = (passes ? mixes : mixes.subList(0, 1))
                    .stream().map(mix -> add(mix, evaluator)).toList();
            // A part that is not varied refuses all alike. Only the parts together can refuse some.
            if (kept.contains(true) && kept.contains(false)) {
                return Optional.empty();
            }
        }
        return archive.confirm(whole, new Confirmation(whole, job), exhaustive)
                ? Optional.of(new Search.Found(archive, exhaustive))
                : Optional.empty();
    }

    private Mix with(Mix mix, Space stage, Candidate candidate) {
        List<Double> inputs = new ArrayList<>(mix.inputs);
        for (int i = 0; i < stage.axes().size(); i++) {
            inputs.set(whole.axes().indexOf(stage.axes().get(i)), candidate.input(i));
        }
        return new Mix(inputs, mix.first + candidate.first(), mix.last + candidate.last());
    }

    /** Those that no other beats in both objectives, and the next best in the first. */
    private static List<Mix> best(Stream<Mix> mixes) {
        List<Mix> best = new ArrayList<>();
        double least = Double.POSITIVE_INFINITY;
        for (Mix mix : mixes.sorted(Comparator.comparingDouble(Mix::first).thenComparingDouble(Mix::last))
                .toList()) {
            if (best.size() <= NEXT_BEST || mix.last < least) {
                best.add(mix);
            }
            least = Math.min(least, mix.last);
        }
        return best;
    }

    /** Judges the whole, and tells whether it is acceptable. Its index is that of the full grid, so that ties fall alike. */
    private boolean add(Mix mix, Evaluator evaluator) {
        double[] inputs = mix.inputs.stream().mapToDouble(Double::doubleValue).toArray();
        long index = 0;
        boolean inGrid = whole.size() < Long.MAX_VALUE;
        for (int i = 0; i < inputs.length; i++) {
            Variation axis = whole.axes().get(i);
            evaluator.set(axis.parameter(), inputs[i]);
            index = inGrid ? index * axis.count() + axis.values().indexOf(inputs[i]) : mixed;
        }
        mixed++;
        Candidate candidate = whole.judge(index, inputs, evaluator, evaluator.run());
        archive.add(candidate, evaluator);
        job.advance(0);
        return candidate != null && candidate.acceptable();
    }
}
