package lamella.studies.importer;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Spelling;
import lamella.engine.text.Message;
import lamella.studies.table.Cell;
import lamella.studies.work.Ceiling;
import org.jspecify.annotations.Nullable;

/** A user's table: every sheet and block of a file that names the same things, as one list of rows. */
final class InputTable {
    /**
     * The rows under one header.
     *
     * @param columns in the order of the table's; blank where this block lacks one
     */
    record Stretch(RowSource source, Header header, List<ColumnHeading> columns) {}

    /** A row with its cells in the order of the table's columns, and as it was written. */
    record Line(Stretch block, TableRow row, TableRow written) {}

    private final Path file;
    private final HeaderNames names;
    private final List<HeaderSearch> sheets = new ArrayList<>();
    private final List<ColumnHeading> columns = new ArrayList<>();
    private final List<Message> remarks = new ArrayList<>();
    private final Set<String> keys;

    /**
     * @param sheet the only sheet to read; empty for all
     * @param mayBeTurned whether the names may also run down a column
     */
    InputTable(Path file, @Nullable Charset encoding, HeaderNames names, String sheet, boolean mayBeTurned) {
        this.file = file;
        this.names = names;
        List<HeaderSearch> all = Opening.guarded(file, () -> search(file, encoding, names, sheet, mayBeTurned));
        HeaderSearch best = all.stream()
                .max(Comparator.comparing((HeaderSearch found) -> !found.isSettings())
                        .thenComparing(found -> !found.source().isHidden())
                        .thenComparing(found -> found.namesColumns(names))
                        .thenComparing(HeaderSearch.FITNESS))
                .orElseThrow(() -> InputException.of("{0}: the table is empty", file));
        keys = best.keys(names);
        if (best.source().sheet().isEmpty()) {
            sheets.add(best);
        } else {
            all.forEach(other -> takeOrPassOver(other, best));
        }
        columns.addAll(sheets.get(0).header(names).columns());
        for (HeaderSearch found : sheets) {
            found.tableAbove(names).filter(row -> !names.mayFollowResults()).ifPresent(row -> {
                throw fault(
                        found.source(),
                        row.number(),
                        Message.quoting(
                                "this table has other columns than the one in {0}; put each in a file of its own",
                                found.source().place(found.row().number())));
            });
        }
        if (best.source() instanceof CsvRows csv && csv.charset().name().startsWith("windows")) {
            remarks.add(Message.quoting("Took its text as {0}.", csv.charset().name()));
        } else if (!best.source().sheet().isEmpty()) {
            remarks.add(
                    0,
                    Message.of(
                            sheets.size() > 1 ? "Took the sheets {0}." : "Took the sheet {0}.",
                            Message.join(
                                    ", ",
                                    sheets.stream()
                                            .map(found -> Message.quoting(
                                                    found.source().isHidden() ? "{0} (hidden)" : "{0}",
                                                    InputException.quote(
                                                            found.source().sheet())))
                                            .toList())));
        }
    }

    private static List<HeaderSearch> search(
            Path file, @Nullable Charset encoding, HeaderNames names, String sheet, boolean mayBeTurned)
            throws IOException {
        List<RowSource> sources = HeaderSearch.sources(file, encoding);
        if (!sheet.isEmpty() && sources.get(0).sheet().isEmpty()) {
            throw InputException.of("a text file has no sheet {0}", InputException.quote(sheet));
        }
        List<HeaderSearch> all = new ArrayList<>();
        for (RowSource source :
                sheet.isEmpty() ? sources : List.of(Spelling.pick(sheet, sources, RowSource::sheet, "a sheet"))) {
            Optional<HeaderSearch> upright = HeaderSearch.in(source, names);
            Optional<HeaderSearch> turned =
                    mayBeTurned ? HeaderSearch.in(HeaderSearch.turned(source), names) : Optional.empty();
            upright.map(found -> turned.filter(other -> other.known() > found.known())
                            .orElse(found))
                    .ifPresent(all::add);
        }
        return all;
    }

    private void takeOrPassOver(HeaderSearch other, HeaderSearch best) {
        Set<String> its = other.isSettings() || (best.namesColumns(names) && !other.namesColumns(names))
                ? Set.of()
                : other.keys(names);
        boolean same = keys.isEmpty() ? other.row().cells().equals(best.row().cells()) : its.equals(keys);
        if (same || other.equals(best)) {
            sheets.add(other);
        } else if (!other.source().isHidden()
                && its.stream().anyMatch(key -> keys.contains(key) && names.isQuantity(key))
                && !other.row().hasNumber()) {
            throw fault(
                    other.source(),
                    other.row().number(),
                    Message.quoting(
                            "this sheet gives {0}, and {1} gives {2}; give them the same columns, or read one at a time with --sheet",
                            listed(its), InputException.quote(best.source().sheet()), listed(keys)));
        } else {
            remarks.add(Message.quoting(
                    other.isSettings()
                            ? "Passed over the sheet {0}, which only records settings."
                            : "Passed over the sheet {0}, which has another header.",
                    InputException.quote(other.source().sheet())));
        }
    }

    private static String listed(Set<String> keys) {
        return keys.isEmpty() ? "nothing known" : keys.stream().sorted().collect(Collectors.joining(", "));
    }

    /** Those of the first header; a reading of all rows adds any that only later ones have. */
    List<ColumnHeading> columns() {
        return Collections.unmodifiableList(columns);
    }

    boolean namesNothing() {
        return keys.isEmpty();
    }

    int sheetCount() {
        return sheets.size();
    }

    /** What had to be chosen or passed over to read the file, a sentence each. */
    List<Message> remarks() {
        return Collections.unmodifiableList(remarks);
    }

    /** What is taken for the decimal mark, given what the numbers show. */
    Notation notation(Notation shown) {
        // Semicolons come from places where 1.250 is as likely to mean 1250.
        return shown == Notation.UNKNOWN && separator() == ';' ? Notation.EITHER : shown;
    }

    void forEachLine(Consumer<Line> sink) {
        for (HeaderSearch found : sheets) {
            RowSource source = found.source();
            Map<Integer, ColumnHeading> before = new HashMap<>();
            Function<Header, Consumer<TableRow>> blocks = header -> {
                int[] places = places(header, source);
                Stretch block = new Stretch(source, header, headings(header, places, before));
                boolean inOrder = IntStream.range(0, places.length).allMatch(i -> places[i] == i);
                return row -> sink.accept(new Line(block, arranged(row, places, inOrder, source), row));
            };
            try {
                HeaderSplitter.read(
                        source,
                        found.row().number(),
                        names,
                        blocks,
                        row -> fault(
                                source,
                                row.number(),
                                Message.quoting(
                                        "this row brings other units or headings among the figures; repeat the whole header here, or remove it")));
            } catch (IOException e) {
                throw Opening.unreadable(file, e);
            } catch (InputException e) {
                throw e.reason().startsWith(file.toString()) ? e : e.at(file.toString());
            }
        }
    }

    /** The place of each of a header's columns in the table: by its name, or else by what it holds. */
    private int[] places(Header header, RowSource source) {
        List<ColumnHeading> own = header.columns();
        Set<String> its = own.stream()
                .map(column -> names.key(column.label()))
                .filter(key -> !key.isEmpty())
                .collect(Collectors.toSet());
        if (!its.equals(keys)) {
            throw fault(
                    source,
                    header.row().number(),
                    Message.quoting(
                            "this header gives {0}, and the first one {1}; put each table in a file of its own",
                            listed(its), listed(keys)));
        }
        List<Integer> places = new ArrayList<>(Collections.nCopies(own.size(), -1));
        List<Function<ColumnHeading, String>> likenesses = List.of(
                column -> "=" + column.name(),
                column -> "=" + Spelling.fold(column.name()),
                column -> names.key(column.label()));
        for (Function<ColumnHeading, String> likeness : likenesses) {
            for (int i = 0; i < own.size(); i++) {
                String wanted = places.get(i) < 0 ? likeness.apply(own.get(i)) : "";
                for (int j = 0; j < columns.size() && places.get(i) < 0 && !wanted.isEmpty(); j++) {
                    places.set(i, likeness.apply(columns.get(j)).equals(wanted) && !places.contains(j) ? j : -1);
                }
            }
        }
        for (int i = 0; i < own.size(); i++) {
            if (places.get(i) < 0) {
                places.set(i, columns.size());
                columns.add(own.get(i));
                Ceiling.TABLE_COLUMNS.require(columns.size());
            }
        }
        return places.stream().mapToInt(Integer::intValue).toArray();
    }

    /** A repeated header without units keeps those above it. Whether another sheet's units hold is in doubt. */
    private List<ColumnHeading> headings(Header header, int[] places, Map<Integer, ColumnHeading> before) {
        List<ColumnHeading> headings = new ArrayList<>(Collections.nCopies(columns.size(), ColumnHeading.BLANK));
        for (int i = 0; i < places.length; i++) {
            ColumnHeading own = header.columns().get(i);
            ColumnHeading first = columns.get(places[i]);
            ColumnHeading meant = own.isSilent() && !first.isSilent()
                    ? before.getOrDefault(
                            places[i],
                            new ColumnHeading(
                                    own.text(),
                                    own.name(),
                                    List.of(),
                                    own.caption(),
                                    first.unit().isEmpty() && !first.mentioned().isEmpty()
                                            ? first.mentioned().get(0)
                                            : first.unit(),
                                    List.of()))
                    : own.isSilent() ? before.getOrDefault(places[i], own) : own;
            before.put(places[i], meant);
            headings.set(places[i], meant);
        }
        return List.copyOf(headings);
    }

    /** In a workbook, cells beyond the header are columns without a heading. */
    private TableRow arranged(TableRow row, int[] places, boolean inOrder, RowSource source) {
        boolean wider = row.cells().size() > places.length;
        if (inOrder && (!wider || source instanceof CsvRows)) {
            return row;
        }
        List<Cell> cells = new ArrayList<>();
        for (int i = 0; i < places.length; i++) {
            Merges.put(cells, places[i], row.cell(i));
        }
        int next = columns.size();
        while (next > 0 && columns.get(next - 1).equals(ColumnHeading.BLANK)) {
            next--;
        }
        for (int i = places.length; i < row.cells().size() && !(source instanceof CsvRows); i++, next++) {
            if (next == columns.size()) {
                columns.add(ColumnHeading.BLANK);
            }
            Merges.put(cells, next, row.cell(i));
        }
        return new TableRow(row.number(), cells, cells.size());
    }

    /** A row longer than the header has slipped, and its figures stand under the wrong names. */
    void requireAligned(Line line) {
        if (!(line.block.source instanceof CsvRows)) {
            return;
        }
        TableRow row = line.written;
        Header header = line.block.header;
        int width = header.columns().size();
        boolean pushedIntoLast = separator() == ','
                && row.width() > Math.max(width, header.row().width())
                && CellNumbers.isNumber(row.cell(width - 1))
                && names.key(header.columns().get(width - 1).label()).isEmpty();
        if (row.cells().size() > width || pushedIntoLast) {
            throw InputException.of(
                    separator() == ','
                            ? "the row has {0} cells and the header {1}; a decimal comma in a comma-separated file needs quotes"
                            : "the row has {0} cells and the header {1}",
                    row.width(),
                    width);
        }
        for (Cell cell : row.cells()) {
            if (holdsRows(cell.text(), width)) {
                throw InputException.of("a quotation mark is unpaired, and its cell has swallowed the rows below");
            }
        }
    }

    private boolean holdsRows(String text, int width) {
        return (text.contains("\n") || text.contains("\r"))
                && text.lines()
                        .skip(1)
                        .anyMatch(line -> line.chars()
                                                .filter(letter -> letter == separator())
                                                .count()
                                        >= width - 1
                                && line.chars().anyMatch(Character::isDigit));
    }

    private char separator() {
        return sheets.get(0).source() instanceof CsvRows csv
                        && sheets.get(0).row().width() > 1
                ? csv.separator()
                : '\n';
    }

    InputException fault(RowSource source, long row, Message reason) {
        return InputException.of("{0}, {1}: {2}", file, source.place(row), reason);
    }

    InputException fault(Line line, Message reason) {
        return fault(line.block.source, line.row.number(), reason);
    }

    InputException fault(Stretch block, String template, Object... arguments) {
        return fault(block, Message.quoting(template, arguments));
    }

    InputException fault(Stretch block, Message reason) {
        return fault(block.source, block.header.row().number(), reason);
    }

    InputException headerFault(String template, Object... arguments) {
        return headerFault(Message.quoting(template, arguments));
    }

    InputException headerFault(Message reason) {
        return fault(sheets.get(0).source(), sheets.get(0).row().number(), reason);
    }
}
