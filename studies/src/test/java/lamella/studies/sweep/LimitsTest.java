package lamella.studies.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import lamella.engine.Catalogue;
import lamella.engine.model.Design;
import lamella.engine.quantity.Numbers;
import lamella.engine.quantity.Unit;
import lamella.studies.Toys;
import lamella.studies.work.Job;
import org.junit.jupiter.api.Test;

class LimitsTest {
    private static Limits of(DoubleUnaryOperator utilisation) {
        Design design = Toys.of(1, x -> 0, x -> utilisation.applyAsDouble(x[0]));
        return Limits.find(design, Toys.vary(design, "x0=0.5:10").get(0), Target.GOVERNING, 1, new Job());
    }

    private static void assertLimit(Limits.Limit limit, double value, boolean passesAbove) {
        assertThat(limit.value()).isCloseTo(value, withinPercentage(1e-9));
        assertThat(limit.passesAbove()).isEqualTo(passesAbove);
    }

    /** w = 5 q l⁴ / (32 E b h³) for a rectangle. */
    @Test
    void theHeightForAGivenDeflectionIsThatOfTheClosedForm() {
        Design design = Catalogue.model("shear-deflection")
                .defaults()
                .with(Map.of("material", "isotropic", "modulus", "10000", "span", "4", "width", "100", "load", "10"));
        Limits found = Limits.find(
                design,
                Toys.vary(design, "height=100:1000").get(0),
                Target.parse("bernoulli", design.model()),
                10,
                new Job());
        assertThat(found.limits()).hasSize(1);
        assertLimit(found.limits().get(0), Math.cbrt(5 * 10 * Math.pow(4000, 4) / (32 * 10_000 * 100 * 10.0)), true);
    }

    @Test
    void everyCrossingIsFoundOnItsPassingSide() {
        List<Limits.Limit> limits = of(x -> 1 + Math.sin(x)).limits();
        assertThat(limits).hasSize(3).allMatch(limit -> Numbers.settled(1 + Math.sin(limit.value())) <= 1);
        for (int i = 0; i < 3; i++) {
            assertLimit(limits.get(i), (i + 1) * Math.PI, i != 1);
        }
        assertThat(limits.stream().map(limit -> limit.show(Unit.MM)))
                .containsExactly("3.142 mm", "6.283 mm", "9.425 mm");
        assertThat(new Limits.Limit(1327.2, true).show(Unit.CM)).isEqualTo("132.8 cm");
    }

    @Test
    void aJumpIsALimit() {
        assertLimit(of(x -> x < Math.E ? 0.2 : 7).limits().get(0), Math.E, false);
    }

    @Test
    void aGapIsNoLimitButHasItsEdgesAndReason() {
        Limits found = of(x -> x < Math.E ? 2 : x < Math.PI ? Double.NaN : 0.5);
        assertThat(found.limits()).isEmpty();
        assertThat(found.anyPasses() && found.anyFails()).isTrue();
        assertThat(found.gaps()).singleElement().satisfies(gap -> {
            assertThat(gap.from()).isCloseTo(Math.E, within(1e-10));
            assertThat(gap.to()).isCloseTo(Math.PI, within(1e-10));
            assertThat(gap.reason()).contains("hole");
        });
    }

    @Test
    void aLimitBesideAGapIsFoundWithinOneStepOfTheScan() {
        Limits found = of(x -> x < 3.0001 ? Double.NaN : 3.0002 / x);
        assertThat(found.limits()).hasSize(1);
        assertLimit(found.limits().get(0), 3.0002, true);
    }
}
