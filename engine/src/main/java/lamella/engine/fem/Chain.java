package lamella.engine.fem;

/**
 * The symmetric stiffness matrix of elements in a row, each sharing its last unknowns with the next. Such a matrix
 * does not fill in, so it is stored as its upper profile and factorised in its own order.
 */
public final class Chain {
    private final int stride;
    private final int[] origin;
    /** The first row that each column stores. */
    private final int[] tops;

    private final double[] values;
    private final double[] inversePivots;
    private final boolean[] held;

    /** For elements of {@code size} unknowns, of which the last {@code shared} are the first of the next. */
    public Chain(int elements, int size, int shared) {
        stride = size - shared;
        int unknowns = elements * stride + shared;
        held = new boolean[unknowns];
        origin = new int[unknowns];
        tops = new int[unknowns];
        inversePivots = new double[unknowns];
        int stored = 0;
        for (int column = 0; column < unknowns; column++) {
            tops[column] = Math.max(0, column - shared) / stride * stride;
            origin[column] = stored - tops[column];
            stored += column - tops[column] + 1;
        }
        values = new double[stored];
    }

    public int unknowns() {
        return held.length;
    }

    /** Keeps an unknown at 0. */
    public void hold(int unknown) {
        held[unknown] = true;
    }

    /** Adds a spring on a weighted sum of one element's unknowns, which are counted from {@code first} and ascend. */
    public void spring(int first, int[] unknowns, double[] weights, double stiffness) {

        for (int j = 0; j < unknowns.length; j++) {
            int column = origin[first + unknowns[j]] + first;
            double scaled = stiffness * weights[j];
            for (int i = 0; i <= j; i++) {
                values[column + unknowns[i]] += scaled * weights[i];
            }
        }
    }

    /** The entries so far, to {@link #restore} later. */
    public double[] save() {
        return values.clone();
    }

    public void restore(double[] saved) {
        System.arraycopy(saved, 0, values, 0, saved.length);
    }

    /**
     * Factorises in place as UᵀDU, which takes a third of the time of a general sparse solver. A held unknown gets an
     * endless pivot, and so drops out. False where the structure is a mechanism.
     */
    public boolean factorise() {
        for (int column = 0; column < held.length; column++) {
            int top = tops[column];
            int own = origin[column];
            for (int row = top + 1; row < column; row++) {
                values[own + row] -= dot(origin[row], values, own, Math.max(top, tops[row]), row);
            }
            double pivot = values[own + column];
            for (int row = top; row < column; row++) {
                double entry = values[own + row];
                values[own + row] = entry * inversePivots[row];
                pivot -= entry * values[own + row];
            }
            if (!held[column] && !(pivot > 0)) {
                return false;
            }
            inversePivots[column] = held[column] ? 0 : 1 / pivot;
        }
        return true;
    }

    /** The displacements under these forces, by the last factorisation. */
    public double[] solve(double[] forces) {
        double[] moved = forces.clone();
        for (int column = 0; column < held.length; column++) {
            moved[column] -= dot(origin[column], moved, 0, tops[column], column);
        }
        for (int column = 0; column < held.length; column++) {
            moved[column] *= inversePivots[column];
        }
        for (int column = held.length - 1; column > 0; column--) {
            double known = moved[column];
            for (int row = tops[column]; row < column; row++) {
                moved[row] -= values[origin[column] + row] * known;
            }
        }
        return moved;
    }

    private double dot(int column, double[] other, int offset, int from, int to) {
        double sum = 0;
        for (int row = from; row < to; row++) {
            sum += values[column + row] * other[offset + row];
        }
        return sum;
    }

    /** The weighted sum that a {@link #spring} acts on. */
    public static double strain(double[] displacements, int first, int[] unknowns, double[] weights) {
        double sum = 0;
        for (int i = 0; i < unknowns.length; i++) {
            sum += weights[i] * displacements[first + unknowns[i]];
        }
        return sum;
    }

    /** Adds the forces that a {@link #spring}'s force puts on its unknowns. */
    public static void spread(double[] forces, int first, int[] unknowns, double[] weights, double force) {
        for (int i = 0; i < unknowns.length; i++) {
            forces[first + unknowns[i]] += weights[i] * force;
        }
    }
}
