package lamella.studies.optimise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.api.Internal;
import lamella.engine.model.Design;
import lamella.engine.model.Part;
import lamella.engine.model.Quantity;
import lamella.engine.model.Result;
import lamella.engine.model.Scalar;
import lamella.engine.model.SecondOpinion;
import lamella.engine.model.Status;
import lamella.engine.quantity.Numbers;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Reading;
import lamella.studies.sweep.Target;
import lamella.studies.sweep.Usage;
import lamella.studies.sweep.Variation;
import lamella.studies.sweep.Verdicts;

/**
 * One acceptable candidate as an answer to an engineer: what it is, what it saves, and what keeps it from being better.
 *
 * @param obstacles for each variable that could improve the first objective, a sentence on why it cannot
 */
@Internal
public record Optimum(
        Outcome outcome, Candidate candidate, Result result, Optional<SecondOpinion> second, List<Message> obstacles) {
    /** A continuous variable is tried this share of its range away. */
    private static final double NUDGE = 0.01;

    public static Optimum of(Outcome outcome, Candidate candidate, Display display) {
        Design design = outcome.design(candidate);
        // A scheme with sizes of its own cannot be judged at this one's. The shortlist has its best.
        Optional<Variation> sized = Shortlist.scheme(outcome)
                .filter(scheme -> Usage.inUse(
                                        design,
                                        outcome.axes().stream()
                                                .filter(axis -> !axis.equals(scheme))
                                                .toList())
                                .size()
                        < outcome.axes().size() - 1);
        List<Message> obstacles = outcome.axes().stream()
                .filter(axis -> design.uses(axis.parameter()) && !sized.equals(Optional.of(axis)))
                .flatMap(axis -> obstacle(outcome.search(), design, axis, display).stream())
                .toList();
        return new Optimum(outcome, candidate, design.evaluate(), design.secondOpinion(), obstacles);
    }

    public Design design() {
        return result.design();
    }

    /** "h = 1360 mm, GL28h". */
    public Message settings(Display display) {
        return Message.join("; ", sizes(design(), outcome.axes(), display));
    }

    /** The values of those variables that a design uses: the sheet's own, and then each part's under its label. */
    public static List<Message> sizes(Design design, List<Variation> variables, Display display) {
        Map<Optional<Part>, List<Message>> byPart = new LinkedHashMap<>();
        variables.stream()
                .map(Variation::parameter)
                .filter(design::uses)
                .forEach(size -> byPart.computeIfAbsent(design.model().partOf(size), part -> new ArrayList<>())
                        .add(display.named(size, design.get(size))));
        return byPart.entrySet().stream()
                .map(sizes -> sizes.getKey()
                        .map(part -> part.about(Message.join(", ", sizes.getValue())))
                        .orElseGet(() -> Message.join(", ", sizes.getValue())))
                .toList();
    }

    /** "Timber volume 9.2 m³". */
    public Message figure(Display display) {
        return Message.of("{0} {1}", objective().label(), objective().show(candidate.objective(0), display));
    }

    /** The share by which the first objective lies below another design's; negative where it lies above. */
    public OptionalDouble saving(Design other) {
        OptionalDouble theirs = objective().of(other, outcome.search().rates());
        return theirs.isEmpty() || theirs.getAsDouble() == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of((theirs.getAsDouble() - candidate.objective(0)) / Math.abs(theirs.getAsDouble()));
    }

    /** A sentence on how it stands against the design that the user has. */
    public Message against(Design current, Display display) {
        OptionalDouble saving = saving(current);
        if (outcome.axes().stream()
                        .map(Variation::parameter)
                        .allMatch(one -> !design().uses(one) || current.get(one) == design().get(one))
                && saving.stream().allMatch(share -> share == 0)) {
            return Message.of("The current design is this one.");
        } else if (saving.isEmpty()) {
            return Message.of("The current design has no figure to compare it with.");
        }
        String share = Unit.PERCENT.show(Math.abs(saving.getAsDouble()), 2);
        String theirs = objective()
                .show(objective().of(current, outcome.search().rates()).orElseThrow(), display);
        Message comparison = Math.abs(saving.getAsDouble()) < 1e-9
                ? Message.of("That is the same as in the current design.")
                : Message.of(
                        saving.getAsDouble() > 0
                                ? "That is {0} less than the current design's {1}."
                                : "That is {0} more than the current design's {1}.",
                        share,
                        theirs);
        Result own = current.evaluate();
        return Message.join(
                " ",
                List.of(
                        comparison,
                        own.status() == Status.FAIL
                                ? "The current design fails."
                                : own.breaksRule() ? "The current design breaks a detailing rule." : ""));
    }

    private Objective objective() {
        return outcome.search().objectives().get(0);
    }

    /** Tries the neighbour that gains least, since that is the next design which the search had to give up. */
    private static Optional<Message> obstacle(Search search, Design design, Variation axis, Display display) {
        Objective objective = search.objectives().get(0);
        Scalar parameter = axis.parameter();
        double own = objective.of(design, search.rates()).orElseThrow();
        DoubleFunction<Message> setting = value -> design.model()
                .partOf(parameter)
                .map(part -> Message.of("{0} ({1})", display.named(parameter, value), Display.inSentence(part.label())))
                .orElseGet(() -> display.named(parameter, value));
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
                .map(i -> refusal(search, design.with(parameter, neighbours.get(i)), setting.apply(neighbours.get(i))))
                .orElseGet(() -> loses && gains.size() == 1
                        ? Optional.of(Message.of("{0} is the end of its range.", setting.apply(design.get(parameter))))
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

    private static Optional<Message> refusal(Search search, Design design, Message setting) {
        Result result = design.evaluate();
        Reading index = search.leastIndex() > 0 ? Target.INDEX.reading(design, 0) : null;
        if (result.status() == Status.INVALID) {
            return Optional.of(Message.of(
                    "With {0} the method does not apply. {1}",
                    setting, result.notes().get(0).message()));
        } else if (Verdicts.isUncovered(result)) {
            return Optional.of(Message.of("With {0} no check applies.", setting));
        } else if (result.utilisation().orElse(0) > search.target()) {
            return Optional.of(Message.of(
                    "With {0}, η would be {1} ({2}).", setting, Verdicts.figure(result), Verdicts.governing(result)));
        } else if (index != null && index.exists() && index.y() < search.leastIndex()) {
            return Optional.of(Message.of(
                    "With {0}, the notional index would be {1}.", setting, Numbers.fixed(index.y() - 0.005, 2)));
        } else if (result.breaksRule() && !search.allowRuleBreaks()) {
            return Optional.of(Message.of(
                    "With {0} a detailing rule would be broken. {1}",
                    setting, result.notes().get(0).message()));
        }
        return design.secondOpinion()
                .filter(second -> second.result().utilisation().orElse(0) > search.target())
                .map(second -> Message.of(
                        "With {0}, η would be {1} by the second opinion ({2}).",
                        setting, Verdicts.figure(second.result()), Verdicts.governing(second.result())));
    }
}
