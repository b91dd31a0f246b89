package lamella.studies.file;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.model.Check;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Note;
import lamella.engine.model.Output;
import lamella.engine.model.Parameter;
import lamella.engine.model.Positions;
import lamella.engine.model.Quantity;
import lamella.engine.model.Result;
import lamella.engine.model.Scalar;
import lamella.engine.model.Value;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Spelling;
import lamella.engine.quantity.Unit;
import lamella.studies.sweep.Usage;
import lamella.studies.table.Cell;
import lamella.studies.table.Table;
import lamella.studies.work.Ceiling;
import lamella.studies.work.Job;
import org.jspecify.annotations.Nullable;

/** A table with a design in each row. Columns that name a parameter set it; the others are kept as they are. */
public final class Batch {
    /**
     * One row, checked.
     *
     * @param cells the user's cells, then those added
     * @param result none for a bad row, whose {@code problem} names file, line and key
     */
    public record Checked(long number, List<Cell> cells, Optional<Result> result, String problem) {}

    private static final int BLOCK = 256;

    private final Design base;
    private final InputTable table;
    private final Map<Integer, Parameter> columns = new LinkedHashMap<>();
    private final List<Output> outputs;
    private final List<String> added = new ArrayList<>();
    private final int kept;
    private final long rows;
    private final Notation notation;
    private final List<String> unused;

    /**
     * @param base gives the settings that have no column
     * @param others columns to keep although their names look like misspelt parameters
     * @param stated the table's decimal mark, or {@link Notation#UNKNOWN} to take it from the numbers
     */
    public Batch(Design base, Path file, @Nullable Charset encoding, Set<String> others, Notation stated) {
        this.base = base;
        Model model = base.model();
        Map<String, Parameter> names = new HashMap<>();
        model.parameters().forEach(parameter -> names.put(Spelling.fold(parameter.key()), parameter));
        table = new InputTable(
                file,
                encoding,
                name -> names.containsKey(Spelling.fold(name)),
                "a parameter of " + model.key() + ", such as "
                        + model.leading().stream().limit(3).map(Scalar::key).collect(Collectors.joining(", "))
                        + "; `lamella models " + model.key() + "` lists them");
        outputs = List.copyOf(model.checks().isEmpty() ? model.values() : model.checks());
        added.addAll(model.checks().isEmpty() ? List.of("status") : List.of("status", "utilisation", "governing"));
        outputs.forEach(output -> added.add(Table.heading(
                (names.containsKey(Spelling.fold(output.key())) ? "result " : "") + output.key(), output.unit())));
        added.addAll(List.of("breaks-rule", "notes"));
        List<String> headings = IntStream.range(0, table.labels().size())
                .mapToObj(table::heading)
                .toList();
        int earlier = Collections.lastIndexOfSubList(headings, added); // the results of an earlier run make way
        kept = earlier >= 0 && earlier + added.size() == headings.size() ? earlier : headings.size();
        IntStream.range(0, kept)
                .forEach(column -> bind(
                        column,
                        names.get(Spelling.fold(table.labels().get(column).name()))));
        IntStream.range(0, kept)
                .filter(column -> !columns.containsKey(column) && !others.contains(table.heading(column)))
                .forEach(this::requireNoSlip);
        unused = Usage.unused(base, columns.values(), columns.values());
        if (unused.size() == columns.size() && !unused.isEmpty()) {
            throw table.headerFault("no column has any effect: " + unused.get(0));
        }
        rows = table.count(Ceiling.TABLE_ROWS);

        notation = stated == Notation.UNKNOWN ? table.notation(columns.keySet()) : stated;
    }

    private void bind(int column, @Nullable Parameter parameter) {
        if (parameter != null && columns.containsValue(parameter)) {
            throw table.headerFault(parameter.key() + " has two columns; keep one");
        } else if (parameter != null) {
            try {
                table.labels()
                        .get(column)
                        .unitFor(
                                parameter instanceof Quantity quantity
                                        ? quantity.unit()
                                        : parameter instanceof Positions ? Unit.M : Unit.NONE);
            } catch (InputException e) {
                throw table.headerFault(e.reason());
            }
            columns.put(column, parameter);
        }
    }

    /** A misspelt column would be carried along unread, and the default checked in its place. */
    private void requireNoSlip(int column) {
        String name = table.labels().get(column).name();
        for (Parameter parameter : base.model().parameters()) {
            if (!columns.containsValue(parameter) && Spelling.isSlip(name, parameter.key())) {
                throw table.headerFault(InputException.quote(name) + " is not a parameter of "
                        + base.model().key() + "; did you mean " + parameter.key() + "? If not, rename the column");
            }
        }
    }

    public long rows() {
        return rows;
    }

    public List<String> header() {
        return Stream.concat(IntStream.range(0, kept).mapToObj(table::heading), added.stream())
                .toList();
    }

    /** Which columns were read and which only kept, so that a column that was not understood cannot pass unseen. */
    public String account() {
        String others = IntStream.range(0, kept)
                .filter(column -> !columns.containsKey(column))
                .mapToObj(table::heading)
                .filter(name -> !name.isEmpty())
                .map(InputException::quote)
                .collect(Collectors.joining(", "));
        return "Read " + columns.values().stream().map(Parameter::key).collect(Collectors.joining(", "))
                + " from the table" + (others.isEmpty() ? "." : "; kept " + others + " unread.")
                + unused.stream()
                        .map(warning -> " Without effect: " + warning + ".")
                        .collect(Collectors.joining())
                + table.choices().stream().map(choice -> " " + choice).collect(Collectors.joining());
    }

    /** Checks the rows on every core, and gives them in order. */
    public void run(Job job, Consumer<Checked> sink) {
        job.expect(rows);
        List<Row> block = new ArrayList<>();
        Runnable flush = () -> {
            job.map(block.size(), 20 + base.model().effort(base), i -> check(block.get(i)))
                    .forEach(sink);
            job.advance(block.size());
            block.clear();
        };
        table.forEachRow(row -> {
            block.add(row);
            if (block.size() == BLOCK) {
                flush.run();
            }
        });
        flush.run();
    }

    private Checked check(Row row) {
        List<Cell> cells =
                new ArrayList<>(IntStream.range(0, kept).mapToObj(row::cell).toList());
        try {
            Result result = design(row).evaluate();
            columns.forEach((column, parameter) ->
                    cells.set(column, tidied(column, parameter, row.cell(column), result.design())));
            cells.add(Cell.of(result.status().key()));
            if (!base.model().checks().isEmpty()) {
                cells.add(
                        result.governing().isPresent()
                                ? Cell.of(result.utilisation().orElseThrow())
                                : Cell.EMPTY);
                cells.add(Cell.of(result.governing().map(Check::key).orElse("")));
            }
            for (Output output : outputs) {
                Double figure = output instanceof Check check
                        ? result.checks().get(check)
                        : result.values().get((Value) output);
                cells.add(figure == null ? Cell.EMPTY : Cell.of(figure, output.unit()));
            }
            cells.add(Cell.of(result.breaksRule() ? "yes" : "no"));
            cells.add(Cell.of(Stream.concat(
                            unused.stream().map(warning -> warning + "."),
                            result.notes().stream().map(Note::text))
                    .collect(Collectors.joining(" "))));
            return new Checked(row.number(), cells, Optional.of(result), "");
        } catch (InputException e) {
            cells.add(Cell.of("error"));
            cells.addAll(Collections.nCopies(added.size() - 2, Cell.EMPTY));
            cells.add(Cell.of("Row " + row.number() + ": " + e.reason()));
            return new Checked(
                    row.number(),
                    cells,
                    Optional.empty(),
                    table.fault(row.number(), e.reason()).reason());
        }
    }

    private Design design(Row row) {
        table.requireAligned(row);
        Design design = base;
        for (Map.Entry<Integer, Parameter> column : columns.entrySet()) {
            if (!row.cell(column.getKey()).equals(Cell.EMPTY)) {
                design = table.apply(design, column.getValue(), row, column.getKey(), notation);
            }
        }
        for (Map.Entry<Integer, Parameter> column : columns.entrySet()) {
            if (row.cell(column.getKey()).equals(Cell.EMPTY) && design.uses(column.getValue())) {
                throw new InputException(column.getValue().key() + ": the cell is empty; give a value ("
                        + column.getValue().allowed() + ")");
            }
        }
        Usage.requireNoConflict(design, List.of());
        return design;
    }

    /** The setting as it was understood: a real number in the column's unit, or the option's key. */
    private Cell tidied(int column, Parameter parameter, Cell given, Design design) {
        if (given.equals(Cell.EMPTY)) {
            return given;
        }
        return parameter instanceof Quantity quantity
                ? Cell.of(design.get(quantity), table.labels().get(column).unitFor(quantity.unit()))
                : Cell.of(design.text(parameter));
    }
}
