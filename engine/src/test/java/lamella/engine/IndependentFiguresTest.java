package lamella.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lamella.engine.model.Check;
import lamella.engine.model.Model;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class IndependentFiguresTest {
    @ParameterizedTest
    @MethodSource("lamella.engine.Catalogue#models")
    void theChecksAreThoseWorkedOutApart(Model model) {
        assertThat(Independent.of(model).stream().flatMap(design -> design.misses(model).stream()))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("lamella.engine.Catalogue#models")
    void everyCheckHasSuchAFigureAboveZero(Model model) {
        List<Independent> designs = Independent.of(model);
        assertThat(model.checks().stream()
                        .map(Check::key)
                        .filter(key ->
                                designs.stream().allMatch(one -> one.checks().getOrDefault(key, 0.0) == 0)))
                .as("checks with no figure in src/test/resources/independent/%s.txt", model.key())
                .isEmpty();
    }
}
