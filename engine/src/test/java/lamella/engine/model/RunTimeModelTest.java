package lamella.engine.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import lamella.engine.quantity.Dimension;
import lamella.engine.quantity.Unit;
import org.junit.jupiter.api.Test;

/** What a model needs that is declared while the program runs, and again after every edit. */
class RunTimeModelTest {
    private static final Quantity X = Quantity.of("x", "x", "X", Unit.NONE).slider(0.1, 2, 0.5);
    private static final Check RATIO = Check.of("ratio", "Ratio");

    private static Model scaled(double factor) {
        return Model.named("mine", "")
                .group("", X)
                .checks(RATIO)
                .solvedBy(sheet -> sheet.check(RATIO, factor * sheet.get(X)));
    }

    @Test
    void twoModelsWithOneKeyDiffer() {
        Model one = scaled(1);
        assertThat(one).isNotEqualTo(scaled(3)).isEqualTo(one.withOwnClasses(List.of()));
        assertThat(one.defaults()).isNotEqualTo(scaled(3).defaults()).isEqualTo(one.defaults());
    }

    @Test
    void anUndeclaredInputCannotBeRead() {
        for (Quantity stranger :
                List.of(Quantity.of("y", "y", "Y", Unit.NONE), Quantity.of("x", "x", "X", Unit.NONE))) {
            Model model = Model.named("mine", "")
                    .group("", X)
                    .checks(RATIO)
                    .solvedBy(sheet -> sheet.check(RATIO, sheet.get(stranger)));
            assertThatThrownBy(() -> model.defaults().evaluate()).hasMessage("mine does not declare " + stranger.key());
        }
    }

    @Test
    void aModelMayHaveAThousandOutputs() {
        Value[] values = IntStream.range(0, 1000)
                .mapToObj(i -> Value.of("v" + i, "v", "V", Unit.NONE))
                .toArray(Value[]::new);
        Check[] checks =
                IntStream.range(0, 1000).mapToObj(i -> Check.of("c" + i, "C")).toArray(Check[]::new);
        Model model = Model.named("many", "")
                .group("", X)
                .checks(checks)
                .values(values)
                .solvedBy(sheet -> {
                    for (int i = 0; i < 1000 * Math.min(1, sheet.get(X)); i++) {
                        sheet.value(values[i], i);
                        sheet.check(checks[i], i / 1000.0);
                    }
                });
        Evaluator evaluator = new Evaluator(model.defaults().with(X, 1), List.of(values));
        evaluator.run();
        assertThat(evaluator.get(values[999])).isEqualTo(999);
        evaluator.set(X, 0.5);
        evaluator.run();
        assertThat(evaluator.governing()).isEqualTo(checks[499]);
        assertThat(evaluator.has(values[500])).isFalse();
    }

    @Test
    void dimensionsCompute() {
        assertThat(Unit.KNM2
                        .dimension()
                        .over(Unit.KG_PER_M.dimension())
                        .power(0.5)
                        .over(Unit.M2.dimension()))
                .isEqualTo(Unit.HZ.dimension());
        assertThat(Dimension.LENGTH.power(1.0 / 3).power(3)).isEqualTo(Unit.MM.dimension());
        assertThat(Unit.MIN.toEngine(1.5)).isEqualTo(90);
    }
}
