package lamella.studies.optimise;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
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
 */
@Internal
public record DesignChart(Variation x, Members members, Answer answer, List<Variation> forAll) {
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
                throw new InputException(kind + " needs a key after it, as in "
                        + (kind.equals("best") ? "best cost" : kind + " height=100:600:stock"));
            } else if (!kind.equals("best")) {
                Variation sought = Variation.parse(words[1], design, notation);
                if (!(sought.parameter() instanceof Quantity)) {
                    throw new InputException(sought.parameter().key()
                            + " is a choice, whose options have no order; chart the best design's output instead");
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

    public DesignChart {
        forAll = List.copyOf(forAll);
    }

    /** The place of each point on the x axis. A range without a count gets round steps. */
    public Variation axis(Design design, Search search, Detail detail) {
        Variation axis = x.resolved(design);
        if (axis.count() > 0 || !(axis.parameter() instanceof Quantity quantity)) {
            Ceiling.CURVE_POINTS.require(axis.count());
            return axis;
        }
        double curves = members.about(design, Display.MM).size();
        int points = answer instanceof Passing
                ? detail.affords(curves * effort(design, search), FEWEST_POINTS, MOST_POINTS)
                : POINTS_OF_THE_BEST;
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
                : Math.min(20_000, new Space(design, at(design, search)).size());
        return designs
                * design.model().effort(design)
                * Combinations.of(forAll, design).size();
    }

    /** The answers along one curve; empty where nothing passes. */
    public List<Optional<Point>> along(Variation axis, Design member, Search search, Job job) {
        if (answer instanceof Passing passing) {
            return job.map(axis.count(), effort(member, search), i -> {
                job.advance(1);
                return passing(member.with(axis.parameter(), axis.at(i)), passing);
            });
        }
        return axis.values().stream()
                .map(value -> best(member.with(axis.parameter(), value), search, job))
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

    private Optional<Point> best(Design design, Search whole, Job job) {
        Search search = at(design, whole);
        if (search.variables().isEmpty()) {
            throw new InputException(
                    "the best design needs something to vary that the chart does not set; choose it in the Optimise view");
        }
        Outcome outcome = search.run(Combinations.forAll(forAll, design), job);
        return outcome.best().flatMap(best -> {
            Design judged = outcome.design(best);
            OptionalDouble y = answer instanceof BestSize size
                    ? OptionalDouble.of(judged.get(size.size))
                    : ((BestOutput) answer).output.of(judged, search.rates());
            return y.stream()
                    .mapToObj(figure -> new Point(
                            figure,
                            best.in(design, outcome.axes()),
                            best.governing().orElse(null),
                            best.breaksRule(),
                            outcome.exhaustive()))
                    .findFirst();
        });
    }

    /** The search for its first objective, without what the chart sets, and what this design's scheme does not have. */
    private Search at(Design design, Search search) {
        List<Variation> free = search.variables().stream()
                .filter(variable -> !variable.parameter().equals(x.parameter())
                        && !members.sets(variable.parameter())
                        && forAll.stream().noneMatch(all -> all.parameter().equals(variable.parameter())))
                .toList();
        return search.seeking(search.objectives().subList(0, 1)).varying(Usage.inUse(design, free));
    }
}
