package lamella.studies.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The two forms of CSV that spreadsheets read. */
public enum Csv {
    /** Commas between cells, and decimal points. */
    COMMA,
    /** Semicolons between cells, and decimal commas, with the byte-order mark by which Excel knows UTF-8. */
    SEMICOLON;

    private static final Pattern SIGNED_NUMBER =
            Pattern.compile("[+-]?[\\d.,]*([eE][+-]?\\d+)?( ?[\\p{L}/²³°%]*[234]?)");

    public void write(Table table, OutputStream out) throws IOException {
        Writer writer = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        writer.write(this == SEMICOLON ? "\uFEFF" : "");
        CsvWriter csv = CsvWriter.builder()
                .fieldSeparator(this == SEMICOLON ? ';' : ',')
                .build(writer);
        csv.writeRecord(table.header().stream().map(Csv::inert).toList());
        table.rows().forEach(row -> csv.writeRecord(row.stream().map(this::text).toList()));
        csv.flush();
    }

    /** Cells parted by tabs, as spreadsheets paste them. */
    public static String forClipboard(Table table, char decimalMark) {
        Csv form = decimalMark == ',' ? SEMICOLON : COMMA;
        StringBuilder text = new StringBuilder();
        Consumer<List<Cell>> line = row -> text.append(row.stream()
                .map(cell -> form.text(cell).replaceAll("\\s", " "))
                .collect(Collectors.joining("\t", "", "\n")));
        line.accept(table.header().stream().map(Cell::of).toList());
        table.rows().forEach(line);
        return text.toString();
    }

    private String text(Cell cell) {
        if (cell instanceof Cell.Words words) {
            return inert(words.text());
        }
        return this == SEMICOLON ? cell.text().replace('.', ',') : cell.text();
    }

    /** A spreadsheet would run text that starts like a formula; a leading apostrophe keeps it text. */
    private static String inert(String text) {
        String start = text.stripLeading();
        boolean runs = !start.isEmpty()
                && "=+-@".indexOf(start.charAt(0)) >= 0
                && !SIGNED_NUMBER.matcher(start).matches();
        return runs ? "'" + text : text;
    }
}
