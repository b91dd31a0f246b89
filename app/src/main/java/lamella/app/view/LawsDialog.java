package lamella.app.view;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import lamella.app.control.Controls;
import lamella.app.control.Field;
import lamella.app.control.Form;
import lamella.app.control.Picker;
import lamella.app.control.WindowContext;
import lamella.app.session.Words;
import lamella.engine.model.Design;
import lamella.engine.model.Quantity;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Notation;
import lamella.engine.text.Message;
import lamella.studies.probability.Law;
import lamella.studies.reliability.Correlation;
import lamella.studies.reliability.RandomInput;
import lamella.studies.reliability.Reliability;

/** Lets the user tick the inputs that scatter, each with its law, and correlate them. */
final class LawsDialog {
    private final Form form;
    private final Design design;
    private final GridPane grid = Controls.styled(new GridPane(), "form-grid");

    private LawsDialog(WindowContext context) {
        form = context.form("Laws of the inputs");
        design = context.session().design();
    }

    static void show(WindowContext context, Reliability old, Consumer<Reliability> accepted) {
        LawsDialog dialog = new LawsDialog(context);
        Design design = dialog.design;
        Map<Quantity, RandomInput> current =
                old.inputs().stream().collect(Collectors.toMap(RandomInput::parameter, input -> input, (a, b) -> a));
        List<Supplier<Optional<RandomInput>>> lines = Bar.numbers(design, current.keySet()).stream()
                .map(input -> dialog.line(
                        current.getOrDefault(
                                input, new RandomInput(input, Law.NORMAL, OptionalDouble.empty(), 0.1, true)),
                        current.containsKey(input)))
                .toList();
        ScrollPane scroll = Controls.growing(Controls.scrolling(dialog.grid));
        scroll.setPrefViewportHeight(Math.min(380, 42 * lines.size()));
        scroll.setPrefViewportWidth(800);
        Field pairs = dialog.form.field(
                "correlations",
                "Correlations",
                old.correlations().stream().map(Correlation::text).collect(Collectors.joining(" ")),
                dialog::correlations);
        pairs.setPromptText(Words.say("none; or by key, as in width,height=0.5"));
        pairs.setStyle("-fx-pref-width: 30em; -fx-max-width: 30em; -fx-alignment: center-left;");
        dialog.form
                .say(
                        "With laws of your own, the answer is how likely a check is to be missed, partial factors and all. It is no chance of collapse.")
                .add(scroll)
                .line("Correlations", pairs)
                .ask("Apply", () -> {
                    List<RandomInput> inputs =
                            lines.stream().flatMap(line -> line.get().stream()).toList();
                    if (inputs.isEmpty()) {
                        throw InputException.of("tick at least one parameter");
                    }
                    Reliability question =
                            new Reliability(inputs, dialog.correlations(pairs.getText()), old.check(), old.samples());
                    question.validate(design);
                    accepted.accept(question);
                });
    }

    private List<Correlation> correlations(String text) {
        return Stream.of(text.replaceAll("\\s*([,=])\\s*", "$1").split("[\\s;]+"))
                .filter(word -> !word.isEmpty())
                .map(word -> Correlation.parse(word, design.model(), Notation.UNKNOWN))
                .toList();
    }

    private Supplier<Optional<RandomInput>> line(RandomInput start, boolean isTicked) {
        Quantity input = start.parameter();
        CheckBox ticked = Bar.tick("random-" + input.key(), input, isTicked);
        Picker<Law> law = new Picker<Law>(
                        "law-" + input.key(), Message.of("{0}, law", input.label()), Law::label, chosen -> {})
                .wide(9);
        law.show(List.of(Law.values()), start.law());
        Field mean = form.field(
                "mean-" + input.key(),
                Message.of("{0}, mean; empty for the setting", input.label()),
                start.mean().isPresent()
                        ? Words.figures(input.write(start.mean().getAsDouble()))
                        : "",
                text -> {});
        mean.setPromptText(Words.figures(input.written().show(design.get(input), 4)));
        Field deviation = form.field(
                "deviation-" + input.key(),
                Message.of("{0}, standard deviation, or its percentage", input.label()),
                Words.figures(start.spread()),
                text -> {});
        Stream.of(mean, deviation).forEach(field -> field.setStyle("-fx-pref-width: 8em; -fx-max-width: 8em;"));
        HBox editor = Controls.row(law, Controls.captioned("mean", mean), Controls.captioned("deviation", deviation));
        editor.disableProperty().bind(ticked.selectedProperty().not());
        grid.addRow(grid.getRowCount(), ticked, editor);
        return () -> Optional.of(input)
                .filter(unused -> ticked.isSelected())
                .map(unused -> RandomInput.parse(
                        input.key() + "=" + law.getValue().key()
                                + (mean.getText().isBlank() ? "" : ":" + mean.getText()) + ":" + deviation.getText(),
                        design,
                        Words.notation()));
    }
}
