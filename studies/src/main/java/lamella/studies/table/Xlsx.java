package lamella.studies.table;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Numbers;
import lamella.engine.text.Message;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes tables as the sheets of a workbook, with real numbers in the cells. */
public final class Xlsx {
    private static final int ROWS_A_FLUSH = 1000;

    private Xlsx() {}

    /** The sheets come in the map's order. */
    public static void write(Map<String, Table> sheets, OutputStream out) throws IOException {
        Workbook workbook = new Workbook(out, "Lamella", "1.0");
        for (Map.Entry<String, Table> named : sheets.entrySet()) {
            Worksheet sheet = workbook.newWorksheet(named.getKey());
            List<String> header = named.getValue().header();
            sheet.freezePane(0, 1);
            for (int column = 0; column < header.size(); column++) {
                sheet.width(column, Math.min(60, Math.max(22, header.get(column).length() + 3)));
                sheet.value(0, column, printable(header.get(column)));
                sheet.style(0, column).bold().set();
            }
            AtomicInteger rows = new AtomicInteger();
            named.getValue().rows().forEach(row -> writeRow(sheet, rows.incrementAndGet(), row));
            sheet.finish();
        }
        workbook.finish();
    }

    private static void writeRow(Worksheet sheet, int number, List<Cell> row) {
        if (number >= Worksheet.MAX_ROWS) {
            throw InputException.of(
                    "an XLSX sheet holds at most {0} rows; write a .csv instead",
                    Message.of(Numbers.count(Worksheet.MAX_ROWS)));
        }
        for (int column = 0; column < row.size(); column++) {
            if (row.get(column) instanceof Cell.Amount amount) {
                sheet.value(number, column, amount.value());
            } else if (!row.get(column).equals(Cell.EMPTY)) {
                sheet.inlineString(
                        number, column, printable(row.get(column).text())); // shared strings would pile up in memory
            }
        }
        if (number % ROWS_A_FLUSH == 0) {
            try {
                sheet.flush();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private static String printable(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\\n\\t]]", " ");
    }
}
