package lamella.app.cli;

import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import lamella.engine.model.Design;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Spelling;
import lamella.engine.quantity.Unit;
import lamella.studies.export.Export;
import lamella.studies.export.Format;
import lamella.studies.figure.Framing;
import lamella.studies.file.Batch;
import lamella.studies.study.Study;
import lamella.studies.table.Csv;
import lamella.studies.table.Table;
import lamella.studies.work.Job;
import lamella.studies.work.WholeFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(
        customSynopsis = "lamella batch MODEL TABLE [key=value...] [OPTIONS]",
        description = "Check a design for each row of a CSV or XLSX table. Settings fill in for missing columns. "
                + "A bad row is reported and the rest go on; the exit status is then 2.")
final class BatchCommand extends DesignCommand {
    private static final int MOST_REPORTED = 50;

    @CommandLine.Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Write .csv, .xlsx or .json. Default: print CSV.")
    @Nullable
    Path out;

    @CommandLine.Option(names = "--semicolon", description = "Write CSV with semicolons and decimal commas.")
    boolean semicolon;

    @CommandLine.Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The table's encoding, such as windows-1250. Default: detect it.")
    @Nullable
    Charset encoding;

    @CommandLine.Option(
            names = "--keep",
            paramLabel = "COLUMN",
            description = "Keep a column unread although its name is near a parameter's.")
    Set<String> keep = new HashSet<>();

    @CommandLine.Option(
            names = "--decimal",
            paramLabel = "MARK",
            description = "point or comma, for a table whose numbers do not show it.")
    @Nullable
    String decimal;

    private long bad;

    BatchCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        String table = settings.stream()
                .filter(word -> new File(word).isFile() || !(word.contains("=") || Unit.isKnown(word)))
                .findFirst()
                .orElseThrow(() -> new InputException("name the table: lamella batch MODEL TABLE"));
        settings.remove(table);
        Design design = design();
        boolean asJson = out != null && Json.isNamedBy(out, List.of(Format.CSV, Format.XLSX));
        if (out != null) {
            WholeFile.requireWritable(out);
        }
        Batch batch = new Batch(design, Path.of(table), encoding, keep, notation());
        Csv csv = semicolon ? Csv.SEMICOLON : Csv.COMMA;
        if (json) { // first, since the file written may be the table itself
            terminal.print(json(design, batch, new Job(threads), out == null ? this::reported : row -> row));
        } else if (out == null) {
            terminal.print(table(batch, new Job(threads)), csv);
        }
        if (out != null) {
            Path file = out;
            watch(job -> {
                if (asJson) {
                    WholeFile.write(file, json(design, batch, job, this::reported)::writeTo);
                } else {
                    new Export(Export.USUAL.page(), csv, Framing.AUTOMATIC)
                            .write(table(batch, job), Study.of(design), file);
                }
                return file;
            });
        }
        if (bad > MOST_REPORTED) {
            terminal.err()
                    .println("lamella: and " + (bad - MOST_REPORTED)
                            + " more bad rows; the notes column gives each one's reason");
        }
        terminal.err().println(batch.account());
        return bad == 0 ? 0 : 2;
    }

    private Notation notation() {
        if (decimal == null) {
            return Notation.UNKNOWN;
        }
        return Spelling.pick(decimal, List.of("point", "comma"), mark -> mark, "a decimal mark")
                        .equals("point")
                ? Notation.DECIMAL_POINT
                : Notation.DECIMAL_COMMA;
    }

    private static Json json(Design design, Batch batch, Job job, UnaryOperator<Batch.Checked> seen) {
        return Json.object()
                .put("model", design.model().key())
                .put("rows", Json.stream(sink -> batch.run(job, row -> sink.accept(json(seen.apply(row))))));
    }

    private Table table(Batch batch, Job job) {
        return new Table(
                batch.header(),
                sink -> batch.run(job, row -> sink.accept(reported(row).cells())));
    }

    private Batch.Checked reported(Batch.Checked row) {
        if (row.result().isEmpty() && ++bad <= MOST_REPORTED) {
            terminal.err().println("lamella: " + row.problem());
        }
        return row;
    }

    private static Json json(Batch.Checked row) {
        return row.result()
                .map(Results::json)
                .orElseGet(() -> Json.object().put("status", "error").put("error", row.problem()))
                .put("row", row.number());
    }
}
