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
import lamella.app.session.Words;
import lamella.engine.model.Declared;
import lamella.engine.model.Model;
import lamella.engine.model.Note;
import lamella.engine.quantity.Numbers;
import lamella.engine.text.Message;
import lamella.studies.importer.CheckedTable;
import lamella.studies.table.Cell;

/** The checked rows of a user's table. */
final class VerdictTable extends TableView<CheckedTable.Checked> {
    VerdictTable(Consumer<CheckedTable.Checked> onClick) {
        Controls.growing(Controls.named(Controls.styled(this, "dense"), "batch", "Checked designs"));
        setPrefSize(920, 190);
        setPlaceholder(new Label(Words.say("The verdicts appear once no column is in doubt.")));
        setRowFactory(unused -> {
            TableRow<CheckedTable.Checked> row = new TableRow<>();
            row.setOnMouseClicked(event -> Optional.ofNullable(row.getItem()).ifPresent(onClick));
            return row;
        });
    }

    /** The verdict comes first, since an export has more columns than a screen. */
    void show(CheckedTable batch, List<CheckedTable.Checked> rows, Model model) {
        boolean hasChecks = !model.checks().isEmpty();
        List<String> header = batch.header();
        int status = batch.ownColumns();
        int verdictEnd = status + (hasChecks ? 3 : 1);
        addColumn(Words.say("row"), row -> Cell.of((double) row.number()), false, false);
        Stream.of(
                        IntStream.range(status, verdictEnd),
                        IntStream.range(0, status),
                        IntStream.range(verdictEnd, header.lastIndexOf("from-table")))
                .flatMapToInt(columns -> columns)
                .forEach(column -> addColumn(
                        column < status ? header.get(column) : name(header.get(column), model),
                        row -> column < status
                                ? row.cells().get(column)
                                : said(row.cells().get(column), row, model),
                        column > status && hasChecks,
                        column == status));
        getItems().setAll(rows);
    }

    private void addColumn(
            String title, Function<CheckedTable.Checked, Cell> cell, boolean utilisations, boolean isStatus) {
        TableColumn<CheckedTable.Checked, Cell> column = new TableColumn<>(title);
        column.setCellValueFactory(row -> new ReadOnlyObjectWrapper<>(cell.apply(row.getValue())));
        column.setComparator(Comparator.comparingDouble(
                        (Cell one) -> one instanceof Cell.Amount amount ? amount.value() : Double.NEGATIVE_INFINITY)
                .thenComparing(Cell::text));
        column.setCellFactory(unused -> {
            TableCell<CheckedTable.Checked, Cell> shownCell = Controls.cell(item -> !(item
                            instanceof Cell.Amount amount)
                    ? Words.own(item.text())
                    : utilisations ? Numbers.utilisation(amount.value(), 3) : Numbers.significant(amount.value(), 6));
            shownCell
                    .textProperty()
                    .addListener((property, old, text) -> shownCell.pseudoClassStateChanged(
                            PseudoClass.getPseudoClass("failing"),
                            isStatus
                                    && Stream.of("fail", "invalid", "error")
                                            .map(Words::say)
                                            .anyMatch(text::equals)));
            return shownCell;
        });
        getColumns().add(column);
    }

    /** In English the table reads as the saved file does, by its keys. */
    private static String name(String key, Model model) {
        if (Words.language().isEnglish()) {
            return key;
        }
        return Words.say(
                switch (key) {
                    case "status" -> "Verdict";
                    case "utilisation" -> "Utilisation";
                    case "governing" -> "Governed by";
                    case "breaks-rule" -> "Breaks a rule";
                    case "notes" -> "Notes";
                    case "unchecked" -> "Assumed or not checked";
                    case "pass" -> "pass";
                    case "fail" -> "fail";
                    case "invalid" -> "invalid";
                    case "error" -> "error";
                    case "yes" -> "yes";
                    case "no" -> "no";
                    default ->
                        Stream.of(model.checks(), model.values())
                                .<Declared>flatMap(List::stream)
                                .filter(one -> one.key().equals(key))
                                .<Object>map(Declared::label)
                                .findFirst()
                                .orElse(Words.own(key));
                });
    }

    /** A cell is a key or some sentences. Any that the result does not know stays as it is, so that none is lost. */
    private static Cell said(Cell cell, CheckedTable.Checked row, Model model) {
        if (cell instanceof Cell.Amount || Words.language().isEnglish()) {
            return cell;
        }
        String text = name(cell.text(), model);
        for (Message sentence : row.result().stream()
                .flatMap(result ->
                        Stream.concat(result.notes().stream().map(Note::message), result.assumptions().stream()))
                .toList()) {
            text = text.replace(sentence.english(), Words.say(sentence));
        }
        return Cell.of(text);
    }
}
