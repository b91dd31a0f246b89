package lamella.engine.composite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import lamella.engine.Designs;
import lamella.engine.interaction.Reported;
import lamella.engine.model.Profile;
import lamella.engine.model.Result;
import lamella.engine.model.Status;
import lamella.engine.model.Trace;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompositeBeamTest {
    /** An LVL floor beam in the proportions of the thesis's test beams. */
    private static final String LVL =
            "grade=Kerto-S span=8 slab-height=65 web-width=63 web-height=400 connector=given slip-modulus=80000 slip-modulus-uls=75000"
                    + " fastener-spacing=600 spacing-ratio=2 dead-load=1.7 live-load=1.8 ";

    private static final double SLAB = 33_000.0 * 600 * 65;
    private static final double WEB = 13_800.0 * 63 * 400;
    private static final double NO_BOND = (SLAB * 65 * 65 + WEB * 400 * 400) / 12;
    private static final double LEVER = 232.5;

    private static Result beam(String settings) {
        return Designs.of("composite-beam", settings).evaluate();
    }

    private static List<Trace> profile(String settings, Profile profile) {
        return Designs.of("composite-beam", settings)
                .evaluate(Set.of(profile))
                .profiles()
                .get(profile);
    }

    @ParameterizedTest
    @CsvSource({"gamma, uniform", "gamma, third-points", "exact, uniform", "exact, third-points"})
    void meetsNoBondAndFullBond(String method, String shape) {
        double unit = (shape.equals("uniform") ? 5.0 / 384 : 23.0 / 1296) * 3.5 * Math.pow(8000, 4);
        String base = LVL + "method=" + method + " load-shape=" + shape + " slip-modulus=";
        assertThat(beam(base + "1e-6").value("deflection")).isCloseTo(unit / NO_BOND, withinPercentage(1e-3));
        Result glued = beam(base + "1e15");
        assertThat(glued.value("deflection"))
                .isCloseTo(unit / (NO_BOND + LEVER * LEVER / (1 / SLAB + 1 / WEB)), withinPercentage(1e-3));
        assertThat(glued.value("efficiency")).isCloseTo(1, within(1e-6));
        assertThat(glued.value("deflection-efficiency")).isCloseTo(1, within(1e-6));
    }

    @Test
    void theShrinkageApproximationIsCloseToExact() {
        Result gamma = beam(LVL);
        Result exact = beam(LVL + "method=exact");
        assertThat(gamma.value("shrinkage-deflection"))
                .isCloseTo(exact.value("shrinkage-deflection"), withinPercentage(2));
        // Of the force under full bond, γ gives 1 / (1 + (π / αl)²) and the exact solution 1 − sech(αl / 2): 9 % more
        // here.
        double flexibility =
                3.5 / SLAB + 1.8 / WEB + LEVER * LEVER * 12 / (SLAB / 3.5 * 65 * 65 + WEB / 1.8 * 400 * 400);
        double bond = 8000 * Math.sqrt(80_000 / 2.6 / 750 * flexibility);
        assertThat(gamma.value("shrinkage-force"))
                .isCloseTo(4e-4 / flexibility / (1 + Math.pow(Math.PI / bond, 2)), withinPercentage(1e-6));
        assertThat(exact.value("shrinkage-force"))
                .isCloseTo(4e-4 / flexibility * (1 - 1 / Math.cosh(bond / 2)), withinPercentage(1e-6));
        assertThat(gamma.value("final-web-bottom-stress"))
                .isCloseTo(exact.value("final-web-bottom-stress"), withinPercentage(2));
    }

    @Test
    void shrinkageStressesAreInEquilibrium() {
        Result result = beam(LVL + "dead-load=0 live-load=0");
        double top = result.value("final-slab-top-stress");
        double bottom = result.value("final-slab-bottom-stress");
        double force = (top + bottom) / 2 * 600 * 65;
        double moments = (bottom - top) / 2 * 600 * 65 * 65 / 6
                + (result.value("final-web-bottom-stress") + force / (63 * 400)) * 63 * 400 * 400 / 6;
        assertThat(force).isPositive();
        assertThat(moments).isCloseTo(force * LEVER, withinPercentage(1e-7));
    }

    @ParameterizedTest
    @ValueSource(strings = {"gamma", "exact", "strut-and-tie"})
    void loadIsNotReliedOnToRelieveShrinkage(String method) {
        String base = "method=" + method;
        assertThat(beam(base).check("final-concrete-tension"))
                .isGreaterThanOrEqualTo(beam(base + " dead-load=0 live-load=0").check("final-concrete-tension"));
        assertThat(beam(base).check("final-fastener"))
                .isGreaterThanOrEqualTo(beam(base + " shrinkage=0").check("final-fastener"));
    }

    @Test
    void onlyTheLastingLoadCreeps() {
        Result result = beam(LVL + "shrinkage=0");
        double unit = 5 * Math.pow(8000, 4) / 384;
        double slab = SLAB / 3.5;
        double web = WEB / 1.8;
        double gamma = 1 / (1 + Math.PI * Math.PI * slab * 750 / (80_000 / 2.6 * 64e6));
        double crept = (slab * 65 * 65 + web * 400 * 400) / 12 + LEVER * LEVER / (1 / (gamma * slab) + 1 / web);
        assertThat(result.value("final-deflection"))
                .isCloseTo(
                        unit * ((1.7 + 0.3 * 1.8) / crept + 0.7 * 1.8 / result.value("stiffness-sls")),
                        withinPercentage(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"load-shape=uniform", "load-shape=third-points self-weight=on interlayer=30"})
    void manyConnectorsApproachTheSmearedJoint(String settings) {
        String base = LVL + settings
                + " slip-modulus=6000 slip-modulus-uls=4000 connectors=160 spacing-rule=connectors method=";
        Result exact = beam(base + "exact");
        Result frame = beam(base + "strut-and-tie");
        for (String value : List.of(
                "deflection",
                "final-deflection",
                "shrinkage-deflection",
                "shrinkage-force",
                "web-bottom-stress",
                "fastener-force",
                "stiffness-sls")) {
            assertThat(frame.value(value)).as(value).isCloseTo(exact.value(value), withinPercentage(0.5));
        }
    }

    /** Two connectors leave one redundant force. */
    @Test
    void twoConnectorsMeetTheForceMethod() {
        double load = 1.35 * 1.7 + 1.5 * 1.8;
        double momentArea = load * (8000 * (49e6 - 1e6) / 4 - (343e9 - 1e9) / 6);
        double gap = momentArea * LEVER / NO_BOND;
        double flexibility = 2 / 75_000.0 + 6000 * (1 / SLAB + 1 / WEB + LEVER * LEVER / NO_BOND);
        // Model 2 takes z² / EI = 3 / EA of each chord, times a third of 50 × 50 / 100 mm, from each connector.
        double chords = 2 * 25 * (1 / SLAB + 1 / WEB);
        String base = LVL + "method=strut-and-tie layout=listed positions=1/7 stub-model=";
        assertThat(beam(base + "1").value("fastener-force")).isCloseTo(gap / flexibility, withinPercentage(0.02));
        assertThat(beam(base + "2").value("fastener-force"))
                .isCloseTo(gap / (flexibility - chords), withinPercentage(0.02));
    }

    /** The layer force between each two connectors is a redundant. At t = ∞, where shrinkage can act too. */
    @ParameterizedTest
    @CsvSource({
        "layout=listed positions=0.2/0.73/2.67/5/7.4, 0.2/0.73/2.67/5/7.4",
        "layout=listed positions=0/1/2/3.5, 0/1/2/3.5",
        "layout=graded connectors=6, 0.348516/1.171573/2.367007/5.632993/6.828427/7.651484"
    })
    void anyLayoutMeetsTheForceMethod(String layout, String positions) {
        double[] x = Arrays.stream(positions.split("/"))
                .mapToDouble(metres -> 1000 * Double.parseDouble(metres))
                .toArray();
        double load = 1.35 * 1.7 + 1.5 * 1.8;
        double noBond = (SLAB / 3.5 * 65 * 65 + WEB / 1.8 * 400 * 400) / 12;
        double spring = 75_000 / 2.6;
        int bays = x.length - 1;
        DMatrixRMaj flexibility = new DMatrixRMaj(bays, bays);
        DMatrixRMaj gaps = new DMatrixRMaj(bays, 1);
        for (int i = 0; i < bays; i++) {
            double length = x[i + 1] - x[i];
            double momentArea = load
                    * (2000 * (x[i + 1] * x[i + 1] - x[i] * x[i]) - (Math.pow(x[i + 1], 3) - Math.pow(x[i], 3)) / 6);
            gaps.set(i, momentArea * LEVER / noBond - 4e-4 * length);
            flexibility.set(i, i, 2 / spring + length * (3.5 / SLAB + 1.8 / WEB + LEVER * LEVER / noBond));
            if (i > 0) {
                flexibility.set(i, i - 1, -1 / spring);
                flexibility.set(i - 1, i, -1 / spring);
            }
        }
        DMatrixRMaj forces = new DMatrixRMaj(bays, 1);
        CommonOps_DDRM.solve(flexibility, gaps, forces);
        double stress = 0;
        for (int step = 0; step < 8000; step++) {
            double at = step + 0.5;
            double axial = 0;
            for (int i = 0; i < bays; i++) {
                axial = at > x[i] && at < x[i + 1] ? forces.get(i) : axial;
            }
            double curvature = (load * at * (8000 - at) / 2 - axial * LEVER) / noBond;
            stress = Math.max(stress, axial / (63 * 400) + 13_800 / 1.8 * 200 * curvature);
        }
        String settings = LVL + "method=strut-and-tie " + layout;
        List<Trace.Sample> axial = profile(settings, Reported.AXIAL_LINE).get(1).samples();
        for (int i = 0; i < bays; i++) {
            double middle = (x[i] + x[i + 1]) / 2;
            assertThat(axial.stream()
                            .filter(sample -> sample.position() > middle)
                            .findFirst()
                            .orElseThrow()
                            .value())
                    .isCloseTo(forces.get(i), withinPercentage(0.1));
        }
        // At a connector the frame gives each chord the moment of its own stub, not a share by stiffness.
        assertThat(beam(settings).value("final-web-bottom-stress")).isCloseTo(stress, withinPercentage(1));
    }

    /** For each sine wave the γ method is exact, with the half wave as its length. At t = ∞, with shrinkage. */
    @Test
    void theExactMethodMeetsASineSeries() {
        double slab = SLAB / 3.5;
        double web = WEB / 1.8;
        double noBond = (slab * 65 * 65 + web * 400 * 400) / 12;
        double lever = LEVER + 30;
        double load = 1.35 * 1.7 + 1.5 * 1.8;
        double axial = 0;
        double shrinkageDeflection = 0;
        for (int n = 1; n < 4000; n += 2) {
            double wave = n * Math.PI / 8000;
            double middle = Math.sin(n * Math.PI / 2);
            double flexibility = 1 / slab + 1 / web + lever * lever / noBond;
            double shrinkage = 4e-4 * 4 / (n * Math.PI);
            double moment = 4 * load / (n * Math.PI) / (wave * wave);
            axial += middle * (moment * lever / noBond - shrinkage) / (flexibility + wave * wave * 750 * 2.6 / 75_000);
            shrinkageDeflection += middle
                    * shrinkage
                    / (flexibility + wave * wave * 750 * 2.6 / 80_000)
                    * lever
                    / (noBond * wave * wave);
        }
        double curvature = (load * 8e6 - axial * lever) / noBond;
        Result result = beam(LVL + "method=exact interlayer=30");
        assertThat(result.value("final-web-bottom-stress"))
                .isCloseTo(axial / (63 * 400) + 13_800 / 1.8 * 200 * curvature, withinPercentage(1e-4));
        assertThat(result.value("final-slab-top-stress"))
                .isCloseTo(-axial / (600 * 65) - 33_000 / 3.5 * 32.5 * curvature, withinPercentage(1e-4));
        assertThat(result.value("shrinkage-deflection")).isCloseTo(shrinkageDeflection, withinPercentage(1e-4));
    }

    @Test
    void theFrameIsInEquilibriumAtEverySection() {
        String settings = LVL
                + "method=strut-and-tie layout=listed positions=0/0.731/2.668/5/7.4 load-shape=third-points self-weight=on";
        List<Trace.Sample> total =
                profile(settings, Reported.MOMENT_LINE).get(0).samples();
        List<Trace.Sample> axial = profile(settings, Reported.AXIAL_LINE).get(0).samples();
        List<Trace> own = profile(settings, Outputs.LAYER_MOMENTS);
        for (int i = 0; i < total.size(); i++) {
            assertThat(own.get(0).samples().get(i).value()
                            + own.get(1).samples().get(i).value()
                            + axial.get(i).value() * LEVER)
                    .isCloseTo(total.get(i).value(), within(100.0));
        }
        assertThat(profile(settings, Outputs.CONNECTOR_FORCES).get(0).samples().stream()
                        .mapToDouble(Trace.Sample::value)
                        .sum())
                .isCloseTo(0, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({
        "even, uniform, 4, 1/3/5/7",
        "graded, uniform, 4, 0.535898/2/6/7.464102",
        "graded, third-points, 3, 0.888889/4/7.111111"
    })
    void laysTheConnectorsOut(String layout, String shape, int count, String positions) {
        String base = LVL + "method=strut-and-tie load-shape=" + shape;
        assertThat(beam(base + " layout=" + layout + " connectors=" + count).value("fastener-force"))
                .isCloseTo(
                        beam(base + " layout=listed positions=" + positions).value("fastener-force"),
                        withinPercentage(0.01));
    }

    @ParameterizedTest
    @ValueSource(ints = {6, 10})
    void theMethodsAgreeAsTheThesisFinds(int connectors) {
        String base = LVL + "spacing-rule=connectors load-shape=third-points connectors=" + connectors;
        double frame = beam(base + " method=strut-and-tie").value("deflection");
        assertThat(beam(base + " method=strut-and-tie stub-model=2").value("deflection"))
                .isCloseTo(frame, withinPercentage(2));
        assertThat(beam(base).value("deflection")).isCloseTo(frame, withinPercentage(9));
    }

    /** GL24h and C30/37, 160 mm wide: f_cd = 20, ν = 0.528, f_v,d = 2.24 and f_c,0,d = 15.36 MPa. */
    @ParameterizedTest
    @CsvSource({
        "notch-length=160, 33272.1", // concrete shear, 0.528 × 20 × 160 × 160 / (8 + 1/8)
        "strut-angle=45, 38420.5", // timber shear over 8 h_N, 0.67 × 2.24 × 160 × 160
        "strut-angle=45 fastener-spacing=260, 24012.8", // over l_s = 100 mm
        "strut-angle=45 notch-end-length=120, 28815.4", // over l_V
        "strut-angle=45 crack-factor=1, 49152", // timber crushing, 15.36 × 160 × 20
        "strut-angle=45 crack-factor=1 concrete=C20/25, 42666.7" // concrete crushing, 13.33 × 160 × 20
    })
    void aNotchFailsByItsWeakestMode(String settings, double resistance) {
        assertThat(beam(settings).value("fastener-resistance")).isCloseTo(resistance, withinPercentage(0.001));
    }

    @Test
    void aNotchsStiffnessAndTieFollowItsShape() {
        assertThat(beam("notch-depth=30 web-width=63").value("slip-modulus-uls"))
                .isEqualTo(63_000);
        Result deep = beam("notch-depth=40 notch-width=100 shrinkage=0");
        assertThat(deep.value("slip-modulus")).isEqualTo(150_000);
        assertThat(deep.value("uplift-force"))
                .isCloseTo(
                        0.25 * Math.max(deep.value("fastener-force"), deep.value("final-fastener-force")),
                        withinPercentage(1e-9));
        assertThat(beam("fastener-spacing=200").value("strut-angle"))
                .isCloseTo(Math.toDegrees(Math.atan(90.0 / 400)), within(1e-9));
    }

    @Test
    void aLongDowelYieldsInTwoHinges() {
        Result result = beam("connector=dowel dowel-diameter=12");
        double timber = 0.082 * 0.88 * 385;
        double hinges = 1.15 * Math.sqrt(4 * 0.3 * 500 * Math.pow(12, 2.6) * 12 * timber * 90 / (timber + 90));
        assertThat(result.value("fastener-resistance")).isCloseTo(0.8 / 1.3 * hinges, withinPercentage(1e-9));
        assertThat(result.value("slip-modulus-uls"))
                .isCloseTo(2.0 / 3 * 2 * Math.pow(420, 1.5) * 12 / 23, withinPercentage(1e-9));
    }

    @Test
    void aTestGivesItsSecantModulus() {
        assertThat(beam("connector=test test-load=100 test-slip-01=0.1 test-slip-04=0.4")
                        .value("slip-modulus"))
                .isCloseTo(100_000, withinPercentage(1e-9));
    }

    @Test
    void reinforcementLetsTheSlabCrack() {
        assertThat(beam("connector=dowel").governing().orElseThrow().key()).isEqualTo("concrete-tension");
        Result reinforced = beam("connector=dowel reinforced=yes");
        assertThat(reinforced.checks().keySet()).noneMatch(check -> check.key().endsWith("concrete-tension"));
        assertThat(reinforced.notes()).anyMatch(note -> note.text().contains("It cracks"));
        assertThat(reinforced.check("fastener"))
                .isGreaterThan(beam("connector=dowel").check("fastener"));
    }

    @ParameterizedTest
    @CsvSource({
        "notch-length=149, 150 mm",
        "notch-depth=19, 20 mm",
        "notch-end-length=159, 8 h_N",
        "grade=C22, C24",
        "grade=GL24c, GL24h",
        "service-class=3, service classes",
        "method=strut-and-tie connectors=20, 8 h_N",
        "connector=dowel fastener-spacing=79, 5 d",
        "connector=dowel web-width=90, 3 d"
    })
    void notesABrokenRule(String settings, String words) {
        assertThat(beam(settings).notes())
                .anyMatch(note -> note.breaksRule() && note.text().contains(words));
    }

    @ParameterizedTest
    @CsvSource({
        "fastener-spacing=160, run into each other",
        "notch-depth=320, cuts through",
        "fastener-spacing=3001, fewer than two",
        "connector=test test-slip-04=0.1, must be more",
        "method=strut-and-tie layout=listed positions=1/6.1, beyond the span",
        "method=strut-and-tie layout=listed positions=0.05/5, no timber",
        "method=strut-and-tie connector=given layout=listed positions=1/1, at least 10 mm",
        "method=strut-and-tie stub-model=2 connector=given slip-modulus=1e9, model 2"
    })
    void saysWhereTheMethodEnds(String settings, String words) {
        Result result = beam(settings);
        assertThat(result.status()).isEqualTo(Status.INVALID);
        assertThat(result.notes().get(0).text()).contains(words);
    }
}
