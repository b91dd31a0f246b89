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
import lamella.studies.study.Study;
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

    /** The first number and the first choice among these keys, or else two numbers. */
    static Scene of(Study study, List<String> keys, boolean task) {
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
            controls.add(Variation.listed(
                    parameter,
                    values(study, parameter, heavy || !controls.isEmpty() ? SECOND_STEPS : task ? TASK_STEPS : STEPS)));
        }
        return new Scene(study, controls);
    }

    /** Round steps through the design's own value, over the chart's axis or the slider; or the nearest options. */
    private static List<Double> values(Study study, Scalar parameter, int steps) {
        Design design = study.design();
        double own = design.get(parameter);
        if (!(parameter instanceof Quantity quantity)) {
            return Stream.concat(Stream.of(own), Variation.all(parameter, design).listed().stream())
                    .distinct()
                    .sorted(Comparator.comparingDouble(option -> Math.abs(option - own)))
                    .limit(SECOND_STEPS)
                    .sorted()
                    .toList();
        }
        List<Variation> axes = ViewKind.of(study).varied(study.views());
        Variation range = axes.size() == 1
                        && axes.get(0).parameter().equals(parameter)
                        && axes.get(0).kind() == Variation.Kind.EVEN
                ? axes.get(0)
                : Variation.all(parameter, design);
        Unit unit = quantity.unit();
        double step = Variation.roundStep(
                        quantity.slider(
                                unit.fromEngine(range.from()), unit.fromEngine(range.to()), unit.fromEngine(own)),
                        steps)
                .doubleValue();
        double stride = (range.to() - range.from()) / step > 1.6 * steps ? 2 * step : step;
        long below = (long) Math.floor((own - range.from()) / stride + 1e-9);
        long above = (long) Math.floor((range.to() - own) / stride + 1e-9);
        return Stream.concat(
                        Stream.of(own),
                        LongStream.rangeClosed(-below, above)
                                .filter(i -> i != 0)
                                .mapToObj(i -> Numbers.tidy(own + i * stride, Math.abs(own) + stride)))
                .filter(quantity::allows)
                .sorted()
                .toList();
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

    /** How far a control moves a parameter in one step; 0 if none moves it. */
    double coarseness(Quantity parameter) {
        return controls.stream()
                .filter(control -> control.parameter().equals(parameter) && control.count() > 1)
                .mapToDouble(
                        control -> control.listed().get(1) - control.listed().get(0))
                .findFirst()
                .orElse(0);
    }
}
