package lamella.studies.importer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import lamella.studies.table.Cell;
import lamella.studies.work.Ceiling;
import lamella.studies.work.WholeFile;

/**
 * Turns a spreadsheet's table into the lines of a sheet's {@code table}. The first column names the rows, unless it
 * holds numbers; each column of numbers becomes a symbol, with the unit of its heading.
 */
public final class SheetTable {
    private final InputTable table;
    private final Survey survey;
    private final List<Integer> numeric;

    private SheetTable(Path file) {
        table = new InputTable(file, null, label -> "", "", false);
        survey = new Survey(table, Ceiling.POINTS, line -> {});
        // A name such as 80x200 or 24 h starts like a number.
        numeric = IntStream.range(0, table.columns().size())
                .boxed()
                .filter(i -> survey.column(i).hasNumbers
                        && (i > 0 || (survey.column(i).isPlain && !name(i).matches("(?i)|name|id|no\\.?|nr\\.?|#"))))
                .toList();
        if (numeric.isEmpty()) {
            throw table.headerFault("the table needs a heading row, and a column of numbers below it");
        }
    }

    /** {@code remarks} is told, in sentences, what of the file was not read. */
    public static String lines(String key, Path file, Consumer<Message> remarks) {
        SheetTable read = new SheetTable(file);
        StringBuilder lines = new StringBuilder(read.numeric.stream()
                .map(read::heading)
                .collect(Collectors.joining(", ", "table " + key + ": ", "\n")));
        Notation notation = read.survey.notation(read.numeric);
        read.table.forEachLine(line -> {
            try {
                read.table.requireAligned(line);
                lines.append(read.row(line.row(), notation));
            } catch (InputException e) {
                throw read.table.fault(line, e.message());
            }
        });
        read.survey.remarks().forEach(remarks);
        IntStream.range(1, read.table.columns().size())
                .filter(i -> !read.numeric.contains(i) && !read.name(i).isEmpty())
                .forEach(i -> remarks.accept(
                        Message.quoting("Left out {0}, which holds no numbers.", InputException.quote(read.name(i)))));
        return lines.append("end\n").toString();
    }

    /** The same for cells that were copied. They go through a file, as the readers of tables read theirs many times. */
    public static String pasted(String key, String cells, Consumer<Message> remarks) {
        try {
            Path file = Files.writeString(Files.createTempFile("lamella", ".txt"), cells);
            try {
                return lines(key, file, remarks);
            } catch (InputException e) {
                throw new InputException(e.message().edited(words -> words.replace(file.toString(), "cells")));
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw InputException.of("cannot keep the cells in a temporary file: {0}", WholeFile.cause(e));
        }
    }

    private String name(int column) {
        return table.columns().get(column).name();
    }

    private String heading(int column) {
        String symbol = name(column).replaceAll("[^\\p{L}\\d_]+", "_").replaceAll("^_|_$", "");
        String unit = table.columns().get(column).unit();
        if (!symbol.matches("\\p{L}.*") || CellNumbers.isNumber(Cell.of(name(column)))) {
            throw table.headerFault("column {0} needs a heading that starts with a letter, such as b [mm]", column + 1);
        }
        return unit.isEmpty() ? symbol : symbol + " [" + unit + "]";
    }

    private String row(TableRow row, Notation notation) {
        List<String> figures = numeric.stream()
                .map(column -> figure(row.cell(column), column, notation))
                .toList();
        String name =
                numeric.contains(0) ? String.join(" x ", figures.subList(0, Math.min(2, figures.size()))) : row.text(0);
        return "  " + name.replaceAll("[:;|#\\s]+", " ").strip() + ": " + String.join(", ", figures) + "\n";
    }

    /** With a decimal point, and any unit that the cell itself states. */
    private String figure(Cell cell, int column, Notation notation) {
        if (!CellNumbers.isNumber(cell)) {
            throw InputException.of("{0}: {1} is not a number", name(column), InputException.quote(cell.text()));
        }
        String text = CellNumbers.unmarked(cell.text());
        int end = CellNumbers.digitsEnd(text);
        double number = CellNumbers.notation(cell, notation).read(text.substring(0, end), Unit.NONE);
        return (Unit.NONE.exact(number) + " " + Label.tidy(text.substring(end))).strip();
    }
}
