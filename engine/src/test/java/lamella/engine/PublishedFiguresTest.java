package lamella.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PublishedFiguresTest {
    static Stream<Published> figures() {
        return Catalogue.models().stream().flatMap(model -> Published.of(model).stream());
    }

    @ParameterizedTest
    @MethodSource("figures")
    void meetsThePublishedFigure(Published figure) {
        assertThat(figure.ours()).isCloseTo(figure.theirs(), withinPercentage(figure.tolerance()));
    }
}
