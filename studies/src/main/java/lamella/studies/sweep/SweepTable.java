package lamella.studies.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import lamella.engine.model.Evaluator;
import lamella.engine.model.Status;
import lamella.studies.table.Cell;
import lamella.studies.table.Table;
import lamella.studies.work.Job;

/** A sweep as a table with a row for each design, computed block by block while it is written. */
public final class SweepTable {
    private static final int BLOCK = 8192;

    private SweepTable() {}

    public static Table of(Grid grid, Target target, Job job) {
        List<String> header = new ArrayList<>(grid.axes().stream()
                .map(axis -> Table.heading(axis.parameter()))
                .toList());
        header.add(Table.heading(target.key(grid.design().model()), target.unit()));
        header.addAll(List.of("status", "governing", "breaks-rule", "reason"));
        return new Table(header, sink -> {
            job.expect(grid.size());
            AtomicReferenceArray<List<Cell>> block = new AtomicReferenceArray<>(BLOCK);
            for (long start = 0; start < grid.size(); start += BLOCK) {
                long end = Math.min(grid.size(), start + BLOCK);
                grid.run(
                        start,
                        end,
                        List.of(target),
                        job,
                        () -> block,
                        (rows, index, inputs, evaluator, status) ->
                                rows.set((int) (index % BLOCK), row(grid, target, inputs, evaluator, status)));
                for (int i = 0; i < end - start; i++) {
                    sink.accept(block.get(i));
                }
            }
        });
    }

    private static List<Cell> row(Grid grid, Target target, double[] inputs, Evaluator evaluator, Status status) {
        List<Cell> row = new ArrayList<>();
        for (int i = 0; i < inputs.length; i++) {
            row.add(Cell.of(grid.axes().get(i).parameter(), inputs[i]));
        }
        Reading reading = target.reading(evaluator, status, 0);
        row.add(reading.exists() ? Cell.of(reading.y(), target.unit()) : Cell.EMPTY);
        row.add(Cell.of(status.key()));
        row.add(
                Target.GOVERNING.isIn(evaluator, status)
                        ? Cell.of(evaluator.governing().key())
                        : Cell.EMPTY);
        row.add(Cell.of(evaluator.breaksRule() ? "yes" : "no"));
        row.add(Cell.of(Objects.requireNonNullElse(reading.gap(), "")));
        return row;
    }
}
