package lamella.studies.file;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Unit;
import lamella.studies.table.Cell;
import lamella.studies.work.Ceiling;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet of a workbook. Formulas give the results that the spreadsheet saved with them. */
record XlsxRows(Path file, int sheet, String name) implements RowSource {
    /** All parts but the sheets are held in memory. */
    private static final long MOST_HELD_BYTES = 24_000_000;

    private static final long MOST_SHEET_BYTES = 600_000_000;
    private static final int MOST_SHEETS = 30;
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");
    private static final Pattern DATE = Pattern.compile("(?i)[^0#]*(yy|d.*m|m.*d|h:|:s)[^0#]*");

    static List<RowSource> candidates(Path file) throws IOException {
        requireModest(file);
        try (ReadableWorkbook workbook = open(file)) {
            return workbook.getSheets()
                    .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .limit(MOST_SHEETS)
                    .<RowSource>map(sheet -> new XlsxRows(file, sheet.getIndex(), sheet.getName()))
                    .toList();
        } catch (RuntimeException e) {
            throw damaged();
        }
    }

    @Override
    public void read(Predicate<Row> sink) throws IOException {
        try (ReadableWorkbook workbook = open(file);
                Stream<org.dhatim.fastexcel.reader.Row> stream =
                        guarded(() -> workbook.getSheet(sheet).orElseThrow().openStream())) {
            Iterator<org.dhatim.fastexcel.reader.Row> rows = stream.iterator();
            while (guarded(rows::hasNext)) {
                Optional<Row> row = guarded(() -> {
                    org.dhatim.fastexcel.reader.Row next = rows.next();
                    return Row.of(
                            next.getRowNum(), next.stream().map(XlsxRows::cell).toList());
                });
                if (!row.map(sink::test).orElse(true)) {
                    return;
                }
            }
        }
    }

    private static Cell cell(org.dhatim.fastexcel.reader.@Nullable Cell cell) {
        if (cell == null || cell.getType() == CellType.EMPTY) {
            return Cell.EMPTY;
        } else if (cell.getValue() instanceof BigDecimal number && Double.isFinite(number.doubleValue())) {
            String format = format(cell);
            if (DATE.matcher(format).matches()) {
                // A date stays a date in the other columns, and is refused where a number was meant.
                return Cell.of(cell.asDate().toString().replace("T00:00", ""));
            }
            // A cell that shows 30 % holds 0.3, which under a heading in % would be read a hundred times too small.
            return format.contains("%")
                    ? Cell.of(Unit.PERCENT.exact(number.doubleValue()) + " %")
                    : Cell.of(number.doubleValue());
        }
        String text = cell.getValue() == null ? "" : cell.getValue().toString();
        Ceiling.CELL_CHARACTERS.require(text.length());
        return Cell.of(Label.tidy(text));
    }

    /** The number format without its literal text. */
    private static String format(org.dhatim.fastexcel.reader.Cell cell) {
        String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
        return cell.getType() == CellType.NUMBER && format.length() < 80
                ? LITERAL.matcher(format).replaceAll("")
                : "";
    }

    private static ReadableWorkbook open(Path file) {
        return guarded(() -> new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true)));
    }

    /** The library reports a damaged workbook with whatever exception it happens to meet. */
    private static <T> T guarded(Callable<T> reading) {
        try {
            return reading.call();
        } catch (InputException e) {
            throw e;
        } catch (Exception | OutOfMemoryError e) { // it reserves room for whatever column a cell claims to be in
            throw damaged();
        }
    }

    /** A small file can unpack to gigabytes, and can lie about it, so the parts are measured by unpacking them. */
    private static void requireModest(Path file) {
        guarded(() -> {
            try (ZipFile zip = new ZipFile(file.toFile())) {
                long[] left = {MOST_HELD_BYTES, Math.min(MOST_SHEET_BYTES, MOST_HELD_BYTES + 100 * Files.size(file))};
                for (ZipEntry part : zip.stream()
                        .filter(entry -> entry.getName().matches("(?i).*\\.(xml|rels)"))
                        .toList()) {
                    int kind = part.getName().contains("worksheets/") ? 1 : 0;
                    try (InputStream in = zip.getInputStream(part)) {
                        left[kind] -= part.getSize() > left[kind] ? part.getSize() : in.skip(left[kind] + 1);
                    }
                    if (left[kind] < 0) {
                        throw new InputException(
                                "the workbook unpacks to too much: the limits are " + MOST_HELD_BYTES / 1_000_000
                                        + " MB of text and styles, and " + MOST_SHEET_BYTES / 1_000_000
                                        + " MB or 100 times its size of sheets; save the sheet as CSV");
                    }
                }
                return left;
            }
        });
    }

    private static InputException damaged() {
        return new InputException("this is not a readable XLSX workbook; save it again as .xlsx or .csv");
    }
}
