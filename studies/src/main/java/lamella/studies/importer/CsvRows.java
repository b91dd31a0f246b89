package lamella.studies.importer;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Numbers;
import lamella.engine.text.Message;
import lamella.studies.table.Cell;
import lamella.studies.work.Ceiling;

/**
 * The rows of a text table.
 *
 * @param spaced whether spaces stand before opening quotes; otherwise words may follow a closing one
 */
record CsvRows(Path file, Charset charset, char separator, boolean spaced) implements RowSource {
    /** A comma comes last, so that a table of one column keeps its decimal commas. */
    static List<RowSource> candidates(Path file, Charset charset) throws IOException {
        CharBuffer start = CharBuffer.allocate(1 << 18);
        try (Reader in = Encodings.open(file, charset)) {
            in.read(start);
        }
        start.flip();
        return ";\t|,"
                .chars()
                .<RowSource>mapToObj(separator -> new CsvRows(
                        file,
                        charset,
                        (char) separator,
                        Pattern.compile("[\n" + (char) separator + "] ++\"")
                                .matcher(start)
                                .find()))
                .toList();
    }

    @Override
    public Message place(long row) {
        return Message.of("line {0}", row);
    }

    @Override
    public void read(Predicate<TableRow> sink) throws IOException {
        int longest = (int) Ceiling.CELL_CHARACTERS.most();
        int widest = (int) Ceiling.ROW_CHARACTERS.most();
        CsvRecordHandler handler = CsvRecordHandler.of(
                limits -> limits.maxFields(16_384).maxFieldSize(longest).maxRecordSize(widest));
        long line = 0;
        try (CsvReader<CsvRecord> csv = CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(spaced)
                .allowExtraCharsAfterClosingQuote(!spaced)
                .maxBufferSize(4 * widest)
                .build(handler, Encodings.open(file, charset))) {
            for (CsvRecord record : csv) {
                line = record.getStartingLineNumber();
                List<Cell> cells = new ArrayList<>();
                record.getFields().forEach(field -> cells.add(Cell.of(Label.tidy(field.replace("\u001A", "")))));
                if (!TableRow.of(line, cells).map(sink::test).orElse(true)) {
                    return;
                }
            }
        } catch (CsvParseException e) {
            throw InputException.of(
                    "{0}, a quotation mark is unpaired, or a row has over {1} cells or {2} characters, or a cell over {3} characters",
                    line == 0 ? Message.of("in its first row") : Message.quoting("after line {0}", line),
                    Message.of(Numbers.count(Ceiling.TABLE_COLUMNS.most())),
                    Message.of(Numbers.count(widest)),
                    Message.of(Numbers.count(longest)));
        }
    }
}
