package lamella.engine.composite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.Set;
import lamella.engine.Designs;
import lamella.engine.interaction.Reported;
import lamella.engine.model.Design;
import lamella.engine.model.Result;
import lamella.engine.model.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The end notch, the cracked slab and unpropped casting, each against a method that shares no formula with it. */
class BuiltFloorTest {
    private static Result floor(String settings) {
        return Designs.of("composite-beam", settings).evaluate();
    }

    @Test
    void noNotchIsMoreThanFivePercentBelowStrutAndTie() {
        Random random = new Random(4);
        for (int i = 0; i < 40; i++) {
            Design design = Designs.of(
                    "composite-beam",
                    "span=%s notch-end-length=%s fastener-spacing=%s web-height=%s slab-height=%s notch-depth=%s spacing-ratio=%s load-shape=%s method=%s"
                            .formatted(
                                    random.nextDouble(4, 9),
                                    random.nextDouble(100, 1200),
                                    random.nextDouble(250, 900),
                                    random.nextDouble(160, 500),
                                    random.nextDouble(50, 140),
                                    random.nextDouble(20, 50),
                                    i % 3 == 0 ? 2.5 : 1,
                                    i % 4 == 0 ? "third-points" : "uniform",
                                    i % 5 == 0 ? "exact" : "gamma"));
            Result smeared = design.evaluate();
            Result frame = design.secondOpinion().orElseThrow().result();
            assertThat(smeared.value("fastener-count")).isEqualTo(frame.value("fastener-count"));
            for (String check : List.of("fastener", "final-fastener")) {
                assertThat(smeared.check(check)).as("%s of %s", check, design).isGreaterThan(0.95 * frame.check(check));
            }
        }
    }

    @Test
    void theEndNotchAnswersToItsEndLength() {
        Result late = floor("notch-end-length=600");
        assertThat(late.value("fastener-count")).isEqualTo(10);
        assertThat(late.value("fastener-force"))
                .isCloseTo(
                        floor(
                                        "method=strut-and-tie layout=listed positions=0.68/1.18/1.68/2.18/2.68/3.32/3.82/4.32/4.82/5.32")
                                .value("fastener-force"),
                        withinPercentage(3));
        assertThat(floor("notch-end-length=5000").notes().get(0).text()).contains("no room");
    }

    /** With a joint that cannot slip, the cracked section is the one of reinforced concrete: b x² / 2 = n A (d − x). */
    @ParameterizedTest
    @ValueSource(strings = {"gamma", "exact"})
    void aRigidJointGivesTheClassicalCrackedSection(String method) {
        Result result = floor(
                "span=4 slab-width=1200 slab-height=160 web-width=80 web-height=120 connector=given slip-modulus=1e11 slip-modulus-uls=1e11 fastener-spacing=100 dead-load=8 live-load=8 shrinkage=0 reinforced=yes method="
                        + method);
        double area = 11_500.0 / 33_000 * 80 * 120;
        double axis = (Math.sqrt(area * area + 2 * 1200 * area * 220) - area) / 1200;
        double stiffness = 33_000 * (1200 * Math.pow(axis, 3) / 3 + area * (1200 + Math.pow(220 - axis, 2)));
        assertThat(result.value("deflection"))
                .isCloseTo(5 * 16 * Math.pow(4000, 4) / (384 * stiffness), withinPercentage(0.01));
        assertThat(result.value("web-bottom-stress"))
                .isCloseTo(45.6e6 / stiffness * 11_500 * (280 - axis), withinPercentage(0.01));
        assertThat(result.check("concrete-compression"))
                .isCloseTo(45.6e6 / stiffness * 33_000 * axis / 20, withinPercentage(0.01));
    }

    /** Under its own weight alone, an unpropped floor is at first just its web: 1.05 + 0.256 kN/m on 160 × 320 mm. */
    @ParameterizedTest
    @ValueSource(strings = {"gamma", "exact", "strut-and-tie"})
    void theBareWebCarriesTheWetSlab(String method) {
        Design design =
                Designs.of("composite-beam", "propped=no self-weight=on dead-load=0 live-load=0 method=" + method);
        Result result = design.evaluate(Set.of(Reported.DEFLECTION_LINE));
        double deflection = 5 * 1.306 * Math.pow(6000, 4) / (384 * 11_500 * 160 * Math.pow(320, 3) / 12);
        assertThat(result.value("deflection")).isCloseTo(deflection, withinPercentage(1e-6));
        assertThat(result.value("web-bottom-stress"))
                .isCloseTo(1.35 * 1.306 * 4.5e6 / (160 * 320 * 320 / 6.0), withinPercentage(1e-6));
        assertThat(result.value("shear-stress"))
                .isCloseTo(1.5 * 1.35 * 1.306 * 3000 / (160 * 320), withinPercentage(1e-6));
        assertThat(result.profiles().get(Reported.DEFLECTION_LINE).get(0).samples().stream()
                        .mapToDouble(Trace.Sample::value)
                        .max()
                        .orElseThrow())
                .isCloseTo(deflection, withinPercentage(0.01));
        assertThat(result.check("fastener"))
                .isEqualTo(design.with("propped", "yes").evaluate().check("fastener"));
    }

    @Test
    void aModulusOfTheUsersOwnReplacesThatOfTheClass() {
        assertThat(floor("concrete-modulus=20000").value("stiffness-no-bond"))
                .isCloseTo(
                        (20_000.0 * 600 * 70 * 70 * 70 + 11_500.0 * 160 * 320 * 320 * 320) / 12,
                        withinPercentage(1e-9));
    }
}
