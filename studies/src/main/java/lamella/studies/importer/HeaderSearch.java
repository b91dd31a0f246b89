package lamella.studies.importer;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lamella.engine.quantity.InputException;
import lamella.engine.text.Message;
import lamella.studies.table.Cell;
import lamella.studies.work.Ceiling;
import org.jspecify.annotations.Nullable;

/**
 * Where a source has its header: the first row with the most known names. The best of these, over all separators, also
 * tells a text file's dialect.
 *
 * @param start the source's first rows
 * @param index the place of the header among them
 * @param known how many things it names
 */
record HeaderSearch(RowSource source, List<TableRow> start, int index, long known) {
    /** With no known name to go by, the header is the widest row of words. */
    static final Comparator<HeaderSearch> FITNESS = Comparator.comparingLong(HeaderSearch::known)
            .thenComparing(found -> found.known > 0 || !found.row().hasNumber())
            .thenComparingInt(found -> found.row().cells().size());

    private static final int HEADER_WITHIN = 50;
    private static final int MOST_TURNED = 200;

    /** The ways in which a file can be read: its sheets, or its text under each separator. */
    static List<RowSource> sources(Path file, @Nullable Charset encoding) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new IOException("it is not a file");
        }
        Ceiling.TABLE_BYTES.require((double) Files.size(file));
        String start;
        try (InputStream in = Files.newInputStream(file)) {
            start = HexFormat.of().formatHex(in.readNBytes(4));
        }
        if (start.equals("d0cf11e0")) {
            throw InputException.of("this is an old .xls workbook, or one with a password; save it as .xlsx or .csv");
        }
        return start.equals("504b0304")
                ? Workbook.sheets(file)
                : CsvRows.candidates(file, encoding != null ? encoding : Encodings.detect(file));
    }

    static Optional<HeaderSearch> in(RowSource source, HeaderNames names) throws IOException {
        List<TableRow> start = start(source, HEADER_WITHIN);
        Comparator<HeaderSearch> order = Comparator.comparing((HeaderSearch found) -> found.namesColumns(names))
                .thenComparingLong(HeaderSearch::known)
                .thenComparingInt(found -> found.known > 0 || found.row().hasNumber()
                        ? 0
                        : found.row().cells().size());
        return IntStream.range(0, start.size())
                .mapToObj(i -> new HeaderSearch(source, start, i, isUnits(start, i) ? 0 : names.count(start.get(i))))
                .max(order);
    }

    /** The same source with its columns as rows, as the standards print strength classes. */
    static RowSource turned(RowSource source) throws IOException {
        List<TableRow> rows =
                start(source, MOST_TURNED).stream().dropWhile(TableRow::isLone).toList();
        int width = rows.size() == MOST_TURNED
                ? 0
                : rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        return new RowSource() {
            @Override
            public void read(Predicate<TableRow> sink) {
                boolean more = true;
                for (int i = 0; i < width && more; i++) {
                    int column = i;
                    more = TableRow.of(
                                    i + 1L,
                                    rows.stream().map(row -> row.cell(column)).toList())
                            .map(sink::test)
                            .orElse(true);
                }
            }

            @Override
            public String sheet() {
                return source.sheet();
            }

            @Override
            public Message place(long column) {
                return Message.of("column {0}", column);
            }
        };
    }

    TableRow row() {
        return start.get(index);
    }

    Set<String> keys(HeaderNames names) {
        return header(names).columns().stream()
                .map(column -> names.key(column.label()))
                .filter(key -> !key.isEmpty())
                .collect(Collectors.toSet());
    }

    Header header(HeaderNames names) {
        return Header.of(start.subList(0, index), row(), start.subList(index + 1, start.size()), names);
    }

    /** The sheet in which Lamella records the settings of an export. */
    boolean isSettings() {
        return start.get(0).cells().stream()
                .limit(4)
                .map(Cell::text)
                .toList()
                .equals(List.of("setting", "value", "unit", "meaning"));
    }

    /** A smaller table above this one, whose figures would be passed over as if they were a title. */
    Optional<TableRow> tableAbove(HeaderNames names) {
        return IntStream.range(0, index)
                .filter(i -> !start.get(i).hasNumber()
                        && IntStream.range(0, start.get(i).cells().size())
                                .anyMatch(column ->
                                        names.isQuantity(names.key(start.get(i).cell(column)))
                                                && IntStream.range(i + 1, index)
                                                        .anyMatch(j -> CellNumbers.isNumber(
                                                                start.get(j).cell(column)))))
                .mapToObj(start::get)
                .findFirst();
    }

    /** "height, 1400" above a table is a setting, and no header. */
    boolean namesColumns(HeaderNames names) {
        return known > 0
                && IntStream.range(0, row().cells().size())
                        .anyMatch(i -> !names.key(row().cell(i)).isEmpty() && !CellNumbers.isNumber(row().cell(i + 1)));
    }

    /** N in a row of units is no axial force. */
    private static boolean isUnits(List<TableRow> rows, int index) {
        TableRow row = rows.get(index);
        return index > 0
                && !rows.get(index - 1).isLone()
                && !rows.get(index - 1).hasNumber()
                && row.cells().stream()
                        .allMatch(cell -> cell.text().matches(Header.NO_UNIT) || Header.isSpeltAsUnit(cell.text()));
    }

    private static List<TableRow> start(RowSource source, int most) throws IOException {
        List<TableRow> start = new ArrayList<>();
        try {
            source.read(row -> start.add(row) && start.size() < most);
        } catch (InputException e) {
            if (start.isEmpty() && !(source instanceof CsvRows csv && csv.separator() != ',')) {
                throw e; // with the wrong separator, a good file may well be unreadable
            }
        }
        return start;
    }
}
