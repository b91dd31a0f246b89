package lamella.studies.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import lamella.engine.model.Quantity;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * Least squares within the parameters' limits, by Levenberg and Marquardt's method with Moré's trust region. A parameter that
 * presses on a limit is held there for that step. Hipparchus's own optimiser only clips, and so stops short along a limit.
 */
final class LeastSquares {
    /** The linear problem in some of the parameters, each scaled by the length given for it. */
    static final class Linear {
        final double[] singular;
        final double[][] axes;
        private final double[] pull;

        Linear(double[][] slopes, int[] columns, double[] scales, double[] residuals) {
            double[][] scaled = new double[residuals.length][columns.length];
            for (int k = 0; k < columns.length; k++) {
                for (int i = 0; i < residuals.length; i++) {
                    scaled[i][k] = slopes[columns[k]][i] / scales[columns[k]];
                }
            }
            SingularValueDecomposition parts = new SingularValueDecomposition(new Array2DRowRealMatrix(scaled, false));
            singular = parts.getSingularValues();
            axes = parts.getVT().getData();
            pull = parts.getU().preMultiply(residuals);
        }

        boolean isFlat(int axis) {
            return !(singular[axis] > FLAT * singular[0]);
        }

        /** The step along each axis, under this damping. */
        private double[] step(double damping) {
            return IntStream.range(0, pull.length)
                    .mapToDouble(k -> isFlat(k) ? 0 : -pull[k] * singular[k] / (singular[k] * singular[k] + damping))
                    .toArray();
        }

        private double[] stepWithin(double radius) {
            double low = -60;
            double high = 60;
            for (int i = 0; i < 40; i++) {
                double middle = (low + high) / 2;
                if (length(step(Math.exp(middle))) > radius) {
                    low = middle;
                } else {
                    high = middle;
                }
            }
            return length(step(0)) <= radius ? step(0) : step(Math.exp(high));
        }

        /** The most by which a step could lower the sum of squares. */
        private double promise() {
            return IntStream.range(0, pull.length)
                    .filter(k -> !isFlat(k))
                    .mapToDouble(k -> pull[k] * pull[k])
                    .sum();
        }
    }

    /** A direction whose singular value is this far below the largest is lost in the error of the differences. */
    private static final double FLAT = 1e-8;

    private static final double NUDGE = 1e-5;

    private final List<Quantity> free;
    private final UnaryOperator<double[]> model;
    private final double[] typical;

    /** The sum of squares that the rounding of the data alone makes. */
    private final double noise;

    double[] values;
    double[] residuals;

    /** By parameter and then by point. */
    double[][] slopes = {};

    boolean converged;

    /** {@code model} gives the residuals, with NaN where it has no result. {@code size} is the length of the data as a vector. */
    LeastSquares(List<Quantity> free, double[] start, UnaryOperator<double[]> model, double size) {
        this.free = free;
        this.model = model;
        typical = IntStream.range(0, start.length)
                .mapToDouble(k -> start[k] != 0
                        ? Math.abs(start[k])
                        : Math.max(1e-9, free.get(k).sliderTo() - free.get(k).sliderFrom()))
                .toArray();
        noise = Math.pow(1e-13 * size, 2);
        values = start.clone();
        residuals = model.apply(values);
    }

    void solve(int mostSteps) {
        double[] scales = new double[values.length];
        double radius = 0;
        for (int step = 0; ; step++) {
            slopes = slopes(model);
            Arrays.setAll(scales, k -> Math.max(scales[k], length(slopes[k])));
            int[] moving = IntStream.range(0, values.length)
                    .filter(k -> hasEffect(k) && !pressesOnLimit(k))
                    .toArray();
            if (moving.length == 0) {
                converged = true;
                return;
            }
            Linear linear = new Linear(slopes, moving, scales, residuals);
            double sum = dot(residuals, residuals);
            // What is left to gain would move no parameter by more than a small part of its deviation.
            converged = linear.promise() <= 1e-4 * sum / residuals.length + 1e6 * noise;
            if (step == mostSteps || linear.promise() <= 1e-15 * sum + noise) {
                return;
            }
            double reach = length(
                    Arrays.stream(moving).mapToDouble(k -> scales[k] * size(k)).toArray());
            radius = move(linear, moving, scales, step == 0 ? reach : radius, 1e-13 * reach);
            if (radius == 0) {
                return;
            }
        }
    }

    /** Takes the longest step that does about as well as the linear problem says. Gives the next radius, or 0 if none does. */
    private double move(Linear linear, int[] moving, double[] scales, double first, double least) {
        double sum = dot(residuals, residuals);
        for (double radius = first; radius > least; ) {
            double[] along = linear.stepWithin(radius);
            double[] next = values.clone();
            double[] expected = residuals.clone();
            for (int j = 0; j < moving.length; j++) {
                int k = moving[j];
                for (int axis = 0; axis < along.length; axis++) {
                    next[k] += along[axis] * linear.axes[axis][j] / scales[k];
                }
                next[k] = within(k, next[k]);
                for (int i = 0; i < expected.length; i++) {
                    expected[i] += slopes[k][i] * (next[k] - values[k]);
                }
            }
            double[] found = model.apply(next);
            double gain = sum - dot(found, found);
            double quality = gain > 0 ? gain / Math.abs(sum - dot(expected, expected)) : 0;
            radius = quality > 0.75
                    ? Math.max(radius, 2 * length(along))
                    : quality > 0.25 ? radius : Math.min(radius, length(along)) / 3;
            if (quality > 1e-4) {
                values = next;
                residuals = found;
                return radius;
            }
        }
        return 0;
    }

    /** A limit that is itself not allowed is only approached. */
    private double within(int k, double wanted) {
        Quantity parameter = free.get(k);
        double floor = parameter.allows(parameter.least())
                ? parameter.least()
                : Math.min(
                        values[k],
                        parameter.least() + Math.max(0.02 * (values[k] - parameter.least()), 1e-10 * typical[k]));
        return Math.max(floor, Math.min(parameter.most(), wanted));
    }

    /** −1 on its lower limit, 1 on its upper one, and else 0. */
    int limit(int k) {
        return values[k] - free.get(k).least() <= 1e-9 * typical[k]
                ? -1
                : values[k] >= free.get(k).most() ? 1 : 0;
    }

    private boolean pressesOnLimit(int k) {
        return limit(k) * dot(slopes[k], residuals) < 0;
    }

    /** Whether its differences stand clear of the rounding. */
    boolean hasEffect(int k) {
        return length(slopes[k]) * nudge(k) > 0.1 * Math.sqrt(noise);
    }

    /** Of any function of the parameters, by central differences, or by one-sided ones at a limit or an edge of the model. */
    double[][] slopes(UnaryOperator<double[]> function) {
        double[][] all = new double[values.length][];
        for (int k = 0; k < values.length; k++) {
            double[] up = values.clone();
            double[] down = values.clone();
            up[k] += free.get(k).allows(values[k] + nudge(k)) ? nudge(k) : 0;
            down[k] -= free.get(k).allows(values[k] - nudge(k)) ? nudge(k) : 0;
            double[] above = function.apply(up);
            double[] below = function.apply(down);
            double[] here = Double.isFinite(dot(above, below)) ? above : function.apply(values);
            all[k] = new double[above.length];
            for (int i = 0; i < above.length; i++) {
                double slope = Double.isNaN(above[i])
                        ? (here[i] - below[i]) / (values[k] - down[k])
                        : Double.isNaN(below[i])
                                ? (above[i] - here[i]) / (up[k] - values[k])
                                : (above[i] - below[i]) / (up[k] - down[k]);
                all[k][i] = Double.isFinite(slope) ? slope : 0;
            }
        }
        return all;
    }

    private double nudge(int k) {
        return NUDGE * Math.max(Math.abs(values[k]), 1e-3 * typical[k]);
    }

    private double size(int k) {
        return Math.max(Math.abs(values[k]), values[k] == 0 ? typical[k] : 0);
    }

    static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }

    static double length(double[] vector) {
        return Math.sqrt(dot(vector, vector));
    }
}
