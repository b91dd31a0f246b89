package lamella.studies.importer;

import java.io.IOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import lamella.engine.quantity.InputException;
import lamella.engine.text.Message;
import lamella.studies.importer.Workbook.Element;
import lamella.studies.table.Cell;
import lamella.studies.work.Ceiling;

/** The rows of one sheet of an OpenDocument workbook. */
record OdsRows(Workbook workbook, int index, String sheet) implements RowSource {
    static final String CONTENT = "content.xml";

    private static final Pattern SHOWN =
            Pattern.compile("(?s)(\\D*?)[-−(]?[.,]?\\d(?:[\\d.,'\\h]*\\d)?(?:[eE][+-]?\\d+)?(.*)");

    static List<RowSource> sheets(Workbook workbook) throws IOException {
        List<RowSource> sheets = new ArrayList<>();
        for (String part : List.of("styles.xml", CONTENT)) {
            workbook.read(part, element -> {
                if (element.name().equals("table")) {
                    sheets.add(new OdsRows(workbook, sheets.size(), element.get("name", "")));
                } else if (!element.get("display-factor", "1").equals("1")) {
                    throw InputException.of("this ODS workbook shows numbers in thousands; save it as .xlsx or .csv");
                }
                return true;
            });
        }
        return sheets;
    }

    @Override
    public Message place(long row) {
        return Message.quoting("sheet {0}, row {1}", InputException.quote(sheet), row);
    }

    @Override
    public void read(Predicate<TableRow> sink) throws IOException {
        Merges merges = new Merges();
        int[] table = {-1};
        long[] next = {1};
        workbook.read(CONTENT, element -> {
            table[0] += element.name().equals("table") ? 1 : 0;
            if (table[0] != index || !element.name().equals("table-row")) {
                return table[0] <= index;
            }
            long first = next[0];
            next[0] += Math.max(1, element.count("number-rows-repeated", 1));
            List<Cell> cells = cells(element, first, merges);
            for (long number = first; number < next[0] && !cells.isEmpty(); number++) {
                Ceiling.TABLE_ROWS.require((double) (number - first));
                if (!merges.row(number, cells).map(sink::test).orElse(true)) {
                    return false;
                }
            }
            return true;
        });
    }

    private static List<Cell> cells(Element element, long row, Merges merges) throws XMLStreamException {
        List<Cell> cells = new ArrayList<>();
        for (int column = 0; element.nextChild(); ) {
            int repeated = Math.max(1, Math.min(1 << 14, element.count("number-columns-repeated", 1)));
            int down = element.count("number-rows-spanned", 1);
            int across = element.count("number-columns-spanned", 1);
            if (down > 1 || across > 1) {
                merges.add(new Merges.Range(row, column, row + down - 1, column + across - 1));
            }
            Cell cell = cell(element);
            for (int i = 0; i < repeated && !cell.equals(Cell.EMPTY); i++) {
                Merges.put(cells, column + i, cell);
            }
            column = Math.min(1 << 20, column + repeated);
        }
        return cells;
    }

    /** The number as it is held, with any unit that its text shows. */
    private static Cell cell(Element element) throws XMLStreamException {
        String value = element.get("value", "");
        String date = element.get("date-value", "");
        String truth = element.get("boolean-value", "");
        boolean formula = !element.get("formula", "").isEmpty()
                && !element.get("value-type", "").equals("string");
        String text = Label.tidy(text(element));
        if (formula && text.isEmpty() && value.matches("0?") && date.isEmpty() && truth.isEmpty()) {
            return CellNumbers.UNCALCULATED;
        } else if (value.isEmpty() || (text.startsWith("#") && !text.startsWith("##")) || text.startsWith("Err:")) {
            return date.isEmpty() ? Cell.of(truth.isEmpty() ? text : truth) : NumberFormat.date(date);
        }
        return Optional.of(SHOWN.matcher(text))
                .filter(Matcher::matches)
                .map(shown -> new NumberFormat(shown.group(1), text.endsWith("%") ? 2 : 0, shown.group(2), false))
                .orElse(NumberFormat.GENERAL)
                .show(Double.parseDouble(value), LocalDateTime.MIN);
    }

    private static String text(Element element) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int depth = 1; depth > 0; ) {
            int event = element.xml().next();
            if (event == XMLStreamConstants.CHARACTERS) {
                text.append(element.xml().getText());
                Ceiling.CELL_CHARACTERS.require(text.length());
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (event == XMLStreamConstants.START_ELEMENT
                    && element.name().matches("annotation|frame")) {
                element.skip();
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                depth++;
                text.append(
                        element.name().matches("p|line-break")
                                ? "\n"
                                : element.name().matches("s|tab") ? " " : "");
            }
        }
        return text.toString();
    }
}
