package lamella.studies.optimise;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import lamella.engine.model.Design;
import lamella.engine.model.Evaluator;
import lamella.engine.model.Quantity;
import lamella.engine.model.Status;
import lamella.studies.sweep.Variation;
import lamella.studies.work.Detail;
import lamella.studies.work.Job;

/** The least value of one parameter at which a design passes. */
public final class LeastPassing {
    private LeastPassing() {}

    /**
     * Searches the slider's range, widened to the design's own value. Values that keep the detailing rules come first;
     * where a rule is broken whatever this parameter is, passing is enough. The result is rounded up to four digits.
     */
    public static OptionalDouble of(Design design, Quantity parameter, Job job) {
        double own = design.get(parameter);
        Variation range = Variation.range(
                        parameter,
                        Variation.Kind.EVEN,
                        Math.min(own, parameter.sliderFrom()),
                        Math.max(own, parameter.sliderTo()),
                        0)
                .resolved(design)
                .counted(Detail.MEDIUM.affords(design.model().effort(design), 41, 1001));
        Evaluator evaluator = new Evaluator(design, List.of());
        job.expect(range.count());
        for (boolean keepsRules : List.of(true, false)) {
            DoublePredicate passes = value -> {
                job.advance(1);
                evaluator.set(parameter, value);
                return evaluator.run() == Status.PASS && !(keepsRules && evaluator.breaksRule());
            };
            for (int i = 0; i < range.count(); i++) {
                if (passes.test(range.at(i))) {
                    return OptionalDouble.of(
                            i == 0 || parameter.isWhole() ? range.at(i) : edge(range.at(i - 1), range.at(i), passes));
                }
            }
        }
        return OptionalDouble.empty();
    }

    private static double edge(double failing, double passing, DoublePredicate passes) {
        double low = failing;
        double high = passing;
        for (int halving = 0; halving < 24; halving++) {
            double middle = (low + high) / 2;
            boolean holds = passes.test(middle);
            low = holds ? low : middle;
            high = holds ? middle : high;
        }
        double rounded = BigDecimal.valueOf(low)
                .round(new MathContext(4, RoundingMode.CEILING))
                .doubleValue();
        double next = BigDecimal.valueOf(high)
                .round(new MathContext(4, RoundingMode.CEILING))
                .doubleValue();
        return passes.test(rounded) ? rounded : passes.test(next) ? next : high;
    }
}
