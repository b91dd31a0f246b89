package lamella.engine.interaction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;
import lamella.engine.formula.Recorder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NewmarkTest {
    private static final double SPAN = 5000;
    private static final Layers LAYERS = Layers.of(
            Recorder.NONE,
            Layers.top(Recorder.NONE, 500, 60, 30_000),
            Layers.bottom(Recorder.NONE, 100, 240, 11_000),
            20);
    private static final double LEVER = 170;
    private static final double SERIES = 1 / (1 / (30_000.0 * 500 * 60) + 1 / (11_000.0 * 100 * 240));
    private static final double NO_BOND = 30_000.0 * 500 * 60 * 60 * 60 / 12 + 11_000.0 * 100 * 240 * 240 * 240 / 12;
    private static final double FULL_BOND = NO_BOND + SERIES * LEVER * LEVER;
    private static final Loading UNIFORM = new Loading(SPAN, 4, List.of(), List.of(), 0);
    private static final Loading MIXED =
            new Loading(SPAN, 1, List.of(new Loading.Force(-7000, 1800)), List.of(new Loading.Patch(3, 3100)), 3e-4);

    private static DoubleFunction<Cut> exact(double joint, Loading loading) {
        return new Newmark(Recorder.NONE, LAYERS, joint, 1).under(loading);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 30, 5000})
    void meetsTheTextbookFormForAUniformLoad(double joint) {
        double alpha = Math.sqrt(joint * FULL_BOND / (SERIES * NO_BOND));
        double half = alpha * SPAN / 2;
        double deflection = 5 * 4 * Math.pow(SPAN, 4) / (384 * FULL_BOND)
                + 4
                        / (Math.pow(alpha, 4) * FULL_BOND)
                        * (FULL_BOND / NO_BOND - 1)
                        * (1 / Math.cosh(half) + half * half / 2 - 1);
        double slip = 4 * LEVER / (NO_BOND * Math.pow(alpha, 3)) * (half - Math.tanh(half));
        assertThat(exact(joint, UNIFORM).apply(SPAN / 2).deflection()).isCloseTo(deflection, withinPercentage(1e-7));
        assertThat(exact(joint, UNIFORM).apply(0).slip()).isCloseTo(slip, withinPercentage(1e-7));
    }

    @ParameterizedTest
    @ValueSource(doubles = {400, 2500, 4300})
    void obeysItsDifferentialEquationsUnderEveryKindOfAction(double x) {
        DoubleFunction<Cut> beam = exact(40, MIXED);
        Cut before = beam.apply(x - 1);
        Cut here = beam.apply(x);
        Cut after = beam.apply(x + 1);
        double curvature = (here.moment() - here.axial() * LEVER) / NO_BOND;
        assertThat((after.axial() - before.axial()) / 2).isCloseTo(40 * here.slip(), withinPercentage(1e-3));
        assertThat((after.slip() - before.slip()) / 2)
                .isCloseTo(here.axial() / SERIES - curvature * LEVER + 3e-4, withinPercentage(1e-3));
        assertThat(2 * here.deflection() - before.deflection() - after.deflection())
                .isCloseTo(curvature, withinPercentage(1e-3));
        assertThat((after.moment() - before.moment()) / 2).isCloseTo(here.shear(), withinPercentage(1e-6));
    }

    @Test
    void hasFreeEndsAndNoJumpsAtALoad() {
        DoubleFunction<Cut> beam = exact(40, MIXED);
        for (double end : new double[] {0, SPAN}) {
            assertThat(beam.apply(end).axial()).isCloseTo(0, within(1e-6));
            assertThat(beam.apply(end).deflection()).isCloseTo(0, within(1e-9));
        }
        for (double x : new double[] {1800, 3100}) {
            assertThat(beam.apply(Math.nextDown(x)).slip())
                    .isCloseTo(beam.apply(x).slip(), within(1e-9));
            assertThat(beam.apply(Math.nextDown(x)).axial())
                    .isCloseTo(beam.apply(x).axial(), within(1e-6));
        }
    }

    @Test
    void bothTheoriesMeetNoBondAndFullBond() {
        double unit = 5 * 4 * Math.pow(SPAN, 4) / 384;
        Map.of(1e-12, NO_BOND, 1e14, FULL_BOND).forEach((joint, stiffness) -> {
            assertThat(exact(joint, UNIFORM).apply(SPAN / 2).deflection())
                    .isCloseTo(unit / stiffness, withinPercentage(1e-4));
            assertThat(GammaSection.of(Recorder.NONE, LAYERS, joint, SPAN).stiffness())
                    .isCloseTo(stiffness, withinPercentage(1e-6));
        });
    }

    @Test
    void theGammaSectionsShearStressIsThatOfItsStressBlock() {
        Random random = new Random(3);
        for (int i = 0; i < 100; i++) {
            Layers layers = Layers.of(
                    Recorder.NONE,
                    Layers.top(Recorder.NONE, 40 + 600 * random.nextDouble(), 30 + 200 * random.nextDouble(), 11_000),
                    Layers.bottom(
                            Recorder.NONE, 40 + 200 * random.nextDouble(), 30 + 200 * random.nextDouble(), 11_000),
                    0);
            GammaSection section = GammaSection.of(Recorder.NONE, layers, Math.pow(10, 4 * random.nextDouble()), SPAN);
            // Under V = 1 the stresses grow along the beam by those of M = 1.
            Stresses rate = section.stresses(Recorder.NONE, 1);
            double top = largestShear(layers.top().height(), rate.topEdge(), rate.aboveJoint());
            double bottom = largestShear(layers.bottom().height(), rate.bottomEdge(), rate.belowJoint());
            Cut end = section.theory(1)
                    .under(new Loading(SPAN, 2 / SPAN, List.of(), List.of(), 0))
                    .apply(0);
            assertThat(section.topShear(Recorder.NONE, 1)).isCloseTo(top, withinPercentage(0.001));
            assertThat(section.bottomShear(Recorder.NONE, 1)).isCloseTo(bottom, withinPercentage(0.001));
            assertThat(end.shearStress(Recorder.NONE, layers, layers.top())).isCloseTo(top, withinPercentage(0.001));
            assertThat(end.shearStress(Recorder.NONE, layers, layers.bottom()))
                    .isCloseTo(bottom, withinPercentage(0.001));
        }
    }

    @Test
    void aPeakBetweenStationsIsFound() {
        Response response = Response.of(
                exact(40, new Loading(SPAN, 0, List.of(), List.of(new Loading.Patch(2, 3000)), 0)), 0, SPAN);
        // The left reaction is 800 N, and the shear vanishes 400 mm into the load.
        assertThat(response.peak(Cut::moment).moment()).isCloseTo(800 * 3400 - 400 * 400, withinPercentage(1e-4));
    }

    private static double largestShear(double height, double outer, double inner) {
        double sum = 0;
        double largest = 0;
        for (int i = 0; i < 1000; i++) {
            sum += (outer + (inner - outer) * (i + 0.5) / 1000) * height / 1000;
            largest = Math.max(largest, Math.abs(sum));
        }
        return largest;
    }
}
