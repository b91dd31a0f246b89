package lamella.app.verdict;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.VBox;
import lamella.app.control.Controls;
import lamella.app.control.RichLabel;
import lamella.app.control.Staleness;
import lamella.app.control.Tile;
import lamella.app.control.WindowContext;
import lamella.app.session.LatestWorker;
import lamella.app.session.Words;
import lamella.engine.model.Result;
import lamella.engine.model.SecondOpinion;
import lamella.engine.text.Message;
import lamella.studies.figure.Text;
import lamella.studies.language.Translator;
import lamella.studies.study.Study;
import lamella.studies.sweep.Verdicts;

/** What a verdict covers: the second opinion, and a line that opens on what is assumed or not checked. */
final class Coverage extends VBox {
    private final RichLabel opinion = new RichLabel(Text.EMPTY, "note");
    private final VBox opinionBox = Controls.styled(new Tile(opinion), "notes");
    private final VBox list = Controls.styled(new Tile(), "notes");
    private final TitledPane unchecked =
            Controls.named(new TitledPane("", list), "unchecked", "Assumed or not checked");
    private List<String> sentences = List.of();

    /** {@code doubted} is told the second opinion's result while it fails a design that passes. */
    Coverage(WindowContext context, Consumer<Optional<Result>> doubted) {
        opinion.setId("second-opinion");
        unchecked.setMinWidth(0);
        unchecked.setAnimated(false);
        unchecked.setExpanded(false);
        unchecked.getStyleClass().add("unchecked");
        unchecked.expandedProperty().addListener((property, was, is) -> fill());
        Controls.show(opinionBox, false);
        getChildren().addAll(opinionBox, unchecked);

        // On a worker of its own, since it can be far slower than the verdict.
        LatestWorker worker = LatestWorker.unhurried(context.activity());
        Staleness staleness = new Staleness(stale -> opinionBox.setOpacity(stale ? 0.4 : 1));
        context.session().follow(Study::design, design -> {
            staleness.asked();
            worker.submit(() -> {
                Optional<SecondOpinion> second = design.secondOpinion();
                Optional<Result> against =
                        second.filter(one -> one.contradicts(design.evaluate())).map(SecondOpinion::result);
                context.activity().pacer().deliver(() -> {
                    second.ifPresent(one -> opinion.show(Text.verbatim(Words.say(Verdicts.of(one)))));
                    List<String> classes = against.isPresent() ? List.of("notes", "warnings") : List.of("notes");
                    if (!opinionBox.getStyleClass().equals(classes)) { // setting them restyles the box
                        opinionBox.getStyleClass().setAll(classes);
                    }
                    Controls.show(opinionBox, second.isPresent());
                    doubted.accept(against);
                    staleness.answered(design.equals(context.session().design()));
                });
            });
        });
    }

    void show(Result result, Translator translator) {
        sentences = result.assumptions().stream().map(translator::say).toList();
        unchecked.setText(translator.say(Message.of("Assumed or not checked ({0})", sentences.size())));
        Controls.show(unchecked, !sentences.isEmpty());
        fill();
    }

    private void fill() {
        List<String> shown = unchecked.isExpanded() ? sentences : List.of();
        VerdictPanel.resize(list, shown.size(), () -> new RichLabel(Text.EMPTY, "note"));
        for (int i = 0; i < shown.size(); i++) {
            ((RichLabel) list.getChildren().get(i)).show(Text.verbatim(shown.get(i)));
        }
    }
}
