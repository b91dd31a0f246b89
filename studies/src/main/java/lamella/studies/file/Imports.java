package lamella.studies.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.material.StrengthClass;
import lamella.engine.model.Model;
import lamella.engine.model.Quantity;
import lamella.engine.model.Scalar;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Spelling;
import lamella.studies.study.OwnClasses;
import lamella.studies.study.PointSet;
import lamella.studies.sweep.Curves;
import lamella.studies.sweep.Target;
import lamella.studies.table.Cell;
import lamella.studies.work.Ceiling;

/** Reads measured points and strength classes from a user's table. One bad row refuses the whole, with its line. */
public final class Imports {
    private static final List<String> LABELS = List.of("label", "name", "specimen", "id");

    private Imports() {}

    /** Points for a chart: one column named after its x parameter or "x", and one after a curve's output or "y". */
    public static PointSet points(Path file, Curves curves, Model model) {
        Scalar x = curves.x().parameter();
        List<Target> targets = curves.y().isEmpty()
                ? Target.all(model).stream().filter(Target::isUtilisation).toList()
                : curves.y();
        Map<String, Target> names = new HashMap<>(Map.of("y", targets.get(0), "measured", targets.get(0)));
        targets.forEach(target -> Stream.of(target.fullKey(), target.fullKey().replace("values.", ""), target.label())
                .forEach(name -> names.put(Spelling.fold(name), target)));
        Predicate<String> isX =
                name -> Stream.of("x", x.key(), x.label()).map(Spelling::fold).anyMatch(Spelling.fold(name)::equals);
        Predicate<String> isY = name -> names.containsKey(Spelling.fold(name));
        String wanted =
                "a column " + x.key() + " (or x) and a column " + targets.get(0).key(model) + " (or y)";
        InputTable table = new InputTable(file, null, isX.or(isY), wanted);
        int across = column(table, isX).orElseThrow(() -> table.headerFault("the points need " + wanted));
        int up = column(table, isY).orElseThrow(() -> table.headerFault("the points need " + wanted));
        OptionalInt label =
                columns(table, name -> LABELS.contains(Spelling.fold(name))).findFirst();
        Target y = Objects.requireNonNull(
                names.get(Spelling.fold(table.labels().get(up).name())));
        Quantity figure = Quantity.of(y.key(model), "", "", y.unit()).signed();
        List<PointSet.Measured> points = rows(
                table,
                Ceiling.POINTS,
                List.of(across, up),
                (row, notation) -> new PointSet.Measured(
                        table.apply(model.defaults(), x, row, across, notation).get(x),
                        table.read(figure, row, up, notation),
                        label.isPresent() ? specimen(row.cell(label.getAsInt()).text()) : ""));
        return new PointSet(Examples.stem(file.toString()), x, y, points);
    }

    /** Strength classes, one a row, under the keys of {@link OwnClasses#fields}. */
    public static List<StrengthClass> classes(Path file) {
        List<String> keys = OwnClasses.fields();
        InputTable table = new InputTable(
                file,
                null,
                name -> keys.stream().anyMatch(key -> names(name, key)),
                "the columns " + String.join(", ", keys));
        Map<String, Integer> columns = new HashMap<>();
        keys.forEach(key -> column(table, name -> names(name, key)).ifPresent(column -> columns.put(key, column)));
        keys.stream()
                .filter(key -> !columns.containsKey(key))
                .forEach(key -> column(
                                table,
                                name -> Spelling.isSlip(name, key)
                                        && keys.stream().noneMatch(other -> names(name, other)))
                        .ifPresent(column -> {
                            throw table.headerFault(Spelling.unknown(table.heading(column), List.of(key), "a property")
                                    .reason());
                        }));
        List<StrengthClass> classes = new ArrayList<>();
        return rows(table, Ceiling.OWN_CLASSES, columns.values(), (row, notation) -> {
            Map<String, String> fields = new HashMap<>();
            columns.forEach((key, column) -> fields.put(key, row.cell(column).text()));
            for (Quantity property : OwnClasses.PROPERTIES) {
                Integer column = columns.get(property.key());
                if (column != null && !row.cell(column).equals(Cell.EMPTY)) {
                    fields.put(property.key(), property.write(table.read(property, row, column, notation)));
                }
            }
            classes.add(OwnClasses.read(fields, Notation.UNKNOWN));
            OwnClasses.requireDistinct(classes);
            return classes.get(classes.size() - 1);
        });
    }

    /** A spreadsheet's row of totals would be drawn as one more measurement. */
    private static String specimen(String label) {
        if (label.matches("(?i)((grand |sub)?totals?|sum|skupaj|summe|gesamt):?")) {
            throw new InputException(InputException.quote(label) + " is a sum and no measured point; remove the row");
        }
        return label;
    }

    /** A property goes by its key or by its symbol, as tables print it: fm, f_m,k or fmk. */
    private static boolean names(String heading, String key) {
        Stream<String> symbols = OwnClasses.PROPERTIES.stream()
                .filter(property -> property.key().equals(key))
                .map(Quantity::symbol);
        String typed = Spelling.fold(heading.replace(",", ""));
        return Stream.concat(Stream.of(key), symbols)
                .anyMatch(name -> Spelling.fold(name.replace(",", "")).equals(typed));
    }

    private static OptionalInt column(InputTable table, Predicate<String> named) {
        int[] found = columns(table, named).toArray();
        if (found.length > 1) {
            throw table.headerFault(InputException.quote(table.heading(found[0])) + " and "
                    + InputException.quote(table.heading(found[1])) + " could both be meant; keep or rename one");
        }
        return Arrays.stream(found).findFirst();
    }

    private static IntStream columns(InputTable table, Predicate<String> named) {
        return IntStream.range(0, table.labels().size())
                .filter(column -> named.test(table.labels().get(column).name()));
    }

    private static <T> List<T> rows(
            InputTable table, Ceiling most, Collection<Integer> numeric, BiFunction<Row, Notation, T> reader) {
        table.count(most);
        Notation notation = table.notation(numeric);
        List<T> items = new ArrayList<>();
        table.forEachRow(row -> {
            try {
                table.requireAligned(row);
                items.add(reader.apply(row, notation));
            } catch (InputException e) {
                throw table.fault(row.number(), e.reason());
            }
        });
        return items;
    }
}
