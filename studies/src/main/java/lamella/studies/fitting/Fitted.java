package lamella.studies.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lamella.engine.api.Internal;
import lamella.engine.model.Choice;
import lamella.engine.model.Design;
import lamella.engine.model.Evaluator;
import lamella.engine.model.Model;
import lamella.engine.model.Quantity;
import lamella.engine.model.Scalar;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Numbers;
import lamella.engine.text.Message;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Target;
import lamella.studies.sweep.Usage;
import lamella.studies.sweep.Variation;
import lamella.studies.work.Ceiling;
import lamella.studies.work.Job;
import org.hipparchus.distribution.continuous.TDistribution;

/** A model fitted to observations, with how sure each value is. The intervals are those of the problem made linear there. */
@Internal
public final class Fitted {
    /**
     * One free parameter, in the engine's units.
     *
     * @param deviation NaN where it sits on a limit or the data do not fix it, and so are {@code low} and {@code high}
     * @param low with {@code high}, its 95 % interval by Student's t, as far as its limits allow
     */
    public record Finding(
            Quantity parameter, double value, double deviation, double low, double high, boolean isOnLimit) {}

    /** The fitted output at some inputs, and half the width of its 95 % band; both NaN where the model has no result. */
    public record Prediction(double value, double margin) {}

    /** A correlation of two estimates from which the data hardly tell them apart. */
    private static final double ALIKE = 0.999;

    /** In the model's own estimate of microseconds. */
    private static final double BUDGET = 120e6;

    private final Design start;
    private final List<Quantity> free;
    private final Observations data;
    private final Job job;
    private final LeastSquares solver;
    private final double student;
    private final double scatter;

    /** Of the estimates, without the directions in which the data do not fix them. */
    private final double[][] covariance;

    /** The parameters that move along such a direction. */
    private final BitSet tangled = new BitSet();

    /** Starts from the design's own values. */
    public Fitted(Design start, List<Quantity> free, Observations data, Job job) {
        this.start = start;
        this.free = List.copyOf(free);
        this.data = data;
        this.job = job;
        requireSound();
        double[] measured =
                IntStream.range(0, data.size()).mapToDouble(data::measured).toArray();
        solver = new LeastSquares(
                free,
                free.stream().mapToDouble(start::get).toArray(),
                values -> {
                    double[] residuals = outputs(values, data);
                    Arrays.setAll(residuals, i -> residuals[i] - measured[i]);
                    return residuals;
                },
                LeastSquares.length(measured));
        requireResults();
        solver.solve((int) Math.max(
                15, Math.min(1000, BUDGET / start.model().effort(start) / data.size() / (2 * free.size() + 2))));
        int[] fixed = IntStream.range(0, free.size())
                .filter(k -> solver.hasEffect(k) && solver.limit(k) == 0)
                .toArray();
        covariance = new double[free.size()][free.size()];
        int freedom = data.size() - (fixed.length == 0 ? 0 : invert(fixed));
        student = new TDistribution(freedom).inverseCumulativeProbability(0.975);
        scatter = Math.sqrt(sumOfSquares() / freedom);
    }

    /** Reads the key of a parameter that can be fitted. */
    public static Quantity free(String key, Model model) {
        if (model.parameter(key) instanceof Quantity quantity && !quantity.isWhole()) {
            return quantity;
        }
        throw InputException.of(
                "{0} is a choice, a count or a list, and cannot be fitted; free a number that can take any value", key);
    }

    private void requireSound() {
        Ceiling.FREE_PARAMETERS.require(free.size());
        if (free.isEmpty()) {
            throw InputException.of("choose at least one parameter to fit");
        } else if (data.size() <= free.size()) {
            throw InputException.of(
                    "too few points: {0}; fitting {1} needs at least {2}",
                    data.size(), free.stream().map(Quantity::key).collect(Collectors.joining(", ")), free.size() + 1);
        }
        List<Design> switched = Usage.switched(
                List.of(start),
                IntStream.range(0, data.inputs().size())
                        .filter(k -> data.inputs().get(k) instanceof Choice<?>)
                        .mapToObj(k -> Variation.listed(
                                data.inputs().get(k),
                                IntStream.range(0, data.size())
                                        .mapToObj(i -> data.input(i, k))
                                        .distinct()
                                        .toList()))
                        .toList());
        data.inputs().forEach(input -> Usage.require(switched, input));
        for (Quantity parameter : free) {
            if (data.inputs().contains(parameter) || Collections.frequency(free, parameter) > 1) {
                throw InputException.of(
                        data.inputs().contains(parameter)
                                ? "{0} is given by the data, so it cannot be free"
                                : "{0} is freed twice; give it once",
                        parameter.key());
            }
            Usage.require(switched, parameter);
        }
    }

    private void requireResults() {
        for (int i = 0; i < data.size(); i++) {
            if (Double.isNaN(solver.residuals[i])) {
                Design there = start;
                for (int k = 0; k < data.inputs().size(); k++) {
                    there = there.with(data.inputs().get(k), data.input(i, k));
                }
                throw InputException.of(
                        "the fit cannot start: with its settings the model has no result at point {0}, {1} = {2}. {3}",
                        i + 1,
                        data.inputs().stream().map(Scalar::key).collect(Collectors.joining(", ")),
                        data.inputs().stream().map(there::text).collect(Collectors.joining(", ")),
                        Objects.requireNonNull(data.output().reading(there, 0).absence()));
            }
        }
        if (!Double.isFinite(sumOfSquares())) {
            throw InputException.of(
                    "the fit cannot start: the model's results lie too far from the data; set the free parameters nearer");
        }
    }

    /** Fills the covariance for a scatter of 1, and gives the rank. */
    private int invert(int[] fixed) {
        double[] scales =
                Arrays.stream(solver.slopes).mapToDouble(LeastSquares::length).toArray();
        LeastSquares.Linear linear = new LeastSquares.Linear(solver.slopes, fixed, scales, solver.residuals);
        int rank = 0;
        for (int axis = 0; axis < fixed.length; axis++) {
            double[] way = linear.axes[axis];
            rank += linear.isFlat(axis) ? 0 : 1;
            for (int j = 0; j < fixed.length; j++) {
                if (linear.isFlat(axis) && Math.abs(way[j]) > 1e-4) {
                    tangled.set(fixed[j]);
                }
                for (int k = 0; !linear.isFlat(axis) && k < fixed.length; k++) {
                    covariance[fixed[j]][fixed[k]] +=
                            way[j] * way[k] / Math.pow(linear.singular[axis], 2) / scales[fixed[j]] / scales[fixed[k]];
                }
            }
        }
        return rank;
    }

    private double[] outputs(double[] values, Observations at) {
        double[] outputs = new double[at.size()];
        Target output = at.output();
        job.split(
                at.size(),
                start.model().effort(start) * Target.runs(List.of(output), start),
                () -> {
                    Evaluator evaluator = Target.evaluator(start, List.of(output));
                    IntStream.range(0, values.length).forEach(k -> evaluator.set(free.get(k), values[k]));
                    return evaluator;
                },
                (evaluator, from, to) -> {
                    for (int i = (int) from; i < to; i++) {
                        for (int k = 0; k < at.inputs().size(); k++) {
                            evaluator.set(at.inputs().get(k), at.input(i, k));
                        }
                        outputs[i] = output.isIn(evaluator, evaluator.run()) ? output.read(evaluator) : Double.NaN;
                    }
                });
        return outputs;
    }

    public Observations data() {
        return data;
    }

    public boolean converged() {
        return solver.converged;
    }

    public double sumOfSquares() {
        return LeastSquares.dot(solver.residuals, solver.residuals);
    }

    /** The standard deviation of the residuals. */
    public double scatter() {
        return scatter;
    }

    /** What was measured, less what is fitted. */
    public double residual(int point) {
        return 0 - solver.residuals[point];
    }

    public List<Finding> findings() {
        return IntStream.range(0, free.size())
                .mapToObj(k -> {
                    Quantity parameter = free.get(k);
                    double value = solver.values[k];
                    double deviation = tangled.get(k) || covariance[k][k] == 0
                            ? Double.NaN
                            : scatter * Math.sqrt(covariance[k][k]);
                    return new Finding(
                            parameter,
                            value,
                            deviation,
                            Math.max(parameter.least(), value - student * deviation),
                            Math.min(parameter.most(), value + student * deviation),
                            solver.limit(k) != 0);
                })
                .toList();
    }

    /** Of two estimates; NaN where either has no deviation. */
    public double correlation(int one, int other) {
        return tangled.get(one) || tangled.get(other)
                ? Double.NaN
                : covariance[one][other] / Math.sqrt(covariance[one][one] * covariance[other][other]);
    }

    /** At the inputs of these, whose own outputs are not read. */
    public List<Prediction> predict(Observations at) {
        double[] outputs = outputs(solver.values, at);
        double[][] slopes = solver.slopes(values -> outputs(values, at));
        List<Prediction> all = new ArrayList<>();
        for (int i = 0; i < outputs.length; i++) {
            double variance = 0;
            for (int j = 0; j < slopes.length; j++) {
                for (int k = 0; k < slopes.length; k++) {
                    variance += slopes[j][i] * covariance[j][k] * slopes[k][i];
                }
            }
            all.add(new Prediction(
                    outputs[i],
                    Double.isNaN(outputs[i]) ? Double.NaN : student * scatter * Math.sqrt(Math.max(0, variance))));
        }
        return all;
    }

    /** Whatever makes the values less sure than their intervals say. */
    public List<Message> warnings() {
        List<Message> warnings = new ArrayList<>();
        if (!converged()) {
            warnings.add(
                    Message.of(
                            "The fit has not converged, so these values are not the best ones. Start from other values, or free fewer."));
        }
        for (int k = 0; k < free.size(); k++) {
            String label = free.get(k).label();
            if (solver.limit(k) != 0) {
                warnings.add(Message.of(
                        "{0} sits on its limit, so it has no interval. The data ask for a value that is not allowed.",
                        label));
            } else if (!solver.hasEffect(k)) {
                warnings.add(Message.of("{0} has no effect on the output here, so the data say nothing of it.", label));
            }
            for (int j = 0; j < k; j++) {
                if (Math.abs(correlation(j, k)) > ALIKE) {
                    warnings.add(Message.of(
                            "The data can hardly tell {0} and {1} apart: their estimates have a correlation of {2}.",
                            Display.inSentence(free.get(j).label()),
                            Display.inSentence(label),
                            Numbers.fixed(correlation(j, k), 4)));
                }
            }
        }
        if (!tangled.isEmpty()) {
            warnings.add(Message.of(
                    "The data cannot tell these apart, and other values of them fit as well: {0}. Free fewer of them.",
                    Message.join(
                            ", ",
                            tangled.stream()
                                    .mapToObj(
                                            k -> Display.inSentence(free.get(k).label()))
                                    .toList())));
        }
        return warnings;
    }
}
