package lamella.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import lamella.engine.model.Design;
import lamella.engine.model.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a result says of a design that its checks alone would let through. */
class GuardsTest {
    private static String said(String model, String settings) {
        Result result = Designs.of(model, settings).evaluate();
        return Stream.concat(
                        result.notes().stream().map(note -> (note.breaksRule() ? "Rule: " : "") + note.text()),
                        result.unchecked().stream())
                .collect(Collectors.joining("\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        joist           | dead-load=0.08                   | dead-load=0.09           | Rule: The dead load of
        joist           | loads=area floor-dead-load=0.1   | self-weight=on           | Rule: The dead load of
        curved-beam     | dead-load=1.4                    | dead-load=1.5            | Rule: The dead load of
        mono-pitch-beam | dead-load=0.47                   | dead-load=0.49           | Rule: The dead load of
        curved-beam     | inner-radius=7.9                 | inner-radius=8           | Rule: The inner radius
        joist           | factors=no psi2=0.19             | psi2=0.2                 | ψ_2 = 0.2 for snow
        curved-beam     | factors=no psi2=0.19             | psi2=0.2                 | ψ_2 = 0.2 for snow
        mono-pitch-beam | factors=no psi2=0.19             | factors=de               | ψ_2 = 0.2 for snow
        joist           | load-duration=long psi2=0.59     | psi2=0.6                 | storage has 0.8
        curved-beam     | load-duration=permanent          | load-duration=medium     | storage has 0.8
        mono-pitch-beam | load-duration=long               | psi2=0.6                 | storage has 0.8
        frame-joint     | load-duration=long               | code=din1052             | storage has 0.8
        spliced-beam    | load-duration=long psi2=0.59     | psi2=0.6                 | storage has 0.8
        layered-beam    | load-duration=long               | load-duration=medium     | storage has 0.8
        tapered-beam    | load-duration=long               | psi2=0.8                 | storage has 0.8
        composite-beam  | load-duration=long               | psi2=0.8                 | storage has 0.8
        column          | factors=de                       | factors=given            | not all of its rules
        frame-joint     | factors=no                       | factors=code             | not all of its rules
        composite-beam  | factors=de                       | factors=code             | not all of its rules
        column          | weak-buckling-length=0           | weak-buckling-length=1   | has no lateral buckling
        column          | buckling-length=0                | buckling-length=1        | in the plane of its height
        column          | crack-factor=0.5                 | crack-factor=0.67        | no effect here: Crack factor
        dowel-joint     | factors=given psi0=0.5           | psi0=0.7                 | no effect here: Combination
        joist           | grade=Kerto-S crack-factor=0.5   | factors=given            | no effect
        joist           | spacing=1.5                      | loads=area               | no effect
        joist           | notch-distance=50                | notch-depth=20           | no effect
        """)
    void aDesignIsToldWhatIsAmissAndOnlyThen(String model, String amiss, String mended, String words) {
        assertThat(said(model, amiss)).contains(words);
        assertThat(said(model, amiss + " " + mended)).doesNotContain(words);
    }

    @Test
    void theRoofBeamsReactionHoldsTheWind() {
        Design beam = Designs.of(
                "tapered-beam",
                "span=22 length=22.6 spacing=6 roof-load=0.8 load-duration=short end-height=1040 width=180 wind-pressure=0.6");
        assertThat(beam.evaluate().value("reaction")).isCloseTo(251_600, within(100.0));
    }

    @Test
    void aSheetKeepsAKeyThatItsModelGainedAndTheModelsCheckIsStillMade() {
        Result result = Catalogue.sheet(
                        "own", "extend: curved-beam\ninput bearing-length: a = 1 m\ncheck bearing: a / 4 [m]")
                .defaults()
                .with("model-bearing-length", "100")
                .evaluate();
        assertThat(result.check("bearing")).isEqualTo(0.25);
        assertThat(result.check("model-bearing"))
                .isEqualTo(Designs.of("curved-beam", "bearing-length=100")
                        .evaluate()
                        .check("bearing"));
        assertThatThrownBy(() -> Catalogue.sheet("own", "extend: curved-beam\ncheck shear: 1"))
                .hasMessageContaining("shear");
    }
}
