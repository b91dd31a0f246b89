package lamella.studies.sensitivity;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import lamella.engine.model.Design;
import lamella.engine.model.Evaluator;
import lamella.engine.model.Option;
import lamella.engine.quantity.InputException;
import lamella.studies.sweep.Target;
import lamella.studies.sweep.Usage;
import lamella.studies.sweep.Variation;
import lamella.studies.work.Ceiling;
import lamella.studies.work.Job;

/** Which inputs to study, over what ranges, and how to show what they do to a target. */
public record Sensitivity(List<Variation> inputs, Target target, Method method, int samples) {
    public static final int USUAL_SAMPLES = 4096;

    public enum Method implements Option {
        TORNADO,
        SPIDER,
        SOBOL
    }

    public Sensitivity {
        inputs = List.copyOf(inputs);
        if (samples < 16) {
            throw InputException.of("samples: {0} is not allowed; it must be at least 16", samples);
        }
    }

    /** Moves each input alone through its range, the others staying at the design. The widest swing comes first. */
    public List<Swing> swings(Design design, int points, Job job) {
        List<Variation> axes =
                axes(design).stream().map(axis -> axis.counted(points)).toList();
        axes.forEach(axis -> Ceiling.CURVE_POINTS.require(axis.count()));
        job.expect(axes.stream().mapToLong(Variation::count).sum());
        return axes.stream()
                .map(axis -> Swing.of(design, axis, target, job))
                .sorted(Comparator.comparingDouble(Swing::width).reversed())
                .toList();
    }

    /** Sobol indices from {@code rows} base samples, each input uniform over its range or its options. */
    public Sobol sobol(Design design, int rows, Job job) {
        List<Variation> axes = axes(design);
        return Sobol.estimate(axes.size(), rows, Usage.effort(List.of(design), axes), job, () -> {
            Evaluator evaluator = Target.leanEvaluator(design, List.of(target));
            double[] last = new double[axes.size()];
            Arrays.fill(last, Double.NaN);
            return (point, reasons) -> {
                for (int i = 0; i < point.length; i++) {
                    if (point[i] != last[i]) { // most samples differ from the one before in two inputs
                        last[i] = point[i];
                        evaluator.set(axes.get(i).parameter(), axes.get(i).pick(point[i]));
                    }
                }
                if (target.isIn(evaluator, evaluator.run())) {
                    return OptionalDouble.of(target.read(evaluator));
                }
                reasons.accept(target.outline(evaluator));
                return OptionalDouble.empty();
            };
        });
    }

    private List<Variation> axes(Design design) {
        if (inputs.isEmpty()) {
            throw InputException.of("choose at least one input to vary");
        }
        Usage.require(List.of(design), inputs, List.of(target));
        return inputs.stream().map(input -> input.resolved(design)).toList();
    }
}
