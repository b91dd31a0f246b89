package lamella.app.window;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import lamella.app.control.Controls;
import lamella.app.control.Picker;
import lamella.engine.model.Model;
import lamella.engine.model.Parameter;
import lamella.engine.model.Quantity;
import lamella.engine.quantity.Unit;
import lamella.studies.importer.MappedTable;
import lamella.studies.study.TableMapping;
import lamella.studies.study.TableMapping.Sign;

/** Stands over a column of a user's table, and asks what it sets, in which unit and with which sign. */
final class ColumnChooser extends VBox {
    private static final String UNDECIDED = "?";

    ColumnChooser(MappedTable table, int column, Model model, Consumer<TableMapping.Column> chosen) {
        Controls.styled(this, "column-chooser");
        String address = table.address(column);
        Optional<MappedTable.Binding> binding =
                table.bindings().stream().filter(one -> one.column() == column).findFirst();
        Picker<String> parameter = new Picker<>(
                "column-" + column,
                "What " + address + " sets",
                key -> name(key, model),
                key -> chosen.accept(new TableMapping.Column(address, key, "", Sign.SAME)));
        List<String> keys = new ArrayList<>(List.of(""));
        // The forces come first, since they are what tables mostly hold.
        model.parameters().stream()
                .sorted(Comparator.comparing(one -> convention(one).isEmpty()))
                .forEach(one -> keys.add(one.key()));
        parameter.show(keys, binding.map(one -> one.parameter().key()).orElse(table.isDismissed(column) ? "" : null));
        parameter.setPromptText("–");
        Label heading = Controls.styled(new Label(address), "heading");
        heading.setMnemonicParsing(false);
        getChildren().addAll(heading, Controls.growing(parameter));
        binding.ifPresent(bound -> {
            if (bound.parameter() instanceof Quantity quantity) {
                addUnitAndSign(table, bound, quantity, chosen);
            }
        });
        pseudoClassStateChanged(PseudoClass.getPseudoClass("read"), binding.isPresent());
    }

    private void addUnitAndSign(
            MappedTable table, MappedTable.Binding bound, Quantity quantity, Consumer<TableMapping.Column> chosen) {
        String address = table.address(bound.column());
        String read = table.unit(bound).orElse(UNDECIDED);
        Picker<String> unit = new Picker<>(
                "column-unit-" + bound.column(),
                "The unit of " + address,
                text -> text.isEmpty() ? "no unit" : text.equals(UNDECIDED) ? "Choose a unit" : text,
                text -> chosen.accept(new TableMapping.Column(address, quantity.key(), text, bound.sign())));
        Stream<String> large = quantity.unit() == Unit.KNM ? Stream.of("MNm") : Stream.empty();
        unit.show(
                Stream.of(quantity.unit().alike().stream().map(Unit::plain), large, Stream.of(read))
                        .flatMap(units -> units)
                        .distinct()
                        .toList(),
                read);
        getChildren().add(Controls.growing(unit));
        if (quantity.allows(-quantity.initial()) || !convention(quantity).isEmpty()) {
            Picker<Sign> sign = new Picker<>(
                    "column-sign-" + bound.column(),
                    "The sign of " + address + ". " + convention(quantity),
                    Sign::label,
                    other -> chosen.accept(new TableMapping.Column(address, quantity.key(), bound.unit(), other)));
            sign.show(List.of(Sign.values()), bound.sign());
            getChildren()
                    .addAll(Controls.growing(sign), Controls.styled(Controls.paragraph(convention(quantity)), "hint"));
        }
    }

    private static String convention(Parameter parameter) {
        return parameter instanceof Quantity quantity ? quantity.signConvention() : "";
    }

    /** With its key where two parameters share a label. */
    private static String name(String key, Model model) {
        if (key.isEmpty()) {
            return "Not read";
        }
        String label = model.parameter(key).label();
        return model.parameters().stream()
                                .filter(one -> one.label().equals(label))
                                .count()
                        > 1
                ? label + " (" + key + ")"
                : label;
    }
}
