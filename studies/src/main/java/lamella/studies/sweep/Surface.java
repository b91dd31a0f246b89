package lamella.studies.sweep;

import java.util.List;
import lamella.engine.model.Check;
import lamella.engine.model.Evaluator;
import lamella.engine.model.Output;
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
        Blocks.of(grid)
                .ifPresentOrElse(
                        blocks -> blocks.run(job, () -> this, Surface::store),
                        () -> grid.visit(
                                List.of(target),
                                job,
                                this,
                                (surface, index, inputs, evaluator, status) ->
                                        surface.store((int) index, evaluator, status)));
    }

    private void store(Blocks.Run run) {
        double[] largest = run.block.utilisations();
        double[] broken = run.block.brokenRules();
        double[] read = new double[run.size];
        Check[] worst = new Check[run.size];
        for (Check check : grid.design().model().checks()) {
            run.block.read(check, read);
            for (int i = 0; i < run.size; i++) {
                worst[i] = worst[i] == null && read[i] == largest[i] ? check : worst[i];
            }
        }
        Output output = target.output();
        if (output != null) {
            run.block.read(output, read);
        }
        for (int i = 0; i < run.size; i++) {
            int cell = (int) run.index(i);
            exists[cell] = output == null ? largest[i] >= 0 : !Double.isNaN(largest[i]) && !Double.isNaN(read[i]);
            if (exists[cell]) {
                figures[cell] = output == null ? largest[i] : read[i];
                breaksRule[cell] = broken[i] == 1;
                utilisations[cell] = Math.max(0, largest[i]);
                governing[cell] = worst[i];
            }
        }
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
