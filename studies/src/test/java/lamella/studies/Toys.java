package lamella.studies;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.model.Check;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Quantity;
import lamella.engine.model.Remark;
import lamella.engine.model.Value;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Unit;
import lamella.studies.sweep.Variation;

/** Models whose answers are known in closed form. Their inputs are x0, x1, … and their value is f. */
public final class Toys {
    public static final Remark HOLE = Remark.of("The toy has a hole here.");
    public static final Remark RULE = Remark.rule("The toy's rule is broken.");

    private Toys() {}

    /** A utilisation that is NaN makes the design invalid. */
    public static Design of(int inputs, ToDoubleFunction<double[]> value, ToDoubleFunction<double[]> utilisation) {
        return of(inputs, value, utilisation, x -> false);
    }

    public static Design of(
            int inputs,
            ToDoubleFunction<double[]> value,
            ToDoubleFunction<double[]> utilisation,
            Predicate<double[]> breaksRule) {
        Quantity[] keys = IntStream.range(0, inputs)
                .mapToObj(i -> Quantity.of("x" + i, "", "Input " + i, Unit.NONE)
                        .signed()
                        .slider(0, 10, 1))
                .toArray(Quantity[]::new);
        Check check = Check.of("check", "Check");
        Value f = Value.of("f", "f", "Figure", Unit.NONE);
        return Model.named("toy", "Toy")
                .group("Inputs", keys)
                .checks(check)
                .values(f)
                .leading(keys)
                .solvedBy(sheet -> {
                    double[] x = new double[inputs];
                    Arrays.setAll(x, i -> sheet.get(keys[i]));
                    double used = utilisation.applyAsDouble(x);
                    if (Double.isNaN(used)) {
                        sheet.invalid(HOLE);
                        return;
                    } else if (breaksRule.test(x)) {
                        sheet.note(RULE);
                    }
                    sheet.check(check, Math.max(0, used));
                    sheet.value(f, value.applyAsDouble(x));
                })
                .defaults();
    }

    public static List<Variation> vary(Design design, String... texts) {
        return Stream.of(texts)
                .map(text -> Variation.parse(text, design, Notation.UNKNOWN))
                .toList();
    }
}
