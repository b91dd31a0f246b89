package lamella.engine.structure;

/** A symmetric matrix within the outline of a {@link Layout}, and its factors L D Lᵀ in the same place. */
final class Skyline {
    private final int[] firsts;
    private final int[] offsets;
    private final double[] entries;
    private final double[] inverses;
    final int size;

    Skyline(Layout layout) {
        this(layout.firsts, layout.offsets, new double[layout.entries]);
    }

    private Skyline(int[] firsts, int[] offsets, double[] entries) {
        this.firsts = firsts;
        this.offsets = offsets;
        this.entries = entries;
        size = firsts.length;
        inverses = new double[size];
    }

    /** Only an entry on or below the diagonal counts, and none in a row or a column of −1. */
    void add(int row, int column, double value) {
        if (column >= 0 && column <= row) {
            entries[offsets[row] + column] += value;
        }
    }

    double diagonal(int row) {
        return entries[offsets[row] + row];
    }

    Skyline copy() {
        return new Skyline(firsts, offsets, entries.clone());
    }

    Skyline plus(double factor, Skyline other) {
        Skyline sum = copy();
        for (int i = 0; i < entries.length; i++) {
            sum.entries[i] += factor * other.entries[i];
        }
        return sum;
    }

    /** Factorises the next row, and gives its pivot. */
    double eliminate(int row) {
        int at = offsets[row];
        int first = firsts[row];
        for (int column = first + 1; column < row; column++) {
            int other = offsets[column];
            double sum = 0;
            for (int k = Math.max(first, firsts[column]); k < column; k++) {
                sum += entries[at + k] * entries[other + k];
            }
            entries[at + column] -= sum;
        }
        double pivot = entries[at + row];
        for (int column = first; column < row; column++) {
            double factor = entries[at + column] * inverses[column];
            pivot -= factor * entries[at + column];
            entries[at + column] = factor;
        }
        entries[at + row] = pivot;
        inverses[row] = 1 / pivot;
        return pivot;
    }

    /** Factorises it, and says whether it is positive definite. */
    boolean factorise() {
        for (int row = 0; row < size; row++) {
            if (!(eliminate(row) > 0)) {
                return false;
            }
        }
        return true;
    }

    /** Turns loads into movements. */
    void solve(double[] x) {
        for (int row = 0; row < size; row++) {
            int at = offsets[row];
            double sum = 0;
            for (int k = firsts[row]; k < row; k++) {
                sum += entries[at + k] * x[k];
            }
            x[row] -= sum;
        }
        for (int row = 0; row < size; row++) {
            x[row] *= inverses[row];
        }
        substituteBack(x, size - 1);
    }

    /** The shape that this row's pivot resists, of a matrix factorised that far. */
    double[] shape(int row) {
        double[] x = new double[size];
        x[row] = 1;
        substituteBack(x, row);
        return x;
    }

    /** Of a matrix that is not factorised. */
    double[] times(double[] x) {
        double[] product = new double[size];
        for (int row = 0; row < size; row++) {
            int at = offsets[row];
            double sum = entries[at + row] * x[row];
            for (int k = firsts[row]; k < row; k++) {
                sum += entries[at + k] * x[k];
                product[k] += entries[at + k] * x[row];
            }
            product[row] += sum;
        }
        return product;
    }

    private void substituteBack(double[] x, int last) {
        for (int row = last; row > 0; row--) {
            int at = offsets[row];
            double known = x[row];
            for (int k = firsts[row]; k < row; k++) {
                x[k] -= entries[at + k] * known;
            }
        }
    }
}
