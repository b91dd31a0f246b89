package lamella.engine.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import lamella.engine.Catalogue;
import lamella.engine.Designs;
import lamella.engine.model.Model;
import lamella.engine.quantity.Unit;
import lamella.engine.sketch.Element;
import lamella.engine.sketch.Point;
import lamella.engine.sketch.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SketchesTest {
    private static final String HEAD = "input height: h = 300 mm\ninput bolts: n = 3\nvalue half: a = h / 2\n";

    private static List<Element> drawn(String lines, String settings) {
        Model model = Catalogue.sheet("own", HEAD + lines);
        return Designs.with(model.defaults(), settings)
                .evaluate(Set.copyOf(model.drawings()))
                .drawings()
                .get(model.drawings().get(0));
    }

    @Test
    void aDrawingFollowsTheInputsAndNamesThem() {
        assertThat(drawn("draw timber: 0, 0, a, h\ndraw dimension: 0, 0; 0, h | h | -2", "height=0.5m"))
                .containsExactly(
                        Element.rectangle(Element.Fill.TIMBER, 0, 0, 250, 500),
                        new Element.Dimension(
                                new Point(0, 0), new Point(0, 500), -2, new Tag("h", 500, Unit.MM, "height")));
    }

    @Test
    void forRepeatsAndWhenLeavesOut() {
        String lines = "for i = 1:n\nwhen i != 2\ndraw pin: i * h, 0\nend\nend";
        assertThat(drawn(lines, "bolts=4"))
                .extracting(pin -> ((Element.Support) pin).at().x())
                .containsExactly(300.0, 900.0, 1200.0);
        assertThat(drawn(lines, "bolts=1e12")).hasSize(1999);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '¦',
            value = {
                "draw timbr: 0, 0, h, h ¦ timber",
                "draw line: 0, 0 ¦ x, y; x, y",
                "draw timber: 0, 0, n, h ¦ a length",
                "draw force: 0, 0 ¦ second field",
                "draw dimension: 0, 0; 0, h | h | far ¦ a lane"
            })
    void aFaultSaysWhatWouldDo(String line, String advice) {
        assertThatThrownBy(() -> drawn(line, "bolts=1"))
                .hasMessageContaining("line 4")
                .hasMessageContaining(advice);
    }

    @Test
    void aSheetsOwnCheckOfFireTakesItOffTheList() {
        Function<String, List<String>> unchecked = lines -> Catalogue.sheet("own", "extend: joist\n" + lines)
                .defaults()
                .evaluate()
                .unchecked();
        assertThat(unchecked.apply("check fire-door: 0.5 * {bending} | Price of the fire door"))
                .contains("Fire is not checked.");
        assertThat(
                        unchecked.apply(
                                "use timber: C24\nb_r, h_r = residual(30 [min], 3, {width}, {height})\ncheck hot: 0.1 * {bending} * {width} / b_r | Hot"))
                .isNotEmpty()
                .doesNotContain("Fire is not checked.");
        assertThat(Catalogue.sheet("own", "extend: layered-beam\ncheck fire: 0.5 * {bending}")
                        .defaults()
                        .evaluate()
                        .unchecked())
                .contains("Vibration is not checked.")
                .doesNotContain("Fire is not checked.");
    }
}
