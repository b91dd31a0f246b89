package lamella.app.view;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import lamella.app.control.Controls;
import lamella.app.control.WindowContext;
import lamella.app.session.Words;
import lamella.engine.model.Design;
import lamella.engine.model.Scalar;
import lamella.engine.quantity.InputException;
import lamella.engine.text.Message;
import lamella.studies.study.Settings;
import lamella.studies.sweep.Variant;

/** Edits named variants: each is a curve with settings of its own. */
final class VariantsDialog {
    private record Line(TextField name, TextField settings) {}

    private VariantsDialog() {}

    static void show(WindowContext context, List<Variant> variants, Consumer<List<Variant>> accepted) {
        Design design = context.session().design();
        List<Line> lines = new ArrayList<>();
        VBox rows = Controls.styled(new VBox(), "form");
        Consumer<Variant> add = variant -> {
            Line line = new Line(
                    Controls.named(
                            new TextField(variant.name()), "variant-name-" + lines.size(), "Name of the variant"),
                    Controls.growing(Controls.named(
                            new TextField(text(variant.settings())),
                            "variant-settings-" + lines.size(),
                            "Settings of the variant")));
            line.settings.setPrefColumnCount(34);
            line.settings.setPromptText(Words.say("key=value key=value"));
            HBox row = Controls.row(line.name, line.settings);
            row.getChildren().add(Controls.button("variant-remove-" + lines.size(), "Remove", () -> {
                lines.remove(line);
                rows.getChildren().remove(row);
            }));
            lines.add(line);
            rows.getChildren().add(row);
        };
        Scalar example = design.model().leading().get(0);
        (variants.isEmpty()
                        ? List.of(
                                new Variant(Words.say("As it is"), Map.of()),
                                new Variant(Words.say("Other"), Map.of(example.key(), design.text(example))))
                        : variants)
                .forEach(add);
        ScrollPane scroll = Controls.growing(Controls.scrolling(rows));
        scroll.setPrefViewportHeight(200);
        context.form("Named variants")
                .say(
                        "Each variant is a curve. Its settings, written key=value, are laid over the study's. Point at a slider's name to see its key.")
                .add(scroll)
                .add(Controls.button(
                        "variant-add",
                        "Add a variant",
                        () -> add.accept(
                                new Variant(Words.say(Message.of("Variant {0}", lines.size() + 1)), Map.of()))))
                .ask(
                        "Apply",
                        () -> accepted.accept(lines.stream()
                                .map(line -> variant(line, design))
                                .toList()));
    }

    private static String text(Map<String, String> settings) {
        return settings.entrySet().stream()
                .map(setting -> setting.getKey() + "=" + setting.getValue().replaceAll("(?<=\\d) ", ""))
                .collect(Collectors.joining("  "));
    }

    private static Variant variant(Line line, Design design) {
        String name = line.name.getText().strip();
        if (name.isEmpty()) {
            throw InputException.of("give each variant a name");
        }
        try {
            List<String> words = Stream.of(line.settings.getText().strip().split("\\s+(?=[\\w-]+=)", -1))
                    .filter(word -> !word.isEmpty())
                    .toList();
            Design applied = Settings.apply(design, words);
            Map<String, String> settings = new LinkedHashMap<>();
            words.stream()
                    .map(word -> design.model().parameter(word.split("=", 2)[0].strip()))
                    .forEach(parameter -> settings.put(parameter.key(), applied.text(parameter)));
            return new Variant(name, settings);
        } catch (InputException e) {
            throw e.at(name);
        }
    }
}
