package lamella.studies.importer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import lamella.studies.table.Cell;
import lamella.studies.work.Ceiling;

/** Gives a merged cell's content to every cell that it covers, as the rows of one sheet go by. */
final class Merges {
    record Range(long top, int left, long bottom, int right) {}

    private record Open(Range range, Cell content) {}

    /** A title may be merged across a whole sheet. */
    private static final int WIDEST = 64;

    private final Queue<Range> coming = new PriorityQueue<>(Comparator.comparingLong(Range::top));
    private final List<Open> open = new ArrayList<>();

    void add(Range range) {
        coming.add(range);
    }

    /** The row filled in; none if it has nothing of its own. */
    Optional<TableRow> row(long number, List<Cell> own) {
        open.removeIf(merge -> merge.range.bottom < number);
        while (!coming.isEmpty() && coming.element().top <= number) {
            Range range = coming.remove();
            if (range.top == number && range.left < own.size()) {
                open.add(new Open(range, own.get(range.left)));
            }
        }
        if (open.isEmpty() || own.stream().allMatch(Cell.EMPTY::equals)) {
            return TableRow.of(number, own);
        }
        List<Cell> cells = new ArrayList<>(own);
        for (Open merge : open) {
            if (merge.range.top < number && merge.content.text().equals("N")) {
                continue; // the heading N, merged down into a row of units, does not say newtons
            }
            for (int i = merge.range.left; i <= Math.min(merge.range.right, merge.range.left + WIDEST); i++) {
                put(cells, i, merge.content);
            }
        }
        return TableRow.of(number, cells);
    }

    static void put(List<Cell> cells, int column, Cell cell) {
        if (!cell.equals(Cell.EMPTY)) {
            Ceiling.TABLE_COLUMNS.require(column + 1.0);
            while (cells.size() <= column) {
                cells.add(Cell.EMPTY);
            }
            cells.set(column, cell);
        }
    }
}
