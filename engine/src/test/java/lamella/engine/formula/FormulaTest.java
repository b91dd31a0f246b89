package lamella.engine.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import lamella.engine.quantity.Unit;
import org.junit.jupiter.api.Test;

class FormulaTest {
    private final List<Step> steps = new ArrayList<>();
    private final Recorder recorder = new Recorder() {
        @Override
        public boolean recording() {
            return true;
        }

        @Override
        public void record(Step step) {
            steps.add(step);
        }
    };

    @Test
    void computesAsJavaDoes() {
        Formula formula = Formula.define(
                "", "y = -a^2 + b_c,0 / (a * l*^2) - max(a, b_c,0, 3) * sin(30) + a^-0.3 + l*^1.5", Unit.NONE, "");
        assertThat(formula.of(Recorder.NONE, 2, 5, 4))
                .isCloseTo(-4 + 5 / 32.0 - 2.5 + Math.pow(2, -0.3) + 8, within(1e-12));
    }

    @Test
    void showsSymbolsNumbersAndBothUnits() {
        Formula.define("Moment", "M = q * l^2 / 8", Unit.KNM, "statics").of(recorder, 7.05, 4000);
        assertThat(steps.get(0).text()).isEqualTo("M = q * l^2 / 8 = 7.05 * 4000^2 / 8 = 1.41e7 Nmm = 14.1 kNm");
    }

    @Test
    void showsMoreDigitsWhereADifferenceNeedsThem() {
        Formula.define("", "d = a - b", Unit.NONE, "").of(recorder, 1.2345678, 1.2345);
        assertThat(steps.get(0).text()).isEqualTo("d = a - b = 1.2345678 - 1.2345 = 6.78e-5");
    }

    @Test
    void refusesAMissingOperandAndAMisprint() {
        assertThatThrownBy(() -> Formula.define("", "y = a * b", Unit.NONE, "").of(Recorder.NONE, 1))
                .hasMessageContaining("[a, b]");
        assertThatThrownBy(() -> Expression.parse("a b")).hasMessageContaining("column 3");
    }
}
