package lamella.app.sheet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import lamella.app.control.Controls;
import lamella.app.control.Picker;
import lamella.app.control.WindowContext;
import lamella.app.session.Words;
import lamella.engine.Catalogue;
import lamella.engine.model.Choice;
import lamella.engine.model.Declared;
import lamella.engine.model.Model;
import lamella.engine.model.Parameter;
import lamella.engine.model.Part;
import lamella.engine.model.Prices;
import lamella.engine.model.Quantity;
import lamella.engine.model.Scalar;
import lamella.engine.model.Script;
import lamella.engine.model.Value;
import lamella.engine.quantity.Spelling;
import lamella.engine.quantity.Unit;
import lamella.studies.file.PartEdits;
import lamella.studies.study.Study;
import lamella.studies.sweep.Target;

/** Adds a part to the study and links it, with no need of the editor. */
public final class PartDialogs {
    private PartDialogs() {}

    /** Goes on to its links. */
    public static void add(WindowContext context) {
        TextField name = Controls.named(new TextField(), "part-name", "Name");
        TextField count = Controls.named(new TextField("1"), "part-count", "How many");
        Picker<Model> model = new Picker<Model>(
                "part-model", "Model", Model::title, chosen -> name.setPromptText(Words.title(chosen.title())));
        List<Model> models = Catalogue.models().stream()
                .filter(one -> !one.checks().isEmpty())
                .toList();
        model.show(models, models.get(0));
        name.setPromptText(Words.title(models.get(0).title()));
        context.form("Add a part")
                .say(
                        "The study becomes a building of parts, whose checks, timber, cost and carbon are put together. The count may be a formula.")
                .line("Model", Controls.growing(model))
                .line("Name", name)
                .line("How many", count)
                .ask("Add", () -> {
                    context.session()
                            .edit(study -> PartEdits.add(study, model.getValue(), name.getText(), count.getText()));
                    Platform.runLater(() -> link(context));
                });
    }

    /** Every parameter of one part that is in use or linked, each with the formula that it follows. */
    public static void link(WindowContext context) {
        Study study = context.session().study();
        List<Part> parts = study.model().script().map(Script::parts).orElse(List.of());
        Map<String, String> typed = new LinkedHashMap<>();
        GridPane grid = Controls.styled(new GridPane(), "form-grid");
        Picker<Part> part =
                new Picker<Part>("link-part", "Part", Part::label, chosen -> fill(grid, study, chosen, typed));
        Part last = parts.get(parts.size() - 1);
        part.show(parts, last);
        fill(grid, study, last, typed);
        ScrollPane scroll = Controls.growing(Controls.scrolling(grid));
        scroll.setPrefViewportHeight(360);
        scroll.setPrefViewportWidth(700);
        context.form("Link a part")
                .say(
                        "A linked parameter follows a formula, such as a reaction of the part above. Leave a field empty to keep its slider.")
                .line("Part", Controls.growing(part))
                .add(scroll)
                .ask(
                        "Apply",
                        () -> context.session().edit(now -> {
                            Study linked = now;
                            for (Map.Entry<String, String> link : typed.entrySet()) {
                                linked = PartEdits.link(linked, link.getKey(), link.getValue());
                            }
                            return linked;
                        }));
    }

    private static void fill(GridPane grid, Study study, Part part, Map<String, String> typed) {
        grid.getChildren().clear();
        Model whole = study.model();
        List<Part> parts = whole.script().orElseThrow().parts();
        List<Declared> sources = Stream.of(whole.inputs(), whole.values())
                .<Declared>flatMap(List::stream)
                .filter(one -> study.design().uses(one)
                        && whole.partOf(one)
                                .map(other -> parts.indexOf(other) < parts.indexOf(part))
                                .orElse(!(one instanceof Value) && !Prices.RATES.contains(one)))
                .toList();
        for (Parameter own : part.model().parameters()) {
            String key = part.key(own.key());
            String formula = typed.getOrDefault(key, PartEdits.formula(study, key));
            boolean inUse = Spelling.find(key, whole.parameters(), Parameter::key)
                    .filter(study.design()::uses)
                    .isPresent();
            if (own instanceof Scalar && (inUse || !formula.isEmpty())) {
                TextField field = Controls.named(Controls.growing(new TextField(formula)), "link-" + key, own.label());
                field.textProperty().addListener((property, old, now) -> typed.put(key, now));
                Picker<Declared> source = new Picker<Declared>(
                        "link-source-" + key,
                        "What it follows",
                        Declared::label,
                        one -> field.setText(
                                "{" + (one instanceof Value value ? new Target(value).key(whole) : one.key()) + "}"));
                source.show(sources.stream().filter(one -> suits(one, own)).toList(), null);
                source.setPromptText(Words.say("follow…"));
                source.setStyle("-fx-pref-width: 9em;");
                source.setDisable(source.getItems().isEmpty());
                Label label = Controls.paragraph(own.label());
                label.setStyle("-fx-pref-width: 17em;");
                GridPane.setHgrow(field, Priority.ALWAYS);
                grid.addRow(grid.getRowCount(), label, field, source);
            }
        }
    }

    /** Of the same dimension, or a choice of the same name. */
    private static boolean suits(Declared source, Parameter own) {
        if (own instanceof Quantity number) {
            Unit unit = source instanceof Value value
                    ? value.unit()
                    : source instanceof Quantity other ? other.unit() : null;
            return unit != null && unit.dimension().equals(number.unit().dimension());
        }
        return source instanceof Choice<?> && ("." + source.key()).endsWith("." + own.key());
    }
}
