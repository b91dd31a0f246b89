package lamella.app.window;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.FXCollections;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import lamella.app.control.Controls;
import lamella.app.control.Form;
import lamella.app.control.Picker;
import lamella.app.control.WindowContext;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Numbers;
import lamella.studies.export.Export;
import lamella.studies.figure.Framing;
import lamella.studies.file.Batch;
import lamella.studies.file.Examples;
import lamella.studies.file.Imports;
import lamella.studies.study.PointSet;
import lamella.studies.study.Study;
import lamella.studies.study.View;
import lamella.studies.table.Cell;
import lamella.studies.table.Csv;
import lamella.studies.table.Table;

/** Brings users' tables into the window: designs to check, measured points, and strength classes. */
record ImportActions(WindowContext context) {
    private static final List<String> ENDINGS = List.of("csv", "xlsx", "tsv", "txt");
    private static final int MOST_SHOWN = 5000;

    /** The first rows of a checked table, and a count of all. */
    private record Checked(Batch batch, List<Batch.Checked> rows, Map<String, Long> counts) {}

    void choose(String title, Consumer<Path> action) {
        context.chooser().open(title, "Tables", ENDINGS).ifPresent(action);
    }

    /** A dropped table could be any of the three. */
    void askWhat(Path file) {
        context.form("Import a table")
                .say("What does " + file.getFileName() + " hold?")
                .offer(
                        "Cancel",
                        List.of(
                                Map.entry("Designs to check", () -> checkDesigns(file)),
                                Map.entry("Measured points", () -> addPoints(file)),
                                Map.entry("Strength classes", () -> addClasses(file))));
    }

    void addPoints(Path file) {
        context.attempt(() -> {
            PointSet set = Imports.points(
                    file,
                    context.session().views().curves(),
                    context.session().study().model());
            context.session()
                    .edit(study -> study.withPoints(Stream.concat(study.points().stream(), Stream.of(set))
                                    .toList())
                            .with(study.views().showing(View.CURVES)));
            context.messages().tell("Laid " + set.points().size() + " points over the curves.");
        });
    }

    void addClasses(Path file) {
        context.attempt(() -> ClassDialog.add(context, Imports.classes(file)));
    }

    void checkDesigns(Path file) {
        checkDesigns(file, Notation.UNKNOWN);
    }

    private void checkDesigns(Path file, Notation stated) {
        Study study = context.session().study();
        context.activity()
                .start(
                        job -> {
                            Checked checked = new Checked(
                                    new Batch(study.design(), file, null, Set.of(), stated),
                                    new ArrayList<>(),
                                    new TreeMap<>());
                            checked.batch.run(job, row -> {
                                checked.counts.merge(
                                        row.result()
                                                .map(result -> result.status().key())
                                                .orElse("bad"),
                                        1L,
                                        Long::sum);
                                if (checked.rows.size() < (row.result().isPresent() ? MOST_SHOWN : 2 * MOST_SHOWN)) {
                                    checked.rows.add(row);
                                }
                            });
                            return checked;
                        },
                        checked -> show(checked, study, file, stated));
    }

    private void show(Checked checked, Study study, Path file, Notation stated) {
        TableView<Batch.Checked> table = Controls.growing(Controls.named(
                Controls.styled(new TableView<>(FXCollections.observableArrayList(checked.rows)), "dense"),
                "batch",
                "Checked designs"));
        table.setPrefSize(1000, 330);
        table.setMinWidth(1000);
        addColumn(table, "row", row -> Cell.of((double) row.number()));
        List<String> header = checked.batch.header();
        IntStream.range(0, header.size())
                .forEach(column ->
                        addColumn(table, header.get(column), row -> row.cells().get(column)));
        String counts = checked.counts.entrySet().stream()
                .map(count -> count.getValue() + " " + count.getKey())
                .collect(Collectors.joining(", "));
        Form form = context.form("Designs in " + file.getFileName())
                .say(checked.batch.rows() + " rows: " + counts + ". " + checked.batch.account()
                        + " Other settings are the open study's."
                        + (checked.rows.size() < checked.batch.rows()
                                ? " The first rows are shown; the saved file has all."
                                : ""));
        checked.rows.stream()
                .filter(row -> row.result().isEmpty())
                .limit(3)
                .forEach(row -> form.add(Controls.styled(Controls.paragraph(row.problem()), "problem")));
        Button use = Controls.button(
                "batch-use",
                "Move the sliders to this row",
                () -> table.getSelectionModel().getSelectedItem().result().ifPresent(result -> {
                    context.session().edit(now -> now.with(result.design()));
                    form.close();
                }));
        use.disableProperty()
                .bind(table.getSelectionModel()
                        .selectedItemProperty()
                        .map(row -> row.result().isEmpty())
                        .orElse(true));
        CheckBox semicolons = Controls.named(
                new CheckBox("Save CSV with semicolons and decimal commas"),
                "batch-semicolon",
                "Save CSV with semicolons and decimal commas");
        Picker<Notation> mark = new Picker<Notation>(
                        "batch-decimal", "The table's decimal mark", ImportActions::name, chosen -> {
                            form.close();
                            checkDesigns(file, chosen);
                        })
                .wide(15);
        mark.show(List.of(Notation.UNKNOWN, Notation.DECIMAL_POINT, Notation.DECIMAL_COMMA), stated);
        form.add(table)
                .add(Controls.row(use, mark, semicolons))
                .offer(
                        "Close",
                        List.of(Map.entry(
                                "Save results…",
                                () -> save(
                                        checked.batch,
                                        study,
                                        file,
                                        semicolons.isSelected() ? Csv.SEMICOLON : Csv.COMMA))));
    }

    private static String name(Notation notation) {
        return switch (notation) {
            case UNKNOWN, EITHER -> "Detect the decimal mark";
            case DECIMAL_POINT -> "Decimal points";
            case DECIMAL_COMMA -> "Decimal commas";
        };
    }

    private void save(Batch batch, Study study, Path source, Csv csv) {
        List<String> endings = source.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")
                ? List.of("xlsx", "csv")
                : List.of("csv", "xlsx");
        Export export = new Export(Export.USUAL.page(), csv, Framing.AUTOMATIC);
        context.chooser()
                .save("Save the results", Examples.stem(source.toString()) + "-checked", endings)
                .ifPresent(file -> context.write(
                        file,
                        job -> export.write(
                                new Table(batch.header(), sink -> batch.run(job, row -> sink.accept(row.cells()))),
                                study,
                                file)));
    }

    private static void addColumn(TableView<Batch.Checked> table, String title, Function<Batch.Checked, Cell> cell) {
        TableColumn<Batch.Checked, Cell> column = new TableColumn<>(title);
        column.setCellValueFactory(row -> new ReadOnlyObjectWrapper<>(cell.apply(row.getValue())));
        column.setComparator(Comparator.comparingDouble(
                        (Cell one) -> one instanceof Cell.Amount amount ? amount.value() : Double.NEGATIVE_INFINITY)
                .thenComparing(Cell::text));
        column.setCellFactory(unused -> Controls.cell(
                item -> item instanceof Cell.Amount amount ? Numbers.significant(amount.value(), 5) : item.text()));
        table.getColumns().add(column);
    }
}
