package lamella.engine.fem;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;

/**
 * The symmetric stiffness matrix of elements in a row, each sharing its last unknowns with the next. Such a matrix
 * does not fill in, so it is stored as its upper profile and factorised in its own order.
 */
public final class Chain {
    private final int stride;
    private final int[] origin;
    private final DMatrixSparseCSC matrix;
    private final boolean[] held;
    private final LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver =
            LinearSolverFactory_DSCC.cholesky(FillReducing.NONE);

    /** For elements of {@code size} unknowns, of which the last {@code shared} are the first of the next. */
    public Chain(int elements, int size, int shared) {
        stride = size - shared;
        int unknowns = elements * stride + shared;
        held = new boolean[unknowns];
        origin = new int[unknowns];
        matrix = new DMatrixSparseCSC(unknowns, unknowns, elements * size * (size + 1) / 2);
        for (int column = 0; column < unknowns; column++) {
            int first = Math.max(0, column - shared) / stride * stride;
            origin[column] = matrix.nz_length - first;
            for (int row = first; row <= column; row++) {
                matrix.nz_rows[matrix.nz_length++] = row;
            }
            matrix.col_idx[column + 1] = matrix.nz_length;
        }
        solver.setStructureLocked(true);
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
        double[] values = matrix.nz_values;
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
        return matrix.nz_values.clone();
    }

    public void restore(double[] saved) {
        System.arraycopy(saved, 0, matrix.nz_values, 0, saved.length);
    }

    /** Applies the supports and factorises. False where the structure is a mechanism. */
    public boolean factorise() {
        for (int unknown = 0; unknown < held.length; unknown++) {
            if (held[unknown]) {
                Arrays.fill(matrix.nz_values, matrix.col_idx[unknown], matrix.col_idx[unknown + 1], 0);
                for (int column = unknown;
                        column < held.length && matrix.nz_rows[matrix.col_idx[column]] <= unknown;
                        column++) {
                    matrix.nz_values[origin[column] + unknown] = column == unknown ? 1 : 0;
                }
            }
        }
        return solver.setA(matrix);
    }

    /** The displacements under these forces, by the last factorisation. */
    public double[] solve(double[] forces) {
        DMatrixRMaj free = new DMatrixRMaj(forces);
        for (int unknown = 0; unknown < held.length; unknown++) {
            if (held[unknown]) {
                free.data[unknown] = 0;
            }
        }
        DMatrixRMaj displacements = new DMatrixRMaj(held.length, 1);
        solver.solve(free, displacements);
        return displacements.data;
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
