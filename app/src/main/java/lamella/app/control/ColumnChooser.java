package lamella.app.control;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import lamella.app.session.Words;
import lamella.engine.model.Model;
import lamella.engine.model.Parameter;
import lamella.engine.model.Quantity;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import lamella.studies.importer.MappedTable;
import lamella.studies.study.TableMapping;
import lamella.studies.study.TableMapping.Sign;
import lamella.studies.table.Cell;
import org.jspecify.annotations.Nullable;

/** Stands over a column of a user's table, and asks what it holds, in which unit and with which sign. */
public final class ColumnChooser extends VBox {
    private static final String UNDECIDED = "?";

    private final int column;
    private final String address;
    private final Consumer<TableMapping.Column> chosen;

    /** {@code keys} are what it can hold, and {@code held} is one of them, empty for nothing, or null while that is open. */
    public ColumnChooser(
            int column,
            String address,
            List<String> keys,
            Function<String, Object> names,
            @Nullable String held,
            Consumer<TableMapping.Column> chosen) {
        this.column = column;
        this.address = address;
        this.chosen = chosen;
        Controls.styled(this, "column-chooser");
        Picker<String> holds = new Picker<>(
                "column-" + column,
                Message.of("What {0} sets", Words.own(address)),
                key -> key.isEmpty() ? "Not read" : names.apply(key),
                key -> chosen.accept(new TableMapping.Column(address, key, "", Sign.SAME)));
        holds.show(Stream.concat(Stream.of(""), keys.stream()).toList(), held);
        holds.setPromptText("–");
        Label heading = Controls.styled(new Label(address), "heading");
        heading.setMnemonicParsing(false);
        getChildren().addAll(heading, Controls.growing(holds));
        pseudoClassStateChanged(PseudoClass.getPseudoClass("read"), held != null && !held.isEmpty());
    }

    /** For a column that sets a parameter of a design. */
    public static ColumnChooser of(MappedTable table, int column, Model model, Consumer<TableMapping.Column> chosen) {
        Optional<MappedTable.Binding> binding =
                table.bindings().stream().filter(one -> one.column() == column).findFirst();
        // The forces come first, since they are what tables mostly hold.
        List<String> keys = model.parameters().stream()
                .sorted(Comparator.comparing(one -> convention(one).isEmpty()))
                .map(Parameter::key)
                .toList();
        ColumnChooser chooser = new ColumnChooser(
                column,
                table.address(column),
                keys,
                key -> name(key, model),
                binding.map(one -> one.parameter().key()).orElse(table.isDismissed(column) ? "" : null),
                chosen);
        binding.ifPresent(bound -> {
            if (bound.parameter() instanceof Quantity quantity) {
                chooser.askUnit(quantity.key(), quantity.unit(), table.unit(bound), bound.sign());
                if (quantity.allows(-quantity.initial())
                        || !convention(quantity).isEmpty()) {
                    chooser.askSign(quantity.key(), bound.unit(), bound.sign(), convention(quantity));
                }
            }
        });
        return chooser;
    }

    /** {@code read} is the unit in which the column is read, unless that is in doubt. */
    public void askUnit(String key, Unit own, Optional<String> read, Sign sign) {
        Picker<String> unit = new Picker<>(
                "column-unit-" + column,
                Message.of("The unit of {0}", Words.own(address)),
                text -> text.isEmpty() ? "no unit" : text.equals(UNDECIDED) ? "Choose a unit" : Words.own(text),
                text -> chosen.accept(new TableMapping.Column(address, key, text, sign)));
        Stream<String> further = own == Unit.KNM ? Stream.of("MNm") : own == Unit.MM ? Stream.of("µm") : Stream.empty();
        unit.show(
                Stream.of(own.alike().stream().map(Unit::plain), further, Stream.of(read.orElse(UNDECIDED)))
                        .flatMap(units -> units)
                        .distinct()
                        .toList(),
                read.orElse(UNDECIDED));
        getChildren().add(Controls.growing(unit));
    }

    /** {@code unit} is what the user has said of that, if anything. */
    public void askSign(String key, String unit, Sign now, String convention) {
        Picker<Sign> sign = new Picker<>(
                "column-sign-" + column,
                Message.of("The sign of {0}. {1}", Words.own(address), convention),
                Sign::label,
                other -> chosen.accept(new TableMapping.Column(address, key, unit, other)));
        sign.show(List.of(Sign.values()), now);
        getChildren().addAll(Controls.growing(sign), Controls.styled(Controls.paragraph(convention), "hint"));
    }

    /** Takes its place in a grid, over the first cells of its column. */
    public void placeIn(GridPane grid, List<List<Cell>> rows) {
        grid.add(this, column, 0);
        for (int row = 0; row < rows.size(); row++) {
            Label cell = new Label(
                    column < rows.get(row).size()
                            ? rows.get(row).get(column).text().replaceAll("\\R", " ")
                            : "");
            grid.add(Controls.styled(cell, "column-cell"), column, row + 1);
        }
    }

    private static String convention(Parameter parameter) {
        return parameter instanceof Quantity quantity ? quantity.signConvention() : "";
    }

    /** With its key where two parameters share a label. */
    private static Object name(String key, Model model) {
        String label = model.parameter(key).label();
        return model.parameters().stream()
                                .filter(one -> one.label().equals(label))
                                .count()
                        > 1
                ? Message.of("{0} ({1})", label, Words.own(key))
                : label;
    }
}
