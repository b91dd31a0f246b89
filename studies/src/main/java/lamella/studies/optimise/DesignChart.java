package lamella.studies.optimise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lamella.engine.api.Internal;
import lamella.engine.model.Check;
import lamella.engine.model.Design;
import lamella.engine.model.Evaluator;
import lamella.engine.model.Parameter;
import lamella.engine.model.Quantity;
import lamella.engine.model.Scalar;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Numbers;
import lamella.engine.quantity.Spelling;
import lamella.engine.quantity.Unit;
import lamella.studies.sweep.Combinations;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Limits;
import lamella.studies.sweep.Members;
import lamella.studies.sweep.Usage;
import lamella.studies.sweep.Variation;
import lamella.studies.work.Ceiling;
import lamella.studies.work.Detail;
import lamella.studies.work.Job;
import org.jspecify.annotations.Nullable;

/**
 * Curves on which each point is a search of its own, as the least height against the span.
 *
 * @param forAll a design passes only if it passes for every combination of these
 * @param isMap whether the answer is a colour, with the family's parameter up the side
 */
@Internal
public record DesignChart(Variation x, Members members, Answer answer, List<Variation> forAll, boolean isMap) {
    /** What is sought at each point. */
    public sealed interface Answer {
        /** As a study file has it. */
        String text();

        Unit unit();

        static Answer parse(String text, Design design, Notation notation) {
            String[] words = text.strip().split(" +", 2);
            String kind =
                    Spelling.pick(words[0], List.of("least", "greatest", "best"), word -> word, "a kind of answer");
            if (words.length < 2) {
                throw InputException.of(
                        "{0} needs a key after it, as in {1}",
                        kind, kind.equals("best") ? "best cost" : kind + " height=100:600:stock");
            } else if (!kind.equals("best")) {
                Variation sought = Variation.parse(words[1], design, notation);
                if (!(sought.parameter() instanceof Quantity)) {
                    throw InputException.of(
                            "{0} is a choice, whose options have no order; chart the best design's output instead",
                            sought.parameter().key());
                }
                return new Passing(sought, kind.equals("least"));
            }
            return Spelling.find(words[1], design.model().parameters(), Parameter::key)
                                    .orElse(null)
                            instanceof Quantity size
                    ? new BestSize(size)
                    : new BestOutput(Objective.parse(words[1], design.model()));
        }
    }

    /** The least or the greatest value of a quantity that passes. */
    public record Passing(Variation sought, boolean least) implements Answer {
        @Override
        public String text() {
            return (least ? "least " : "greatest ") + sought.text();
        }

        @Override
        public Unit unit() {
            return ((Quantity) sought.parameter()).unit();
        }
    }

    /** A size of the design that the study's optimiser finds. */
    public record BestSize(Quantity size) implements Answer {
        @Override
        public String text() {
            return "best " + size.key();
        }

        @Override
        public Unit unit() {
            return size.unit();
        }
    }

    /** An output, the cost or the carbon of that design. */
    public record BestOutput(Objective output) implements Answer {
        @Override
        public String text() {
            return "best " + output.fullKey();
        }

        @Override
        public Unit unit() {
            return output.unit();
        }
    }

    /**
     * The answer at one place.
     *
     * @param governing the check that sets it; null where the end of a range does
     * @param isProven whether every candidate was tried
     */
    public record Point(double y, Design design, @Nullable Check governing, boolean breaksRule, boolean isProven) {}

    /** About how many designs a search for a passing value takes. */
    private static final int DESIGNS_OF_A_POINT = 25;

    private static final int POINTS_OF_THE_BEST = 12;
    private static final int MOST_POINTS = 100;
    private static final int FEWEST_POINTS = 16;
    private static final int ROWS_OF_A_MAP = 24;

    public DesignChart {
        forAll = List.copyOf(forAll);
    }

    public DesignChart across(Variation other) {
        return new DesignChart(other, members, answer, forAll, isMap);
    }

    public DesignChart with(Members others) {
        return new DesignChart(x, others, answer, forAll, isMap && others.variation() != null);
    }

    public DesignChart with(Answer other) {
        return new DesignChart(x, members, other, forAll, isMap);
    }

    public DesignChart passingFor(List<Variation> all) {
        return new DesignChart(x, members, answer, all, isMap);
    }

    public DesignChart asMap(boolean map) {
        return new DesignChart(x, members, answer, forAll, map);
    }

    /** The family as it is drawn. A map has more rows than a chart has curves. */
    public Members rows(Design design, Search search, Detail detail) {
        Variation family = members.variation();
        if (isMap && family == null) {
            throw InputException.of("map: a map needs a family, whose parameter runs up its side");
        }
        return isMap && family != null
                ? Members.of(stepped(
                        family.resolved(design), answer instanceof Passing ? ROWS_OF_A_MAP : POINTS_OF_THE_BEST / 2))
                : members;
    }

    /** The place of each point on the x axis. */
    public Variation axis(Design design, Search search, Detail detail) {
        Variation axis = x.resolved(design);
        Ceiling.CURVE_POINTS.require(axis.count());
        double curves = rows(design, search, detail).about(design, Display.MM).size();
        return stepped(
                axis,
                answer instanceof Passing
                        ? detail.affords(curves * effort(design, search), FEWEST_POINTS, MOST_POINTS)
                        : POINTS_OF_THE_BEST);
    }

    /** A range without a count gets round steps, about so many. */
    private static Variation stepped(Variation axis, int points) {
        if (axis.count() > 0 || !(axis.parameter() instanceof Quantity quantity)) {
            return axis;
        }
        double rough = (axis.to() - axis.from()) / points;
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = power
                * DoubleStream.of(1, 2, 5, 10)
                        .filter(lead -> lead * power >= rough * (1 - 1e-9))
                        .findFirst()
                        .orElse(10);
        double first =
                Numbers.tidy(Math.ceil(axis.from() / step - 1e-9) * step, Math.abs(axis.to()) + Math.abs(axis.from()));
        return axis.kind() == Variation.Kind.LOGARITHMIC || first + step > axis.to()
                ? axis.counted(points)
                : Variation.stepped(quantity, first, axis.to(), step);
    }

    /** The microseconds of one point. */
    public double effort(Design design, Search search) {
        double designs = answer instanceof Passing
                ? DESIGNS_OF_A_POINT
                : Math.min(
                        20_000,
                        new Space(
                                        design,
                                        search.varying(
                                                Usage.inUse(design, free(search).variables())))
                                .size());
        return designs
                * design.model().effort(design)
                * Combinations.of(forAll, design).size();
    }

    /**
     * The answers along each curve; empty where nothing passes. While long searches run, {@code soFar} is given the same lists
     * with each point that is known, from any thread but one at a time. Every curve grows from the left.
     */
    public List<List<Optional<Point>>> points(
            Variation axis, List<Design> curves, Search search, Job job, Consumer<List<List<Optional<Point>>>> soFar) {
        int count = axis.count() * curves.size();
        IntFunction<Design> place =
                i -> curves.get(i % curves.size()).with(axis.parameter(), axis.at(i / curves.size()));
        if (answer instanceof Passing passing) {
            job.expect(count);
            return byCurve(
                    job.map(count, effort(curves.get(0), search), i -> {
                        job.advance(1);
                        return passing(place.apply(i), passing);
                    }),
                    curves.size());
        }
        Search free = free(search);
        if (free.variables().isEmpty()) {
            throw InputException.of(
                    "the best design needs something to vary that the chart does not set; choose it in the Optimise view");
        }
        List<Optional<Point>> known = new ArrayList<>(Collections.nCopies(count, Optional.empty()));
        return byCurve(
                job.each(count, (i, share) -> {
                    Optional<Point> point = best(place.apply(i), free, share);
                    synchronized (known) {
                        known.set(i, point);
                        if (share.done() > 0) {
                            soFar.accept(byCurve(known, curves.size()));
                        }
                    }
                    return point;
                }),
                curves.size());
    }

    private static <T> List<List<T>> byCurve(List<T> points, int curves) {
        return IntStream.range(0, curves)
                .mapToObj(curve -> IntStream.range(0, points.size() / curves)
                        .mapToObj(i -> points.get(i * curves + curve))
                        .toList())
                .toList();
    }

    private Optional<Point> passing(Design design, Passing passing) {
        Scalar sought = passing.sought.parameter();
        Design judged = Combinations.forAll(forAll, design);
        return Limits.extreme(judged, passing.sought, passing.least).map(found -> {
            Evaluator there = new Evaluator(judged.with(sought, found.value()), List.of());
            there.run();
            return new Point(
                    found.value(), design.with(sought, found.value()), found.beyond(), there.breaksRule(), true);
        });
    }

    private Optional<Point> best(Design design, Search search, Job job) {
        return Best.of(design, search, forAll, job).flatMap(best -> {
            OptionalDouble y = answer instanceof BestSize size
                    ? best.design().uses(size.size)
                            ? OptionalDouble.of(best.design().get(size.size))
                            : OptionalDouble.empty()
                    : ((BestOutput) answer).output.of(Combinations.forAll(forAll, best.design()), search.rates());
            return y.stream()
                    .mapToObj(figure -> new Point(
                            figure,
                            best.design(),
                            best.candidate().governing().orElse(null),
                            best.candidate().breaksRule(),
                            best.isProven()))
                    .findFirst();
        });
    }

    /** The search without what the chart sets. */
    private Search free(Search search) {
        List<Variation> free = search.variables().stream()
                .filter(variable -> !variable.parameter().equals(x.parameter())
                        && !members.sets(variable.parameter())
                        && forAll.stream().noneMatch(all -> all.parameter().equals(variable.parameter())))
                .toList();
        return search.varying(free);
    }
}
