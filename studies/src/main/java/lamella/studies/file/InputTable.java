package lamella.studies.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import lamella.engine.model.Design;
import lamella.engine.model.Parameter;
import lamella.engine.model.Quantity;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Spelling;
import lamella.studies.table.Cell;
import lamella.studies.work.Ceiling;
import org.jspecify.annotations.Nullable;

/**
 * A user's CSV or XLSX table. The header is the first row with the most names that the caller knows, under whichever
 * separator or on whichever sheet gives the most; so titles above it and the file's dialect need no settings.
 */
final class InputTable {
    private record Found(RowSource source, Row header, long known, List<Row> start) {}

    private static final String NO_UNIT = "[-–/]?";
    private static final int HEADER_WITHIN = 50;
    private static final char NO_SEPARATOR = '\n';

    private final Path file;
    private final Found found;
    private final List<Label> labels;
    private final long lastHeaderRow;
    private final char separator;
    private final boolean endsUnread;

    /** {@code wanted} completes "no row names …" where no header is found. */
    InputTable(Path file, @Nullable Charset encoding, Predicate<String> known, String wanted) {
        this.file = file;
        found = Opening.guarded(
                file,
                () -> sources(file, encoding).stream()
                        .flatMap(source -> header(source, known).stream())
                        .max(Comparator.comparingLong(Found::known)
                                .thenComparingInt(
                                        candidate -> candidate.header.cells().size()))
                        .filter(best -> best.known > 0)
                        .orElseThrow(() -> new InputException("no row near the top names " + wanted)));
        separator = found.source instanceof CsvRows csv && found.header.width() > 1 ? csv.separator() : NO_SEPARATOR;
        List<Label> named = found.header.cells().stream()
                .map(cell -> Label.of(cell.text(), known))
                .toList();
        Optional<Row> units = found.start.stream()
                .filter(row -> row.number() > found.header.number())
                .findFirst()
                .filter(row -> holdsUnits(row, named, known));
        labels = units.map(row -> IntStream.range(0, named.size())
                        .mapToObj(i -> known.test(named.get(i).name())
                                ? withUnit(named.get(i), bare(row.cell(i)))
                                : named.get(i))
                        .toList())
                .orElse(named);
        lastHeaderRow = units.orElse(found.header).number();
        endsUnread = !known.test(labels.get(labels.size() - 1).name());
    }

    List<Label> labels() {
        return labels;
    }

    /** The heading of a column as the user wrote it, with any unit from the row below. */
    String heading(int column) {
        String own = found.header.cell(column).text();
        return lastHeaderRow == found.header.number()
                        || labels.get(column).unit().isEmpty()
                ? own
                : labels.get(column).name() + " [" + labels.get(column).unit() + "]";
    }

    /** What had to be chosen or passed over to read the file, a sentence each. */
    List<String> choices() {
        List<String> choices = new ArrayList<>();
        if (found.source instanceof CsvRows csv && csv.charset().name().startsWith("windows")) {
            choices.add("Took its text as " + csv.charset().name() + ".");
        } else if (found.source instanceof XlsxRows sheet) {
            choices.add("Took the sheet " + InputException.quote(sheet.name()) + ".");
        }
        if (found.start.get(0).number() < found.header.number()) {
            choices.add("Passed over what stands above the header in row " + found.header.number() + ".");
        }
        return choices;
    }

    void forEachRow(Consumer<Row> sink) {
        try {
            found.source.read(row -> {
                if (row.number() > lastHeaderRow) {
                    sink.accept(row);
                }
                return true;
            });
        } catch (IOException e) {
            throw Opening.unreadable(file, e);
        }
    }

    /** Counts the rows, refusing none or too many before any work is spent on them. */
    long count(Ceiling ceiling) {
        long[] rows = {0};
        long count = Opening.guarded(file, () -> {
            forEachRow(row -> {
                if (++rows[0] > ceiling.most()) {
                    throw ceiling.passed();
                }
            });
            return rows[0];
        });
        if (count == 0) {
            throw headerFault("there are no rows below the header");
        }
        return count;
    }

    /** The decimal mark that the text in these columns shows. A cell that is already a number needs none. */
    Notation notation(Collection<Integer> columns) {
        Notation[] seen = {Notation.UNKNOWN};
        forEachRow(row -> columns.forEach(column -> seen[0] = seen[0].and(
                row.cell(column) instanceof Cell.Words words ? Notation.shownBy(words.text()) : Notation.UNKNOWN)));
        // Semicolons come from places where 1.250 is as likely to mean 1250.
        return seen[0] == Notation.UNKNOWN && separator == ';' ? Notation.EITHER : seen[0];
    }

    /** Sets a parameter from a cell, in the unit of its column. */
    Design apply(Design design, Parameter parameter, Row row, int column, Notation ofText) {
        Cell cell = row.cell(column);
        return labels.get(column).apply(design, parameter, cell.text(), notation(cell, ofText));
    }

    double read(Quantity quantity, Row row, int column, Notation ofText) {
        Cell cell = row.cell(column);
        return quantity.read(
                cell.text(), notation(cell, ofText), labels.get(column).unitFor(quantity.unit()));
    }

    private static Notation notation(Cell cell, Notation ofText) {
        return cell instanceof Cell.Amount ? Notation.DECIMAL_POINT : ofText;
    }

    /** A row longer than the header has slipped, and its figures stand under the wrong names. */
    void requireAligned(Row row) {
        if (!(found.source instanceof CsvRows)) {
            return;
        }
        boolean pushedIntoLast = separator == ','
                && endsUnread
                && row.width() > found.header.width()
                && Notation.isNumber(row.cell(labels.size() - 1).text());
        if (row.cells().size() > labels.size() || pushedIntoLast) {
            throw new InputException("the row has " + row.width() + " cells and the header " + labels.size()
                    + (separator == ',' ? "; a decimal comma in a comma-separated file needs quotes" : ""));
        } else if (row.cells().stream().anyMatch(cell -> cell instanceof Cell.Words words && holdsRows(words.text()))) {
            throw new InputException("a quotation mark is unpaired, and its cell has swallowed the rows below");
        }
    }

    private boolean holdsRows(String text) {
        return (text.contains("\n") || text.contains("\r"))
                && text.lines()
                        .skip(1)
                        .anyMatch(line -> line.chars()
                                                .filter(letter -> letter == separator)
                                                .count()
                                        >= labels.size() - 1
                                && line.chars().anyMatch(Character::isDigit));
    }

    InputException fault(long row, String reason) {
        return new InputException(
                file + (found.source instanceof CsvRows ? ", line " : ", row ") + row + ": " + reason);
    }

    InputException headerFault(String reason) {
        return fault(found.header.number(), reason);
    }

    private static List<RowSource> sources(Path file, @Nullable Charset encoding) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new IOException("it is not a file");
        }
        Ceiling.TABLE_BYTES.require((double) Files.size(file));
        String start;
        try (InputStream in = Files.newInputStream(file)) {
            start = HexFormat.of().formatHex(in.readNBytes(4));
        }
        if (start.equals("d0cf11e0")) {
            throw new InputException("this is an old .xls workbook, or one with a password; save it as .xlsx or .csv");
        }
        return start.equals("504b0304")
                ? XlsxRows.candidates(file)
                : CsvRows.candidates(file, encoding != null ? encoding : Encodings.detect(file));
    }

    private static Optional<Found> header(RowSource source, Predicate<String> known) {
        List<Row> start = new ArrayList<>();
        try {
            source.read(row -> start.add(row) && start.size() < HEADER_WITHIN);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InputException e) {
            if (start.isEmpty() && !(source instanceof CsvRows csv && csv.separator() != ',')) {
                throw e; // with the wrong separator, a good file may well be unreadable
            }
        }
        return start.stream()
                .map(row -> new Found(
                        source,
                        row,
                        row.cells().stream()
                                .map(cell -> Label.of(cell.text(), known).name())
                                .filter(known)
                                .map(Spelling::fold)
                                .distinct()
                                .count(),
                        start))
                .max(Comparator.comparingLong(Found::known));
    }

    private static boolean holdsUnits(Row row, List<Label> labels, Predicate<String> known) {
        List<String> texts = IntStream.range(0, labels.size())
                .filter(i -> known.test(labels.get(i).name()))
                .mapToObj(i -> bare(row.cell(i)))
                .filter(text -> !text.matches(NO_UNIT))
                .toList();
        return IntStream.range(0, labels.size())
                        .anyMatch(i ->
                                known.test(labels.get(i).name()) && !row.cell(i).equals(Cell.EMPTY))
                && texts.stream().allMatch(Label::isUnit);
    }

    private Label withUnit(Label named, String unit) {
        if (unit.matches(NO_UNIT)) {
            return named;
        } else if (!named.unit().isEmpty() && !named.unit().equalsIgnoreCase(unit)) {
            throw headerFault(named.name() + ": the heading says " + InputException.quote(named.unit())
                    + " and the row below " + InputException.quote(unit) + "; keep one");
        }
        return new Label(named.name(), unit);
    }

    private static String bare(Cell unit) {
        return unit.text().replaceAll("[\\[\\]()]", "");
    }
}
