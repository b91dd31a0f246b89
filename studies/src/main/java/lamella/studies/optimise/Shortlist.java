package lamella.studies.optimise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.api.Internal;
import lamella.engine.model.Design;
import lamella.engine.model.Result;
import lamella.engine.text.Message;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Usage;
import lamella.studies.sweep.Variation;
import lamella.studies.work.Job;

/**
 * The few designs that a search comes down to: the best of each scheme where it varies one, or else the best and the next best.
 *
 * @param measures the objectives, and the cost and carbon where the model has them
 * @param options those that qualify first, the best at their head
 */
@Internal
public record Shortlist(Outcome outcome, boolean isOfSchemes, List<Objective> measures, List<Option> options) {
    /** One design, with a figure for each measure; no design where none of its scheme qualifies. */
    public record Option(Message name, Optional<Result> result, List<OptionalDouble> figures) {}

    private static final int NEXT_BEST = 3;
    private static final int MOST_MEASURES = 3;

    public static Shortlist of(Outcome outcome, Job job) {
        Search search = outcome.search();
        List<Objective> measures = Stream.concat(
                        search.objectives().stream(),
                        Objective.all(outcome.design().model()).stream()
                                .filter(one -> one.isPriced()
                                        && search.objectives().stream()
                                                .noneMatch(own -> own.fullKey().equals(one.fullKey()))))
                .limit(MOST_MEASURES)
                .toList();
        BiFunction<Message, Optional<Design>, Option> option = (name, design) -> new Option(
                name,
                design.map(Design::evaluate),
                measures.stream()
                        .map(measure -> design.map(one -> measure.of(one, search.rates()))
                                .orElse(OptionalDouble.empty()))
                        .toList());
        Optional<Variation> scheme = scheme(outcome);
        return new Shortlist(
                outcome,
                scheme.isPresent(),
                measures,
                scheme.map(one -> schemes(outcome, one, option, job)).orElseGet(() -> nextBest(outcome, option)));
    }

    /** The first of its variables that is a choice between whole sets of parameters and checks. */
    public static Optional<Variation> scheme(Outcome outcome) {
        return outcome.axes().stream()
                .filter(axis ->
                        Usage.switched(List.of(outcome.design()), List.of(axis)).size() > 1)
                .findFirst();
    }

    private static List<Option> schemes(
            Outcome outcome, Variation scheme, BiFunction<Message, Optional<Design>, Option> option, Job job) {
        Search within = outcome.search()
                .varying(outcome.axes().stream()
                        .filter(axis -> !axis.equals(scheme))
                        .toList());
        List<Double> names = scheme.listed().stream().distinct().toList();
        List<Option> options = new ArrayList<>(job.each(names.size(), (i, share) -> {
            Design design = outcome.design().with(scheme.parameter(), names.get(i));
            // The search's own answer stands for its scheme, so that the two cannot differ.
            return option.apply(
                    Display.MM.named(scheme.parameter(), names.get(i)),
                    outcome.best()
                            .map(outcome::design)
                            .filter(best -> best.get(scheme.parameter()) == names.get(i))
                            .or(() -> Best.of(design, within, List.of(), share).map(Best::design)));
        }));
        // The design that is best in the second objective may be another of its scheme.
        if (outcome.front().size() > 1) {
            Design other = outcome.design(outcome.front().get(outcome.front().size() - 1));
            if (options.stream()
                    .flatMap(one -> one.result.stream())
                    .noneMatch(one -> inUse(outcome, one.design()).equals(inUse(outcome, other)))) {
                options.add(option.apply(
                        Display.MM.named(scheme.parameter(), other.get(scheme.parameter())), Optional.of(other)));
            }
        }
        double sign = outcome.search().objectives().get(0).maximised() ? -1 : 1;
        options.sort(Comparator.comparingDouble(one ->
                one.figures.get(0).isPresent() ? sign * one.figures.get(0).getAsDouble() : Double.POSITIVE_INFINITY));
        return options;
    }

    /** Designs that differ only in what is not in use are one, and one that its second opinion has not seen is none. */
    private static List<Option> nextBest(Outcome outcome, BiFunction<Message, Optional<Design>, Option> option) {
        Set<List<Double>> seen = new HashSet<>();
        List<Design> designs = outcome.candidates().stream()
                .takeWhile(candidate -> candidate.acceptable() && candidate.isConfirmed())
                .map(outcome::design)
                .filter(design -> seen.add(inUse(outcome, design)))
                // A seeded search ends among the optimum's close neighbours, which are no alternatives.
                .limit(outcome.axes().stream().allMatch(axis -> axis.count() > 0) ? 1 + NEXT_BEST : 1)
                .toList();
        return IntStream.range(0, designs.size())
                .mapToObj(i -> option.apply(Message.of(i == 0 ? "Best" : "Next best"), Optional.of(designs.get(i))))
                .toList();
    }

    private static List<Double> inUse(Outcome outcome, Design design) {
        return outcome.axes().stream()
                .map(axis -> design.uses(axis.parameter()) ? design.get(axis.parameter()) : Double.NaN)
                .toList();
    }

    /** The best figure of a measure among the options. */
    public OptionalDouble best(int measure) {
        DoubleStream figures = options.stream().flatMapToDouble(one -> one.figures.get(measure).stream());
        return measures.get(measure).maximised() ? figures.max() : figures.min();
    }
}
