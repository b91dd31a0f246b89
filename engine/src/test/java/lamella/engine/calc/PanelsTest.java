package lamella.engine.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import lamella.engine.Catalogue;
import lamella.engine.Designs;
import lamella.engine.model.Choice;
import lamella.engine.model.Design;
import lamella.engine.model.Result;
import lamella.engine.model.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The purlin, the CLT floor and the steel plate, against published steps and against other models. */
class PanelsTest {
    private static String textOf(String model) {
        return Calc.of(Catalogue.model(model)).orElseThrow().text();
    }

    private static Result of(String text, String settings) {
        return Designs.with(Catalogue.sheet("own", text).defaults(), settings).evaluate();
    }

    @Test
    void thePurlinOfLimtreboka() {
        String text = textOf("purlin") + """
                value with-wind: M_1 = -moment(purlin, l, 1.2 * dead + 1.5 * snow + 0.9 * 2.7 [kN/m] / w_p * pressure)
                value snow-alone: M_2 = -moment(purlin, l, 1.2 * dead + 1.5 * snow)
                value weak: M_3 = abs(weak_moment(purlin, l, 1.2 * dead + 1.5 * snow))
                value unit: M_4 = -moment(purlin, l, snow) / (3.3 * cos(β))
                value along: u_1 = abs(strong_deflection(purlin, snow)) / (3.3 * cos(β))
                value across: u_2 = abs(weak_deflection(purlin, snow)) / (3.3 * sin(β))
                value lasting: u_3 = 1.6 * abs(deflection(purlin, dead + 0.2 * snow)) / abs(deflection(purlin, snow)) * 3.3 * sqrt((u_1 * cos(β))^2 + (u_2 * sin(β))^2)
                value first: η = (M_1 / (b * h^2 * size(h)) + 0.7 * M_3 / (h * b^2 * size(b))) * 6 / (1.1 * f_m,k / γ_M)
                """;
        Result found = of(
                text,
                "grade=GL30c factors=no size-factor=on service-class=1 width=115 height=360 span=6.5 slope=23.6 spacing=1 "
                        + "roof-load=1.193 snow-zone=given ground-snow=4.5015");
        List<String> keys = List.of("with-wind", "snow-alone", "weak", "unit", "along", "across", "lasting", "first");
        double[] printed = {44.1e6, 31.7e6, 14.2e6, 5.19e6, 1.93, 16.6, 23, 0.99};
        for (int i = 0; i < printed.length; i++) {
            assertThat(found.value(keys.get(i))).as(keys.get(i)).isCloseTo(printed[i], withinPercentage(3));
        }
    }

    @Test
    void theModesOfASteelPlateAreThosePublished() {
        String text = """
                use timber: GL32c
                input d: d = 12 mm
                input steel: f_u = 400 MPa
                input side: t = 40 mm
                input angle: α = 0 deg
                value embedment: f = embedment(d, α)
                value moment: M = yield_moment(f_u, d)
                F_d, F_k = slotted(d, M, f, t)
                value plane: F_k
                """;
        assertThat(of(text, "side=40").value("plane")).isCloseTo(8294, withinPercentage(0.1));
        assertThat(of(text, "side=100").value("plane")).isCloseTo(11_865, withinPercentage(0.1));
        // Mode c is not the least at the example's 40 mm, and is in step with the thickness. The example rounds f_h to
        // 28.9.
        assertThat(4 * of(text, "side=10").value("plane")).isCloseTo(13_872 * 28.864 / 28.9, withinPercentage(0.1));
        String bolts = "grade=GL30c d=16 steel=800 side=190 ";
        assertThat(of(text, bolts + "angle=0").value("embedment")).isCloseTo(27, withinPercentage(1));
        Result across = of(text, bolts + "angle=90");
        assertThat(across.value("embedment")).isCloseTo(17, withinPercentage(1));
        assertThat(across.value("moment")).isCloseTo(324_300, withinPercentage(1));
        assertThat(across.value("plane")).isCloseTo(21_500, withinPercentage(1));
        // Mode l crushes half of the 190 mm, which is ten times what 9.5 mm gives.
        assertThat(10 * of(text, "grade=GL30c d=16 steel=800 side=9.5 angle=90").value("plane"))
                .isCloseTo(25_700, withinPercentage(1));
        assertThat(Designs.of(
                                "plate-joint",
                                "grade=GL30c height=1215 width=200 rows=1 angle=90 force=59 load-duration=short factors=given connection-factor=1.15")
                        .evaluate()
                        .check("splitting"))
                .isCloseTo(0.81, withinPercentage(1));
    }

    @ParameterizedTest
    @CsvSource({"150, 2.3", "200, 2.6"})
    void theShearAtLimtrebokasNotch(int notch, double printed) {
        Result joist = Designs.of(
                        "joist",
                        "factors=no grade=GL30c width=140 height=585 span=7.5 dead-load=4.35 live-load=10 notch-depth="
                                + notch)
                .evaluate();
        assertThat(joist.check("notch") * joist.value("k-v") * 0.8 * 3.5 / 1.15).isCloseTo(printed, within(0.05));
    }

    @Test
    void moreFireALargerHoleOrFewerScrewsNeverHelpAContinuousBeam() {
        Random random = new Random(26);
        for (int i = 0; i < 30; i++) {
            Design beam = Designs.of(
                    "continuous-beam",
                    "fire-time=20 hole-height=50 hole-screws=3 notch-depth=60 notch-screws=3 bearing-screws=4 spans="
                            + (1 + random.nextInt(4)) + " span=" + (5 + random.nextInt(4)) + " height="
                            + (400 + 40 * random.nextInt(8)) + " width=" + (140 + 20 * random.nextInt(5)));
            Result before = beam.evaluate();
            for (String worse :
                    List.of("fire-time=45", "hole-height=90", "hole-screws=1", "notch-screws=1", "bearing-screws=2")) {
                Result after = Designs.with(beam, worse).evaluate();
                assertThat(after.status()).as("%s", after.notes()).isNotEqualTo(Status.INVALID);
                before.checks()
                        .forEach((check, figure) -> assertThat(after.checks().get(check))
                                .as("%s with %s", check, worse)
                                .isGreaterThanOrEqualTo(figure * (1 - 1e-9)));
            }
        }
    }

    private static Result panel(int outer, int cross, String settings) {
        return of(textOf("clt-floor").replace("L5-160: 40, 20, 40", "own: " + outer + ", " + cross + ", 0"), settings);
    }

    @ParameterizedTest
    @CsvSource({
        "20, 20, 1733, 578, 400", "20, 30, 2633, 752, 500", "20, 40, 3733, 933, 600",
        "30, 20, 4200, 1050, 750", "30, 30, 5850, 1300, 900", "30, 40, 7800, 1560, 1050",
        "40, 20, 8267, 1653, 1200", "40, 30, 10867, 1976, 1400", "40, 40, 13867, 2311, 1600"
    })
    void aRigidCoreGivesTheHandbooksNetSection(int outer, int cross, double inertia, double modulus, double first) {
        Result rigid = panel(outer, cross, "rolling-modulus=1e9");
        assertThat(rigid.value("inertia")).isCloseTo(inertia * 1e4, withinPercentage(0.1));
        assertThat(rigid.value("modulus")).isCloseTo(modulus * 1e3, withinPercentage(0.1));
        assertThat(rigid.value("first-moment")).isCloseTo(first * 1e3, withinPercentage(0.1));
    }

    /** Two faces on a core that only shears, under a uniform load: the closed form of Newmark's equation. */
    @ParameterizedTest
    @CsvSource({"20, 20, 1200", "40, 40, 2400", "40, 20, 5000", "20, 40, 1600"})
    void theGammaMethodIsCloseToALayeredBeamWithASoftCore(int outer, int cross, double span) {
        double e = 11_000;
        double loose = 2 * e * 1000 * Math.pow(outer, 3) / 12;
        double bound = loose + e * 1000 * outer * Math.pow(outer + cross, 2) / 2;
        double alpha = Math.sqrt(50.0 * 1000 / cross * 2 / (e * 1000 * outer) * bound / loose);
        double load = 4 + 5e-3 * (2 * outer + cross);
        double exact = 5 * load * Math.pow(span, 4) / (384 * bound)
                + load
                        / (Math.pow(alpha, 4) * bound)
                        * (bound / loose - 1)
                        * (1 / Math.cosh(alpha * span / 2) + Math.pow(alpha * span, 2) / 8 - 1);
        Result found = panel(outer, cross, "span=" + span + "mm");
        assertThat(found.value("gamma")).isLessThan(0.97);
        assertThat(found.value("deflection")).isBetween(exact, 1.01 * exact);
    }

    @Test
    void moreFireNeverHelpsAPanelOrAPurlin() {
        Random random = new Random(26);
        Design floor = Catalogue.model("clt-floor").defaults();
        Choice<?> layup = (Choice<?>) floor.model().parameter("layup");
        for (int i = 0; i < layup.options().size(); i++) {
            Design panel = floor.with(layup, i).with("span", String.valueOf(2.5 + 4 * random.nextDouble()));
            Design purlin =
                    Designs.of("purlin", "width=" + (80 + random.nextInt(160)) + " slope=" + random.nextInt(40));
            for (Design design : List.of(panel, purlin)) {
                double before = 0;
                for (int minutes = 3; minutes <= 180; minutes += 3) {
                    Result result = design.with("fire-time", minutes + " min").evaluate();
                    assertThat(result.status()).isNotEqualTo(Status.INVALID);
                    double fire = result.check(design.equals(panel) ? "fire" : "purlin.fire");
                    assertThat(fire).as("%s at %d", design, minutes).isGreaterThanOrEqualTo(before * (1 - 1e-12));
                    before = fire;
                }
            }
        }
    }
}
