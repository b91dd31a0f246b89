package lamella.engine.mechanics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import lamella.engine.Designs;
import lamella.engine.formula.Recorder;
import lamella.engine.model.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SectionStressTest {
    private static Result result(String settings) {
        return Designs.of("section-stress", settings).evaluate();
    }

    @Test
    void theStressesIntegrateToTheForces() {
        Random random = new Random(5);
        for (int trial = 0; trial < 100; trial++) {
            boolean flanged = trial % 2 == 0;
            double height = 100 + 500 * random.nextDouble();
            TeeSection section = flanged
                    ? TeeSection.flanged(
                            Recorder.NONE, height, 80, 20 + 600 * random.nextDouble(), height * random.nextDouble())
                    : TeeSection.rectangle(Recorder.NONE, height, 80);
            PointStress.Forces forces = new PointStress.Forces(
                    1e7 * random.nextGaussian(),
                    1e4 * random.nextGaussian(),
                    flanged ? 0 : 0.1 * random.nextGaussian());
            assertThat(integral(section, forces, (z, stress) -> stress.shear()))
                    .isCloseTo(forces.shear(), within(1e-6));
            assertThat(integral(section, forces, (z, stress) -> stress.normal()))
                    .isCloseTo(0, within(1e-6));
            assertThat(integral(section, forces, (z, stress) -> z * stress.normal()))
                    .isCloseTo(forces.moment(), within(1e-3));
        }
    }

    @Test
    void aTaperedEdgeIsFreeOfTraction() {
        Result result = result("height=200 level=100 taper=-0.05");
        assertThat(result.value("shear-stress")).isCloseTo(-0.025 * result.value("normal-stress"), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        "level=0, 45",
        "level=0 shear-force=-30, -45",
        "level=150, 0",
        "level=-150, 90",
        "level=-150 shear-force=-30, 90"
    })
    void theMajorStressTurnsOverTheDepth(String settings, double angle) {
        assertThat(result("height=300 " + settings).value("major-angle")).isCloseTo(angle, within(1e-9));
    }

    @Test
    void theJunctionTakesTheWebsStress() {
        // The centroid lies 100 mm below the top, on the junction.
        Result result = result("height=300 width=100 flange-width=400 flange-height=100 level=0 shear-force=40");
        assertThat(result.value("shear-stress")).isCloseTo(40e3 * 2e6 / (100 * 4e8), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        "level=151, outside the section",
        "flange-height=300, thinner than",
        "flange-height=50 taper=0.1, rectangle only"
    })
    void saysWhereTheMethodEnds(String settings, String reason) {
        assertThat(result("height=300 " + settings).notes().get(0).text()).contains(reason);
    }
    /** Simpson's rule over flange and web, which is exact for these parabolas. */
    private static double integral(
            TeeSection section, PointStress.Forces forces, ToDoubleBiFunction<Double, PointStress> part) {
        double sum = 0;
        for (boolean flange : List.of(true, false)) {
            double from = flange ? section.top() : section.junction();
            double to = flange ? section.junction() : section.bottom();
            for (int i = 0; i <= 2; i++) {
                double z = from + i * (to - from) / 2;
                sum += (i == 1 ? 4 : 1)
                        * (to - from)
                        / 6
                        * section.width(flange)
                        * part.applyAsDouble(z, PointStress.in(Recorder.NONE, section, forces, z, flange));
            }
        }
        return sum;
    }
}
