package lamella.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lamella.engine.model.Design;
import lamella.engine.model.Result;
import lamella.engine.model.SecondOpinion;
import lamella.engine.model.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ordinary structures that are not the sources' own. The expected figures come from an independent implementation. */
class PracticeTest {
    private static final String FLOOR =
            "span=7 slab-width=800 slab-height=80 connector=given slip-modulus=20000 slip-modulus-uls=13000 fastener-spacing=150 dead-load=3.2 live-load=2.2 floor-width=6 ";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "spliced-beam | width=80 height=1640 | lateral-buckling | 1.5915",
                "spliced-beam | joint-position=9 height=880 dead-load=1.5 live-load=3.2 axial-force=-500 | joint-bending | 1.2217",
                "frame-joint | height=2400 width=100 hinge-height=1200 spacing=3.1 column-height=5 terrain=II | lateral-buckling | 2.1914",
                "frame-joint | roof-load=0.4 spacing=5 column-height=5 terrain=II height=1800 | column | 0.91271",
                "frame-joint | roof-load=0.4 spacing=5 column-height=5 terrain=II height=1800 | opening | 0.4347",
                "frame-joint | roof-load=0.4 spacing=5 column-height=5 terrain=II height=1800 wind-cases=across | opening | 0.11769",
                "composite-beam | " + FLOOR + " | vibration-frequency | 1.0927",
                "composite-beam | " + FLOOR + " | vibration-stiffness | 0.066408",
                "composite-beam | " + FLOOR + " | vibration-velocity | 0.027329",
                "composite-beam | " + FLOOR + "vibration=2025 | vibration-frequency | 0.63544",
                "composite-beam | " + FLOOR + "vibration=2025 | vibration-stiffness | 0.19369",
                "composite-beam | " + FLOOR + "vibration=2025 | vibration-velocity | 0.43496",
                "composite-beam | " + FLOOR + "vibration=2025 | vibration-acceleration | 0.77268",
                "composite-beam | " + FLOOR + "propped=no | deflection | 0.77404"
            })
    void meetsTheIndependentFigure(String model, String settings, String check, double expected) {
        assertThat(Designs.of(model, settings).evaluate().check(check)).isCloseTo(expected, withinPercentage(0.02));
    }

    /** Release 1 passed each of these. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "frame-joint | height=2400 width=100 hinge-height=1200 spacing=3.1 | lateral-buckling | 1.5",
                "frame-joint | load-duration=short height=1420 | column | 1.005",
                "composite-beam | notch-end-length=600 live-load=2.4 | fastener | 1.17",
                "composite-beam | connector=given slip-modulus=15000 fastener-spacing=250 | concrete-tension | 1",
                "composite-beam | span=4 slab-width=1200 slab-height=80 web-width=180 web-height=160 service-class=1 self-weight=on reinforced=yes dead-load=2.15 live-load=2.4 connector=dowel dowel-diameter=12 fastener-spacing=150 | fastener | 1.37"
            })
    void failsWhatWouldFail(String model, String settings, String check, double least) {
        assertThat(Designs.of(model, settings).evaluate().check(check)).isGreaterThan(least);
    }

    @Test
    void aSlipModulusForStrengthAboveThatAtServiceIsReplaced() {
        Result result = Designs.of("composite-beam", "connector=given slip-modulus=15000 fastener-spacing=250")
                .evaluate();
        assertThat(result.value("slip-modulus-uls")).isCloseTo(10_000, within(1e-9));
        assertThat(result.utilisation().orElseThrow()).isCloseTo(1.23, within(0.005));
        assertThat(result.notes()).anyMatch(note -> note.text().contains("two thirds"));
    }

    @Test
    void noOrdinaryStructureIsInvalid() {
        Random random = new Random(11);
        for (int i = 0; i < 300; i++) {
            String annex = " factors=" + List.of("code", "de", "no").get(i % 3);
            double span = random.nextDouble(12, 30);
            List<Design> designs = List.of(
                    Designs.of(
                            "frame-joint",
                            settings(
                                            random,
                                            "frame-span 20 30 pitch 12 20 eaves-height 4 8 roof-load 0.3 1.2 wind-speed 0 30 spacing 3 6 height 1200 2400 hinge-height 500 900 width 160 280")
                                    + annex + " geometry=outline joint=" + (i % 2 == 0 ? "single" : "double")
                                    + " terrain="
                                    + List.of("0", "I", "II", "III", "IV").get(i % 5)),
                    Designs.of(
                            "tapered-beam",
                            settings(
                                            random,
                                            "roof-load 0.3 1.2 wind-suction 0 1.5 wind-pressure 0 0.5 spacing 3 6 end-height 500 1200 slope 1.5 6 width 140 260")
                                    + annex + " span=" + span + " length=" + (span + i % 4)),
                    Designs.of(
                            "composite-beam",
                            settings(
                                            random,
                                            "span 4 9 slab-width 500 1200 slab-height 60 120 web-height 160 480 dead-load 1 5 live-load 1 4 fastener-spacing 300 700 notch-end-length 160 600")
                                    + annex + " reinforced=yes connector=" + (i % 2 == 0 ? "notch" : "dowel")
                                    + " propped=" + (i % 4 < 2 ? "yes" : "no") + " vibration="
                                    + (i % 5 < 2 ? "2004" : "2025")),
                    Designs.of(
                            "layered-beam",
                            settings(random, "span 3 7 dead-load 0.3 3 live-load 0.5 3") + annex
                                    + " vibration=2025 top-grade=GL24h"));
            designs.forEach(design ->
                    assertThat(design.evaluate().status()).as("%s", design).isNotEqualTo(Status.INVALID));
        }
    }

    @Test
    void aResultSaysOnlyWhatAppliesToIt() {
        assertThat(unchecked("frame-joint", "forces=given"))
                .doesNotContainIgnoringCase("wind")
                .contains("only the joint");
        assertThat(unchecked("frame-joint", "wind-speed=0 restraint-spacing=0"))
                .contains("No wind", "lateral buckling is not checked");
        assertThat(unchecked("layered-beam", "supports=two-span"))
                .doesNotContain("clamp")
                .contains("inner support");
        assertThat(unchecked("tapered-beam", "self-weight=off"))
                .contains("1.335 kN/m, is not added")
                .doesNotContain("spread evenly");
        assertThat(unchecked("tapered-beam", "")).doesNotContain("not added").contains("spread evenly");
        assertThat(unchecked("composite-beam", "")).contains("is propped").doesNotContain("Vibration is not checked");
    }

    @Test
    void aSecondOpinionFindsWhatTheGammaMethodMisses() {
        Random random = new Random(3);
        int contradicted = 0;
        for (int i = 0; i < 300; i++) {
            Design design = Designs.of(
                    "layered-beam",
                    settings(random, "span 1 2.5 live-load 1 10 fastener-spacing 20 60")
                            + " supports=cantilever deflection-limit=50 final-deflection-limit=50");
            SecondOpinion second = design.secondOpinion().orElseThrow();
            assertThat(second.result().checks())
                    .isEqualTo(design.with("method", "exact").evaluate().checks());
            contradicted += second.contradicts(design.evaluate()) ? 1 : 0;
        }
        assertThat(contradicted).isPositive();
        assertThat(Designs.of("composite-beam", "")
                        .secondOpinion()
                        .orElseThrow()
                        .method()
                        .key())
                .isEqualTo("strut-and-tie");
        assertThat(Designs.of("layered-beam", "method=exact").secondOpinion()).isEmpty();
    }

    /** The German and the Norwegian figures, and each again through {@code factors=given}. */
    @Test
    void anAnnexIsItsFactors() {
        String beam = "span=10 joint-position=2.5 width=200 height=600 live-load=1 dead-load=";
        // W = 12e6 mm³. With little live load Norway's second combination governs; GL28h.
        assertThat(Designs.of("spliced-beam", beam + "1 factors=no").evaluate().check("member-bending"))
                .isCloseTo((1.2 + 1.5) * 12.5 / 12 / (0.8 * 28 / 1.15), within(1e-12));
        assertThat(Designs.of("spliced-beam", beam + "3.1 load-duration=permanent factors=no")
                        .evaluate()
                        .check("member-bending"))
                .isCloseTo((1.35 * 3.1 + 1.05) * 12.5 / 12 / (0.6 * 28 / 1.15), within(1e-12));
        assertThat(Designs.of("spliced-beam", beam + "1 factors=de").evaluate().check("support-shear"))
                .isCloseTo(1.5 * 2.85 * 5000 / 120_000 / (0.8 * 2.5 / 1.3), within(1e-12));
        String given =
                "factors=given material-factor=1.15 crack-factor=0.8 dead-load-factor=1.2 second-dead-load-factor=1.35 psi0=0.7 wind-duration=instantaneous";
        for (String model : List.of("frame-joint", "tapered-beam")) {
            assertThat(Designs.of(model, given).evaluate().checks())
                    .isEqualTo(Designs.of(model, "factors=no").evaluate().checks());
        }
    }

    @ParameterizedTest
    @CsvSource({"D1, 100, 0.65", "D1a, 100, 0.8125", "D2, 620, 2.16", "D2a, 620, 2.7", "D3, 1380, 11.95"})
    void germanSnowZones(String zone, double altitude, double kilopascals) {
        assertThat(Designs.of("tapered-beam", "spacing=1 snow-zone=" + zone + " altitude=" + altitude)
                        .evaluate()
                        .value("snow-load"))
                .isCloseTo(0.8 * kilopascals, within(1e-9));
    }

    /** A prismatic beam with no overhang, lifted by 1.5 · 4 − 1.2 = 4.8 kN/m at the short-term k_mod. */
    @Test
    void suctionBucklesTheFreeBottomEdge() {
        Result result = Designs.of(
                        "tapered-beam",
                        "span=20 length=20 slope=0 end-height=1200 width=140 spacing=4 roof-load=0.3 self-weight=off snow-zone=given ground-snow=0 wind-suction=1")
                .evaluate();
        double critical = 0.78 * 140 * 140 * 10_500 / (1200 * 20_000.0);
        assertThat(result.value("uplift-reaction")).isCloseTo(48_000, within(1e-6));
        assertThat(result.check("lateral-buckling"))
                .isCloseTo(240e6 / (140 * 240_000) / (critical * 0.9 / 1.25), within(1e-9));
    }

    /** With a joint that cannot slip, two grades are a transformed section; each layer has its own strength. */
    @ParameterizedTest
    @ValueSource(strings = {"gamma", "exact"})
    void twoGradesMakeATransformedSection(String method) {
        Result result = Designs.of(
                        "layered-beam",
                        "grade=GL32h top-grade=C14 fastener-type=given slip-modulus=1e11 connector-resistance=20 method="
                                + method)
                .evaluate();
        double top = 7000.0 * 120 * 100;
        double bottom = 14_200.0 * 120 * 180;
        double axis = (top * 50 + bottom * 190) / (top + bottom);
        double stiffness = top * (100 * 100 / 12.0 + Math.pow(axis - 50, 2))
                + bottom * (180 * 180 / 12.0 + Math.pow(190 - axis, 2));
        assertThat(result.value("deflection"))
                .isCloseTo(5 * 3.5 * Math.pow(4000, 4) / (384 * stiffness), withinPercentage(1e-3));
        assertThat(result.check("bending"))
                .isCloseTo(9.9e6 / stiffness * 7000 * axis / (0.8 * 14 / 1.3), withinPercentage(1e-3));
        assertThat(result.value("fastener-resistance")).isCloseTo(0.8 * 20_000 / 1.3, within(1e-9));
        assertThat(result.value("mass")).isCloseTo(4 * 0.12 * (0.1 * 350 + 0.18 * 490), within(1e-9));
    }

    /** C14 on GL32h: ρ_k is 290 and 440, and ρ_mean 350 and 490. These slender nails fail with two hinges. */
    @Test
    void aNailJoinsTwoGrades() {
        Result result = Designs.of("layered-beam", "grade=GL32h top-grade=C14 nail-diameter=4 rope-effect=none")
                .evaluate();
        double ratio = 440 / 290.0;
        double hinges = 1.15
                * Math.sqrt(2 * ratio / (1 + ratio))
                * Math.sqrt(2 * 180 * Math.pow(4, 2.6) * 0.082 * 290 * Math.pow(4, 0.7));
        assertThat(result.value("fastener-resistance")).isCloseTo(0.8 * hinges / 1.3, within(1e-9));
        assertThat(result.value("slip-modulus"))
                .isCloseTo(Math.pow(350 * 490, 0.75) * Math.pow(4, 0.8) / 30, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "layered-beam, nail-diameter=8.5 predrilled=yes rows=1, over 8 mm",
        "tapered-beam, lamella-thickness=46, at most 45 mm",
        "tapered-beam, width=110, times as deep",
        "spliced-beam, width=70, times as deep",
        "frame-joint, width=100, times as deep",
        "layered-beam, bottom-width=39, times as deep",
        "composite-beam, web-width=31, times as deep",
        "composite-beam, slab-height=49, needs 50 mm",
        "composite-beam, interlayer=31, tested figures",
        "composite-beam, slab-height=160, own weight"
    })
    void breaksARule(String model, String settings, String words) {
        assertThat(Designs.of(model, settings).evaluate().notes())
                .anyMatch(note -> note.breaksRule() && note.text().contains(words));
    }

    private static String unchecked(String model, String settings) {
        return String.join(" ", Designs.of(model, settings).evaluate().unchecked());
    }

    /** Takes "key from to key from to …". */
    private static String settings(Random random, String ranges) {
        String[] words = ranges.split(" ", -1);
        return IntStream.range(0, words.length / 3)
                .mapToObj(i -> words[3 * i] + "="
                        + random.nextDouble(Double.parseDouble(words[3 * i + 1]), Double.parseDouble(words[3 * i + 2])))
                .collect(Collectors.joining(" "));
    }
}
