package lamella.studies.study;

import java.util.List;
import java.util.stream.Stream;
import lamella.engine.api.Internal;
import lamella.engine.model.Option;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Spelling;

/**
 * What a user has said about the columns of their tables. Columns that it does not name are found by their headings.
 *
 * @param decimal {@link Notation#UNKNOWN} to take the decimal mark from the numbers
 * @param groupBy the heading of the column by which results are grouped; empty for none
 */
@Internal
public record TableMapping(List<Column> columns, Notation decimal, String groupBy) {
    public static final TableMapping NONE = new TableMapping(List.of(), Notation.UNKNOWN, "");
    public static final Extra<TableMapping> SAVED = new Extra<>("table", NONE);

    /** How a table's sign becomes the model's. */
    public enum Sign implements Option {
        SAME,
        TURNED,
        SIZE;

        public double of(double value) {
            return (this == SAME ? value : this == TURNED ? -value : Math.abs(value)) + 0.0;
        }

        @Override
        public String label() {
            return this == SAME ? "sign as written" : this == TURNED ? "sign turned" : "size only";
        }
    }

    /**
     * What is said of one column.
     *
     * @param heading with or without its unit, or "#3" for the third column
     * @param key of the parameter that it sets; empty to keep it unread
     * @param unit empty for the one that the table states
     */
    public record Column(String heading, String key, String unit, Sign sign) {
        public static Column unread(String heading) {
            return new Column(heading, "", "", Sign.SAME);
        }
    }

    public TableMapping {
        columns = List.copyOf(columns);
    }

    /** Reads "point" or "comma". */
    public static Notation decimal(String mark) {
        return Spelling.pick(mark, List.of("point", "comma"), name -> name, "a decimal mark")
                        .equals("point")
                ? Notation.DECIMAL_POINT
                : Notation.DECIMAL_COMMA;
    }

    /** With this in place of whatever was said of its heading. */
    public TableMapping with(Column column) {
        return new TableMapping(
                Stream.concat(columns.stream().filter(old -> !old.heading.equals(column.heading)), Stream.of(column))
                        .toList(),
                decimal,
                groupBy);
    }

    public TableMapping with(Notation mark) {
        return new TableMapping(columns, mark, groupBy);
    }

    public TableMapping groupedBy(String heading) {
        return new TableMapping(columns, decimal, heading);
    }
}
