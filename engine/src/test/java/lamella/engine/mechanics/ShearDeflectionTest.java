package lamella.engine.mechanics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import lamella.engine.Designs;
import lamella.engine.model.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ShearDeflectionTest {
    private static final double BENDING_STIFFNESS = 11_500 * 100 * 64e6 / 12;
    private static final double SHEAR_STIFFNESS = 650 * 100 * 400 * 5.0 / 6;
    // Each beam carries 40 kN in all, on 4 m.
    @ParameterizedTest
    @CsvSource({"simple-uniform, 76.8, 8", "simple-point, 48, 4", "cantilever-point, 3, 1", "cantilever-uniform, 8, 2"})
    void timberMeetsTheBeamTables(String beam, double bending, double shear) {
        Result result = Designs.of(
                        "shear-deflection",
                        "material=timber grade=GL24h span=4 width=100 height=400 load=10 force=40 case=" + beam)
                .evaluate();
        assertThat(result.value("bernoulli"))
                .isCloseTo(40e3 * 64e9 / (bending * BENDING_STIFFNESS), withinPercentage(1e-9));
        assertThat(result.value("timoshenko") - result.value("bernoulli"))
                .isCloseTo(40e3 * 4e3 / (shear * SHEAR_STIFFNESS), withinPercentage(1e-9));
        assertThat(result.values()).doesNotContainKey(DeflectionOutputs.PLANE_STRESS);
    }

    @ParameterizedTest
    @EnumSource(BeamCase.class)
    void theBendingLineCurvesAsTheShearLineSays(BeamCase beam) {
        // The shear line is the moment line, less the clamping moment.
        double s = 0.3;
        double step = 1e-3;
        double curvature = (beam.bending(s - step) - 2 * beam.bending(s) + beam.bending(s + step)) / (step * step);
        assertThat(-curvature).isCloseTo(beam.shear(s) - beam.shear(1), within(1e-6));
    }

    @Test
    void theRatiosNeedNoLoad() {
        assertThat(Designs.of("shear-deflection", "load=0").evaluate().value("timoshenko-to-bernoulli"))
                .isEqualTo(ShearDeflection.MODEL.defaults().evaluate().value("timoshenko-to-bernoulli"));
    }
}
