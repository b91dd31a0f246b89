package lamella.studies.table;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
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
        out.write((this == SEMICOLON ? "\uFEFF" : "").getBytes(StandardCharsets.UTF_8));
        Lines lines = new Lines(this, new BufferedOutputStream(out, 1 << 16));
        lines.write(table.header().stream().map(Cell::of).toList());
        table.rows().forEach(lines::write);
        lines.out.flush();
    }

    /** Writes rows by RFC 4180. Notes repeat from row to row and are most of a file, so each is encoded once. */
    private record Lines(Csv form, OutputStream out, List<Cell> above, List<byte[]> encoded) {
        Lines(Csv form, OutputStream out) {
            this(form, out, new ArrayList<>(), new ArrayList<>());
        }

        void write(List<Cell> row) {
            char separator = form == SEMICOLON ? ';' : ',';
            try {
                for (int i = 0; i < row.size(); i++) {
                    if (i == above.size()) {
                        above.add(Cell.EMPTY);
                        encoded.add(new byte[0]);
                    }
                    if (!row.get(i).equals(above.set(i, row.get(i)))) {
                        encoded.set(
                                i,
                                quoted(form.text(row.get(i)), separator, i == 0).getBytes(StandardCharsets.UTF_8));
                    }
                    out.write(encoded.get(i));
                    out.write(i + 1 < row.size() ? separator : '\r');
                }
                out.write('\n');
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        private static String quoted(String text, char separator, boolean first) {
            boolean plain = text.indexOf(separator) < 0
                    && text.indexOf('"') < 0
                    && text.indexOf('\n') < 0
                    && text.indexOf('\r') < 0
                    && !(first && text.startsWith("#"));
            return plain ? text : "\"" + text.replace("\"", "\"\"") + "\"";
        }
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
