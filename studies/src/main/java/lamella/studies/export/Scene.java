package lamella.studies.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import lamella.engine.model.Choice;
import lamella.engine.model.Design;
import lamella.engine.model.Parameter;
import lamella.engine.model.Quantity;
import lamella.engine.model.Scalar;
import lamella.engine.quantity.Numbers;
import lamella.engine.quantity.Spelling;
import lamella.engine.quantity.Unit;
import lamella.studies.figure.FigureStyle;
import lamella.studies.figure.Span;
import lamella.studies.study.Study;
import lamella.studies.study.Styles;
import lamella.studies.study.Task;
import lamella.studies.sweep.Variation;
import lamella.studies.view.ViewKind;

/**
 * One figure of the page for students, with the few settings through which its controls move it.
 *
 * @param controls at most two, of which the last changes fastest among the {@link #designs}
 */
record Scene(Study study, List<Variation> controls) {
    private static final int STEPS = 12;
    private static final int TASK_STEPS = 20;
    private static final int SECOND_STEPS = 4;

    /** The first number and the first choice among these keys, or else two numbers. They reach the {@code wanted} designs. */
    static Scene of(Study study, List<String> keys, List<Design> wanted, boolean task) {
        Design design = study.design();
        List<Scalar> usable = keys.stream()
                .flatMap(key -> Spelling.find(key, study.model().parameters(), Parameter::key).stream())
                .filter(parameter -> parameter instanceof Scalar && design.uses(parameter))
                .map(Scalar.class::cast)
                .filter(parameter -> !(parameter instanceof Quantity number) || number.sliderFrom() < number.sliderTo())
                .toList();
        List<Scalar> numbers =
                usable.stream().filter(Quantity.class::isInstance).toList();
        List<Scalar> chosen = Stream.of(
                        numbers.stream().limit(1),
                        usable.stream().filter(Choice.class::isInstance),
                        numbers.stream().skip(1))
                .flatMap(some -> some)
                .limit(2)
                .toList();
        boolean heavy = ViewKind.of(study).isHeavy();
        List<Variation> controls = new ArrayList<>();
        for (Scalar parameter : heavy ? chosen.subList(0, Math.min(1, chosen.size())) : chosen) {
            int steps = heavy || !controls.isEmpty() ? SECOND_STEPS : task ? TASK_STEPS : STEPS;
            List<Double> needed = Stream.concat(Stream.of(design), wanted.stream())
                    .map(one -> one.get(parameter))
                    .distinct()
                    .toList();
            controls.add(Variation.listed(
                    parameter,
                    parameter instanceof Quantity number
                            ? values(number, range(study, number), needed, steps)
                            : options(design, parameter, needed)));
        }
        return new Scene(study, controls);
    }

    /** The options that are needed, and the nearest others. */
    private static List<Double> options(Design design, Scalar choice, List<Double> needed) {
        return Stream.concat(
                        needed.stream(),
                        Variation.all(choice, design).listed().stream()
                                .sorted(Comparator.comparingDouble(option -> Math.abs(option - design.get(choice)))))
                .distinct()
                .limit(Math.max(SECOND_STEPS, needed.size()))
                .sorted()
                .toList();
    }

    /** What the chart's axis shows of a parameter, or else its slider's range. */
    static Span range(Study study, Quantity parameter) {
        List<Variation> axes = ViewKind.of(study).varied(study.views());
        if (axes.size() != 1
                || !axes.get(0).parameter().equals(parameter)
                || axes.get(0).kind() != Variation.Kind.EVEN) {
            return new Span(parameter.sliderFrom(), parameter.sliderTo());
        }
        Variation axis = axes.get(0);
        FigureStyle style = Styles.of(study.views());
        if (!style.x().hasRange()
                || !style.ratio().isEmpty()
                || !style.x().unit().isEmpty()) {
            return new Span(axis.from(), axis.to());
        }
        Unit unit = study.display().unit(parameter);
        Span shown = style.x().span(new Span(unit.fromEngine(axis.from()), unit.fromEngine(axis.to())), unit.symbol());
        return new Span(shown.from() / unit.fromEngine(1), shown.to() / unit.fromEngine(1));
    }

    static double roundStep(Quantity quantity, Span range, int steps) {
        double rough = range.length() / steps;
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = power * (rough < 2 * power ? 1 : rough < 5 * power ? 2 : 5);
        return quantity.isWhole() ? Math.max(1, step) : step;
    }

    /** The needed values, and round steps through the first of them. */
    private static List<Double> values(Quantity quantity, Span range, List<Double> needed, int steps) {
        double own = needed.get(0);
        double step = roundStep(quantity, range, steps);
        double stride = range.length() / step > 1.6 * steps ? 2 * step : step;
        long below = (long) Math.floor((own - range.from()) / stride + 1e-9);
        long above = (long) Math.floor((range.to() - own) / stride + 1e-9);
        return Stream.concat(
                        needed.stream(),
                        LongStream.rangeClosed(-below, above)
                                .mapToObj(i -> Numbers.tidy(own + i * stride, Math.abs(own) + stride))
                                .filter(value ->
                                        needed.stream().allMatch(one -> Math.abs(one - value) > 1e-6 * stride)))
                .filter(quantity::allows)
                .sorted()
                .toList();
    }

    /** With its first control over a narrower range. */
    Scene narrowed(Span range, List<Design> wanted) {
        Quantity first = (Quantity) controls.get(0).parameter();
        List<Double> needed = Stream.concat(Stream.of(study.design()), wanted.stream())
                .map(one -> one.get(first))
                .distinct()
                .toList();
        List<Variation> others = new ArrayList<>(controls);
        others.set(
                0,
                Variation.listed(
                        first, values(first, range, needed, ViewKind.of(study).isHeavy() ? SECOND_STEPS : STEPS)));
        return new Scene(study, others);
    }

    List<Design> designs() {
        List<Design> designs = List.of(study.design());
        for (Variation control : controls) {
            designs = designs.stream()
                    .flatMap(design -> control.listed().stream().map(value -> design.with(control.parameter(), value)))
                    .toList();
        }
        return designs;
    }

    /** Marks one of its designs. The least or greatest value is that from which the next step would fail. */
    Task.Mark mark(Task task, Design design, List<String> sliders) {
        return task.mark(
                design,
                study.design(),
                sliders,
                sought -> controls.stream()
                        .filter(control -> control.parameter().equals(sought))
                        .flatMap(control -> control.listed().stream())
                        .mapToDouble(value -> (value - design.get(sought)) * (task.seeksLeast(sought) ? -1 : 1))
                        .filter(gap -> gap > 0)
                        .min()
                        .orElse(0),
                study.display());
    }
}
