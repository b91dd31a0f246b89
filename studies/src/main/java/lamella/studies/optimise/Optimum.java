package lamella.studies.optimise;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.api.Internal;
import lamella.engine.model.Design;
import lamella.engine.model.Quantity;
import lamella.engine.model.Result;
import lamella.engine.model.Scalar;
import lamella.engine.model.SecondOpinion;
import lamella.engine.model.Status;
import lamella.engine.quantity.Numbers;
import lamella.engine.quantity.Unit;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Variation;
import lamella.studies.sweep.Verdicts;

/**
 * One acceptable candidate as an answer to an engineer: what it is, what it saves, and what keeps it from being better.
 *
 * @param obstacles for each variable that could improve the first objective, a sentence on why it cannot
 */
@Internal
public record Optimum(
        Outcome outcome, Candidate candidate, Result result, Optional<SecondOpinion> second, List<String> obstacles) {
    /** A continuous variable is tried this share of its range away. */
    private static final double NUDGE = 0.01;

    public static Optimum of(Outcome outcome, Candidate candidate, Display display) {
        Design design = outcome.design(candidate);
        List<String> obstacles = outcome.axes().stream()
                .filter(axis -> design.uses(axis.parameter()))
                .flatMap(axis -> obstacle(outcome.search(), design, axis, display).stream())
                .toList();
        return new Optimum(outcome, candidate, design.evaluate(), design.secondOpinion(), obstacles);
    }

    public Design design() {
        return result.design();
    }

    /** "h = 1360 mm, GL28h". */
    public String settings(Display display) {
        return outcome.axes().stream()
                .map(axis -> display.setting(axis.parameter(), design().get(axis.parameter())))
                .collect(Collectors.joining(", "));
    }

    /** "Timber volume 9.2 m³". */
    public String figure(Display display) {
        return objective().label() + " " + objective().show(candidate.objective(0), display);
    }

    /** The share by which the first objective lies below another design's; negative where it lies above. */
    public OptionalDouble saving(Design other) {
        OptionalDouble theirs = objective().of(other, outcome.search().rates());
        return theirs.isEmpty() || theirs.getAsDouble() == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of((theirs.getAsDouble() - candidate.objective(0)) / Math.abs(theirs.getAsDouble()));
    }

    /** A sentence on how it stands against the design that the user has. */
    public String against(Design current, Display display) {
        OptionalDouble saving = saving(current);
        if (current.equals(design())) {
            return "The current design is this one.";
        } else if (saving.isEmpty()) {
            return "The current design has no figure to compare it with.";
        }
        String share = Unit.PERCENT.show(Math.abs(saving.getAsDouble()), 2);
        String theirs = objective()
                .show(objective().of(current, outcome.search().rates()).orElseThrow(), display);
        String comparison = Math.abs(saving.getAsDouble()) < 1e-9
                ? "That is the same as in the current design."
                : (saving.getAsDouble() > 0
                                ? "That is %s less than the current design's %s."
                                : "That is %s more than the current design's %s.")
                        .formatted(share, theirs);
        Result own = current.evaluate();
        return comparison
                + (own.status() == Status.FAIL
                        ? " The current design fails."
                        : own.breaksRule() ? " The current design breaks a detailing rule." : "");
    }

    private Objective objective() {
        return outcome.search().objectives().get(0);
    }

    /** Tries the neighbour that gains least, since that is the next design which the search had to give up. */
    private static Optional<String> obstacle(Search search, Design design, Variation axis, Display display) {
        Objective objective = search.objectives().get(0);
        Scalar parameter = axis.parameter();
        double own = objective.of(design, search.rates()).orElseThrow();
        DoubleUnaryOperator gain = value -> objective.of(design.with(parameter, value), search.rates()).stream()
                .map(figure -> (objective.maximised() ? figure - own : own - figure) - 1e-9 * Math.abs(own))
                .findFirst()
                .orElse(Double.NaN);
        List<Double> neighbours = neighbours(axis, design.get(parameter));
        List<Double> gains = neighbours.stream().map(gain::applyAsDouble).toList();
        // An invalid neighbour has no figure. It stands in the way where the other direction only loses.
        boolean loses = parameter instanceof Quantity && gains.stream().anyMatch(one -> one < -2e-9 * Math.abs(own));
        return IntStream.range(0, gains.size())
                .filter(i -> gains.get(i) > 0 || (loses && gains.get(i).isNaN()))
                .boxed()
                .min(Comparator.comparing(gains::get))
                .map(i -> refusal(
                        search,
                        design.with(parameter, neighbours.get(i)),
                        display.setting(parameter, neighbours.get(i))))
                .orElseGet(() -> loses && gains.size() == 1
                        ? Optional.of("%s is the end of its range."
                                .formatted(display.setting(parameter, design.get(parameter))))
                        : Optional.empty());
    }

    private static List<Double> neighbours(Variation axis, double value) {
        if (!(axis.parameter() instanceof Quantity)) {
            return axis.listed().stream().filter(other -> other != value).toList();
        }
        double step = NUDGE * (axis.to() - axis.from());
        TreeSet<Double> values = new TreeSet<>(
                axis.count() > 0 && axis.count() <= 100_000
                        ? axis.values()
                        : Stream.of(value - step, value + step)
                                .map(near ->
                                        axis.isContinuous() ? Numbers.rounded(near, Display.DIGITS) : Math.rint(near))
                                .filter(near -> near >= axis.from() && near <= axis.to())
                                .toList());
        return Stream.concat(Stream.ofNullable(values.lower(value)), Stream.ofNullable(values.higher(value)))
                .toList();
    }

    private static Optional<String> refusal(Search search, Design design, String setting) {
        Result result = design.evaluate();
        if (result.status() == Status.INVALID) {
            return Optional.of("With %s the method does not apply. %s"
                    .formatted(setting, result.notes().get(0).text()));
        } else if (Verdicts.isUncovered(result)) {
            return Optional.of("With %s no check applies.".formatted(setting));
        } else if (result.utilisation().orElse(0) > search.target()) {
            return Optional.of("With %s, η would be %s (%s)."
                    .formatted(setting, Verdicts.figure(result), Verdicts.governing(result)));
        } else if (result.breaksRule() && !search.allowRuleBreaks()) {
            return Optional.of("With %s a detailing rule would be broken. %s"
                    .formatted(setting, result.notes().get(0).text()));
        }
        return design.secondOpinion()
                .filter(second -> second.result().utilisation().orElse(0) > search.target())
                .map(second -> "With %s, η would be %s by the second opinion (%s)."
                        .formatted(setting, Verdicts.figure(second.result()), Verdicts.governing(second.result())));
    }
}
