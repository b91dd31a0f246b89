package lamella.studies.reliability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import lamella.engine.api.Internal;
import lamella.engine.model.Check;
import lamella.engine.model.Design;
import lamella.engine.model.Evaluator;
import lamella.engine.model.Model;
import lamella.engine.model.Output;
import lamella.engine.model.Quantity;
import lamella.engine.model.Result;
import lamella.engine.model.Status;
import lamella.engine.model.Value;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import lamella.studies.probability.Distribution;
import lamella.studies.probability.Notional;
import lamella.studies.sweep.Target;
import lamella.studies.sweep.Usage;
import lamella.studies.work.Ceiling;
import lamella.studies.work.Detail;
import lamella.studies.work.Job;
import org.jspecify.annotations.Nullable;

/**
 * One of two questions about a design. With random inputs: how likely is a check to be missed, partial factors and all? Without:
 * how likely, notionally, is the member to fail within 50 years?
 *
 * @param check the only one whose failure counts; null for any
 * @param samples how many plain samples to take; 0 for as many, and of such a kind, as the probability needs
 */
@Internal
public record Reliability(
        List<RandomInput> inputs,
        List<Correlation> correlations,
        @Nullable Check check,
        long samples) {
    public static final Reliability NOTIONAL = new Reliability(List.of(), List.of(), null, 0);

    /** In the model's own estimate of microseconds. */
    private static final double BUDGET = 30e6;

    /** The runs of the model that a search from several starts needs. */
    private static final double THOROUGH = 200;

    /** About how much quicker a trial is within a block. */
    private static final double BLOCK_GAIN = 30;

    public Reliability {
        inputs = List.copyOf(inputs);
        correlations = List.copyOf(correlations);
        Ceiling.RANDOM_INPUTS.require(inputs.size());
        Ceiling.SAMPLES.require((double) samples);
    }

    public boolean isNotional() {
        return inputs.isEmpty();
    }

    /** Reads the key of a check; "utilisation" is all of them. */
    public static @Nullable Check check(String key, Model model) {
        Output output = Target.parse(key, model).output();
        if (output instanceof Value) {
            throw InputException.of("{0} is a value, which cannot fail; name a check", key);
        }
        return (Check) output;
    }

    /** Refuses laws and correlations of its own that cannot be. */
    public void validate(Design design) {
        ofInputs(design);
    }

    /** Coarser detail spends less, and may leave a wider interval. */
    public Assessment assess(Design design, Detail detail, Job job) {
        if (design.model().checks().isEmpty()) {
            throw InputException.of("this model has no check, so nothing passes or fails");
        } else if (check != null) {
            Usage.require(List.of(design), check);
        }
        Notional notional = isNotional() ? notional(design) : null;
        Problem problem = notional == null ? ofInputs(design) : ofMember(design, notional);
        double budget = BUDGET / (detail == Detail.FULL ? 1 : detail == Detail.MEDIUM ? 15 : 300);
        List<Check> checks = problem.checks();
        List<List<Form.Found>> found = search(problem, budget, detail, job);
        Sampler sampler = new Sampler(problem, budget, job);
        Estimate estimate = samples > 0
                ? sampler.plain(
                        detail == Detail.FULL
                                ? samples
                                : Math.min(samples, 100 + (long) (budget / 20 / problem.bulkEffort())))
                : sampler.estimate(found.stream()
                        .flatMap(List::stream)
                        .map(Form.Found::point)
                        .toList());
        List<Assessment.Way> ways = new ArrayList<>();
        for (int i = 0; i < checks.size(); i++) {
            Check own = checks.get(i);
            ways.add(found.get(i).stream()
                    .findFirst()
                    .map(nearest -> new Assessment.Way(
                            own,
                            nearest.index(),
                            nearest.converged(),
                            Arrays.stream(nearest.direction())
                                    .mapToObj(cosine -> cosine * cosine)
                                    .toList(),
                            Arrays.stream(problem.values(nearest.point()))
                                    .boxed()
                                    .toList()))
                    .orElseGet(() -> new Assessment.Way(own, Double.NaN, false, List.of(), List.of())));
        }
        return new Assessment(
                this,
                problem.sources(),
                estimate,
                ways,
                notional == null || check != null ? Map.of() : notional.leftOut());
    }

    /** Where a model is slow, only the checks that are most used at the medians are searched from several starts, or in a draft at all. */
    private static List<List<Form.Found>> search(Problem problem, double budget, Detail detail, Job job) {
        List<Check> checks = problem.checks();
        double runs = budget / 20 / Math.max(1, checks.size()) / problem.effort();
        Problem.Trials first = problem.trials().get();
        double[] used = checks.stream()
                .mapToDouble(one -> first.single(problem.values(new double[problem.size()]), one))
                .toArray();
        List<double[]> scouts = Points.scouts(problem.size(), (int) Math.max(24, Math.min(1000, runs / 2)));
        return job.map(checks.size(), 200 * problem.effort(), i -> {
            boolean chief = runs > THOROUGH
                    || Arrays.stream(used).filter(other -> other > used[i]).count() < 2;
            if (!chief && detail != Detail.FULL) {
                return List.of();
            }
            Problem.Trials runner = problem.trials().get();
            return new Form(
                            point -> runner.single(problem.values(point), checks.get(i)),
                            problem.size(),
                            runs > 10 * THOROUGH ? 200 : 25,
                            job)
                    .search(
                            runs > THOROUGH || (chief && detail == Detail.FULL) ? scouts : List.of(),
                            runs > 10 * THOROUGH ? 8 : 2);
        });
    }

    private Notional notional(Design design) {
        Evaluator evaluator = new Evaluator(design, List.of());
        if (!correlations.isEmpty()) {
            throw InputException.of(
                    "{0}: only inputs with laws of their own can be correlated",
                    correlations.get(0).text());
        } else if (evaluator.run() == Status.INVALID) {
            throw InputException.of(
                    "the design is invalid, so it has no index. {0}",
                    evaluator.objection().orElse(Message.EMPTY));
        }
        Notional notional = Notional.of(evaluator);
        if (check == null ? notional.counted().isEmpty() : !notional.counted().contains(check)) {
            Message why = Message.join(
                    ", ",
                    notional.leftOut().entrySet().stream()
                            .filter(one -> check == null || one.getKey().equals(check))
                            .map(one -> Message.of(
                                    "{0} ({1})",
                                    Message.verbatim(one.getKey().key()),
                                    one.getValue().label()))
                            .toList());
            throw InputException.of(
                    "the notional index needs a check of the timber's strength under characteristic loads{0}. Give inputs laws of their own to see how likely a check is to be missed",
                    why.isEmpty() ? "" : Message.quoting(", and leaves out {0}", why));
        }
        return notional;
    }

    private Problem ofMember(Design design, Notional notional) {
        double effort = 1 + design.model().effortNear(design);
        return new Problem(
                notional.variables().stream()
                        .map(one -> new Assessment.Source(one.key(), one.label(), Unit.NONE, one.distribution()))
                        .toList(),
                null,
                check == null ? notional.counted() : List.of(check),
                effort,
                effort,
                () -> new MemberTrials(design, notional, check));
    }

    private Problem ofInputs(Design design) {
        List<Quantity> parameters = inputs.stream().map(RandomInput::parameter).toList();
        List<Distribution> laws =
                inputs.stream().map(input -> input.distribution(design)).toList();
        List<Assessment.Source> sources = new ArrayList<>();
        Design middle = design;
        for (int i = 0; i < laws.size(); i++) {
            Quantity input = parameters.get(i);
            if (parameters.indexOf(input) < i) {
                throw InputException.of("{0} is given two laws; give it one", input.key());
            }
            Usage.require(List.of(design), input);
            middle = middle.with(input, laws.get(i).mean());
            sources.add(new Assessment.Source(input.key(), input.label(), input.written(), laws.get(i)));
        }
        // A check that does not arise at the means is still sampled, and has no search of its own.
        Result there = middle.evaluate();
        List<Check> checks = check != null
                ? List.of(check)
                : there.checks().isEmpty()
                        ? design.model().checks().stream().filter(design::uses).toList()
                        : List.copyOf(there.checks().keySet());
        double effort = 0.5 + design.model().effortNear(middle);
        return new Problem(
                sources,
                correlations.isEmpty() ? null : Nataf.root(parameters, laws, correlations),
                checks,
                effort,
                new CheckTrials(design, parameters, check).runsInBlocks() ? effort / BLOCK_GAIN : effort,
                () -> new CheckTrials(design, parameters, check));
    }
}
