package lamella.app.cli;

import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Scalar;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Unit;
import lamella.studies.export.Export;
import lamella.studies.export.Format;
import lamella.studies.figure.Framing;
import lamella.studies.file.SetAside;
import lamella.studies.file.StudyFile;
import lamella.studies.importer.CheckedTable;
import lamella.studies.importer.Governing;
import lamella.studies.importer.MappedTable;
import lamella.studies.importer.Provenance;
import lamella.studies.importer.TableRequest;
import lamella.studies.study.Settings;
import lamella.studies.study.Study;
import lamella.studies.study.TableMapping;
import lamella.studies.table.Csv;
import lamella.studies.table.Table;
import lamella.studies.work.Job;
import lamella.studies.work.WholeFile;

final class BatchCommand extends DesignCommand {
    private static final int MOST_REPORTED = 50;
    private final Given<Path> out =
            option("--out", "FILE", Path.class, "Write .csv, .xlsx or .json. Default: print CSV.");
    private final Flag semicolon = flag("--semicolon", "Write CSV with semicolons and decimal commas.");
    private final Given<Charset> encoding = option(
            "--encoding", "NAME", Charset.class, "The table's encoding, such as windows-1250. Default: detect it.");
    private final Words keep = repeated("--keep", "COLUMN", "Keep a column unread, whatever it looks like.");
    private final Words columns = repeated(
            "--column",
            "HEADING=KEY",
            "Read a column as a parameter. =-KEY turns its sign, =|KEY| takes its size, and "
                    + "'M=moment [MNm]' states its unit. `lamella models MODEL` gives the sign of each force.");
    private final Given<Path> mapping =
            option("--mapping", "STUDY", Path.class, "Use the columns chosen in a saved study.");
    private final Given<String> sheet = text("--sheet", "NAME", "Read one sheet. Default: all with the same header.");
    private final Given<String> group =
            text("--group", "COLUMN", "Give only the governing row for each value of a column.");
    private final Flag secondOpinion = flag("--second-opinion", "Check each row by the model's other method too.");
    private final Given<String> decimal =
            text("--decimal", "MARK", "point or comma, for a table whose numbers do not show it.");

    private long bad;

    BatchCommand(Terminal terminal) {
        super(
                terminal,
                "Check a design for each row of a CSV, XLSX or ODS table. Settings fill in for missing columns. "
                        + "A bad row is reported and the rest go on; the exit status is then 2.");
        syntax.usageMessage().customSynopsis("lamella batch MODEL TABLE [key=value...] [OPTIONS]");
    }

    @Override
    int call() {
        String table = settings.all().stream()
                .filter(word -> new File(word).isFile() || !(word.contains("=") || Unit.isKnown(word)))
                .findFirst()
                .orElseThrow(() -> new InputException("name the table: lamella batch MODEL TABLE"));
        settings.all().remove(table);
        Design design = design();
        boolean asJson = out.value() != null && Json.isNamedBy(out.value(), List.of(Format.CSV, Format.XLSX));
        if (out.value() != null) {
            WholeFile.requireWritable(out.value());
        }
        CheckedTable batch = new CheckedTable(
                new MappedTable(new TableRequest(
                        design,
                        Set.copyOf(Settings.named(settings.all(), design.model())),
                        Path.of(table),
                        encoding.value(),
                        sheet.or(""),
                        mapping(design.model()),
                        TableRequest.Front.COMMAND_LINE)),
                secondOpinion.isOn());
        if (group.value() != null) {
            new Governing(batch, group.value()).rows(); // refuses an unknown column before anything is printed
        }
        Csv csv = semicolon.isOn() ? Csv.SEMICOLON : Csv.COMMA;
        if (json.isOn()) {
            terminal.print(json(design, batch, job(), out.value() == null ? this::report : row -> {}));
        } else if (out.value() == null) {
            terminal.print(table(batch, job()), csv);
        }
        if (out.value() != null) {
            Path file = out.value();
            watch(job -> {
                if (asJson) {
                    WholeFile.write(file, json(design, batch, job, this::report)::writeTo);
                } else {
                    new Export(Export.USUAL.page(), csv, Framing.AUTOMATIC)
                            .write(
                                    table(batch, job),
                                    design.model().title(),
                                    batch.provenance().settings(),
                                    file);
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

    private TableMapping mapping(Model model) {
        Study source = mapping.value() == null ? study() : StudyFile.read(mapping.value());
        if (mapping.value() != null) {
            SetAside.note(source).ifPresent(terminal.err()::println);
        }
        TableMapping saved = source.get(TableMapping.SAVED);
        List<TableMapping.Column> said = Stream.concat(
                        columns.all().stream().map(text -> TableRequest.column(text, model)),
                        keep.all().stream().map(TableMapping.Column::unread))
                .toList();
        Stream<TableMapping.Column> standing = saved.columns().stream()
                .filter(old -> said.stream()
                        .noneMatch(one -> one.heading().equals(old.heading())
                                || (!one.key().isEmpty() && one.key().equals(old.key()))));
        return new TableMapping(
                Stream.concat(standing, said.stream()).toList(),
                decimal.value() == null ? saved.decimal() : TableMapping.decimal(decimal.value()),
                "");
    }

    /** Gives the sink every row, or the governing ones; {@code seen} is shown every row in either case. */
    private void run(
            CheckedTable batch, Job job, Consumer<CheckedTable.Checked> seen, Consumer<CheckedTable.Checked> sink) {
        if (group.value() == null) {
            batch.run(job, seen.andThen(sink));
        } else {
            Governing governing = new Governing(batch, group.value());
            batch.run(job, seen.andThen(governing));
            governing.rows().forEach(sink);
        }
    }

    private Table table(CheckedTable batch, Job job) {
        return new Table(batch.header(), sink -> run(batch, job, this::report, row -> sink.accept(row.cells())));
    }

    private void report(CheckedTable.Checked row) {
        if (row.result().isEmpty() && ++bad <= MOST_REPORTED) {
            terminal.err().println("lamella: " + row.problem());
        }
    }

    private Json json(Design design, CheckedTable batch, Job job, Consumer<CheckedTable.Checked> seen) {
        Provenance provenance = batch.provenance();
        Json.Members inputs = Json.object();
        provenance.inputs().forEach(input -> inputs.put(input.parameter().key(), json(input, design)));
        return Json.object()
                .put("model", design.model().key())
                .put("inputs", inputs)
                .put("unread", Json.list(provenance.unread(), Json::of))
                .put("remarks", Json.list(provenance.remarks(), Json::of))
                .put("rows", Json.stream(sink -> run(batch, job, seen, row -> sink.accept(json(row, batch)))));
    }

    private static Json json(Provenance.Input input, Design design) {
        Json.Members json = input.source() == Provenance.Source.TABLE
                ? Json.object()
                        .put("column", input.text())
                        .put("unit", input.unit())
                        .put("sign", input.sign().key())
                : input.parameter() instanceof Scalar scalar
                        ? Json.of(scalar, design.get(scalar))
                        : Json.object().put("value", input.text());
        return json.put("from", input.source().key());
    }

    private static Json json(CheckedTable.Checked row, CheckedTable batch) {
        Json.Members json = row.result()
                .map(result -> Results.json(result, row.secondOpinion())
                        .put("unchecked", Json.list(batch.unchecked(row), Json::of)))
                .orElseGet(() -> Json.object().put("status", "error").put("error", row.problem()))
                .put("row", row.number());
        Json.Members cells = Json.object();
        for (int i = 0; i < batch.ownColumns(); i++) {
            cells.put(batch.header().get(i), Json.of(row.cells().get(i)));
        }
        return (row.sheet().isEmpty() ? json : json.put("sheet", row.sheet())).put("cells", cells);
    }
}
