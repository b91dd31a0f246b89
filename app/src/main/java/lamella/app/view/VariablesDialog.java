package lamella.app.view;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import lamella.app.control.Controls;
import lamella.app.control.Field;
import lamella.app.control.Form;
import lamella.app.control.OptionBoxes;
import lamella.app.control.Picker;
import lamella.app.control.Steps;
import lamella.app.control.WindowContext;
import lamella.app.session.Words;
import lamella.engine.model.Choice;
import lamella.engine.model.Design;
import lamella.engine.model.Quantity;
import lamella.engine.model.Scalar;
import lamella.engine.model.Stock;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Variation;

/** Lets the user tick what may vary, each with its range or its options. */
public final class VariablesDialog {
    private record Line(CheckBox ticked, Supplier<Variation> variation) {}

    private final Form form;
    private final Design design;
    private final Display display;
    private final GridPane grid = Controls.styled(new GridPane(), "form-grid");

    private VariablesDialog(WindowContext context, String title) {
        form = context.form(title);
        design = context.session().design();
        display = context.session().study().display();
    }

    /** {@code usual} gives the range that a parameter starts with. */
    public static void show(
            WindowContext context,
            String title,
            List<Variation> chosen,
            BiFunction<Scalar, Design, Variation> usual,
            Consumer<List<Variation>> accepted) {
        showOptional(context, title, chosen, usual, variations -> {
            if (variations.isEmpty()) {
                throw InputException.of("tick at least one parameter");
            }
            accepted.accept(variations);
        });
    }

    /** The same, where none need be ticked. Those that are ticked stand first. */
    static void showOptional(
            WindowContext context,
            String title,
            List<Variation> chosen,
            BiFunction<Scalar, Design, Variation> usual,
            Consumer<List<Variation>> accepted) {
        VariablesDialog dialog = new VariablesDialog(context, title);
        Map<Scalar, Variation> current =
                chosen.stream().collect(Collectors.toMap(Variation::parameter, variation -> variation, (a, b) -> a));
        List<Line> lines = Bar.scalars(dialog.design.model()).stream()
                .filter(parameter -> dialog.design.uses(parameter) || current.containsKey(parameter))
                .sorted(Comparator.comparing(parameter -> !current.containsKey(parameter)))
                .map(parameter -> dialog.line(
                        current.getOrDefault(parameter, usual.apply(parameter, dialog.design)),
                        current.containsKey(parameter)))
                .toList();
        ScrollPane scroll = Controls.growing(Controls.scrolling(dialog.grid));
        scroll.setPrefViewportHeight(420);
        scroll.setPrefViewportWidth(840);
        scroll.setFitToWidth(false);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.AS_NEEDED);
        dialog.form.add(scroll).ask("Apply", () -> {
            List<Variation> variations = lines.stream()
                    .filter(line -> line.ticked.isSelected())
                    .map(line -> line.variation.get())
                    .toList();
            variations.forEach(variation -> variation.resolved(dialog.design));
            accepted.accept(variations);
        });
    }

    private Line line(Variation start, boolean isTicked) {
        Scalar parameter = start.parameter();
        CheckBox ticked = Bar.tick("vary-" + parameter.key(), parameter, isTicked);
        ticked.setAccessibleText(Words.say(Message.of("Vary {0}", Display.inSentence(parameter.label()))));
        HBox editor = Controls.row();
        editor.disableProperty().bind(ticked.selectedProperty().not());
        grid.addRow(grid.getRowCount(), ticked, editor);
        if (parameter instanceof Choice<?> choice) {
            OptionBoxes boxes =
                    new OptionBoxes("vary-options-" + choice.key(), choice, design, start.listed(), variation -> {});
            boxes.setStyle("-fx-pref-width: 29.2em; -fx-max-width: 29.2em;");
            editor.getChildren().add(boxes);
            return new Line(ticked, () -> Variation.listed(choice, boxes.ticked()));
        }
        return new Line(ticked, range((Quantity) parameter, start, editor));
    }

    private Supplier<Variation> range(Quantity quantity, Variation start, HBox editor) {
        String key = quantity.key();
        boolean around = start.kind() == Variation.Kind.AROUND;
        Variation ends = around ? start.resolved(design) : start;
        Field from = form.field(
                "vary-from-" + key,
                Message.of("{0}, lower end", quantity.label()),
                Steps.text(quantity, ends.from(), display),
                text -> Steps.read(quantity, text, display));
        Field to = form.field(
                "vary-to-" + key,
                Message.of("{0}, upper end", quantity.label()),
                Steps.text(quantity, ends.to(), display),
                text -> Steps.read(quantity, text, display));
        Quantity percent = Quantity.of(key, "", "", Unit.PERCENT).atMost(99);
        Field share = form.field(
                "vary-share-" + key,
                Message.of("{0}, percent either side", quantity.label()),
                around ? Words.figures(Unit.PERCENT.exact(start.to())) : "20",
                text -> percent.read(text, Words.notation()));
        Field step = form.field(
                "vary-step-" + key,
                Message.of("{0}, step; empty for any value", quantity.label()),
                start.kind() == Variation.Kind.EVEN && start.count() > 1
                        ? Steps.text(quantity, (start.to() - start.from()) / (start.count() - 1), display)
                        : "",
                text -> step(quantity, text));
        step.setPromptText(Words.say("any"));
        HBox stepping = Controls.captioned("step", step);
        List<String> untouched = List.of(from.getText(), to.getText(), step.getText());
        HBox absolute = Controls.row(
                from,
                Controls.caption("to"),
                to,
                Controls.styled(new Label(display.unit(quantity).symbol()), "caption", "unit-column"));
        HBox relative = Controls.row(share, Controls.caption("% either side"));
        Consumer<Variation.Kind> arrange = kind -> {
            Controls.show(absolute, kind != Variation.Kind.AROUND);
            Controls.show(stepping, kind == Variation.Kind.EVEN);
            Controls.show(relative, kind == Variation.Kind.AROUND);
            absolute.setDisable(kind == Variation.Kind.LISTED || kind == Variation.Kind.AROUND);
        };
        Picker<Variation.Kind> kinds = new Picker<Variation.Kind>(
                "vary-kind-" + key,
                Message.of("How {0} varies", Display.inSentence(quantity.label())),
                kind -> switch (kind) {
                    case LISTED -> Message.of("the {0} listed values", start.count());
                    case EVEN -> quantity.isWhole() ? "whole numbers" : "a range";
                    case LOGARITHMIC -> "on a logarithmic scale";
                    case STOCK -> quantity.stock().said();
                    case AROUND -> "about the design";
                },
                arrange);
        kinds.setStyle("-fx-pref-width: 17em;");
        kinds.show(
                Stream.of(start.kind(), Variation.Kind.STOCK, Variation.Kind.EVEN, Variation.Kind.AROUND)
                        .distinct()
                        .filter(kind -> kind == start.kind()
                                || kind != Variation.Kind.STOCK
                                || !quantity.stock().equals(Stock.ANY))
                        .toList(),
                start.kind());
        arrange.accept(start.kind());
        editor.getChildren().addAll(kinds, absolute, stepping, relative);
        return () -> {
            Variation.Kind kind = kinds.getValue();
            if (kind == Variation.Kind.AROUND) {
                return Variation.around(quantity, percent.read(share.getText(), Words.notation()));
            } else if (kind == start.kind()
                    && untouched.equals(List.of(from.getText(), to.getText(), step.getText()))) {
                return start;
            }
            double low = Steps.read(quantity, from.getText(), display);
            double high = Steps.read(quantity, to.getText(), display);
            return kind == Variation.Kind.EVEN && !step.getText().isBlank()
                    ? Variation.stepped(quantity, low, high, step(quantity, step.getText()))
                    : Variation.range(
                            quantity, kind, low, high, kind == Variation.Kind.LOGARITHMIC ? start.count() : 0);
        };
    }

    private double step(Quantity quantity, String text) {
        return text.isBlank() ? 0 : Steps.read(Quantity.of("step", "", "", quantity.unit()), text, display);
    }
}
