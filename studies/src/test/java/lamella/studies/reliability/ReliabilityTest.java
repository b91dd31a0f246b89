package lamella.studies.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.Catalogue;
import lamella.engine.model.Check;
import lamella.engine.model.Design;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Unit;
import lamella.studies.probability.Distribution;
import lamella.studies.probability.Hermite;
import lamella.studies.probability.Law;
import lamella.studies.probability.Normal;
import lamella.studies.work.Detail;
import lamella.studies.work.Job;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.distribution.continuous.GammaDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReliabilityTest {
    /** A sheet of the inputs x1, x2 and so on. */
    private static Design sheet(int inputs, String... checks) {
        return Catalogue.sheet(
                        "case",
                        IntStream.rangeClosed(1, inputs)
                                        .mapToObj(i -> "input x" + i + ": x" + i + " = 0\n")
                                        .collect(Collectors.joining())
                                + IntStream.range(0, checks.length)
                                        .mapToObj(i -> "check c" + i + ": " + checks[i] + "\n")
                                        .collect(Collectors.joining()))
                .defaults();
    }

    /** The last law is that of all further inputs. */
    private static Reliability question(Design design, String laws, String... correlations) {
        String[] each = laws.split(" ", -1);
        return new Reliability(
                IntStream.range(0, design.model().parameters().size())
                        .mapToObj(i -> RandomInput.parse(
                                "x" + (i + 1) + "=" + each[Math.min(i, each.length - 1)], design, Notation.UNKNOWN))
                        .toList(),
                Stream.of(correlations)
                        .map(text -> Correlation.parse(text, design.model(), Notation.UNKNOWN))
                        .toList(),
                null,
                0);
    }

    private static Assessment assess(Design design, String laws, String... correlations) {
        return question(design, laws, correlations).assess(design, Detail.MEDIUM, new Job());
    }

    private static String sum(String term, int from, int to) {
        return IntStream.rangeClosed(from, to)
                .mapToObj(i -> term.replace("x", "x" + i))
                .collect(Collectors.joining(" + ", "(", ")"));
    }

    private static void assertNear(Assessment found, double probability) {
        assertThat(found.estimate().spread()).isLessThan(0.05);
        assertThat(found.estimate().probability())
                .isCloseTo(
                        probability, withinPercentage(1 + 350 * found.estimate().spread()));
    }

    /** OpenTURNS's stressed bar, and problems of TNO's challenge with their published probabilities. The indices are of their geometry. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bar                    | 2  | lognormal:300:30 normal:75000:5000 | x2 / (100 * π) / x1 | 0.029198 | 1.88105
            75, no slope at first  | 2  | normal:0:1 | exp(x1 * x2 - 3) | 0.00982 | 2.44949
            four branches          | 2  | normal:0:1 | exp(-min(3 + 0.1 * (x1 - x2)^2 - abs(x1 + x2) / sqrt(2), 7 / sqrt(2) - abs(x1 - x2))) | 0.00222 | 3
            89, FORM goes astray   | 2  | normal:0:1 | exp(-min(8 - x1^2 - x2, 6 - x1 / 5 - x2)) | 0.00547 | 2.78388
            28, two design points  | 2  | normal:78064:11710 normal:0.0104:0.00156 | exp((146.14 - x1 * x2) / 100) | 1.46e-7 | 5.3331
            25, a corner           | 2  | normal:0:1 | exp(-max(x1^2 - 8 * x2 + 16, 32 - 16 * x1 + x2) / 10) | 4.15e-5 | NaN
            """)
    void meetsPublishedProblems(String name, int inputs, String laws, String check, double probability, double index) {
        Assessment found = assess(sheet(inputs, check), laws);
        assertNear(found, probability);
        if (!Double.isNaN(index)) {
            assertThat(found.ways().get(0).index()).as(name).isCloseTo(index, within(1e-3));
            assertThat(found.ways().get(0).influences().stream()
                            .mapToDouble(Double::doubleValue)
                            .sum())
                    .isCloseTo(1, within(1e-9));
        }
    }

    @Test
    void addsUpTheChecksOfASystem() {
        Assessment found = assess(sheet(3, "exp((x1 + x2 + x3) / sqrt(3) - 3)", "exp(x3 - 3)"), "normal:0:1");
        assertNear(found, 0.002575);
        assertThat(found.ways()).allSatisfy(way -> assertThat(way.index()).isCloseTo(3, within(1e-4)));
    }

    @Test
    void findsWaysToFailThatNoSlopeLeadsTo() {
        assertNear(
                assess(sheet(3, "if(x2 < -4.6, 2, exp(x1 - 5))"), "normal:0:1"), Normal.below(-4.6) + Normal.below(-5));
        assertNear(
                assess(sheet(4, sum("x^2", 1, 4) + " / 36"), "normal:0:1"),
                1 - new ChiSquaredDistribution(4).cumulativeProbability(36));
        // Its utilisation is 0 at the origin.
        assertThat(assess(sheet(2, "x1^2 / 9 + x2^2 / 16"), "normal:0:1")
                        .ways()
                        .get(0)
                        .index())
                .isCloseTo(3, within(1e-4));
        // Four design points, by the integral of the Bessel function K_0.
        assertNear(assess(sheet(2, "abs(x1 * x2) / 12.5"), "normal:0:1"), 8.035e-7);
    }

    @Test
    void copesWithManyInputs() {
        assertNear(assess(sheet(30, "exp(" + sum("x", 1, 30) + " / sqrt(30) - 5)"), "normal:0:1"), Normal.below(-5));
        assertNear(
                assess(sheet(20, "8.951 / " + sum("x", 1, 20)), "weibull:1:1"),
                new GammaDistribution(20, 1).cumulativeProbability(8.951));
    }

    @Test
    void correlatesTheInputsThemselves() {
        Design design = sheet(3, "x2 / (1000 * x3) + (x1 / (200 * x3))^2");
        assertThat(assess(
                                design,
                                "lognormal:500:100 lognormal:2000:400 uniform:5:0.5",
                                "x1,x2=0.3",
                                "x1,x3=0.2",
                                "x2,x3=0.2")
                        .ways()
                        .get(0)
                        .index())
                .isCloseTo(1.7728, within(1e-4));
        assertNear(assess(sheet(2, "exp(x1 + x2 - 4)"), "normal:0:1", "x1,x2=0.6"), Normal.below(-4 / Math.sqrt(3.2)));
    }

    @Test
    void everyLawHasItsMeanAndDeviationByBothWays() {
        Hermite rule = new Hermite(40);
        double[] drawn = new double[100_000];
        for (Law law : Law.values()) {
            Distribution distribution = new Distribution(law, 5, 1.5);
            assertThat(IntStream.range(0, 40)
                            .mapToDouble(i -> rule.weight(i) * Math.pow(distribution.at(rule.point(i)) - 5, 2))
                            .sum())
                    .isCloseTo(2.25, within(1e-5));
            distribution.draw(Points.stream(1, 1), drawn, drawn.length);
            assertThat(Arrays.stream(drawn).average().orElseThrow()).isCloseTo(5, within(0.02));
            assertThat(Arrays.stream(drawn)
                                    .filter(value -> value > distribution.at(1.5))
                                    .count()
                            / 1e5)
                    .isCloseTo(Normal.below(-1.5), within(0.003));
        }
        assertThat(Normal.index(Normal.below(-12))).isCloseTo(12, within(1e-9));
    }

    /** The seed is fixed, so each of 200 problems reads the same random numbers along another direction and at another level. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void intervalsCoverTheTruthAsOftenAsTheySay(boolean plain) {
        Random random = new Random(28);
        int covered = 0;
        for (int i = 0; i < 200; i++) {
            double[] any = random.doubles(6, -1, 1).toArray();
            double[] way = Points.times(any, 1 / Points.length(any));
            double index = plain ? 1 + random.nextDouble() : 4 + random.nextDouble();
            Problem.Trials plane = new Problem.Trials() {
                @Override
                public int capacity() {
                    return 64;
                }

                @Override
                public double[] run(double[][] values, int count) {
                    return IntStream.range(0, count)
                            .mapToDouble(k -> Math.exp(Points.dot(
                                            way,
                                            Stream.of(values)
                                                    .mapToDouble(row -> row[k])
                                                    .toArray())
                                    - index))
                            .toArray();
                }

                @Override
                public double single(double[] values, Check check) {
                    return Math.exp(Points.dot(way, values) - index);
                }
            };
            Sampler sampler = new Sampler(
                    new Problem(
                            Collections.nCopies(
                                    6, new Assessment.Source("", "", Unit.NONE, new Distribution(Law.NORMAL, 0, 1))),
                            null,
                            List.of(),
                            1,
                            1,
                            () -> plane),
                    5000,
                    new Job(1));
            Estimate found = plain ? sampler.plain(2000 + 37 * i) : sampler.estimate(List.of(Points.times(way, index)));
            assertThat(found.isPlain()).isEqualTo(plain);
            covered += found.low() <= Normal.below(-index) && Normal.below(-index) <= found.high() ? 1 : 0;
        }
        assertThat(covered).isBetween(182, 198);
    }

    @Test
    void isTheSameOnAnyNumberOfThreads() {
        Design design = sheet(2, "exp(x1 + x2 - 6)");
        Reliability question = question(design, "gumbel:0:0.5 normal:0:1");
        assertThat(question.assess(design, Detail.DRAFT, new Job(5)).estimate())
                .isEqualTo(question.assess(design, Detail.DRAFT, new Job(1)).estimate());
    }

    @Test
    void anInvalidSampleFailsAndIsCounted() {
        Design design = Catalogue.sheet("case", "input x1: x = 2 | X | 1:3 | > 0\ncheck c: x / 100")
                .defaults();
        Reliability question = question(design, "normal:2:1");
        Estimate found = new Reliability(question.inputs(), List.of(), null, 50_000)
                .assess(design, Detail.FULL, new Job())
                .estimate();
        assertThat(found.samples()).isEqualTo(50_000);
        assertThat(found.invalid() / 5e4).isEqualTo(found.probability()).isCloseTo(Normal.below(-2), within(0.002));
    }

    @Test
    void givesABoundWhereNothingFailsOrAllDoes() {
        Design design = sheet(1, "x1");
        Assessment safe = question(design, "uniform:0.5:0.1").assess(design, Detail.DRAFT, new Job());
        assertThat(safe.estimate().high())
                .isCloseTo(1 - Math.pow(0.025, 1.0 / safe.estimate().samples()), withinPercentage(0.01));
        assertThat(safe.result().english()).startsWith("P < ");
        assertThat(safe.weakest()).isEmpty();
        assertThat(question(design, "uniform:5:0.1")
                        .assess(design, Detail.DRAFT, new Job())
                        .result()
                        .english())
                .startsWith("P > ");
        assertThat(assess(design, "lognormal:1.2:0.12").ways().get(0).index()).isCloseTo(-1.7779, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            normal:1:-2     | x1,x2=0.1                      | x1: a mean of 1 with a deviation of -2 is not allowed
            normal:-10%     | x1,x2=0.1                      | the deviation must be above 0
            lognormal:0:1   | x1,x2=0.1                      | x1: a mean of 0 with a deviation of 1 is not allowed; the mean of a lognormal law must be above 0
            lognormal:10%   | x1,x2=0.1                      | the mean of a lognormal law must be above 0
            cauchy:1:1      | x1,x2=0.1                      | a law for x1
            normal:0:1      | x1,x2=1.2                      | x1,x2=1.2: a correlation must lie between -1 and 1
            normal:0:1      | x1,x2=0.9 x1,x3=0.9 x2,x3=-0.9 | x1,x2=0.9 x1,x3=0.9 x2,x3=-0.9: these correlations cannot all hold
            normal:0:1      | x1,x2=0.1 x2,x1=0.2            | this pair is given twice
            lognormal:1:1   | x1,x2=-0.7                     | x1,x2=-0.7: no distribution with these two laws has this correlation; it must lie between -0.5 and 1
            """)
    void refusesWhatCannotBe(String laws, String correlations, String reason) {
        assertThatThrownBy(() -> assess(sheet(3, "x1 + x2 + x3"), laws, correlations.split(" ", -1)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
    }
}
