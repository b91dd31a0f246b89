package lamella.engine.quantity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NotationTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,5|1.5",
                "1.5|1.5",
                "145 cm|1450",
                "4m|4000",
                "0,325 M|325",
                "1 250,5|1250.5",
                "1.250,5|1250.5",
                "1,250.5|1250.5",
                "1.250|1.25",
                "1,2500|1.25",
                "−3|-3",
                "1e3|1000",
                ".5|0.5"
            })
    void readsWhatPeopleType(String text, double millimetres) {
        assertThat(Notation.UNKNOWN.read(text, Unit.MM)).isEqualTo(millimetres);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "abc|not a number",
                "NaN|not a number",
                "Infinity|not a number",
                "1,2,3|not a number",
                "12 34|not a number",
                "5 kN|wrong unit",
                "1,250|ambiguous",
                "1e999|too large"
            })
    void namesTheFault(String text, String fault) {
        assertThatThrownBy(() -> Notation.UNKNOWN.read(text, Unit.MM)).hasMessageContainingAll(text, fault);
    }

    @Test
    void otherNumbersSettleAnAmbiguousOne() {
        assertThat(Notation.shownBy(List.of("3,5", "12", "1,250")).read("1,250", Unit.MM))
                .isEqualTo(1.25);
        assertThat(Notation.shownBy(List.of("3.5", "1,250")).read("1,250", Unit.MM))
                .isEqualTo(1250);
        assertThat(Notation.shownBy(List.of("3.5", "2,5"))).isEqualTo(Notation.EITHER);
    }

    @Test
    void everyUnitWritesWhatItReadsBack() {
        Random random = new Random(1);
        for (Unit unit : Unit.values()) {
            for (int i = 0; i < 50; i++) {
                double value = random.nextGaussian() * Math.pow(10, random.nextInt(24) - 12);
                assertThat(Notation.UNKNOWN.read(unit.exact(value) + " " + unit.plain(), unit.engineUnit()))
                        .isEqualTo(value);
            }
        }
    }

    @Test
    void fuzzedTextGivesAFiniteNumberOrAClearError() {
        Random random = new Random(2);
        String alphabet = "0123456789.,.,' eE+-−mckN/²%°\n\u0000";
        for (int i = 0; i < 30_000; i++) {
            String text = random.ints(random.nextInt(9), 0, alphabet.length())
                    .mapToObj(at -> alphabet.substring(at, at + 1))
                    .collect(Collectors.joining());
            try {
                assertThat(List.of(Notation.values()).get(i % 3).read(text, Unit.MM))
                        .isFinite();
            } catch (InputException e) {
                assertThat(e.reason()).startsWith("\"").doesNotContain("\n");
            }
        }
    }

    @Test
    void aFailingUtilisationNeverReadsAsOne() {
        assertThat(Numbers.utilisation(1.0004, 2)).isEqualTo("1.0004");
        assertThat(Numbers.utilisation(0.918, 2)).isEqualTo("0.92");
    }
}
