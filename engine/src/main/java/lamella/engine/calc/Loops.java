package lamella.engine.calc;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The loops that a block of designs is run by. Each is so plain that the JIT turns it into vector instructions, and
 * they are few, so that it soon has.
 */
final class Loops {
    private Loops() {}

    /** Runs the usual loops until the JIT takes them up. Fewer than 65 figures would get narrower vectors. */
    static void rehearse() {
        int size = 96;
        double[] a = new double[size];
        double[] b = new double[size];
        Arrays.fill(a, 1);
        for (int round = 0; round < 1500; round++) {
            divide(a, a, b, size);
            multiply(a, a, b, size);
            scale(a, 1, 1, b, size);
            judge(a, 1, 1, a, b, size);
            add(a, a, b, size);
            max(a, a, b, size);
        }
    }

    static void add(double[] a, double[] b, double[] into, int size) {
        for (int i = 0; i < size; i++) {
            into[i] = a[i] + b[i];
        }
    }

    /** a · factor + term, which with a factor of ±1 or a term of −0 is exactly a sum, a difference or a product. */
    static void scale(double[] a, double factor, double term, double[] into, int size) {
        for (int i = 0; i < size; i++) {
            into[i] = a[i] * factor + term;
        }
    }

    static void subtract(double[] a, double[] b, double[] into, int size) {
        for (int i = 0; i < size; i++) {
            into[i] = a[i] - b[i];
        }
    }

    static void multiply(double[] a, double[] b, double[] into, int size) {
        for (int i = 0; i < size; i++) {
            into[i] = a[i] * b[i];
        }
    }

    static void divide(double[] a, double[] b, double[] into, int size) {
        for (int i = 0; i < size; i++) {
            into[i] = a[i] / b[i];
        }
    }

    static void min(double[] a, double[] b, double[] into, int size) {
        for (int i = 0; i < size; i++) {
            into[i] = Math.min(a[i], b[i]);
        }
    }

    static void max(double[] a, double[] b, double[] into, int size) {
        for (int i = 0; i < size; i++) {
            into[i] = Math.max(a[i], b[i]);
        }
    }

    static void sqrt(double[] a, double[] into, int size) {
        for (int i = 0; i < size; i++) {
            into[i] = Math.sqrt(a[i]);
        }
    }

    /**
     * The larger of {@code before} and a figure times its weight, or NaN where the figure is not finite. A negative
     * figure overflows under a {@code strictness} of the largest double, and so gives NaN too; under 0 it does not.
     */
    static void judge(double[] a, double weight, double strictness, double[] before, double[] into, int size) {
        for (int i = 0; i < size; i++) {
            double flaw = (a[i] - Math.abs(a[i])) * strictness * strictness;
            into[i] = Math.max(before[i], a[i] * weight) + flaw * 0;
        }
    }

    /** Any other operation. A column often repeats its figures, and a power or a rule is then worked out once. */
    static void each(
            Op op, double[] a, double[] b, double[] c, Timber.@Nullable Chosen timber, double[] into, int size) {
        for (int i = 0; i < size; i++) {
            boolean same =
                    i > 0 && a[i] != 0 && a[i] == a[i - 1] && b[i] == b[i - 1] && op != Op.SELECT && op != Op.LARGER;
            into[i] = same ? into[i - 1] : op.apply(a[i], b[i], c[i], timber);
        }
    }
}
