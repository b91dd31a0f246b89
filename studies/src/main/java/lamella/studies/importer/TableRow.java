package lamella.studies.importer;

import java.util.List;
import java.util.Optional;
import lamella.studies.table.Cell;
import lamella.studies.work.Ceiling;

/** A row of a user's table that is not empty. Its number is the line of the file, or the row of the sheet; its width counts the empty cells at its end too. */
record TableRow(long number, List<Cell> cells, int width) {
    Cell cell(int column) {
        return column < cells.size() ? cells.get(column) : Cell.EMPTY;
    }

    String text(int column) {
        return cell(column).text();
    }

    boolean hasNumber() {
        return cells.stream().anyMatch(CellNumbers::isNumber);
    }

    /** Whether it says one thing only, as a title does, be it merged across many cells. */
    boolean isLone() {
        return cells.stream()
                        .filter(cell -> !cell.equals(Cell.EMPTY))
                        .distinct()
                        .count()
                == 1;
    }

    /** The row without its trailing empty cells; none if nothing is left. */
    static Optional<TableRow> of(long number, List<Cell> cells) {
        int size = cells.size();
        while (size > 0 && cells.get(size - 1).equals(Cell.EMPTY)) {
            size--;
        }
        Ceiling.TABLE_COLUMNS.require(size);
        long characters = 0;
        for (Cell cell : cells) {
            characters += cell instanceof Cell.Words words ? words.text().length() : 0;
        }
        Ceiling.ROW_CHARACTERS.require((double) characters);
        return size == 0 ? Optional.empty() : Optional.of(new TableRow(number, cells.subList(0, size), cells.size()));
    }
}
