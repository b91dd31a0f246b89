package lamella.studies.importer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import lamella.engine.quantity.InputException;

/** Parts the rows of a sheet into headers and figures. Frame programs repeat the header for each combination. */
final class HeaderSplitter {
    private static final int MOST_WAITING = 60;

    private final HeaderNames names;
    private final long firstHeader;
    private final Function<Header, Consumer<TableRow>> blocks;
    private final Function<TableRow, InputException> stray;
    private final List<TableRow> waiting = new ArrayList<>();
    private List<String> keys = List.of();
    private int[] quantities = {};
    private Consumer<TableRow> sink = row -> {};
    private boolean started;

    private HeaderSplitter(
            HeaderNames names,
            long firstHeader,
            Function<Header, Consumer<TableRow>> blocks,
            Function<TableRow, InputException> stray) {
        this.names = names;
        this.firstHeader = firstHeader;
        this.blocks = blocks;
        this.stray = stray;
    }

    /**
     * @param blocks is given each header, and says where its rows go
     * @param stray the refusal of a row that would change the meaning of the figures around it
     */
    static void read(
            RowSource source,
            long firstHeader,
            HeaderNames names,
            Function<Header, Consumer<TableRow>> blocks,
            Function<TableRow, InputException> stray)
            throws IOException {
        HeaderSplitter reader = new HeaderSplitter(names, firstHeader, blocks, stray);
        source.read(row -> {
            reader.accept(row);
            return true;
        });
        reader.settle();
    }

    /** A row without figures waits, since only what follows tells a title from a bad row. */
    private void accept(TableRow row) {
        if (row.number() <= firstHeader || !holdsFigures(row)) {
            waiting.add(row);
            if (row.number() > firstHeader && waiting.size() > 2 * MOST_WAITING) {
                settle();
            }
        } else {
            settle();
            sink.accept(row);
        }
    }

    private boolean holdsFigures(TableRow row) {
        for (int column : quantities) {
            if (CellNumbers.isNumber(row.cell(column))) {
                return true;
            }
        }
        return (!started || quantities.length == 0) && row.hasNumber();
    }

    private void settle() {
        List<TableRow> rows = waiting.isEmpty() ? List.of() : List.copyOf(waiting);
        waiting.clear();
        int from = 0;
        for (int i = 0; i < rows.size(); i++) {
            if (started ? isHeader(rows.get(i)) : rows.get(i).number() == firstHeader) {
                while (started && from < i && isBadRow(rows.get(from))) {
                    sink.accept(rows.get(from++));
                }
                Header header = Header.of(rows.subList(from, i), rows.get(i), rows.subList(i + 1, rows.size()), names);
                start(header);
                i += header.below();
                from = i + 1;
            }
        }
        for (int i = from; i < rows.size(); i++) {
            TableRow row = rows.get(i);
            boolean afterTitle = i > from && rows.get(i - 1).isLone() && !row.isLone() && !row.hasNumber();
            if (changesUnits(row) || (afterTitle && quantities.length > 0 && keys.size() > 2)) {
                throw stray.apply(row);
            }
            sink.accept(row);
        }
    }

    private void start(Header header) {
        keys = header.columns().stream()
                .map(column -> names.key(column.label()))
                .toList();
        quantities = IntStream.range(0, keys.size())
                .filter(i -> names.isQuantity(keys.get(i)))
                .toArray();
        sink = blocks.apply(header);
        started = true;
    }

    private boolean isHeader(TableRow row) {
        return !row.hasNumber()
                && !row.cells().stream()
                        .allMatch(cell -> cell.text().matches(Header.NO_UNIT) || Header.isSpeltAsUnit(cell.text()))
                && (names.count(row) > 1
                        || IntStream.range(0, keys.size())
                                .anyMatch(i ->
                                        !keys.get(i).isEmpty() && keys.get(i).equals(names.key(row.cell(i)))));
    }

    /** Whether a row before a repeated header is the end of the block above, and no title of the one below. */
    private boolean isBadRow(TableRow row) {
        return !row.isLone()
                && !changesUnits(row)
                && IntStream.range(0, keys.size())
                        .allMatch(i -> keys.get(i).isEmpty() || !row.text(i).isEmpty());
    }

    private boolean changesUnits(TableRow row) {
        return row.isLone()
                ? Header.mentions(row).findAny().isPresent() || Header.holdsUnits(row)
                : IntStream.of(quantities)
                        .anyMatch(i -> Header.isSpeltAsUnit(row.text(i))
                                || Scale.looksLikeUnit(names.label(row.text(i)).unit()));
    }
}
