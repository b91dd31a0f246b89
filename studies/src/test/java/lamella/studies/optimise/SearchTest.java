package lamella.studies.optimise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.Catalogue;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Quantity;
import lamella.engine.model.Result;
import lamella.engine.model.Scalar;
import lamella.engine.model.Status;
import lamella.engine.quantity.Numbers;
import lamella.studies.Toys;
import lamella.studies.sweep.Grid;
import lamella.studies.sweep.Variation;
import lamella.studies.work.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SearchTest {
    private static Search search(Design design, String objectives, boolean allowRuleBreaks, String... variables) {
        return new Search(
                Toys.vary(design, variables),
                Stream.of(objectives.split(",", -1))
                        .map(key -> Objective.parse(key, design.model()))
                        .toList(),
                allowRuleBreaks,
                Rates.INDICATIVE);
    }

    private static Outcome run(Design design, String objectives, String... variables) {
        return search(design, objectives, false, variables).run(design, new Job());
    }

    private static double least(Design design, String... variables) {
        Outcome outcome = run(design, "f", variables);
        Candidate best = outcome.best().orElseThrow();
        Result again = outcome.design(best).evaluate();
        assertThat(again.status()).isEqualTo(Status.PASS);
        assertThat(again.breaksRule()).isFalse();
        assertThat(outcome.verdict()).contains("not proven");
        return best.objective(0);
    }

    @Test
    void onAGridTheFrontIsThatOfBruteForce() {
        Random random = new Random(5);
        int fronts = 0;
        int misses = 0;
        for (Model model : Catalogue.models()) {
            // Brute force over a verified structure takes minutes, so the purlin stands for them all.
            boolean slow =
                    List.of("continuous-beam", "truss", "arch", "portal-frame").contains(model.key());
            for (int trial = 0; trial < 8 && !slow && !model.checks().isEmpty(); trial++) {
                Design design = model.defaults();
                List<Variation> axes = randomAxes(design, random);
                List<Objective> usual = new ArrayList<>(Objective.all(model).stream()
                        .filter(one -> one.of(design, Rates.INDICATIVE).isPresent())
                        .limit(5)
                        .toList());
                Collections.shuffle(usual, random);
                if (trial % 4 == 1 && !usual.get(0).target().isUtilisation()) {
                    usual.set(1, Objective.parse("utilisation", model));
                }
                Search search = new Search(axes, usual.subList(0, 1 + trial % 2), trial % 3 == 0, Rates.INDICATIVE);
                Outcome outcome = search.run(design, new Job(3));

                List<Result> all =
                        everyDesign(design, axes).map(Design::evaluate).toList();
                List<Result> passing = all.stream()
                        .filter(result -> result.status() == Status.PASS)
                        .filter(result -> search.allowRuleBreaks() || !result.breaksRule())
                        .toList();
                List<List<Double>> acceptable = passing.stream()
                        .filter(result -> result.design()
                                .secondOpinion()
                                .filter(second -> second.contradicts(result))
                                .isEmpty())
                        .map(result -> figures(search, result.design()))
                        .toList();
                assertThat(outcome.exhaustive()).isTrue();
                assertThat(outcome.tried()).isEqualTo(all.size());
                // Only the designs that reach the front are put to a second opinion.
                assertThat(outcome.acceptable()).isBetween((long) acceptable.size(), (long) passing.size());
                assertThat(outcome.invalidCount())
                        .isEqualTo(all.stream()
                                .filter(result -> result.status() == Status.INVALID)
                                .count());
                assertThat(outcome.front().stream().map(best -> figures(search, outcome.design(best))))
                        .as("%s %s", model, search)
                        .containsExactlyInAnyOrderElementsOf(undominated(acceptable));
                fronts += outcome.front().size() > 1 ? 1 : 0;
                misses += outcome.acceptable() < outcome.tried() ? 1 : 0;
            }
        }
        assertThat(fronts).isGreaterThan(3);
        assertThat(misses).isGreaterThan(20);
    }

    private static List<Variation> randomAxes(Design design, Random random) {
        List<Scalar> inputs = new ArrayList<>(design.model().leading().stream()
                .filter(design::uses)
                .filter(Quantity.class::isInstance)
                .toList());
        Collections.shuffle(inputs, random);
        return inputs.stream()
                .limit(3)
                .map(input -> Variation.all(input, design).resolved(design))
                .map(range -> Variation.listed(
                        range.parameter(),
                        random.doubles(5).map(range::pick).boxed().toList()))
                .toList();
    }

    private static Stream<Design> everyDesign(Design design, List<Variation> axes) {
        return axes.isEmpty()
                ? Stream.of(design)
                : axes.get(0).values().stream()
                        .flatMap(value ->
                                everyDesign(design.with(axes.get(0).parameter(), value), axes.subList(1, axes.size())));
    }

    /** Rounded, since figures that differ by rounding noise count as a tie. */
    private static List<Double> figures(Search search, Design design) {
        return search.objectives().stream()
                .map(objective ->
                        Numbers.rounded(objective.of(design, search.rates()).orElseThrow(), 10))
                .toList();
    }

    private static List<List<Double>> undominated(List<List<Double>> all) {
        return all.stream()
                .distinct()
                .filter(one -> all.stream()
                        .noneMatch(other -> !other.equals(one)
                                && IntStream.range(0, one.size()).allMatch(i -> other.get(i) <= one.get(i))))
                .toList();
    }

    @Test
    void aRuleIsBrokenOnlyWhenThatIsAllowed() {
        Design design = Toys.of(1, x -> x[0], x -> x[0] < 2 ? Double.NaN : 4 / x[0], x -> x[0] < 7);
        assertThat(run(design, "f", "x0=0:10:11").best().orElseThrow().input(0)).isEqualTo(7);
        assertThat(search(design, "f", true, "x0=0:10:11")
                        .run(design, new Job())
                        .best()
                        .orElseThrow()
                        .input(0))
                .isEqualTo(4);

        Outcome onlyBreakers = run(design, "f", "x0=0:6:7");
        assertThat(onlyBreakers.best()).isEmpty();
        assertThat(onlyBreakers.nearestMiss().orElseThrow().input(0)).isEqualTo(4);
        assertThat(onlyBreakers.verdict()).contains("breaks a rule", "2 were invalid");

        Outcome failing = run(design, "f", "x0=2/3/2.5");
        assertThat(failing.nearestMiss().orElseThrow().input(0)).isEqualTo(3);
        assertThat(failing.verdict()).contains("None of the 3", "1.333", "governed by check");
        assertThat(run(design, "f", "x0=0/1").verdict()).contains("invalid", "hole");
    }

    @Test
    void stockSizesAreWholeLamellasOfTheDesignsOwnThickness() {
        Design design = Catalogue.model("tapered-beam").defaults().with("lamella-thickness", "33.3");
        Outcome outcome = run(design, "volume", "end-height=850:1000:stock");
        assertThat(outcome.axes().get(0).values()).containsExactly(865.8, 899.1, 932.4, 965.7, 999.0);
        assertThatThrownBy(() -> run(design, "volume", "end-height=850:1000:stock", "lamella-thickness=30/40"))
                .hasMessageContaining("depend on lamella-thickness");
    }

    /** The least of Σx with Σx⁻³ ≤ 1 has every x at ∛n. */
    @Test
    void theSeededSearchFollowsALimitInTenDimensions() {
        Design design = Toys.of(
                10,
                x -> Arrays.stream(x).sum(),
                x -> Arrays.stream(x).map(y -> 1 / (y * y * y)).sum());
        assertThat(least(
                        design,
                        IntStream.range(0, 10)
                                .mapToObj(i -> "x" + i + "=0.1:50")
                                .toArray(String[]::new)))
                .isCloseTo(10 * Math.cbrt(10), withinPercentage(0.05));
    }

    /** Between two circles lies a crescent of less than 0.01 % of the ranges; its lower tip is where they cross. */
    @Test
    void theSeededSearchFindsTheTipOfANarrowCrescent() {
        Design design = Toys.of(
                2,
                x -> Math.pow(x[0] - 10, 3) + Math.pow(x[1] - 20, 3),
                x -> Math.max(10 / Math.hypot(x[0] - 5, x[1] - 5), Math.hypot(x[0] - 6, x[1] - 5) / 9.1));
        double tip = Math.pow(4.095, 3) + Math.pow(-15 - Math.sqrt(100 - 9.095 * 9.095), 3);
        assertThat(least(design, "x0=13:100", "x1=0:100")).isCloseTo(tip, withinPercentage(0.05));
    }

    /** With b h² ≥ 600 and h ≤ 6.5 b, the least area among whole widths is at b = 3 and h = √200. */
    @Test
    void theSeededSearchMixesListedAndContinuousValues() {
        Design design = Toys.of(2, x -> x[0] * x[1], x -> Math.max(600 / (x[0] * x[1] * x[1]), x[1] / (6.5 * x[0])));
        assertThat(least(design, "x0=1:40:40", "x1=1:100")).isCloseTo(3 * Math.sqrt(200), withinPercentage(0.05));
    }

    @Test
    void theSeededSearchFindsASmallRegionThatKeepsTheRules() {
        Design design = Toys.of(
                4, x -> Arrays.stream(x).sum(), x -> 0.5, x -> Arrays.stream(x).anyMatch(y -> y < 6.9 || y > 8));
        assertThat(least(design, "x0", "x1", "x2", "x3")).isCloseTo(4 * 6.9, withinPercentage(0.05));
    }

    /** The true front of x0 against (1 + x1) / x0 is x1 = 0, from x0 = 1 to 10. */
    @Test
    void aSeededFrontIsCloseToTheTrueOneAndTheSameOnAnyThreads() {
        Design design = Toys.of(2, x -> x[0], x -> (1 + x[1]) / x[0]);
        Search search = search(design, "f,utilisation", false, "x0=0.1:10", "x1");
        List<List<Double>> front = inputs(search.run(design, new Job(1)).front());
        assertThat(inputs(search.run(design, new Job(2)).front())).isEqualTo(front);
        assertThat(inputs(search.run(design, new Job(7)).front())).isEqualTo(front);
        assertThat(front.stream().map(x -> x.get(0))).isSorted().startsWith(1.0).endsWith(10.0);
        assertThat(front.stream().map(x -> -(1 + x.get(1)) / x.get(0)))
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(front).allSatisfy(x -> assertThat(x.get(1)).isLessThan(0.01));
    }

    @Test
    void tiesOnAGridDoNotDependOnTheThreads() {
        Design design = Toys.of(2, x -> Math.rint(x[0]), x -> 0.5);
        Search search = search(design, "f", false, "x0=0:10:300", "x1=0:10:200");
        List<List<Double>> candidates = inputs(search.run(design, new Job(1)).candidates());
        assertThat(inputs(search.run(design, new Job(2)).candidates())).isEqualTo(candidates);
        assertThat(inputs(search.run(design, new Job(7)).candidates())).isEqualTo(candidates);
    }

    private static List<List<Double>> inputs(List<Candidate> candidates) {
        return candidates.stream()
                .map(one -> List.of(one.input(0), one.input(1)))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"x0=0:10", "x0=0:10:5000000"})
    void cancellingStopsTheWork(String variable) {
        Job job = new Job(2);
        AtomicLong runs = new AtomicLong();
        Design design = Toys.of(1, x -> x[0], x -> {
            if (runs.incrementAndGet() == 100) {
                job.cancel();
            }
            return 0.5;
        });
        assertThatThrownBy(() -> search(design, "f", false, variable).run(design, job))
                .isInstanceOf(CancellationException.class);
        assertThat(runs.get()).isLessThan(5000);
    }

    @Test
    void theLeastPassingValueIsRoundedUpAndKeepsTheRulesWhereItCan() {
        assertThat(leastPassing(Toys.of(1, x -> 0, x -> Math.PI / (x[0] + 1e-9))))
                .hasValue(3.142);
        assertThat(leastPassing(Toys.of(1, x -> 0, x -> x[0] < 2 ? 3 : 0.5))).hasValue(2);
        assertThat(leastPassing(Toys.of(1, x -> 0, x -> x[0] < 2 ? 3 : 0.5, x -> x[0] < 6.5)))
                .hasValue(6.5);
        assertThat(leastPassing(Toys.of(1, x -> 0, x -> x[0] < 2 ? Double.NaN : 0.5, x -> true)))
                .hasValue(2);
        assertThat(leastPassing(Toys.of(1, x -> 0, x -> 2))).isEmpty();
    }

    private static OptionalDouble leastPassing(Design design) {
        return LeastPassing.of(design, (Quantity) design.model().scalar("x0"), new Job());
    }

    /** Held against every design of the grid, each with its own second opinion. */
    @Test
    void theRowsUnderTheBestAreTheTrueNextBestAndEachIsMarkedTruly() {
        Design floor = Catalogue.model("composite-beam").defaults().with("span", "7.2");
        List<Variation> axes =
                Toys.vary(floor, "web-height=200:600:81", "web-width=100:300:41", "slab-height=60:120:31");
        Objective volume = Objective.parse("volume", floor.model());
        Outcome outcome = new Search(axes, List.of(volume), false, Rates.INDICATIVE).run(floor, new Job());
        List<Candidate> rows = outcome.candidates().stream()
                .filter(row -> row.verdict().equals("passes"))
                .limit(20)
                .toList();
        double last = rows.get(19).objective(0) * (1 - 1e-9);
        List<Design> passing = new ArrayList<>();
        Grid grid = new Grid(floor, axes, 0);
        grid.run(
                0,
                grid.size(),
                List.of(volume.target()),
                new Job(1),
                () -> passing,
                (found, index, inputs, evaluator, status) -> {
                    if (status == Status.PASS
                            && !evaluator.breaksRule()
                            && volume.target().read(evaluator) < last) {
                        found.add(floor.with(axes.get(0).parameter(), inputs[0])
                                .with(axes.get(1).parameter(), inputs[1])
                                .with(axes.get(2).parameter(), inputs[2]));
                    }
                });
        Predicate<Design> confirmed =
                design -> design.secondOpinion().orElseThrow().result().status() == Status.PASS;
        assertThat(outcome.exhaustive()).isTrue();
        assertThat(rows.stream().map(outcome::design))
                .allMatch(confirmed)
                .containsAll(passing.stream().filter(confirmed).toList());
        assertThat(passing.stream().filter(confirmed)).hasSizeGreaterThan(10);
        assertThat(outcome.candidates().stream()
                        .filter(row -> row.verdict().equals("passes"))
                        .skip(20)
                        .limit(100)
                        .map(outcome::design))
                .allMatch(confirmed);
    }
}
