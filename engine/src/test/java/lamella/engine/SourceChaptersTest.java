package lamella.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Set;
import lamella.engine.model.Design;
import lamella.engine.model.Profile;
import lamella.engine.model.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What only the sources' chapters ask for: a bending test, rotations, and the laws of the nonlinear analysis. */
class SourceChaptersTest {
    private static double value(Design design, String key) {
        return design.evaluate().values().entrySet().stream()
                .filter(entry -> entry.getKey().key().equals(key))
                .findFirst()
                .orElseThrow()
                .getValue();
    }

    private static List<Trace> traces(Design design, String key) {
        Profile profile = design.model().profiles().stream()
                .filter(one -> one.key().equals(key))
                .findFirst()
                .orElseThrow();
        return design.evaluate(Set.of(profile)).profiles().get(profile);
    }

    @ParameterizedTest
    @ValueSource(strings = {"method=gamma", "method=exact", "method=strut-and-tie", "propped=no"})
    void underItsFailureLoadTheWebIsFullyUsed(String settings) {
        Design beam =
                Designs.of("composite-beam", "load-shape=third-points dead-load=0 self-weight=on span=6 " + settings);
        double forces = value(beam, "failure-load");
        Design loaded = Designs.with(beam, "live-load=" + forces / 1.5 / 6000);
        assertThat(loaded.evaluate().checks()).anySatisfy((check, utilisation) -> {
            assertThat(check.key()).isEqualTo("tension-bending");
            assertThat(utilisation).isCloseTo(1, within(1e-7));
        });
    }

    @ParameterizedTest
    @CsvSource({"joint, 53100, 35400", "timber, 68700, 45800"})
    void aTestedLoadGivesTheThesisDesignAndServiceLoads(String failure, double design, double service) {
        Design beam = Designs.of("composite-beam", "load-shape=third-points tested-load=100 failed-in=" + failure);
        assertThat(value(beam, "test-design-load")).isCloseTo(design, within(1e-6));
        assertThat(value(beam, "test-service-load")).isCloseTo(service, within(1e-6));
    }

    /** The textbook's (1.288), (1.297) and example 1.36, with 40 kN in all on 4 m. */
    @ParameterizedTest
    @CsvSource({
        "simple-uniform load=10, 24",
        "simple-point force=40, 16",
        "cantilever-point force=40, 2",
        "cantilever-uniform load=10, 6"
    })
    void sectionsTurnAsWithoutShearAndTheAxisFollowsTheDeflection(String load, double divisor) {
        Design beam = Designs.of(
                "shear-deflection", "material=isotropic modulus=10000 span=4 width=120 height=1000 case=" + load);
        assertThat(Math.toRadians(value(beam, "rotation")))
                .isCloseTo(40e3 * 16e6 / (divisor * 1e4 * 1e10), withinPercentage(0.001));
        List<Trace.Sample> axis = traces(beam, "rotation").get(1).samples();
        double risen = 0;
        for (int i = 1; i <= 40; i++) {
            risen += Math.toRadians(axis.get(i).value() + axis.get(i - 1).value()) / 2 * 50;
        }
        assertThat(risen)
                .isCloseTo(traces(beam, "deflection").get(0).samples().get(40).value(), withinPercentage(0.05));
    }

    @Test
    void theLawsAreDrawnWithMedvedsFigures() {
        Design beam = Designs.of(
                "layered-beam",
                "method=nonlinear tables=legacy grade=C30 top-height=140 bottom-height=140 nail-diameter=7 nail-length=210 slip-rule=given slip-modulus=3003 rope-effect=full");
        Trace.Landmark limit = traces(beam, "timber-law").get(0).landmarks().get(0);
        assertThat(limit.value()).isCloseTo(18.46, within(0.005));
        assertThat(limit.value() / limit.position()).isCloseTo(12_000, within(1e-6));
        List<Trace> slip = traces(beam, "slip-law");
        for (int i = 0; i < 2; i++) {
            Trace.Sample corner = slip.get(i).samples().get(16);
            assertThat(corner.value()).isCloseTo(2137, within(1.0));
            assertThat(corner.value() / corner.position()).isCloseTo(i == 0 ? 2002 : 3003, within(1e-6));
        }
        assertThat(traces(beam, "uplift-law").get(0).samples().get(24).value()).isCloseTo(2177, within(1e-6));
    }
}
