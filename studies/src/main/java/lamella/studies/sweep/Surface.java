package lamella.studies.sweep;

import java.util.List;
import lamella.engine.model.Check;
import lamella.engine.model.Evaluator;
import lamella.engine.model.Status;
import lamella.studies.work.Job;
import org.jspecify.annotations.Nullable;

/** A target over a grid of two parameters, with the check that governs each design. */
public final class Surface {
    private final Grid grid;
    private final Target target;
    private final double[] figures;
    private final boolean[] exists;
    private final boolean[] breaksRule;
    private final double[] utilisations;
    private final @Nullable Check[] governing;

    Surface(Grid grid, Target target, Job job) {
        this.grid = grid;
        this.target = target;
        int size = (int) grid.size();
        figures = new double[size];
        exists = new boolean[size];
        breaksRule = new boolean[size];
        utilisations = new double[size];
        governing = new Check[size];
        job.expect(size);
        grid.run(
                0,
                size,
                List.of(target),
                job,
                () -> grid,
                (unused, index, inputs, evaluator, status) -> store((int) index, evaluator, status));
    }

    private void store(int cell, Evaluator evaluator, Status status) {
        exists[cell] = target.isIn(evaluator, status);
        if (exists[cell]) {
            figures[cell] = target.read(evaluator);
            breaksRule[cell] = evaluator.breaksRule();
        }
        if (exists[cell] && status != Status.COMPUTED) {
            utilisations[cell] = evaluator.utilisation();
            governing[cell] = evaluator.governing();
        }
    }

    public Grid grid() {
        return grid;
    }

    public Target target() {
        return target;
    }

    public Variation x() {
        return grid.axes().get(1);
    }

    public Variation y() {
        return grid.axes().get(0);
    }

    /** Cells run along x, then up y. */
    public int cell(int column, int row) {
        return row * x().count() + column;
    }

    public boolean exists(int cell) {
        return exists[cell];
    }

    public boolean breaksRule(int cell) {
        return breaksRule[cell];
    }

    /** The target's figure in a cell that {@link #exists}. */
    public double figure(int cell) {
        return figures[cell];
    }

    /** The largest utilisation in a cell that has a governing check. */
    public double utilisation(int cell) {
        return utilisations[cell];
    }

    public @Nullable Check governing(int cell) {
        return governing[cell];
    }
}
