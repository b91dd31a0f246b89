package lamella.app.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import lamella.app.control.Controls;
import lamella.app.control.Field;
import lamella.app.control.Form;
import lamella.app.control.RichLabel;
import lamella.app.control.WindowContext;
import lamella.app.session.Session;
import lamella.app.session.Words;
import lamella.engine.quantity.InputException;
import lamella.engine.text.Message;
import lamella.studies.study.Pin;
import lamella.studies.study.Study;
import lamella.studies.view.Comparison;

/** Pins designs under names, and compares them side by side. */
public final class Pins {
    private Pins() {}

    public static void add(WindowContext context) {
        Session session = context.session();
        TextField name = Controls.named(
                new TextField(Words.say(
                        Message.of("Design {0}", session.study().pins().size() + 1))),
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
        context.ifSound(
                () -> context.activity().start(job -> Comparison.of(study), rows -> show(context, study, rows)));
    }

    private static void show(WindowContext context, Study study, List<Comparison.Row> rows) {
        Form form = context.form("Compare designs");
        GridPane grid = Controls.named(
                Controls.styled(new GridPane(), "comparison"), "comparison", "Comparison of the designs");
        grid.add(Controls.styled(new Label(Words.say("Current")), "heading"), 1, 0);
        for (int i = 0; i < study.pins().size(); i++) {
            grid.add(head(context, form, study.pins().get(i), i), i + 2, 0);
        }
        rows.forEach(row -> addRow(grid, row));
        ScrollPane scroll = Controls.growing(new ScrollPane(grid));
        scroll.setPrefViewportHeight(460);
        scroll.setPrefViewportWidth(Math.min(1100, 400 + 170 * study.pins().size()));
        form.say("Settings that differ are in bold.")
                .add(scroll)
                .offer("Close", List.of(Map.entry("Copy", () -> copy(context, study, rows))));
    }

    /** Cells parted by tabs, which a spreadsheet or a word processor takes as a table. */
    private static void copy(WindowContext context, Study study, List<Comparison.Row> rows) {
        Stream<Stream<String>> lines = Stream.concat(
                Stream.of(Stream.concat(
                        Stream.of("", Words.say("Current")),
                        study.pins().stream().map(Pin::name))),
                rows.stream()
                        .map(row -> Stream.concat(
                                Stream.of(row.name().in(Words.translator()).toString()),
                                row.cells().stream().map(Words::say))));
        // A name such as =1+1 must stay text there.
        String text = lines.map(cells -> cells.map(cell ->
                                cell.replaceAll("\\s+", " ").replaceFirst("^(?=[=+@\"]|-(?![\\d.,]+(?: |$)))", "'"))
                        .collect(Collectors.joining("\t")))
                .collect(Collectors.joining("\n"));
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
        context.messages().tell("Copied the comparison.");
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
                Message.of("Name of {0}", Words.own(pin.name())),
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

    private static void addRow(GridPane grid, Comparison.Row row) {
        Stream<Label> cells = IntStream.range(0, row.cells().size())
                .mapToObj(i -> Controls.styled(
                        new Label(Words.say(row.cells().get(i))), row.failing().get(i) ? "problem" : "value"));
        grid.addRow(
                grid.getRowCount(),
                Stream.concat(Stream.of(new RichLabel(row.name().in(Words.translator()))), cells)
                        .toArray(Node[]::new));
    }

    private static String name(String text) {
        if (text.isBlank()) {
            throw InputException.of("give the design a name");
        }
        return text.strip();
    }
}
