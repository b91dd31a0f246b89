package lamella.app.cli;

import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import lamella.engine.model.Design;
import lamella.engine.quantity.InputException;
import lamella.studies.export.Export;
import lamella.studies.figure.Framing;
import lamella.studies.file.Batch;
import lamella.studies.study.Study;
import lamella.studies.table.Csv;
import lamella.studies.table.Table;
import lamella.studies.work.Job;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(
        customSynopsis = "lamella batch MODEL TABLE [key=value...] [OPTIONS]",
        description = "Check a design for each row of a CSV or XLSX table. Settings fill in for missing columns. "
                + "A bad row is reported and the rest go on; the exit status is then 2.")
final class BatchCommand extends DesignCommand {
    private static final int MOST_REPORTED = 50;

    @CommandLine.Option(names = "--out", paramLabel = "FILE", description = "Write .csv or .xlsx. Default: print CSV.")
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

    private long bad;

    BatchCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        String table = settings.stream()
                .filter(word -> !word.contains("=") || new File(word).isFile())
                .findFirst()
                .orElseThrow(() -> new InputException("name the table: lamella batch MODEL TABLE"));
        settings.remove(table);
        Design design = design();
        Batch batch = new Batch(design, Path.of(table), encoding, keep);
        Csv csv = semicolon ? Csv.SEMICOLON : Csv.COMMA;
        if (out != null) {
            Path file = out;
            watch(job -> {
                new Export(Export.USUAL.page(), csv, Framing.AUTOMATIC)
                        .write(table(batch, job), Study.of(design), file);
                return file;
            });
        } else if (!json) {
            terminal.print(table(batch, new Job(threads)), csv);
        }
        if (json) {
            Json rows = Json.stream(sink ->
                    batch.run(new Job(threads), row -> sink.accept(json(out == null ? reported(row) : row))));
            terminal.print(Json.object().put("model", design.model().key()).put("rows", rows));
        }
        if (bad > MOST_REPORTED) {
            terminal.err()
                    .println("lamella: and " + (bad - MOST_REPORTED)
                            + " more bad rows; the notes column gives each one's reason");
        }
        terminal.err().println(batch.account());
        return bad == 0 ? 0 : 2;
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
