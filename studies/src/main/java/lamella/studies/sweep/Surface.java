package lamella.studies.sweep;

import java.util.List;
import java.util.Optional;
import lamella.engine.api.Internal;
import lamella.engine.model.Check;
import lamella.engine.model.Design;
import lamella.engine.model.Evaluator;
import lamella.engine.model.Output;
import lamella.engine.model.Status;
import lamella.engine.model.Value;
import lamella.studies.table.Table;
import lamella.studies.work.Job;
import org.jspecify.annotations.Nullable;

/** A target over a grid of two parameters, with the check that governs each design. */
public final class Surface {
    /** What a search found in one cell, and the check that sets it. */
    @Internal
    public record Found(
            double figure, Design design, @Nullable Check governing, boolean breaksRule) {}

    /** The cells of a surface on which each is a search of its own. */
    @Internal
    public record Searches(List<Optional<Found>> cells, Table data) {}

    private @Nullable Searches searches;
    private final Grid grid;
    private final Target target;
    private final List<Check> checks;
    private final double[] figures;
    private final boolean[] exists;
    private final boolean[] breaksRule;
    private final double[] utilisations;

    /** A place among the checks, counted from 1. Threads that stored the checks themselves would share the collector's marks. */
    private final int[] governing;

    Surface(Grid grid, Target target, Job job) {
        this(grid, target);
        job.expect(grid.size());
        Blocks.of(grid)
                .filter(blocks -> !target.isIndex())
                .ifPresentOrElse(blocks -> blocks.run(job, () -> this, Surface::store), () -> computeSingly(job));
    }

    /** One whose cells hold the {@code answer} of a search each, and so only designs that pass. */
    @Internal
    public static Surface searched(Grid grid, Value answer, List<Optional<Found>> cells, Table data) {
        Surface surface = new Surface(grid, new Target(answer));
        surface.searches = new Searches(cells, data);
        for (int i = 0; i < cells.size(); i++) {
            surface.exists[i] = cells.get(i).isPresent();
            surface.figures[i] = cells.get(i).map(Found::figure).orElse(0.0);
            surface.breaksRule[i] = cells.get(i).filter(Found::breaksRule).isPresent();
        }
        return surface;
    }

    @Internal
    public Optional<Searches> searches() {
        return Optional.ofNullable(searches);
    }

    private Surface(Grid grid, Target target) {
        this.grid = grid;
        this.target = target;
        checks = grid.design().model().checks();
        int size = (int) grid.size();
        figures = new double[size];
        exists = new boolean[size];
        breaksRule = new boolean[size];
        utilisations = new double[size];
        governing = new int[size];
    }

    /**
     * Where the model is quicker up the columns, they are stored one after the other, and turned at the end. Otherwise the
     * threads would write to neighbours in every row, and two cores be no quicker than one.
     */
    private void computeSingly(Job job) {
        int columns = x().count();
        int rows = y().count();
        boolean upward = grid.quickestOrder(List.of(target))[1] == 0;
        Surface walked = upward ? new Surface(new Grid(grid.design(), List.of(x(), y()), 0), target) : this;
        walked.grid.visit(
                List.of(target),
                job,
                walked,
                (surface, index, inputs, evaluator, status) -> surface.store((int) index, evaluator, status));
        for (int row = 0, cell = 0; upward && row < rows; row++) {
            for (int from = row; from < columns * rows; from += rows, cell++) {
                figures[cell] = walked.figures[from];
                exists[cell] = walked.exists[from];
                breaksRule[cell] = walked.breaksRule[from];
                utilisations[cell] = walked.utilisations[from];
                governing[cell] = walked.governing[from];
            }
        }
    }

    private void store(Blocks.Run run) {
        double[] largest = run.block.utilisations();
        double[] broken = run.block.brokenRules();
        double[] read = new double[run.size];
        int[] worst = new int[run.size];
        for (int check = 1; check <= checks.size(); check++) {
            run.block.read(checks.get(check - 1), read);
            for (int i = 0; i < run.size; i++) {
                worst[i] = worst[i] == 0 && read[i] == largest[i] ? check : worst[i];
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
            governing[cell] = evaluator.governingPlace() + 1;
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
        return governing[cell] == 0 ? null : checks.get(governing[cell] - 1);
    }
}
