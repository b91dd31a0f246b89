package lamella.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.Random;
import lamella.engine.model.Design;
import lamella.engine.model.Parameter;
import lamella.engine.model.Quantity;
import lamella.engine.model.Result;
import lamella.engine.model.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fire, screws and holes: published figures, closed forms, and which way each setting moves a check. */
class FireAndScrewsTest {
    private static final int DESIGNS = 150;

    private static Result sheet(String lines, String settings) {
        return Designs.with(Catalogue.sheet("trial", lines).defaults(), settings)
                .evaluate();
    }

    /** The book prints two digits, and carries them forward. */
    @Test
    void screwsAtANotchAreThoseOfLimtrebokaExample16() {
        Result result = sheet("""
                use timber: GL30c
                η, R, F, f = screwed(17 [kN], 2, 10 [mm], 140 [mm], 1000 [MPa])
                η_1, R_1 = screwed(17 [kN], 1, 10 [mm], 140 [mm], 1000 [MPa])
                η_v, τ = shearing(75.8 [kN], 140 [mm], 435 [mm])
                value strength: f
                value withdrawal: F
                value one: R_1
                value two: R
                value effective: n = R / R_1
                value shear: τ_ef = τ / k_cr
                """, "factors=no service-class=1 load-duration=medium");
        assertThat(result.value("strength")).isCloseTo(12, within(0.5));
        assertThat(result.value("withdrawal")).isCloseTo(17e3, within(500.0));
        assertThat(result.value("one")).isCloseTo(10e3, within(500.0));
        assertThat(result.value("effective")).isCloseTo(1.87, within(0.005));
        assertThat(result.value("two")).isCloseTo(18.7e3, within(1.87 * 500));
        assertThat(result.value("shear")).isCloseTo(2.3, within(0.05));
    }

    @ParameterizedTest
    @CsvSource({"90.72, 23.51", "107.73, 24.28"})
    void theTensionAtARoundHoleIsTapiaAndAichers(double moment, double printed) {
        Result result = sheet("""
                use timber: GL32h
                η, F = holed(126 [kN], %s [kNm], 120 [mm], 450 [mm], 135 [mm], 0)
                value tension: F
                """.formatted(moment), "");
        assertThat(result.value("tension")).isCloseTo(1000 * printed, withinPercentage(1));
    }

    @Test
    void aHeldColumnInFireCarriesItsLoadOnWhatIsLeft() {
        Result result = Designs.of("column", "fire-time=30 moment=0 buckling-length=0 weak-buckling-length=0")
                .evaluate();
        assertThat(result.check("fire")).isCloseTo(0.6 * 150e3 / ((160 - 56) * (280 - 56) * 1.15 * 24), within(1e-12));
    }

    @Test
    void givenForcesBurnAtTheirShare() {
        Result result = Designs.of("spliced-beam", "forces=given moment=400 fire-time=30 fire-share=0.7")
                .evaluate();
        assertThat(result.check("fire")).isCloseTo(0.7 * 6 * 400e6 / (144 * 1092.0 * 1092 * 1.15 * 28), within(1e-12));
        Design knee =
                Designs.of("frame-joint", "forces=given column-axial=0 rafter-axial=0 hinge-height=1600 fire-time=30");
        assertThat(knee.evaluate().check("fire"))
                .isCloseTo(0.6 * 6 * 436.2e6 / (184 * 1572.0 * 1572 * 1.15 * 28), within(1e-9));
    }

    @Test
    void aPointLoadAtMidspanGivesTheTextbookFigures() {
        Result result = Designs.of("joist", "dead-load=0 live-load=0 point-load=4 shear-deformation=off vibration=off")
                .evaluate();
        assertThat(result.value("design-moment")).isCloseTo(1.5 * 4000 * 4000 / 4, withinPercentage(1e-4));
        assertThat(result.value("deflection"))
                .isCloseTo(4000 * 64e9 / (48 * 11000 * 75 * Math.pow(220, 3) / 12), withinPercentage(1e-9));
        assertThat(result.value("live-reaction")).isEqualTo(2000);
    }

    @ParameterizedTest
    @CsvSource({
        "joist, dead-load=2 live-load=3 span=4, 4, 6",
        "curved-beam, dead-load=2 live-load=3 span=18, 18, 27",
        "mono-pitch-beam, dead-load=2 live-load=3 span=9, 9, 13.5",
        "spliced-beam, dead-load=2 live-load=3 span=16 supports=propped, 20, 30",
        "composite-beam, dead-load=2 live-load=3 span=6 self-weight=off, 6, 9",
        "layered-beam, dead-load=2 live-load=3 span=4 self-weight=off supports=simple, 4, 6",
        "layered-beam, dead-load=2 live-load=3 span=4 other-span=4 self-weight=off supports=two-span, 10, 15",
        "tapered-beam, roof-load=1 spacing=4 self-weight=off snow-zone=given ground-snow=1 length=26, 52, 41.6"
    })
    void reactionsAreCharacteristic(String model, String settings, double dead, double live) {
        Result result = Designs.of(model, settings).evaluate();
        assertThat(result.value("dead-reaction")).isCloseTo(1000 * dead, withinPercentage(1e-9));
        assertThat(result.value("live-reaction")).isCloseTo(1000 * live, withinPercentage(1e-9));
    }

    @Test
    void aFootCarriesTheSnowOnHalfOfTheFrame() {
        Result result = Designs.of("frame-joint", "snow-zone=given ground-snow=1 spacing=4 rafter-run=12")
                .evaluate();
        assertThat(result.value("live-reaction")).isCloseTo(0.8 * 4 * 12000, withinPercentage(1e-9));
    }

    @Test
    void screwsAreCountedAndWeighed() {
        Result result = Designs.of("tapered-beam", "apex-screws=2 apex-screw-spacing=500 bearing-screws=3")
                .evaluate();
        double length = 2 * 4 * result.value("apex-height") + 6 * 200;
        assertThat(result.value("fastener-count")).isEqualTo(14);
        assertThat(result.value("steelwork-mass"))
                .isCloseTo(7850e-9 * Math.PI * 2.8 * 2.8 * length, withinPercentage(1e-6));
    }

    @Test
    void screwsBeyondTheReachOfTheirRuleDoNotHelpANotch() {
        String notch = "notch-depth=70 notch-screws=1 notch-distance=";
        assertThat(Designs.of("joist", notch + 51).evaluate().check("notch"))
                .isEqualTo(Designs.of("joist", notch + "51 notch-screws=0")
                        .evaluate()
                        .check("notch"));
        assertThat(Designs.of("joist", notch + 49).evaluate().check("notch"))
                .isLessThan(Designs.of("joist", notch + "49 notch-screws=0")
                        .evaluate()
                        .check("notch"));
    }

    /** Each row goes from the milder setting to the harsher. */
    @ParameterizedTest
    @CsvSource({
        "joist, '', fire-time, 10 15 20 30 60 120",
        "column, '', fire-time, 10 15 20 30 60 120",
        "column, fire-sides=3, fire-time, 10 15 20 30 60 120",
        "tapered-beam, '', fire-time, 10 15 20 30 60 120",
        "curved-beam, '', fire-time, 10 15 20 30 60 120",
        "mono-pitch-beam, '', fire-time, 10 15 20 30 60 120",
        "spliced-beam, axial-force=-100, fire-time, 10 15 20 30 60 120",
        "frame-joint, '', fire-time, 10 30 60 120",
        "joist, fire-time=15, fire-sides, 3 4",
        "tapered-beam, fire-time=30, fire-sides, 3 4",
        "joist, point-load=2, hole-height, 10 20 40 60 100",
        "joist, hole-screws=1 hole-length=80, hole-height, 10 20 40 60 100",
        "joist, hole-height=40, hole-length, 10 50 100 200",
        "joist, hole-height=50, hole-screws, 3 2 1 0",
        "joist, notch-depth=40 notch-distance=40, notch-screws, 3 2 1 0",
        "joist, '', bearing-screws, 9 4 3 2 1 0",
        "mono-pitch-beam, '', bearing-screws, 9 4 3 2 1 0",
        "curved-beam, fire-time=30, apex-screws, 3 2 1 0",
        "tapered-beam, fire-time=30, apex-screws, 3 2 1 0",
        "tapered-beam, '', bearing-screws, 9 4 3 2 1 0"
    })
    void aHarsherSettingNeverLowersACheckOfAnOrdinaryDesign(String model, String settings, String key, String steps) {
        Random random = new Random(26);
        int raised = 0;
        for (int i = 0; i < DESIGNS; i++) {
            Design design = ordinary(Designs.of(model, settings), random);
            Map<String, Double> milder = Map.of();
            for (String step : steps.split(" ", -1)) {
                Result result = design.with(key, step).evaluate();
                assertThat(result.status()).as("%s %s", design, result.notes()).isNotEqualTo(Status.INVALID);
                Map<String, Double> checks = Independent.checks(result);
                for (Map.Entry<String, Double> check : milder.entrySet()) {
                    assertThat(checks.get(check.getKey()))
                            .as("%s of %s with %s=%s", check.getKey(), design, key, step)
                            .isGreaterThanOrEqualTo(check.getValue() * (1 - 1e-9));
                    raised += checks.get(check.getKey()) > check.getValue() ? 1 : 0;
                }
                milder = checks;
            }
        }
        assertThat(raised).isGreaterThan(DESIGNS / 10);
    }

    /** Sections and loads within 30 % of the model's own. */
    private static Design ordinary(Design design, Random random) {
        Design changed = design;
        for (Parameter parameter : design.model().parameters()) {
            if (parameter instanceof Quantity number
                    && number.key()
                            .matches(
                                    "(end-|low-|high-)?height|width|.*-load|.*buckling-length|bearing-length|slope|compression|moment")) {
                changed = changed.with(number, design.get(number) * random.nextDouble(0.7, 1.3));
            }
        }
        return changed;
    }
}
