package lamella.app.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import lamella.app.control.Controls;
import lamella.app.control.Field;
import lamella.app.control.Form;
import lamella.app.control.RichLabel;
import lamella.app.control.WindowContext;
import lamella.app.session.Session;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.model.Parameter;
import lamella.engine.model.Result;
import lamella.engine.model.Status;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Numbers;
import lamella.studies.figure.Text;
import lamella.studies.optimise.Objective;
import lamella.studies.study.Pin;
import lamella.studies.study.Study;
import lamella.studies.sweep.Display;

/** Pins designs under names, and compares them side by side. */
public final class Pins {
    private Pins() {}

    public static void add(WindowContext context) {
        Session session = context.session();
        TextField name = Controls.named(
                new TextField("Design " + (session.study().pins().size() + 1)),
                "pin-name",
                "Name of the pinned design");

        context.form("Pin this design")
                .say("Its curves stay behind the live ones, and Compare sets it beside the current design.")
                .line("Name", name)
                .ask(
                        "Pin",
                        () -> session.edit(study -> study.withPins(Stream.concat(
                                        study.pins().stream(), Stream.of(new Pin(name(name.getText()), study.design())))
                                .toList())));
    }

    public static void compare(WindowContext context) {
        Study study = context.session().study();
        List<Design> designs = Stream.concat(
                        Stream.of(study.design()), study.pins().stream().map(Pin::design))
                .toList();
        context.activity()
                .start(
                        job -> designs.stream().map(design -> design.evaluate()).toList(),
                        results -> show(context, study, results));
    }

    private static void show(WindowContext context, Study study, List<Result> results) {
        Form form = context.form("Compare designs");
        GridPane grid = Controls.named(
                Controls.styled(new GridPane(), "comparison"), "comparison", "Comparison of the designs");
        grid.add(Controls.styled(new Label("Current"), "heading"), 1, 0);
        for (int i = 0; i < study.pins().size(); i++) {
            grid.add(head(context, form, study.pins().get(i), i), i + 2, 0);
        }
        Model model = study.model();
        Display display = study.display();
        addRow(
                grid,
                Text.plain("Verdict").bold(),
                results,
                result -> result.status().key() + (result.breaksRule() ? ", breaks a rule" : ""),
                result -> result.status() == Status.FAIL);
        for (Parameter parameter : model.inputs()) {
            Function<Result, String> setting =
                    result -> result.design().uses(parameter) ? display.show(result.design(), parameter) : "";
            if (results.stream().map(setting).distinct().count() > 1) {
                addRow(
                        grid,
                        Text.heading(parameter.label(), parameter.symbol(), "").bold(),
                        results,
                        setting);
            }
        }
        model.checks()
                .forEach(check -> addRow(
                        grid,
                        Text.heading(check.label(), check.symbol(), ""),
                        results,
                        result -> Optional.ofNullable(result.checks().get(check))
                                .map(figure -> (figure > 1 ? "fails  " : "") + Numbers.utilisation(figure, 3))
                                .orElse(""),
                        result -> result.checks().getOrDefault(check, 0.0) > 1));
        Objective.all(model).stream()
                .filter(objective -> objective.kind() != Objective.Kind.OUTPUT)
                .forEach(priced -> addRow(
                        grid,
                        Text.prose(priced.label()),
                        results,
                        result -> priced
                                .of(result.design(), study.views().search().rates())
                                .stream()
                                .mapToObj(figure -> priced.show(figure, display))
                                .findFirst()
                                .orElse("")));
        model.values()
                .forEach(value -> addRow(
                        grid,
                        Text.heading(value.label(), value.symbol(), ""),
                        results,
                        result -> Optional.ofNullable(result.values().get(value))
                                .map(figure -> display.show(figure, value.unit()))
                                .orElse("")));
        ScrollPane scroll = Controls.growing(new ScrollPane(grid));
        scroll.setPrefViewportHeight(460);
        scroll.setPrefViewportWidth(Math.min(1100, 400 + 170 * study.pins().size()));
        form.say("Settings that differ are in bold.").add(scroll).offer("Close", List.of());
    }

    private static Node head(WindowContext context, Form form, Pin pin, int index) {
        Session session = context.session();
        Consumer<Consumer<List<Pin>>> change = edit -> session.edit(study -> {
            List<Pin> pins = new ArrayList<>(study.pins());
            edit.accept(pins);
            return study.withPins(pins);
        });
        Field name = form.field(
                "pin-name-" + index,
                "Name of " + pin.name(),
                pin.name(),
                text -> change.accept(pins -> pins.set(index, new Pin(name(text), pin.design()))));
        name.getStyleClass().remove("exact");
        name.setPrefColumnCount(8);
        return Controls.styled(
                new VBox(
                        name,
                        Controls.row(
                                Controls.button("use-pin-" + index, "Use", () -> {
                                    session.edit(study -> study.with(pin.design()));
                                    form.close();
                                }),
                                Controls.button("remove-pin-" + index, "Remove", () -> {
                                    form.close();
                                    change.accept(pins -> pins.remove(index));
                                    if (!session.study().pins().isEmpty()) {
                                        compare(context);
                                    }
                                }))),
                "form");
    }

    private static void addRow(GridPane grid, Text name, List<Result> results, Function<Result, String> cell) {
        addRow(grid, name, results, cell, result -> false);
    }

    private static void addRow(
            GridPane grid, Text name, List<Result> results, Function<Result, String> cell, Predicate<Result> fails) {
        List<String> cells = results.stream().map(cell).toList();
        if (!cells.stream().allMatch(String::isEmpty)) {
            grid.addRow(
                    grid.getRowCount(),
                    Stream.concat(
                                    Stream.of(new RichLabel(name)),
                                    IntStream.range(0, cells.size())
                                            .mapToObj(i -> Controls.styled(
                                                    new Label(cells.get(i)),
                                                    fails.test(results.get(i)) ? "problem" : "value")))
                            .toArray(Node[]::new));
        }
    }

    private static String name(String text) {
        if (text.isBlank()) {
            throw new InputException("name: give the design a name");
        }
        return text.strip();
    }
}
