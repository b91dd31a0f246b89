package lamella.engine.calc;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Integrals, maxima and roots of a function that is smooth or kinked. Each gives NaN where there is no answer. */
final class Calculus {
    /** About how often each of the three asks for the function. */
    static final int USUAL_POINTS = 400;

    private static final int PANELS = 24;
    private static final int SCAN = 256;
    private static final int MOST_PEAKS = 24;
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    private Calculus() {}

    /** One stretch under the four-point Lobatto rule and its seven-point Kronrod extension (Gander and Gautschi 2000). */
    private record Panel(
            double from, double to, double first, double middle, double last, double sum, double size, double error) {
        private static final double OUTER = Math.sqrt(2.0 / 3);
        private static final double INNER = Math.sqrt(0.2);

        static Panel of(DoubleUnaryOperator f, double from, double to, double first, double last) {
            double half = (to - from) / 2;
            double centre = from + half;
            double middle = f.applyAsDouble(centre);
            double outer = f.applyAsDouble(centre - OUTER * half) + f.applyAsDouble(centre + OUTER * half);
            double inner = f.applyAsDouble(centre - INNER * half) + f.applyAsDouble(centre + INNER * half);
            double fine = half * (77 * (first + last) + 432 * outer + 625 * inner + 672 * middle) / 1470;
            double coarse = half * (first + last + 5 * inner) / 6;
            return new Panel(
                    from,
                    to,
                    first,
                    middle,
                    last,
                    fine,
                    Math.abs(fine) + Math.abs(half * first),
                    Math.abs(fine - coarse));
        }
    }

    /** Halves each panel until two tests agree that it is done, since a kink can slip past either one alone. */
    private static final class Quadrature {
        private static final int DEEPEST = 90;

        private final DoubleUnaryOperator f;
        private double tolerance;
        private int halvings = 20_000;

        Quadrature(DoubleUnaryOperator f) {
            this.f = f;
        }

        double refined(Panel whole, int depth) {
            double centre = whole.from + (whole.to - whole.from) / 2;
            if (!Double.isFinite(whole.sum) || --halvings < 0) {
                return Double.NaN;
            } else if (depth == DEEPEST || centre == whole.from || centre == whole.to) {
                return whole.size <= 1e4 * tolerance ? whole.sum : Double.NaN;
            }
            Panel left = Panel.of(f, whole.from, centre, whole.first, whole.middle);
            Panel right = Panel.of(f, centre, whole.to, whole.middle, whole.last);
            double sum = left.sum + right.sum;
            // What the first panels missed, as a narrow peak, may be most of the integral.
            tolerance = tolerance == 0 ? 1e-10 * Math.abs(sum) : tolerance;
            return Math.abs(sum - whole.sum) + left.error + right.error <= tolerance
                    ? sum
                    : refined(left, depth + 1) + refined(right, depth + 1);
        }
    }

    static double integral(DoubleUnaryOperator function, double from, double to) {
        // One point holds no area, so 0 / 0 or a pole at either end is left out. A pole with no integral never
        // converges.
        Quadrature quadrature = new Quadrature(x -> {
            double y = function.applyAsDouble(x);
            return Double.isFinite(y) || (x != from && x != to) ? y : 0;
        });
        Panel[] panels = new Panel[PANELS];
        double start = from;
        double first = quadrature.f.applyAsDouble(from);
        for (int i = 0; i < PANELS; i++) {
            // Unequal panels cannot fall into step with a wave.
            double share = (i + 1.0) / PANELS;
            double end = i == PANELS - 1 ? to : from + (to - from) * share * (1 + (1 - share) * GOLDEN / 4);
            panels[i] = Panel.of(quadrature.f, start, end, first, quadrature.f.applyAsDouble(end));
            quadrature.tolerance += 1e-10 * panels[i].size;
            start = end;
            first = panels[i].last;
        }
        double sum = 0;
        for (Panel panel : panels) {
            sum += quadrature.refined(panel, 0);
        }
        return sum;
    }

    /** Scans the range, and closes on each of the highest peaks. */
    static double largest(DoubleUnaryOperator f, double from, double to) {
        double[] x = points(from, to);
        double[] y = new double[x.length];
        double best = Double.NEGATIVE_INFINITY;
        double size = 0;
        for (int i = 0; i < x.length; i++) {
            y[i] = f.applyAsDouble(x[i]);
            best = Math.max(best, y[i]);
            size = Math.max(size, Double.isFinite(y[i]) ? Math.abs(y[i]) : 0);
        }
        List<Integer> peaks = new ArrayList<>();
        for (int i = 0; i < x.length; i++) {
            if ((i == 0 || y[i] > y[i - 1]) && (i == x.length - 1 || y[i] >= y[i + 1])) {
                peaks.add(i);
            }
        }
        peaks.sort(Comparator.comparingDouble(i -> -y[i]));
        for (int i : peaks.subList(0, Math.min(MOST_PEAKS, peaks.size()))) {
            double[] around = {x[Math.max(0, i - 1)], x[Math.min(x.length - 1, i + 1)]};
            double near = Math.max(y[i], climb(f, around, 30));
            double nearer = climb(f, around, 20);
            // Only a pole is still rising so close to its top.
            best = Math.max(
                    best,
                    nearer - near > 0.05 * Math.max(size, Math.abs(near))
                            ? Double.POSITIVE_INFINITY
                            : Math.max(near, nearer));
        }
        return best;
    }

    /** Scans upward for a change of sign, or for a dip that reaches 0 between two points. */
    static double lowestRoot(DoubleUnaryOperator f, double from, double to) {
        double[] x = points(from, to);
        double[] y = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            y[i] = f.applyAsDouble(x[i]);
            double root = i == 0 ? Double.NaN : between(f, x[i - 1], y[i - 1], x[i], y[i]);
            if (Double.isNaN(root) && y[i] == 0) {
                root = x[i];
            } else if (Double.isNaN(root)
                    && i > 1
                    && y[i - 1] / y[i - 2] > 0
                    && y[i - 1] / y[i - 2] < 1
                    && y[i] / y[i - 1] >= 1) {
                root = inDip(f, x[i - 2], y[i - 2], x[i]);
            }
            if (!Double.isNaN(root)) {
                return root;
            }
            // A root at either end may miss 0 by rounding alone.
            if (i == 1
                    && Math.abs(y[0]) <= 1e-12 * Math.abs(f.applyAsDouble(x[Math.min(x.length - 1, SCAN / 2)]))
                    && Math.abs(y[0]) < 1e-3 * Math.abs(y[1])) {
                return from;
            }
        }
        return Math.abs(y[y.length - 1]) <= 1e-10 * Math.abs(y[y.length - 2]) && Double.isFinite(y[y.length - 2])
                ? to
                : Double.NaN;
    }

    private static double inDip(DoubleUnaryOperator f, double from, double first, double to) {
        double[] around = {from, to};
        double depth = -climb(x -> -f.applyAsDouble(x) / first, around, 60);
        double bottom = (around[0] + around[1]) / 2;
        double crossing = between(f, from, first, bottom, f.applyAsDouble(bottom));
        return !Double.isNaN(crossing) ? crossing : Math.abs(depth) <= 1e-9 ? bottom : Double.NaN;
    }

    /** Bisects a change of sign. At a root the change shrinks with the stretch; at a jump it stays, and at a pole it grows. */
    private static double between(DoubleUnaryOperator f, double from, double first, double to, double last) {
        double low = from;
        double high = to;
        double atLow = first;
        double atHigh = last;
        double earlier = Math.abs(last - first);
        for (int i = 0; i < 200 && isBracket(atLow, atHigh); i++) {
            double middle = low + (high - low) / 2;
            if (middle == low || middle == high) {
                break;
            }
            double value = f.applyAsDouble(middle);
            // Where the function is undefined at one end, this closes on that edge until it meets a change of sign.
            boolean lower = Double.isNaN(atLow)
                    ? !(Math.signum(value) * Math.signum(atHigh) > 0)
                    : value == 0 ? false : Math.signum(value) == Math.signum(atLow);
            low = lower ? middle : low;
            atLow = lower ? value : atLow;
            high = lower ? high : middle;
            atHigh = lower ? atHigh : value;
            earlier = i < 12 || !Double.isFinite(earlier) ? Math.abs(atHigh - atLow) : earlier;
        }
        if (atLow == 0 || atHigh == 0) {
            return atLow == 0 ? low : high;
        }
        return Math.signum(atLow) * Math.signum(atHigh) < 0 && Math.abs(atHigh - atLow) < earlier / 2
                ? high
                : Double.NaN;
    }

    private static boolean isBracket(double first, double last) {
        return first != 0 && (Double.isNaN(first) != Double.isNaN(last) || Math.signum(first) * Math.signum(last) <= 0);
    }

    /** Golden-section search. It narrows {@code around} and gives the highest value that it saw. */
    private static double climb(DoubleUnaryOperator f, double[] around, int steps) {
        double left = around[1] - GOLDEN * (around[1] - around[0]);
        double right = around[0] + GOLDEN * (around[1] - around[0]);
        double atLeft = f.applyAsDouble(left);
        double atRight = f.applyAsDouble(right);
        for (int i = 0; i < steps; i++) {
            if (atLeft >= atRight) {
                around[1] = right;
                right = left;
                atRight = atLeft;
                left = around[1] - GOLDEN * (around[1] - around[0]);
                atLeft = f.applyAsDouble(left);
            } else {
                around[0] = left;
                left = right;
                atLeft = atRight;
                right = around[0] + GOLDEN * (around[1] - around[0]);
                atRight = f.applyAsDouble(right);
            }
        }
        return Math.max(atLeft, atRight);
    }

    /** Equal steps, and ever finer ones toward the lower end, where a range such as 1 mm to 50 m has its detail. */
    private static double[] points(double from, double to) {
        int finer = 32;
        double[] x = new double[SCAN + finer + 1];
        double step = (to - from) / SCAN;
        double offset = step;
        for (int i = finer; i > 0; i--) {
            offset *= GOLDEN;
            x[i] = from + offset;
        }
        for (int i = 1; i < SCAN; i++) {
            x[finer + i] = from + i * step;
        }
        x[0] = from;
        x[x.length - 1] = to;
        return x;
    }
}
