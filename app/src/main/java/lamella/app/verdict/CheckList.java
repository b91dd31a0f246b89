package lamella.app.verdict;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.VBox;
import lamella.app.control.Controls;
import lamella.engine.model.Check;
import lamella.engine.model.Part;
import lamella.engine.model.Result;
import lamella.engine.quantity.Numbers;
import lamella.engine.text.Message;
import lamella.studies.language.Translator;

/** A bar for each check. Those of a part fold away under its heading, which gives the largest of them. */
final class CheckList extends VBox {
    /** By their names, which outlast an edit of a sheet. */
    private final Map<List<String>, CheckBar> bars = new HashMap<>();

    private final Map<String, TitledPane> parts = new HashMap<>();
    private Translator translator = Translator.ENGLISH;

    CheckList() {
        getStyleClass().add("bars");
    }

    void show(Result result, Translator language) {
        if (!language.equals(translator)) {
            translator = language;
            bars.clear();
        }
        Map<Optional<Part>, List<Check>> byPart = new LinkedHashMap<>();
        result.checks()
                .keySet()
                .forEach(check -> byPart.computeIfAbsent(
                                result.design().model().partOf(check), part -> new ArrayList<>())
                        .add(check));
        List<Node> rows = new ArrayList<>();
        Set<CheckBar> used = new HashSet<>();
        byPart.forEach((part, checks) -> {
            List<CheckBar> own =
                    checks.stream().map(check -> bar(check, part, result)).toList();
            used.addAll(own);
            part.ifPresentOrElse(
                    one -> rows.add(pane(
                            one,
                            own,
                            checks.stream()
                                    .mapToDouble(check -> result.checks().getOrDefault(check, 0.0))
                                    .max()
                                    .orElse(0))),
                    () -> rows.addAll(own));
        });
        bars.values().retainAll(used);
        fill(this, rows);
        Controls.show(this, !rows.isEmpty());
    }

    private CheckBar bar(Check check, Optional<Part> part, Result result) {
        CheckBar bar = bars.computeIfAbsent(
                List.of(check.key(), check.label()),
                names ->
                        new CheckBar(check, part.map(one -> one.ownLabel(check)).orElse(check.label()), translator));
        bar.show(result.checks().getOrDefault(check, 0.0), result.governing().equals(Optional.of(check)));
        return bar;
    }

    private TitledPane pane(Part part, List<CheckBar> own, double largest) {
        TitledPane pane = parts.computeIfAbsent(part.name(), name -> {
            TitledPane made = Controls.named(
                    Controls.styled(new TitledPane("", Controls.styled(new VBox(), "bars")), "part-checks"),
                    "checks-" + name,
                    part.label());
            made.setAnimated(false);
            made.setMnemonicParsing(false);
            made.setExpanded(false);
            return made;
        });
        pane.setText(translator.say(
                part.about(Message.of("{0} {1}", Numbers.utilisation(largest, 2), largest > 1 ? "fails" : "passes"))));
        pane.setAccessibleText(pane.getText());
        pane.pseudoClassStateChanged(CheckBar.FAILS, largest > 1);
        fill((VBox) pane.getContent(), own);
        return pane;
    }

    private static void fill(VBox box, List<? extends Node> rows) {
        if (!box.getChildren().equals(rows)) {
            box.getChildren().setAll(rows);
        }
    }
}
