package lamella.studies.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import lamella.studies.figure.Span;
import lamella.studies.language.Translator;
import org.junit.jupiter.api.Test;

class AxisTest {
    private static Stream<String> labels(Axis axis) {
        List<Double> ticks = axis.ticks(4);
        return ticks.stream()
                .map(tick -> axis.tickLabel(tick, ticks, Translator.ENGLISH).toString());
    }

    @Test
    void ticksShareTheirDecimals() {
        assertThat(labels(Axis.numbers("", "", "", new Span(-0.5, 1.5))))
                .containsExactly("−0.5", "0", "0.5", "1.0", "1.5");
    }

    @Test
    void hugeTicksArePowersOfTen() {
        assertThat(labels(Axis.numbers("", "", "", new Span(1e4, 1e7)).inLogarithms()))
                .containsExactly("10⁴", "10⁵", "10⁶", "10⁷");
    }
}
