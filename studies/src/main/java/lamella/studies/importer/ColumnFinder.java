package lamella.studies.importer;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.quantity.Spelling;

/** Finds the columns that a user names. {@code labels} parts a heading from its unit. */
final class ColumnFinder {
    private ColumnFinder() {}

    /** The columns of a heading, with or without its unit; "#3" is the third. */
    static List<Integer> find(List<ColumnHeading> columns, String heading, Function<String, Label> labels) {
        if (heading.matches("#[1-9]\\d{0,3}") && Integer.parseInt(heading.substring(1)) <= columns.size()) {
            return List.of(Integer.parseInt(heading.substring(1)) - 1);
        }
        String wanted = Label.oneLine(heading);
        String name = labels.apply(wanted).name();
        return Stream.<Predicate<ColumnHeading>>of(
                        column -> column.written().equals(wanted),
                        column -> column.name().equals(wanted),
                        column -> Spelling.fold(column.written()).equals(Spelling.fold(wanted)),
                        column ->
                                !name.isEmpty() && Spelling.fold(column.name()).equals(Spelling.fold(name)))
                .map(test -> IntStream.range(0, columns.size())
                        .boxed()
                        .filter(i -> test.test(columns.get(i)))
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** A heading that {@link #find} takes for this column alone. */
    static String address(List<ColumnHeading> columns, int column, Function<String, Label> labels) {
        String heading = columns.get(column).written();
        return !heading.isEmpty() && find(columns, heading, labels).equals(List.of(column))
                ? heading
                : "#" + (column + 1);
    }
}
