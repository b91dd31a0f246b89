package lamella.studies.file;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import lamella.engine.model.Design;
import lamella.engine.model.Parameter;
import lamella.engine.model.Result;
import lamella.engine.quantity.Notation;
import lamella.studies.importer.CheckedTable;
import lamella.studies.importer.MappedTable;
import lamella.studies.importer.TableRequest;
import lamella.studies.study.TableMapping;
import lamella.studies.table.Cell;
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

    private final CheckedTable table;

    /**
     * Reads a table by its headings alone.
     *
     * @param base gives the settings that have no column
     * @param others columns to keep unread, whatever they look like
     * @param stated the table's decimal mark, or {@link Notation#UNKNOWN} to take it from the numbers
     */
    public Batch(Design base, Path file, @Nullable Charset encoding, Set<String> others, Notation stated) {
        TableMapping mapping = new TableMapping(
                others.stream().map(TableMapping.Column::unread).toList(), stated, "");
        table = new CheckedTable(
                new MappedTable(new TableRequest(
                        base, changed(base), file, encoding, "", mapping, TableRequest.Front.COMMAND_LINE)),
                false);
    }

    private static Set<Parameter> changed(Design design) {
        Design defaults = design.model().defaults();
        return design.model().parameters().stream()
                .filter(parameter -> !design.text(parameter).equals(defaults.text(parameter)))
                .collect(Collectors.toSet());
    }

    public long rows() {
        return table.rows();
    }

    public List<String> header() {
        return table.header();
    }

    /** Which columns were read and which only kept, so that a column that was not understood cannot pass unseen. */
    public String account() {
        return table.account();
    }

    /** Checks the rows on every core, and gives them in order. */
    public void run(Job job, Consumer<Checked> sink) {
        table.run(job, row -> sink.accept(new Checked(row.number(), row.cells(), row.result(), row.problem())));
    }
}
