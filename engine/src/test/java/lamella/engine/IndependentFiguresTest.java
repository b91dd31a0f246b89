package lamella.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import lamella.engine.model.Check;
import lamella.engine.model.Model;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class IndependentFiguresTest {
    /** A verified structure declares these even if, like a level beam, it is never in compression. */
    private static final List<String> NEED_COMPRESSION = List.of("beam.buckling", "purlin.buckling", "stability");

    private static boolean arises(Model model, String check) {
        Random random = new Random(25);
        return Stream.generate(() -> Designs.random(model, random))
                .limit(100)
                .anyMatch(design -> Independent.checks(design.evaluate()).containsKey(check));
    }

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
                                designs.stream().allMatch(one -> one.checks().getOrDefault(key, 0.0) == 0))
                        .filter(key -> !NEED_COMPRESSION.contains(key) || arises(model, key)))
                .as("checks with no figure in src/test/resources/independent/%s.txt", model.key())
                .isEmpty();
    }
}
