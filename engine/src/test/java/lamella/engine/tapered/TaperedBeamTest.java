package lamella.engine.tapered;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.Set;
import lamella.engine.Designs;
import lamella.engine.model.Result;
import lamella.engine.model.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TaperedBeamTest {
    private static final String PLAIN =
            "length=20 span=20 slope=0 end-height=1000 width=200 self-weight=off roof-load=1 spacing=4 snow-zone=given ground-snow=1.25 grade=GL28h ";

    private static Result result(String settings) {
        return Designs.of("tapered-beam", settings).evaluate();
    }

    @Test
    void withNoSlopeItIsATimoshenkoBeam() {
        Result result = result(PLAIN);
        assertThat(result.value("deflection"))
                .isCloseTo(
                        5 * 8 * 16e16 / (384 * 12_600 * 2e11 / 12) + 8 * 4e8 / (8 * 650 * 2e5 * 5 / 6),
                        withinPercentage(1e-9));
        assertThat(result.value("critical-position")).isEqualTo(10_000);
        assertThat(result.check("sloping-edge"))
                .isEqualTo(result.check("straight-edge"))
                .isCloseTo(17.1 / 17.92, within(1e-12));
        assertThat(result.check("apex-tension")).isZero();
        assertThat(result.breaksRule()).isTrue();
    }

    @Test
    void theCriticalSectionAndTheDeflectionMeetAFineSubdivision() {
        Random random = new Random(3);
        for (int trial = 0; trial < 50; trial++) {
            double span = 11e3 + 9e3 * random.nextDouble();
            double end = 50 + 1000 * random.nextDouble();
            double slope = 20 * random.nextDouble();
            Result result = result(PLAIN + "span=" + span / 1e3 + " end-height=" + end + " slope=" + slope);
            double most = 0;
            double deflection = 0;
            double step = span / 2 / 50_000;
            for (int i = 0; i < 50_000; i++) {
                double inside = (i + 0.5) * step;
                double x = 10e3 - span / 2 + inside;
                double height = end + x * Math.tan(Math.toRadians(slope));
                double moment = 10e3 * inside - x * x / 2;
                most = Math.max(most, 11.4 * 6 * moment / (200 * height * height));
                deflection += 8
                        * step
                        * (moment * inside * 12 / (12_600 * 200 * Math.pow(height, 3))
                                + (10e3 - x) * 1.2 / (650 * 200 * height));
            }
            assertThat(result.value("critical-stress")).isCloseTo(most, withinPercentage(1e-4));
            assertThat(result.value("deflection")).isCloseTo(deflection, withinPercentage(1e-3));
        }
    }

    @Test
    void theOverhangsTipMeetsTheClosedForm() {
        Result result = Designs.of("tapered-beam", PLAIN + "span=14").evaluate(Set.of(Profiles.DEFLECTION));
        double tip = 8 * 3e3 * (3 * 27e9 + 6 * 9e6 * 14e3 - Math.pow(14e3, 3)) / (24 * 12_600 * 2e11 / 12);
        assertThat(result.profiles()
                        .get(Profiles.DEFLECTION)
                        .get(1)
                        .samples()
                        .get(0)
                        .value())
                .isCloseTo(tip, withinPercentage(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "self-weight=off", "snow-zone=given ground-snow=0.1"})
    void theLeastEndHeightUsesUpTheShearStrength(String settings) {
        assertThat(result(settings + " end-height=" + result(settings).value("least-end-height"))
                        .check("support-shear"))
                .isCloseTo(1, within(1e-9));
    }

    @Test
    void bearingTakesTheFullReaction() {
        assertThat(result(PLAIN + "span=18 bearing-length=200").check("bearing"))
                .isCloseTo(114e3 / (200 * 260) / (1.75 * 1.6), within(1e-12));
        assertThat(result(PLAIN + "bearing-length=450").check("bearing"))
                .isCloseTo(114e3 / (200 * 480) / 1.6, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"0, 100, 1", "2, 200, 1", "8, 200, 0.86662", "30, 200, 0.53156", "8, 100, 0.2925"})
    void lateralBucklingFollowsTheThreeRanges(double spacing, double width, double factor) {
        Result result = result(PLAIN + "restraint-spacing=" + spacing + " width=" + width);
        assertThat(result.check("straight-edge") / result.check("lateral-buckling"))
                .isCloseTo(factor, within(1e-5));
    }

    /** Against the tapered beam's own critical load, with forks at the restraints and the load on the top edge. */
    @ParameterizedTest
    @CsvSource({
        "legacy, 10200, 780, 12600, 0, 20, 1, 1.15, false",
        "legacy, 10200, 780, 12600, 3.3, 20, 1, 1.15, false",
        "current, 10500, 650, 12600, 3.3, 20, 0.9, 1, true",
        "current, 10500, 650, 12600, 0, 5, 1, 1.3, false",
        "current, 10500, 650, 12600, 3.3, 4, 1.5, 2.5, false"
    })
    void lateralBucklingIsSafeOrSaysThatItMayNotBe(
            String tables,
            double modulus,
            double meanShear,
            double meanModulus,
            double slope,
            double spacing,
            double least,
            double most,
            boolean noted) {
        Result result =
                result(PLAIN + "width=80 tables=" + tables + " slope=" + slope + " restraint-spacing=" + spacing);
        // In the slender range k_crit f_m,k is the critical stress.
        double factor = result.check("straight-edge") / result.check("lateral-buckling");
        assertThat(factor).isLessThan(1 / (1.4 * 1.4));
        double taken = result.value("design-load") * factor * 28 / result.value("critical-stress");
        double shearModulus = meanShear * modulus / meanModulus;
        assertThat(twists(least * taken, modulus, shearModulus, slope, 1000 * spacing))
                .isFalse();
        assertThat(twists(most * taken, modulus, shearModulus, slope, 1000 * spacing))
                .isTrue();
        assertThat(result.notes().stream().anyMatch(note -> note.text().contains("(6.31)")))
                .isEqualTo(noted);
    }

    /** Whether (G I_t φ′)′ + (M² / E I_z + q h / 2) φ = 0 comes back to φ = 0 between any two restraints. */
    private static boolean twists(double load, double modulus, double shearModulus, double slope, double spacing) {
        for (int start = 0; start + spacing <= 20_000; start += 500) {
            double twist = 0;
            double torque = 1;
            for (int x = start + 5; x < start + spacing; x += 10) {
                double height = 1000 + Math.min(x, 20_000 - x) * Math.tan(Math.toRadians(slope));
                double moment = load * x * (20_000 - x) / 2;
                twist += 10 * torque / (shearModulus * (height - 0.63 * 80) * 512e3 / 3);
                torque -= 10 * twist * (moment * moment / (modulus * height * 512e3 / 12) + load * height / 2);
                if (twist <= 0) {
                    return true;
                }
            }
        }
        return false;
    }

    @Test
    void aLongOverhangStretchesTheSlopingEdge() {
        // h_s = 649.95 mm, σ = 6.4766 MPa, and k_m,α = 0.6976 in tension.
        Result result = result(PLAIN + "span=12 slope=5 crack-factor=1 end-height=300");
        assertThat(result.check("overhang")).isCloseTo(6.4766 / (0.6976 * 17.92), withinPercentage(0.05));
        // In a deep beam the overhang's shear is the worse.
        assertThat(result(PLAIN + "span=12 slope=5 crack-factor=1").check("overhang"))
                .isCloseTo(0.342 / 2.24, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"span=27, longer than the beam", "span=12.9, hogs at midspan", "bearing-length=24m, would meet"})
    void saysWhereTheMethodEnds(String settings, String reason) {
        assertThat(result(settings).status()).isEqualTo(Status.INVALID);
        assertThat(result(settings).notes().get(0).text()).contains(reason);
    }
}
