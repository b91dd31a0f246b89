package lamella.engine.layered;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import lamella.engine.formula.Recorder;
import lamella.engine.interaction.Cut;
import lamella.engine.interaction.Layers;
import lamella.engine.interaction.Response;
import lamella.engine.layered.Inputs.Held;
import lamella.engine.layered.Inputs.Supports;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SlipBeamTest {
    private static final double NEVER = Double.POSITIVE_INFINITY;
    private static final double MODULUS = 12_000;
    private static final Layers T_SECTION = layers(200, 100, 100, 160);
    private static final Spans SIMPLE = new Spans(Supports.SIMPLE, 4000, 0);
    private static final Spans UNEVEN = new Spans(Supports.TWO_SPAN, 5000, 1500);

    private static Layers layers(double topWidth, double topHeight, double bottomWidth, double bottomHeight) {
        return Layers.of(
                Recorder.NONE,
                Layers.top(Recorder.NONE, topWidth, topHeight, MODULUS),
                Layers.bottom(Recorder.NONE, bottomWidth, bottomHeight, MODULUS),
                0);
    }

    private static Laws laws(
            Layers layers, double strength, double slip, double slipStrength, double uplift, double contact) {
        return new Laws(
                new YieldingLayer(layers.top(), strength),
                new YieldingLayer(layers.bottom(), strength),
                slip,
                slipStrength,
                uplift,
                NEVER,
                contact);
    }

    private static Spans.Load uniform(double load) {
        return new Spans.Load(load, load);
    }

    /** Past any limit of {@link LoadPath}, in even steps. */
    private static double @Nullable [] loaded(SlipBeam beam, Spans.Load load, int steps) {
        double[] state = beam.solveLinear(null, uniform(0));
        for (int step = 1; step <= steps && state != null; step++) {
            state = beam.solve(state, new Spans.Load(load.left() * step / steps, load.right() * step / steps));
        }
        return state;
    }

    /** Both layers held, and one soft spring for uplift and contact, so that a sine series solves it. */
    @Test
    void meetsAFourierSeriesForSlipAndUplift() {
        double slip = 100;
        double uplift = 0.5;
        double[] sums = new double[3];
        for (int n = 1; n < 400; n += 2) {
            double wave = n * Math.PI / 4000;
            double[] slipping = {-1, 1, 50 * wave, 80 * wave};
            double[] lifting = {0, 0, -1, 1};
            double[] own = {
                MODULUS * 20_000 * wave * wave,
                MODULUS * 16_000 * wave * wave,
                MODULUS * 200e6 / 12 * Math.pow(wave, 4),
                MODULUS * 409.6e6 / 12 * Math.pow(wave, 4)
            };
            DMatrixRMaj stiffness = CommonOps_DDRM.diag(own);
            for (int i = 0; i < 4; i++) {
                for (int j = 0; j < 4; j++) {
                    stiffness.add(i, j, slip * slipping[i] * slipping[j] + uplift * lifting[i] * lifting[j]);
                }
            }
            DMatrixRMaj amplitudes = new DMatrixRMaj(4, 1);
            CommonOps_DDRM.solve(stiffness, new DMatrixRMaj(new double[] {0, 0, 4 * 5 / (n * Math.PI), 0}), amplitudes);
            sums[0] += amplitudes.get(3) * Math.sin(n * Math.PI / 2);
            sums[1] += (amplitudes.get(3) - amplitudes.get(2)) * Math.sin(n * Math.PI / 2);
            for (int i = 0; i < 4; i++) {
                sums[2] += slipping[i] * amplitudes.get(i);
            }
        }
        SlipBeam beam = new SlipBeam(
                Mesh.of(T_SECTION, SIMPLE, 1), SIMPLE, Held.BOTH, laws(T_SECTION, NEVER, slip, NEVER, uplift, uplift));
        Response response = beam.respond(beam.solveLinear(null, uniform(5)), uniform(5), 1);
        Cut middle = response.peak(cut -> -Math.abs(cut.x() - 2000));
        assertThat(Math.abs(sums[1])).isGreaterThan(0.2 * sums[0]);
        assertThat(middle.deflection()).isCloseTo(sums[0], withinPercentage(0.01));
        assertThat(middle.uplift()).isCloseTo(sums[1], withinPercentage(0.01));
        assertThat(response.peak(cut -> -cut.x()).slip()).isCloseTo(sums[2], withinPercentage(0.01));
    }

    @Test
    void aFullyYieldedJointCarriesItsStrengthOverHalfTheSpan() {
        SlipBeam beam = new SlipBeam(
                Mesh.of(T_SECTION, SIMPLE, 1),
                SIMPLE,
                Held.BOTTOM,
                laws(T_SECTION, NEVER, 100, 2, 50, Mesh.contact(T_SECTION)));
        Response response = beam.respond(loaded(beam, uniform(40), 4), uniform(40), 1);
        assertThat(response.peak(Cut::axial).axial()).isCloseTo(2 * 4000 / 2.0, withinPercentage(0.5));
    }

    @Test
    void aRigidlyJoinedSectionApproachesItsPlasticMoment() {
        // The usual mesh is for loads up to the first yield in tension; a plastic hinge needs a finer one.
        Layers layers = layers(120, 100, 120, 180);
        SlipBeam beam =
                new SlipBeam(Mesh.of(layers, SIMPLE, 4), SIMPLE, Held.BOTH, laws(layers, 20, 1e6, NEVER, 1e6, 1e6));
        double collapse = 20.0 * 120 * 280 * 280 / 4 * 8 / 16e6;
        // M / M_p = 1 − (ε_y / ε)² / 3, so at 0.97 the edge strain is 10 / 3 of the yield strain.
        Response response = beam.respond(loaded(beam, uniform(0.97 * collapse), 10), uniform(0.97 * collapse), 1);
        assertThat(response.peak(cut -> cut.stresses().bottomEdge()).stresses().bottomEdge())
                .isCloseTo(20 * 10 / 3.0, withinPercentage(1));
        assertThat(loaded(beam, uniform(0.995 * collapse), 20)).isNotNull();
        assertThat(loaded(beam, uniform(1.02 * collapse), 20)).isNull();
    }

    @ParameterizedTest
    @EnumSource(Held.class)
    void reactionsBalanceTheLoadOnAYieldingBeam(Held held) {
        SlipBeam beam = new SlipBeam(
                Mesh.of(T_SECTION, UNEVEN, 1), UNEVEN, held, laws(T_SECTION, 18, 60, 20, 30, Mesh.contact(T_SECTION)));
        Spans.Load load = new Spans.Load(6.5, 1);
        double[] state = loaded(beam, load, 5);
        double[] reactions = beam.reactions(state, load);
        assertThat(reactions[0] + reactions[1] + reactions[2]).isCloseTo(6.5 * 5000 + 1500, withinPercentage(1e-3));
        assertThat(reactions[1] * 5000 + reactions[2] * 6500)
                .isCloseTo(6.5 * 5000 * 2500 + 1500 * 5750, withinPercentage(1e-3));
        Response response = beam.respond(state, load, 1);
        assertThat(response.peak(Cut::flow).flow()).isEqualTo(20);
        assertThat(response.peak(cut -> cut.stresses().bottomPeak()).stresses().bottomPeak())
                .isGreaterThan(18);
    }

    @Test
    void anUnheldTopLayerLiftsOffTheShortSpanAndHangsOnItsNails() {
        Laws laws = laws(T_SECTION, NEVER, 60, NEVER, 5, Mesh.contact(T_SECTION));
        Mesh mesh = Mesh.of(T_SECTION, UNEVEN, 1);
        SlipBeam beam = new SlipBeam(mesh, UNEVEN, Held.BOTTOM, laws);
        double[] state = beam.solveLinear(null, new Spans.Load(5, 0));
        assertThat(mesh.probes().get(mesh.probes().size() - 1).uplift(state)).isGreaterThan(0.1);
        assertThat(mesh.gauss().stream()
                        .mapToDouble(at -> at.length() * laws.pull(at.uplift(state)))
                        .sum())
                .isCloseTo(-5 * 5000, withinPercentage(1e-3));
    }

    /**
     * With nails that are limp or pull out at once, and load on the left span alone, the layers bend alike up to a
     * distance d short of the inner support. From there the top layer is a free cantilever. Equal curvature at d gives
     * the support moment, and virtual work on the bottom layer then gives d.
     */
    @ParameterizedTest
    @CsvSource({"1e-9, Infinity", "5, 1e-7"})
    void aLooseTopLayerLiftsOffWhereTheForceMethodSays(double upliftStiffness, double upliftStrength) {
        double top = T_SECTION.top().bendingStiffness();
        double bottom = T_SECTION.bottom().bendingStiffness();
        double near = 0;
        double far = 2500;
        double tip = 0;
        double hogging = 0;
        for (int halving = 0; halving < 30; halving++) {
            double free = (near + far) / 2;
            hogging = (free * (5000 - free) / 2 + free * free / 2 * (top + bottom) / top) * 5000 / (5000 - free);
            double work = 0;
            tip = 0;
            for (int i = 0; i < 6500; i++) {
                double x = i + 0.5;
                double unit = x < 5000 ? x / 5000 : (6500 - x) / 1500;
                double moment = Math.max(0, x * (5000 - x) / 2) - hogging * unit;
                double topMoment =
                        x < 5000 - free ? moment * top / (top + bottom) : -Math.pow(Math.max(0, 5000 - x), 2) / 2;
                work += (moment - topMoment) / bottom * unit;
                tip += (topMoment / top - (moment - topMoment) / bottom) * (6500 - x);
            }
            near = work > 0 ? free : near;
            far = work > 0 ? far : free;
        }
        SlipBeam beam = new SlipBeam(
                Mesh.of(T_SECTION, UNEVEN, 1),
                UNEVEN,
                Held.BOTTOM,
                new Laws(
                        new YieldingLayer(T_SECTION.top(), NEVER),
                        new YieldingLayer(T_SECTION.bottom(), NEVER),
                        1e-6,
                        NEVER,
                        upliftStiffness,
                        upliftStrength,
                        Mesh.contact(T_SECTION)));
        Spans.Load load = new Spans.Load(1, 0);
        Response response = beam.respond(beam.solve(beam.solveLinear(null, load), load), load, 1);
        assertThat(response.peak(Cut::x).uplift()).isCloseTo(tip, withinPercentage(0.5));
        assertThat(-response.peak(cut -> -cut.moment()).moment()).isCloseTo(hogging, withinPercentage(0.5));
        assertThat(Response.largest(List.of(response), cut -> -cut.stresses().bottomBending()))
                .isCloseTo(hogging / T_SECTION.bottom().sectionModulus(), withinPercentage(0.5));
    }

    @ParameterizedTest
    @CsvSource({
        "SIMPLE, 0, BOTTOM",
        "CANTILEVER, 0, BOTH",
        "TWO_SPAN, 5000, BOTTOM",
        "TWO_SPAN, 5000, BOTH",
        "TWO_SPAN, 1500, BOTTOM"
    })
    void doublingTheMeshMovesNothingByHalfAPercent(Supports supports, double other, Held held) {
        Spans spans = new Spans(supports, 4000, other);
        List<double[]> figures = new ArrayList<>();
        for (int divisions = 1; divisions <= 2; divisions++) {
            LoadPath path = new LoadPath(
                    new SlipBeam(
                            Mesh.of(T_SECTION, spans, divisions),
                            spans,
                            held,
                            laws(T_SECTION, 18, 60, 20, 30, Mesh.contact(T_SECTION))),
                    new Spans.Load(1, 0.5),
                    null);
            LoadPath.Point limit = path.reach(Double.MAX_VALUE);
            List<Response> response = List.of(path.respond(limit, 1));
            assertThat(limit.load()).isGreaterThan(path.firstYield());
            figures.add(new double[] {
                limit.load(),
                path.firstYield(),
                limit.deflection(),
                Response.largest(response, cut -> Math.abs(cut.slip())),
                Response.largest(response, cut -> cut.stresses().topPeak()),
                Response.largest(response, cut -> cut.stresses().bottomPeak())
            });
        }
        for (int i = 0; i < figures.get(0).length; i++) {
            assertThat(figures.get(0)[i]).as("figure %d", i).isCloseTo(figures.get(1)[i], withinPercentage(0.5));
        }
    }

    @Test
    void aYieldingSectionsForcesAreTheSumOfItsFibres() {
        YieldingLayer layer = new YieldingLayer(T_SECTION.bottom(), 18);
        Random random = new Random(5);
        for (int i = 0; i < 100; i++) {
            double stretch = 0.002 * random.nextGaussian();
            double curvature = i == 0 ? 0 : 3e-5 * random.nextGaussian();
            double axial = 0;
            double moment = 0;
            for (int fibre = 0; fibre < 1600; fibre++) {
                double z = -80 + 0.1 * (fibre + 0.5);
                double force = 10 * Math.max(-18, Math.min(18, MODULUS * (stretch + curvature * z)));
                axial += force;
                moment += force * z;
            }
            assertThat(layer.section(stretch, curvature).axial()).isCloseTo(axial, within(1.0));
            assertThat(layer.section(stretch, curvature).moment()).isCloseTo(moment, within(50.0));
        }
    }
}
