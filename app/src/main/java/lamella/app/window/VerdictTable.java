package lamella.app.window;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import lamella.app.control.Controls;
import lamella.engine.quantity.Numbers;
import lamella.studies.importer.CheckedTable;
import lamella.studies.table.Cell;

/** The checked rows of a user's table. */
final class VerdictTable extends TableView<CheckedTable.Checked> {
    VerdictTable(Consumer<CheckedTable.Checked> onClick) {
        Controls.growing(Controls.named(Controls.styled(this, "dense"), "batch", "Checked designs"));
        setPrefSize(920, 190);
        setPlaceholder(new Label("The verdicts appear once no column is in doubt."));
        setRowFactory(unused -> {
            TableRow<CheckedTable.Checked> row = new TableRow<>();
            row.setOnMouseClicked(event -> Optional.ofNullable(row.getItem()).ifPresent(onClick));
            return row;
        });
    }

    /** The verdict comes first, since an export has more columns than a screen. */
    void show(CheckedTable batch, List<CheckedTable.Checked> rows, boolean hasChecks) {
        List<String> header = batch.header();
        int status = batch.ownColumns();
        int verdictEnd = status + (hasChecks ? 3 : 1);
        addColumn("row", row -> Cell.of((double) row.number()), false);
        Stream.of(
                        IntStream.range(status, verdictEnd),
                        IntStream.range(0, status),
                        IntStream.range(verdictEnd, header.lastIndexOf("from-table")))
                .flatMapToInt(columns -> columns)
                .forEach(column ->
                        addColumn(header.get(column), row -> row.cells().get(column), column > status && hasChecks));
        getItems().setAll(rows);
    }

    private void addColumn(String title, Function<CheckedTable.Checked, Cell> cell, boolean utilisations) {
        TableColumn<CheckedTable.Checked, Cell> column = new TableColumn<>(title);
        column.setCellValueFactory(row -> new ReadOnlyObjectWrapper<>(cell.apply(row.getValue())));
        column.setComparator(Comparator.comparingDouble(
                        (Cell one) -> one instanceof Cell.Amount amount ? amount.value() : Double.NEGATIVE_INFINITY)
                .thenComparing(Cell::text));
        column.setCellFactory(unused -> {
            TableCell<CheckedTable.Checked, Cell> shownCell = Controls.cell(item -> !(item
                            instanceof Cell.Amount amount)
                    ? item.text()
                    : utilisations ? Numbers.utilisation(amount.value(), 3) : Numbers.significant(amount.value(), 6));
            shownCell
                    .textProperty()
                    .addListener((property, old, text) -> shownCell.pseudoClassStateChanged(
                            PseudoClass.getPseudoClass("failing"),
                            title.equals("status") && text.matches("fail|invalid|error")));
            return shownCell;
        });
        getColumns().add(column);
    }
}
