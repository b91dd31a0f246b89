package lamella.engine.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import lamella.engine.model.Result;
import lamella.engine.model.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Against closed forms, to the six digits that are promised. */
class CalculusTest {
    private static Result of(String formula) {
        return LanguageTest.sheet("value y: y = " + formula).defaults().explain();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            integral(sin(x)^2, x, 0, 40 * pi)                        ; 62.83185307
            integral(x^2, x, 3, 0)                                   ; -9
            integral(1 / sqrt(x), x, 0, 4)                           ; 4
            integral(sqrt(1 - x^2), x, -1, 1)                        ; 1.570796327
            integral(sin(x) / x, x, 0, 1)                            ; 0.9460830704
            integral(max(0, x - 0.9999), x, 0, 1)                    ; 5e-9
            integral(exp(-((x - 0.37) / 0.002)^2), x, 0, 1)          ; 0.003544907702
            integral(integral(x * z, z, 0, x), x, 0, 2)              ; 2
            largest(sin(x) + x / 100, x, 0, 30)                      ; 1.267085376
            largest(max(1 - abs(x - 0.2), 1.001 - 60 * abs(x - 0.8137)), x, 0, 1) ; 1.001
            largest(-x, x, 5, 2)                                     ; -2
            largest(solve(z^2 - x, z, 0, 9), x, 1, 4)                ; 2
            solve(sin(x), x, 1, 20)                                  ; 3.141592654
            solve(tan(x), x, 1, 4)                                   ; 3.141592654
            solve(if(x < 1, -1, 2 - x), x, 0, 5)                     ; 2
            solve((x - 1.2345)^2, x, 0, 5)                           ; 1.2345
            solve((x - 1.001) * (x - 1.002), x, 0, 7)                ; 1.001
            solve(1 / x - 500, x, 0, 1000)                           ; 0.002
            solve(sqrt(x - 2.01) - 0.01, x, 0, 9)                    ; 2.0101
            solve(max(0, 1.3 - x), x, 0, 3)                          ; 1.3
            solve(sin(x), x, 1, pi)                                  ; 3.141592654
            solve(sin(x), x, pi, 7)                                  ; 3.141592654
            """)
    void meetsTheClosedForm(String formula, double exact) {
        assertThat(of(formula).value("y")).isCloseTo(exact, withinPercentage(5e-5));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "integral(1 / x, x, 0, 1)",
                "integral(1 / (x - 0.3)^2, x, 0, 1)",
                "integral(sqrt(x), x, -1, 1)",
                "largest(1 / abs(x - 0.3), x, 0, 1)",
                "solve(1 / (x - 0.3), x, 0, 1)",
                "solve(floor(x) - 0.5, x, 0, 3)",
                "solve(exp(-x), x, 0, 50)"
            })
    void whatHasNoAnswerIsInvalid(String formula) {
        assertThat(of(formula).status()).isEqualTo(Status.INVALID);
    }

    @Test
    void aKinkMayLieAnywhere() {
        Random random = new Random(3);
        for (int i = 0; i < 3000; i++) {
            double at = random.nextDouble();
            assertThat(Calculus.integral(x -> Math.abs(x - at), 0, 1))
                    .isCloseTo((at * at + (1 - at) * (1 - at)) / 2, withinPercentage(1e-5));
            assertThat(Calculus.largest(x -> Math.min(x / at, (1 - x) / (1 - at)), 0, 1))
                    .isCloseTo(1, withinPercentage(1e-5));
            assertThat(Calculus.lowestRoot(x -> x < at ? x - at : 50 * (x - at), 0, 1))
                    .isCloseTo(at, withinPercentage(1e-5));
        }
    }
}
