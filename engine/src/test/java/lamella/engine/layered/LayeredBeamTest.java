package lamella.engine.layered;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.Set;
import lamella.engine.Designs;
import lamella.engine.interaction.Reported;
import lamella.engine.model.Check;
import lamella.engine.model.Design;
import lamella.engine.model.Result;
import lamella.engine.model.Status;
import lamella.engine.model.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayeredBeamTest {
    private static final String MEDVED =
            "tables=legacy grade=C30 supports=two-span span=5 other-span=6 top-width=160 top-height=160 bottom-width=160 bottom-height=160 nail-diameter=8"
                    + " nail-length=280 fastener-spacing=50 slip-rule=given slip-modulus=3432 rope-effect=full dead-load=3 live-load=2 crack-factor=1 joint-creep=off ";

    private static Result beam(String settings) {
        return Designs.of("layered-beam", settings).evaluate();
    }

    @Test
    void medvedsContinuousBeamLiesBetweenHerTwoEffectiveLengths() {
        assertThat(beam(MEDVED + "method=nonlinear").value("deflection")).isBetween(11.9, 15.9);
        assertThat(beam(MEDVED + "method=exact").check("bending"))
                .isGreaterThan(1.2 * beam(MEDVED + "effective-length-rule=code").check("bending"));
    }

    @Test
    void theSplitRuleTakesEachFigureFromItsOwnLength() {
        Result split = beam(MEDVED);
        Result code = beam(MEDVED + "effective-length-rule=code");
        Result zero = beam(MEDVED + "effective-length-rule=zero-moment");
        assertThat(split.value("deflection")).isEqualTo(code.value("deflection"));
        assertThat(split.value("span-edge-stress")).isEqualTo(code.value("span-edge-stress"));
        assertThat(split.value("support-edge-stress")).isEqualTo(zero.value("support-edge-stress"));
        String stiff = MEDVED + "slip-modulus=1e5 ";
        for (String base : List.of(MEDVED, stiff)) {
            for (String check : List.of("shear", "top-shear", "fastener")) {
                assertThat(beam(base).check(check))
                        .isEqualTo(Math.max(
                                beam(base + "effective-length-rule=code").check(check),
                                beam(base + "effective-length-rule=zero-moment").check(check)));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"gamma", "exact", "nonlinear"})
    void eitherSpanMayBeTheLonger(String method) {
        Result one = beam("supports=two-span span=4 other-span=2.2 method=" + method);
        Result other = beam("supports=two-span span=2.2 other-span=4 method=" + method);
        one.checks()
                .forEach((check, figure) -> assertThat(other.checks().get(check))
                        .as(check.key())
                        .isCloseTo(figure, withinPercentage(0.001)));
    }

    /** With no bond or full bond the beam is an ordinary one, for which the γ method's statics are exact. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "supports=simple",
                "supports=cantilever",
                "supports=two-span",
                "supports=two-span other-span=1",
                "supports=two-span other-span=9 joint-creep=off"
            })
    void gammaAndExactAgreeAtBothBounds(String system) {
        for (String modulus : List.of("1e-6", "1e16")) {
            String settings = system + " slip-rule=given slip-modulus=" + modulus;
            Result gamma = beam(settings);
            Result exact = beam(settings + " method=exact");
            for (String check : List.of("bending", "deflection", "final-deflection")) {
                assertThat(exact.check(check)).as(check).isCloseTo(gamma.check(check), withinPercentage(0.01));
            }
            assertThat(exact.value("design-shear")).isCloseTo(gamma.value("design-shear"), withinPercentage(0.01));
            assertThat(gamma.value("efficiency")).isCloseTo(modulus.equals("1e16") ? 1 : 0, within(1e-6));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "supports=simple",
                "supports=cantilever span=1.5",
                "supports=two-span",
                "supports=two-span other-span=2 joint-creep=off"
            })
    void nonlinearMeetsExactWhileNothingYieldsOrLifts(String system) {
        Result exact = beam(system + " method=exact");
        Result nonlinear =
                beam(system + " method=nonlinear supported-layers=both uplift-modulus=1e6 uplift-resistance=1000");
        exact.checks()
                .forEach((check, figure) -> assertThat(nonlinear.checks().get(check))
                        .as(check.key())
                        .isCloseTo(figure, withinPercentage(0.5)));
        for (String value : List.of("slip", "design-shear", "fastener-force", "stiffness-sls")) {
            assertThat(nonlinear.value(value)).as(value).isCloseTo(exact.value(value), withinPercentage(0.5));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"gamma", "exact", "nonlinear"})
    void deadLoadAloneGovernsUnderLittleLiveLoad(String method) {
        Result result = beam("live-load=0.1 method=" + method);
        double stress = result.value("span-edge-stress") * 2.7 / 2.85;
        assertThat(result.check("bending")).isCloseTo(stress / (0.6 * 24 / 1.3), withinPercentage(0.001));
    }

    @Test
    void theJointCreepsTwiceAsMuchAsTheTimber() {
        // E / 1.8 with K / 2.6 is the first beam with K × 1.8 / 2.6, 1.8 times as soft.
        String base = "live-load=0 slip-rule=given slip-modulus=";
        assertThat(beam(base + "2600").value("final-deflection"))
                .isCloseTo(1.8 * beam(base + "1800").value("deflection"), withinPercentage(1e-9));
    }

    @Test
    void aShortNailFailsByCrushingAndGetsNoRopeEffect() {
        double embedment = 0.082 * 350 * Math.pow(6, -0.3);
        assertThat(beam("nail-length=105 rope-effect=full").value("fastener-resistance"))
                .isCloseTo(0.8 / 1.3 * embedment * 5 * 6, withinPercentage(1e-9));
        assertThat(beam("nail-length=148 rope-effect=code").value("fastener-resistance"))
                .isEqualTo(beam("nail-length=148 rope-effect=none").value("fastener-resistance"));
    }

    @ParameterizedTest
    @CsvSource({
        "nail-length=147, 8 d",
        "fastener-spacing=71, in the row",
        "rows=4, edge distances",
        "top-height=41, too thin",
        "nail-diameter=6.1, above 6 mm",
        "grade=Kerto-S, in the row"
    })
    void notesABrokenRule(String settings, String words) {
        assertThat(beam(settings).notes())
                .anyMatch(note -> note.breaksRule() && note.text().contains(words));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "nail-length=148 fastener-spacing=72 rows=3",
                "nail-diameter=4.2 fastener-spacing=42",
                "predrilled=yes nail-diameter=8 fastener-spacing=40 top-height=40"
            })
    void aRuleThatIsJustMetIsNotBroken(String settings) {
        assertThat(beam(settings).breaksRule()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "nail-length=100, does not reach",
        "span=0.2, beam theory",
        "method=nonlinear supports=two-span uplift-modulus=1e300, no equilibrium above a load of"
    })
    void saysWhereTheMethodEnds(String settings, String words) {
        Result result = beam(settings);
        assertThat(result.status()).isEqualTo(Status.INVALID);
        assertThat(result.notes().get(0).text()).contains(words);
    }

    @Test
    void aShortSpanTakesTheLargerShearAndLifts() {
        Result result = beam("supports=two-span span=6 other-span=1");
        double moment = 4.95 * (216 + 1) / (8 * 7) * 1e6;
        assertThat(result.value("design-shear")).isCloseTo(4.95 * 500 + moment / 1000, withinPercentage(1e-9));
        assertThat(result.notes()).anyMatch(note -> note.text().contains("held down"));
    }

    @Test
    void aBeamPastItsLimitFailsByTheRatio() {
        double limit = beam("method=nonlinear dead-load=0").value("limit-load");
        Result below = beam("method=nonlinear dead-load=0 live-load=" + 0.999 * limit / 1.5);
        Result beyond = beam("method=nonlinear dead-load=0 live-load=" + 2 * limit / 1.5);
        assertThat(below.check("bending")).isCloseTo(1, within(0.005));
        assertThat(below.checks().keySet()).extracting(Check::key).doesNotContain("limit-load");
        assertThat(beyond.status()).isEqualTo(Status.FAIL);
        assertThat(beyond.check("limit-load")).isCloseTo(2, within(1e-4));
        assertThat(beyond.value("span-edge-stress")).isCloseTo(0.8 * 24 / 1.3, within(1e-9));
    }

    @Test
    void aSoftJointReachesItsLimitAtFifteenMillimetresOfSlip() {
        // With next to no bond the end slip is r q l³ / (24 EI_0).
        Result result = beam("method=nonlinear span=30 slip-rule=given slip-modulus=1e-4");
        assertThat(result.value("limit-load"))
                .isCloseTo(15 * 24 * result.value("stiffness-no-bond") / (140 * 27e12), withinPercentage(0.01));
    }

    @Test
    void theNonlinearAnalysisConvergesAllOverTheSliders() {
        Random random = new Random(7);
        for (int i = 0; i < 60; i++) {
            Design design = Designs.random(LayeredBeam.MODEL, random).with("method", "nonlinear");
            assertThat(design.evaluate().notes())
                    .as("%s", design)
                    .noneMatch(note -> note.text().contains("no equilibrium"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"gamma", "exact", "nonlinear"})
    void theUtilisationProfileReachesTheChecks(String method) {
        Result result =
                Designs.of("layered-beam", MEDVED + "method=" + method).evaluate(Set.of(Reported.UTILISATION_LINE));
        List<String> checks = List.of("bending", "tension-bending", "fastener");
        for (int i = 0; i < checks.size(); i++) {
            double peak = result.profiles().get(Reported.UTILISATION_LINE).get(i).samples().stream()
                    .mapToDouble(Trace.Sample::value)
                    .max()
                    .orElseThrow();
            assertThat(peak).as(checks.get(i)).isCloseTo(result.check(checks.get(i)), withinPercentage(0.1));
        }
    }
}
