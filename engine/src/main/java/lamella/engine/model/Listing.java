package lamella.engine.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import lamella.engine.api.Internal;
import lamella.engine.quantity.Numbers;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;

/**
 * A table of the working: columns of words, then columns of figures. Formulas may take those figures as operands.
 *
 * @param note a few sentences under the table, or empty
 * @param restsOn the symbols of the steps that its figures were worked from, which a check that uses it then shows
 */
@Internal
public record Listing(
        String title, Message note, List<String> headings, List<Column> columns, List<Row> rows, List<String> restsOn) {
    public Listing(String title, String note, List<String> headings, List<Column> columns, List<Row> rows) {
        this(title, Message.of(note), headings, columns, rows);
    }

    public Listing(String title, Message note, List<String> headings, List<Column> columns, List<Row> rows) {
        this(title, note, headings, columns, rows, List.of());
    }

    public record Column(String symbol, Unit unit) {}

    /**
     * One row, in the engine's units; NaN leaves a cell empty.
     *
     * @param subscript what this row adds to a column's symbol, as G makes M_E,G of M_E
     */
    public record Row(List<Message> words, String subscript, List<Double> figures) {
        /** The words are messages, or labels. */
        public static Row of(List<?> words, String subscript, double... figures) {
            return new Row(
                    Message.all(words),
                    subscript,
                    Arrays.stream(figures).boxed().toList());
        }
    }

    /** The symbol of the figure where a column and a row meet. */
    public static String symbol(String column, String subscript) {
        return subscript.isEmpty() ? column : column + (column.contains("_") ? "," : "_") + subscript;
    }

    public Listing with(List<Row> more) {
        return new Listing(
                title,
                note,
                headings,
                columns,
                Stream.concat(rows.stream(), more.stream()).distinct().toList(),
                restsOn);
    }

    /** The words and the rounded figures of each row. */
    public List<List<Message>> cells() {
        List<List<Message>> cells = new ArrayList<>();
        for (Row row : rows) {
            List<Message> line = new ArrayList<>(row.words);
            for (int i = 0; i < columns.size(); i++) {
                double figure = columns.get(i).unit.fromEngine(row.figures.get(i));
                line.add(Message.of(
                        Double.isNaN(figure) ? "" : Numbers.significant(Math.abs(figure) < 1e-9 ? 0 : figure, 4)));
            }
            cells.add(line);
        }
        return cells;
    }
}
