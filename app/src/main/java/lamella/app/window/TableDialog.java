package lamella.app.window;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import lamella.app.control.ColumnChooser;
import lamella.app.control.Controls;
import lamella.app.control.Form;
import lamella.app.control.Picker;
import lamella.app.control.WindowContext;
import lamella.app.session.Words;
import lamella.engine.model.Design;
import lamella.engine.model.Status;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Numbers;
import lamella.engine.text.Message;
import lamella.studies.export.Export;
import lamella.studies.figure.Framing;
import lamella.studies.file.Examples;
import lamella.studies.importer.CheckedTable;
import lamella.studies.importer.Governing;
import lamella.studies.importer.MappedTable;
import lamella.studies.importer.TableRequest;
import lamella.studies.study.TableMapping;
import lamella.studies.table.Cell;
import lamella.studies.table.Csv;
import lamella.studies.work.Job;
import lamella.studies.work.WholeFile;
import org.jspecify.annotations.Nullable;

/** A user's table with a chooser over each column, and below it the verdicts that follow from the choices. */
final class TableDialog {
    private static final int MOST_SHOWN = 5000;
    private static final int PREVIEWED = 3;
    private static final int MOST_CHOOSERS = 100;

    /** As far as a reading came. {@code rows} are the first ones, with any that do not pass, or the governing ones. */
    private static final class Outcome {
        List<String> sheets = List.of();

        @Nullable
        MappedTable table;

        @Nullable
        CheckedTable batch;

        List<CheckedTable.Checked> rows = new ArrayList<>();
        final Map<String, Long> counts = new TreeMap<>();
        String problem = "";
        boolean grouped;
    }

    private final WindowContext context;
    private final Path file;
    private final Form form;
    private final GridPane choosers = Controls.styled(new GridPane(), "column-choosers");
    private final VerdictTable verdicts = new VerdictTable(this::use);
    private final Label summary = Controls.styled(paragraph("batch-summary"), "heading");
    private final Label account = paragraph("batch-account");
    private final Label problem = Controls.styled(paragraph("batch-problem"), "problem");
    private final Picker<String> sheets = new Picker<String>(
                    "batch-sheet",
                    "The sheet to read",
                    name -> name.isEmpty() ? "All sheets" : Words.own(name),
                    this::readSheet)
            .wide(10);
    private final Picker<Notation> mark = new Picker<Notation>(
                    "batch-decimal",
                    "The table's decimal mark",
                    TableDialog::name,
                    chosen -> remap(old -> old.with(chosen)))
            .wide(14);
    private final Picker<String> group = new Picker<String>(
                    "batch-group",
                    "Group the results",
                    heading -> heading.isEmpty() ? "Every row" : Message.of("Governing row by {0}", Words.own(heading)),
                    heading -> remap(old -> old.groupedBy(heading)))
            .wide(14);
    private final CheckBox semicolons = Controls.named(
            new CheckBox(Words.say("Save CSV with semicolons")),
            "batch-semicolon",
            "Save CSV with semicolons and decimal commas");
    private final Button switchOn = Controls.button("batch-switch", "Use the table's forces", this::switchForcesOn);
    private final Button save = Controls.button("batch-save", "Save results…", this::save);
    /** The settings that have no column: the study's as the dialog opened, whichever row the sliders have taken since. */
    private Design base;

    private Outcome shown = new Outcome();
    private String sheet = "";
    private int readings;

    private TableDialog(WindowContext context, Path file) {
        this.context = context;
        this.file = file;
        base = context.session().study().design();
        form = context.form(Message.of("Designs in {0}", Words.own(file.getFileName())));
    }

    static void open(WindowContext context, Path file) {
        TableDialog dialog = new TableDialog(context, file);
        dialog.read(dialog::build);
    }

    private void build() {
        ScrollPane top = new ScrollPane(choosers);
        top.setVbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        top.getStyleClass().add("column-scroller");
        top.setMinWidth(920);
        Button use = Controls.button("batch-use", "Close with this row on the sliders", () -> {
            use(verdicts.getSelectionModel().getSelectedItem());
            form.close();
        });
        use.disableProperty()
                .bind(verdicts.getSelectionModel()
                        .selectedItemProperty()
                        .map(row -> row.result().isEmpty())
                        .orElse(true));
        form.add(top)
                .add(new FlowPane(8, 6, sheets, mark, group, switchOn))
                .add(problem)
                .add(summary)
                .add(verdicts)
                .add(account)
                .add(Controls.row(use, save, semicolons))
                .offer("Close", List.of());
    }

    private void readSheet(String name) {
        sheet = name;
        read(() -> {});
    }

    private void remap(UnaryOperator<TableMapping> change) {
        context.session().edit(study -> study.with(TableMapping.SAVED, change.apply(study.get(TableMapping.SAVED))));
        read(() -> {});
    }

    private void read(Runnable then) {
        int reading = ++readings;
        TableRequest request =
                new TableRequest(base, Set.of(), file, null, sheet, mapping(), TableRequest.Front.WINDOW);
        save.setDisable(true);
        context.activity().start(job -> outcome(request, job), outcome -> {
            if (reading == 1 && outcome.table == null && outcome.sheets.size() < 2) {
                context.messages().warn(Words.own(outcome.problem));
            } else if (reading == readings) {
                show(outcome);
                then.run();
            }
        });
    }

    private static Outcome outcome(TableRequest request, Job job) {
        Outcome outcome = new Outcome();
        try {
            outcome.sheets = request.sheets();
            outcome.table = new MappedTable(request);
            CheckedTable batch = new CheckedTable(outcome.table, false);
            Optional<Governing> groups = Optional.of(request.mapping().groupBy())
                    .filter(heading -> !heading.isEmpty() && own(batch).contains(heading))
                    .map(heading -> new Governing(batch, heading));
            batch.run(job, row -> {
                outcome.counts.merge(status(row), 1L, Long::sum);
                groups.ifPresent(governing -> governing.accept(row));
                outcome.problem = outcome.problem.isEmpty() ? Words.say(row.fault()) : outcome.problem;
                if (outcome.rows.size() < (status(row).equals(Status.PASS.key()) ? MOST_SHOWN : 2 * MOST_SHOWN)) {
                    outcome.rows.add(row);
                }
            });
            groups.ifPresent(governing -> outcome.rows = governing.rows());
            outcome.grouped = groups.isPresent();
            outcome.batch = batch;
        } catch (InputException e) {
            outcome.problem = Words.say(e.message());
            outcome.rows = List.of();
        }
        return outcome;
    }

    private void show(Outcome outcome) {
        shown = outcome;
        String focused =
                choosers.isFocusWithin() ? choosers.getScene().getFocusOwner().getId() : null;
        choosers.getChildren().clear();
        Optional.ofNullable(outcome.table).ifPresent(this::showColumns);
        Optional.ofNullable(focused).map(id -> choosers.lookup("#" + id)).ifPresent(Node::requestFocus);
        sheets.show(Stream.concat(Stream.of(""), outcome.sheets.stream()).toList(), sheet);
        Controls.show(sheets, outcome.sheets.size() > 1);
        mark.show(
                List.of(Notation.UNKNOWN, Notation.DECIMAL_POINT, Notation.DECIMAL_COMMA),
                mapping().decimal());
        Controls.show(
                switchOn,
                outcome.table != null && !outcome.table.withForcesInUse().equals(base));
        problem.setText(
                Words.plain(Words.own(outcome.problem.replace(file.toString(), String.valueOf(file.getFileName())))));
        Controls.show(problem, !outcome.problem.isEmpty());
        CheckedTable batch = outcome.batch;
        save.setDisable(batch == null);
        group.setDisable(batch == null);
        List<String> headings = batch == null ? List.of() : own(batch);
        group.show(
                Stream.concat(Stream.of(""), headings.stream()).distinct().toList(),
                outcome.grouped ? mapping().groupBy() : "");
        account.setText(batch == null ? "" : Words.plain(batch.told()));
        summary.setText(batch == null ? "" : summary(batch, outcome));
        verdicts.getItems().clear();
        verdicts.getColumns().clear();
        if (batch != null) {
            verdicts.show(batch, outcome.rows, base.model());
        }
    }

    private static String summary(CheckedTable batch, Outcome outcome) {
        return Words.say(Message.join(
                " ",
                List.of(
                        Message.plural(
                                batch.rows(),
                                "{0} row: {1}.",
                                "{0} rows: {1}.",
                                Numbers.count(batch.rows()),
                                Message.join(
                                        ", ",
                                        outcome.counts.entrySet().stream()
                                                .map(count -> Message.of(
                                                        "{0} {1}", Numbers.count(count.getValue()), count.getKey()))
                                                .toList())),
                        "Click a row to put it on the sliders.",
                        !outcome.grouped && outcome.rows.size() < batch.rows()
                                ? "Not all are shown; the saved file has all."
                                : "")));
    }

    private void showColumns(MappedTable table) {
        List<List<Cell>> rows = table.firstRows();
        for (int column = 0; column < Math.min(MOST_CHOOSERS, table.width()); column++) {
            ColumnChooser.of(table, column, base.model(), chosen -> remap(old -> old.with(chosen)))
                    .placeIn(choosers, rows.subList(0, Math.min(PREVIEWED, rows.size())));
        }
    }

    private void use(CheckedTable.Checked row) {
        row.result().ifPresent(result -> context.session().edit(study -> study.with(result.design())));
    }

    private void switchForcesOn() {
        Optional.ofNullable(shown.table).ifPresent(table -> base = table.withForcesInUse());
        context.session().edit(study -> study.with(base));
        read(() -> {});
    }

    private void save() {
        CheckedTable batch = shown.batch;
        List<String> endings = file.toString().toLowerCase(Locale.ROOT).matches(".*\\.(xlsx|ods)")
                ? List.of("xlsx", "csv")
                : List.of("csv", "xlsx");
        Export export =
                new Export(Export.USUAL.page(), semicolons.isSelected() ? Csv.SEMICOLON : Csv.COMMA, Framing.AUTOMATIC);
        String title = context.session().study().title();
        if (batch != null) {
            context.chooser()
                    .save(Words.say("Save the results"), Examples.stem(file.toString()) + "-checked", endings)
                    .ifPresent(out -> context.write(out, job -> {
                        WholeFile.requireApart(out, List.of(file));
                        export.write(batch.table(job), title, batch.provenance().settings(), out);
                    }));
        }
    }

    private TableMapping mapping() {
        return context.session().study().get(TableMapping.SAVED);
    }

    private static List<String> own(CheckedTable batch) {
        return batch.header().subList(0, batch.ownColumns());
    }

    private static String status(CheckedTable.Checked row) {
        return row.result().map(result -> result.status().key()).orElse("bad");
    }

    private static Label paragraph(String id) {
        Label label = Controls.paragraph("");
        label.setId(id);
        label.setPrefWidth(920);
        label.setMaxWidth(Double.MAX_VALUE);
        return label;
    }

    private static String name(Notation notation) {
        return switch (notation) {
            case UNKNOWN, EITHER -> "Detect the decimal mark";
            case DECIMAL_POINT -> "Decimal points";
            case DECIMAL_COMMA -> "Decimal commas";
        };
    }
}
