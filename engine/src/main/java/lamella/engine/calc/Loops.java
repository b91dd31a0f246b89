package lamella.engine.calc;

import org.jspecify.annotations.Nullable;

/**
 * The loops that a block of designs is run by. Each is so plain that the JIT turns it into vector instructions, and
 * they are few, so that it soon has.
 */
final class Loops {
    private Loops() {}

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
     * Adds 0 for a figure that is in order. One that is not finite adds NaN, and with a {@code strictness} of 1, a
     * negative one adds less than 0.
     */
    static void flaws(double[] a, double strictness, double[] before, double[] into, int size) {
        for (int i = 0; i < size; i++) {
            into[i] = before[i] + (a[i] - Math.abs(a[i])) * strictness;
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
