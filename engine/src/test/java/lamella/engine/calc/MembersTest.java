package lamella.engine.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import lamella.engine.Designs;
import lamella.engine.model.Result;
import lamella.engine.model.Status;
import org.junit.jupiter.api.Test;

/** The shipped sheets, where no published example reaches: against closed forms and against each other. */
class MembersTest {
    private static final String BEAM = "grade=GL28h span=9 width=160 dead-load=2 live-load=3 psi2=0.3 ";

    private static Result of(String model, String settings) {
        return Designs.of(model, settings).evaluate();
    }

    @Test
    void aBeamWithNoTaperOrNoCurveIsAJoist() {
        Result joist = of("joist", BEAM + "height=600 bearing-length=200 vibration=off");
        Result level = of("mono-pitch-beam", BEAM + "low-height=600 high-height=600 bearing-length=200");
        Result straight = of("curved-beam", BEAM + "height=600 slope=0.001 inner-radius=1e5");
        for (Result other : List.of(level, straight)) {
            assertThat(other.value("final-deflection"))
                    .isCloseTo(joist.value("final-deflection"), withinPercentage(1e-4));
        }
        assertThat(level.check("sloping-edge")).isCloseTo(joist.check("bending"), withinPercentage(1e-9));
        assertThat(level.check("bearing")).isEqualTo(joist.check("bearing"));
        assertThat(straight.check("apex-bending")).isCloseTo(joist.check("bending"), withinPercentage(1e-3));
    }

    /** With an arc of no length, the bending part is that of a straight beam over cos β, and the shear part times it. */
    @Test
    void slopingLegsDeflectMore() {
        double cos = Math.cos(Math.toRadians(20));
        double bending = 5 * 5 * Math.pow(30_000, 4) / (384 * 12_600 * 160 * Math.pow(200, 3) / 12);
        assertThat(of("curved-beam", BEAM + "span=30 height=200 slope=20 inner-radius=0.001")
                        .value("deflection"))
                .isCloseTo(bending / cos, withinPercentage(0.1));
    }

    @Test
    void aJoistThatBurnsAwayFailsAndIsNotInvalid() {
        double before = 0;
        for (int minutes = 5; minutes <= 120; minutes += 5) {
            double fire = of("joist", "buckling-length=2 fire-time=" + minutes).check("fire");
            assertThat(fire).isBetween(before, 10.0);
            before = fire;
        }
        assertThat(of("joist", "fire-time=120 dead-load=0 live-load=0").status())
                .isEqualTo(Status.FAIL);
        // Solid timber after 10 minutes loses 8 + 3.5 mm on three faces.
        assertThat(of("joist", "fire-time=10").check("fire"))
                .isCloseTo((0.5 + 0.3 * 1.2) * 2e6 * 6 / (52 * 208.5 * 208.5) / (1.25 * 24), withinPercentage(1e-9));
    }

    @Test
    void aSlenderColumnNearsEulerAndAStockyOneSquaresItsCompression() {
        double slenderness = 60_000 * Math.sqrt(12) / 280;
        assertThat(of("column", "buckling-length=60").value("k-c"))
                .isCloseTo(Math.PI * Math.PI * 9600 / (slenderness * slenderness * 24), withinPercentage(1));
        double share = 150e3 / (160 * 280) / (0.8 * 24 / 1.25);
        assertThat(of("column", "buckling-length=0.5 weak-buckling-length=0.5 moment=0")
                        .check("buckling"))
                .isCloseTo(share * share, withinPercentage(1e-9));
    }

    @Test
    void crowdedDowelsBreakARuleAndASingleOneCountsInFull() {
        assertThat(of("dowel-joint", "fastener-spacing=59").notes())
                .singleElement()
                .satisfies(note -> assertThat(note.text()).contains("59 mm", "60 mm"));
        assertThat(of("dowel-joint", "fastener-spacing=60").breaksRule()).isFalse();
        assertThat(of("dowel-joint", "per-row=1 fastener-spacing=30").value("effective-number"))
                .isEqualTo(1);
    }
}
