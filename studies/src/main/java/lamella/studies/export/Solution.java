package lamella.studies.export;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import lamella.engine.api.Internal;
import lamella.engine.model.Design;
import lamella.engine.model.Quantity;
import lamella.engine.model.Stock;
import lamella.engine.quantity.Numbers;
import lamella.studies.figure.Span;
import lamella.studies.study.Lessons;
import lamella.studies.study.Quotes;
import lamella.studies.study.Study;
import lamella.studies.study.Task;

/** Finds the design that answers a lesson's task. */
@Internal
public final class Solution {
    /** Where no buildable size will do, the sought value is found to about this part of its range. */
    private static final int FINE_STEPS = 200;

    private Solution() {}

    /** The first that solves it: from the step's own design, from those that its answer quotes, or from its sliders' steps. */
    public static Optional<Design> of(Study study, int index) {
        return Lessons.task(study.lesson().get(index)).flatMap(task -> {
            Study shown = study.atStep(index);
            Design start = shown.design();
            List<String> sliders = Lessons.sliders(study, index);
            Stream<Design> tried = Stream.of(
                            List.of(start),
                            Quotes.designs(study.lesson().get(index).answer(), start),
                            Scene.of(shown, sliders, List.of(), true).designs())
                    .flatMap(List::stream);
            for (Quantity sought : task.sought()) {
                tried = tried.map(design -> design.with(sought, start.get(sought)))
                        .distinct()
                        .flatMap(design -> extremes(task, design, sought, Scene.range(shown, sought)));
            }
            return tried.filter(design -> task.mark(design, start, sliders, parameter -> 0, study.display())
                            .done())
                    .findFirst();
        });
    }

    /** The furthest buildable size that meets the conditions, and then the furthest round figure. */
    private static Stream<Design> extremes(Task task, Design design, Quantity sought, Span range) {
        double step = Scene.roundStep(sought, range, FINE_STEPS);
        DoubleStream round = LongStream.rangeClosed(
                        (long) Math.ceil(range.from() / step), (long) Math.floor(range.to() / step))
                .mapToDouble(i -> i * step);
        DoubleStream built = sought.stock().equals(Stock.ANY)
                ? DoubleStream.empty()
                : sought.stock().between(design, range.from(), range.to()).limit(FINE_STEPS);
        Comparator<Double> order = task.seeksLeast(sought) ? Comparator.naturalOrder() : Comparator.reverseOrder();
        return Stream.of(built, round)
                .flatMap(values -> values
                        .mapToObj(value -> Numbers.tidy(value, Math.abs(value) + step))
                        .filter(sought::allows)
                        .sorted(order)
                        .map(value -> design.with(sought, value))
                        .filter(task::isMetBy)
                        .findFirst()
                        .stream());
    }
}
