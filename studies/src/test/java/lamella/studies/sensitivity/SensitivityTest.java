package lamella.studies.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lamella.engine.model.Design;
import lamella.studies.Toys;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Target;
import lamella.studies.work.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SensitivityTest {
    private static final int N = 16_384;

    private static Sensitivity of(Design design, String... inputs) {
        return new Sensitivity(
                Toys.vary(design, inputs), Target.parse("f", design.model()), Sensitivity.Method.SOBOL, N);
    }

    private static Sobol sobol(Design design, String range, int threads) {
        String[] inputs = design.model().parameters().stream()
                .map(input -> input.key() + "=" + range)
                .toArray(String[]::new);
        return of(design, inputs).sobol(design, N, new Job(threads));
    }

    private static void assertIndices(Sobol.Indices found, double first, double total) {
        assertThat(found.first().value()).isCloseTo(first, within(0.005));
        assertThat(found.total().value()).isCloseTo(total, within(0.005));
        assertThat(found.first().margin()).isBetween(Math.abs(found.first().value() - first), 0.05);
        assertThat(found.total().margin()).isBetween(Math.abs(found.total().value() - total), 0.05);
    }

    @Test
    void ishigamiOnAnyNumberOfThreads() {
        Design design = Toys.of(
                3, x -> Math.sin(x[0]) * (1 + 0.1 * Math.pow(x[2], 4)) + 7 * Math.pow(Math.sin(x[1]), 2), x -> 0);
        String range = -Math.PI + ":" + Math.PI;
        Sobol sobol = sobol(design, range, 1);
        assertIndices(sobol.indices().get(0), 0.3139, 0.5576);
        assertIndices(sobol.indices().get(1), 0.4424, 0.4424);
        assertIndices(sobol.indices().get(2), 0, 0.2437);
        assertThat(sobol(design, range, 2)).isEqualTo(sobol);
        assertThat(sobol(design, range, 7)).isEqualTo(sobol);
    }

    @Test
    void gFunction() {
        double[] a = {0, 1, 4.5, 9, 99, 99, 99, 99};
        Design design = Toys.of(
                a.length,
                x -> IntStream.range(0, a.length)
                        .mapToDouble(i -> (Math.abs(4 * x[i] - 2) + a[i]) / (1 + a[i]))
                        .reduce(1, (p, q) -> p * q),
                x -> 0);
        double[] own =
                Arrays.stream(a).map(each -> 1 / (3 * (1 + each) * (1 + each))).toArray();
        double product = Arrays.stream(own).reduce(1, (p, v) -> p * (1 + v));
        Sobol sobol = sobol(design, "0:1", 2);
        for (int i = 0; i < a.length; i++) {
            assertIndices(
                    sobol.indices().get(i), own[i] / (product - 1), own[i] * product / (1 + own[i]) / (product - 1));
        }
    }

    /** Two equally likely values 0 and 1 have the variance 1/4; a range from 0 to 1 has 1/12. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 1e200, 1e-200})
    void listedValuesAreEquallyLikelyAtAnyScale(double scale) {
        Design design = Toys.of(2, x -> scale * (x[0] + x[1]), x -> 0);
        Sobol sobol = of(design, "x0=0/1", "x1=0:1").sobol(design, N, new Job());
        assertIndices(sobol.indices().get(0), 0.75, 0.75);
        assertIndices(sobol.indices().get(1), 0.25, 0.25);
    }

    /** With x0 valid on half its range, its variance is a quarter of that of x1. */
    @Test
    void invalidSamplesAreCountedAndExplained() {
        Sobol sobol = sobol(Toys.of(2, x -> x[0] + x[1], x -> x[0] < 0.5 ? Double.NaN : 0), "0:1", 2);
        assertThat(sobol.reasons()).containsExactly(Map.entry(Toys.HOLE.general(), sobol.evaluations() / 2));
        assertThat(String.join(" ", sobol.notes())).contains("32 768 of 65 536", "hole");
        assertIndices(sobol.indices().get(0), 0.2, 0.2);
        assertIndices(sobol.indices().get(1), 0.8, 0.8);
    }

    @Test
    void withNothingToMeasureThereIsANoteAndNoNaN() {
        Sobol invalid = sobol(Toys.of(2, x -> 1, x -> Double.NaN), "0:1", 2);
        assertThat(invalid.indices()).isEmpty();
        assertThat(invalid.mean()).isZero();
        assertThat(invalid.notes().get(0)).contains("Too few");
        Sobol flat = sobol(Toys.of(2, x -> 0.1, x -> 0), "0:1", 2);
        assertThat(flat.indices().get(0).total()).isEqualTo(new Sobol.Estimate(0, 0));
        assertThat(flat.notes().get(0)).contains("does not vary");
    }

    @Test
    void swingsComeWidestFirstWithTheirElasticities() {
        Design design = Toys.of(2, x -> x[0] / (x[1] * x[1]), x -> x[0] > 1.15 ? Double.NaN : 0);
        Sensitivity study = of(design, "x0=±20%", "x1=±20%");
        List<Swing> swings = study.swings(design, 5, new Job());
        assertThat(swings.get(0).width()).isCloseTo(1 / 0.64 - 1 / 1.44, within(1e-12));
        assertThat(swings.get(0).elasticity().orElseThrow()).isCloseTo(-2, within(1e-6));
        assertThat(swings.get(0).sentence(study.target(), Display.MM))
                .isEqualTo("10 % more input 1 lowers the figure by 17 %.");
        assertThat(swings.get(1).sentence(study.target(), Display.MM))
                .contains("raises the figure by 10 %", "1 of its 5 values", "hole");
    }
}
