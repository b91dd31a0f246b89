package lamella.studies.importer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.material.StrengthClass;
import lamella.engine.model.Quantity;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Spelling;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import lamella.studies.importer.InputTable.Line;
import lamella.studies.study.OwnClasses;
import lamella.studies.study.TableMapping.Sign;
import lamella.studies.table.Cell;
import lamella.studies.work.Ceiling;

/**
 * Reads strength classes from a user's table. One bad row refuses the whole, with its line.
 * {@code remarks} is told, in sentences, what of the file was not read.
 */
public final class TableImport {

    /** As EN 338, EN 14080 and their readers write them, once folded by {@link #property}. */
    private static final Map<String, String> OTHER_SYMBOLS = Map.ofEntries(
            Map.entry("rhom", "rho_mean"),
            Map.entry("em0mean", "E0mean"),
            Map.entry("emean", "E0mean"),
            Map.entry("e0m", "E0mean"),
            Map.entry("em0k", "E005"),
            Map.entry("e0k", "E005"),
            Map.entry("em005", "E005"),
            Map.entry("gm", "Gmean"),
            Map.entry("g0mean", "Gmean"),
            Map.entry("strengthclass", OwnClasses.NAME));

    private final InputTable table;
    private final Survey survey;
    private final HeaderNames names;

    private TableImport(Path file, HeaderNames names, Message wanted) {
        this.names = names;
        table = new InputTable(file, null, names, "", true);
        if (table.namesNothing()) {
            throw InputException.of("{0}: no row near the top names {1}", file, wanted);
        }
        survey = new Survey(table, Ceiling.OWN_CLASSES, line -> {});
    }

    /** Strength classes, one a row or one a column, under the keys of {@link OwnClasses#fields}. */
    public static List<StrengthClass> classes(Path file, Consumer<Message> remarks) {
        List<String> keys = OwnClasses.fields();
        Map<String, String> known = new HashMap<>(OTHER_SYMBOLS);
        keys.forEach(key -> known.put(property(key), key));
        OwnClasses.PROPERTIES.forEach(property -> Stream.of(property.symbol(), property.label())
                .forEach(name -> known.put(property(name), property.key())));
        HeaderNames names = new HeaderNames() {
            @Override
            public String key(Label label) {
                return known.getOrDefault(property(label.name()), "");
            }

            @Override
            public boolean isQuantity(String key) {
                return keys.indexOf(key) > 1;
            }
        };
        TableImport read = new TableImport(file, names, Message.quoting("the columns {0}", String.join(", ", keys)));
        Map<String, Integer> columns = new HashMap<>();
        keys.forEach(key -> read.column(key).ifPresent(column -> columns.put(key, column)));
        keys.stream()
                .filter(key -> !columns.containsKey(key))
                .forEach(key -> read.requireNoLookalike(key, columns.values()));
        Notation notation = read.survey.notation(columns.values());
        List<StrengthClass> classes = new ArrayList<>();
        read.rows(line -> {
            Map<String, String> fields = new HashMap<>();
            columns.forEach((key, column) -> fields.put(key, line.row().text(column)));
            for (Quantity property : OwnClasses.PROPERTIES) {
                Integer column = columns.get(property.key());
                if (column != null && !line.row().cell(column).equals(Cell.EMPTY)) {
                    fields.put(property.key(), property.write(number(property, line, column, notation)));
                }
            }
            classes.add(OwnClasses.read(fields, Notation.UNKNOWN));
            OwnClasses.requireDistinct(classes);
            return line;
        });
        read.tell(columns.values(), remarks);
        if (!columns.containsKey("rho_mean")) {
            remarks.accept(Message.quoting(
                    "{0} gives no rho_mean, which is estimated from rho_k.", String.valueOf(file.getFileName())));
        }
        return List.copyOf(classes);
    }

    /** Tables print f_m,k as fm,k or fmk, and glulam's as f_m,g,k. */
    private static String property(String heading) {
        return Spelling.fold(heading)
                .replaceAll("[,.]", "")
                .replaceFirst("^(ρ|ϱ|ro)", "rho")
                .replaceFirst("(?<=.)g(k|mean|05)$", "$1");
    }

    /** The mean density would be estimated while a column gives it. */
    private void requireNoLookalike(String key, Collection<Integer> read) {
        columns()
                .filter(i -> !read.contains(i))
                .filter(i -> Spelling.isSlip(name(i), key)
                        || (key.equals("rho_mean")
                                && (property(name(i)).matches("rho.*|.*(densit|gostota|dichte).*")
                                        || Scale.parse(table.columns().get(i).unit(), Unit.KG_PER_M3)
                                                .isPresent())))
                .findFirst()
                .ifPresent(i -> {
                    throw table.headerFault(
                            "{0} is not a property; did you mean {1}? If not, remove the column",
                            InputException.quote(name(i)), key);
                });
    }

    private void tell(Collection<Integer> read, Consumer<Message> remarks) {
        survey.remarks().forEach(remarks);
        String unread = columns()
                .filter(i -> !read.contains(i) && survey.column(i).hasNumbers)
                .map(i -> InputException.quote(name(i)))
                .collect(Collectors.joining(", "));
        if (!unread.isEmpty()) {
            remarks.accept(Message.quoting("These columns are not read: {0}.", unread));
        }
    }

    private Optional<Integer> column(String key) {
        List<Integer> found = columns()
                .filter(i -> names.key(table.columns().get(i).label()).equals(key))
                .toList();
        if (found.size() > 1) {
            throw table.headerFault(
                    "{0} and {1} could both be meant; keep or rename one",
                    InputException.quote(name(found.get(0))), InputException.quote(name(found.get(1))));
        }
        return found.stream().findFirst();
    }

    private Stream<Integer> columns() {
        return IntStream.range(0, table.columns().size()).boxed();
    }

    private String name(int column) {
        return table.columns().get(column).name();
    }

    private static Scale scale(Line line, int column, Unit own) {
        return line.block().columns().get(column).scale(own);
    }

    private static double number(Quantity quantity, Line line, int column, Notation notation) {
        Cell cell = line.row().cell(column);
        return scale(line, column, quantity.unit())
                .read(quantity, cell.text(), CellNumbers.notation(cell, notation), Sign.SAME);
    }

    private <T> List<T> rows(Function<Line, T> reader) {
        List<T> items = new ArrayList<>();
        table.forEachLine(line -> {
            try {
                table.requireAligned(line);
                items.add(reader.apply(line));
            } catch (InputException e) {
                throw table.fault(line, e.message());
            }
        });
        return items;
    }
}
