package lamella.app.view;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import lamella.app.control.Controls;
import lamella.app.control.RichLabel;
import lamella.app.control.Tile;
import lamella.app.control.WindowContext;
import lamella.app.session.LatestWorker;
import lamella.engine.model.Result;
import lamella.engine.text.Message;
import lamella.studies.figure.Text;
import lamella.studies.optimise.Optimum;
import lamella.studies.study.Study;
import lamella.studies.sweep.Verdicts;
import org.jspecify.annotations.Nullable;

/** The optimiser's answer, first and large: the design, its saving, what keeps it from being better, and what it was not checked for. */
final class AnswerCard extends Tile {
    private final RichLabel headline = new RichLabel(Text.EMPTY, "answer-headline");
    private final RichLabel saving = new RichLabel(Text.EMPTY);
    private final RichLabel obstacles = new RichLabel(Text.EMPTY, "answer-detail");
    private final Hyperlink unchecked =
            Controls.named(new Hyperlink(), "optimum-unchecked", "What the optimum was not checked for");
    private final WindowContext context;
    private final LatestWorker worker;
    private @Nullable Optimum optimum;

    AnswerCard(WindowContext context, Node apply) {
        this.context = context;
        worker = new LatestWorker(context.activity());
        getStyleClass().add("optimum");
        headline.setId("optimum");
        saving.setId("saving");
        obstacles.setId("obstacles");
        headline.setPrefWidth(60);
        getChildren().addAll(Controls.row(Controls.growing(headline), apply), saving, obstacles, unchecked);
        unchecked.setOnAction(event -> listUnchecked());
        context.session().follow(Study::design, design -> compare());
    }

    /** Where there is no optimum to show. */
    void say(String title, String detail) {
        optimum = null;
        headline.show(Text.plain(title).bold());
        saving.show(Text.verbatim(detail));
        Stream.of(obstacles, unchecked).forEach(part -> Controls.show(part, false));
    }

    void show(Optimum found) {
        optimum = found;
        headline.show(
                Text.prose(found.settings(context.session().study().display())).bold());
        List<Message> details = new ArrayList<>(found.obstacles());
        found.second().map(Verdicts::of).ifPresent(details::add);
        obstacles.show(Text.prose(Message.join(" ", details)));
        Controls.show(obstacles, !details.isEmpty());
        unchecked.setText(
                "Assumed or not checked (" + found.result().unchecked().size() + ")…");
        Controls.show(unchecked, !found.result().unchecked().isEmpty());
        compare();
    }

    private void compare() {
        Optimum shown = optimum;
        Study study = context.session().study();
        if (shown != null && shown.design().model().equals(study.model())) {
            worker.submit(() -> {
                Result result = shown.result();
                Text text = Text.prose(shown.figure(study.display()))
                        .bold()
                        .plus(Text.verbatim((result.governing().isPresent() ? " at η = " + Verdicts.figure(result) : "")
                                + ". " + shown.against(study.design(), study.display())));
                Platform.runLater(() -> {
                    if (shown.equals(optimum)) {
                        saving.show(text);
                    }
                });
            });
        }
    }

    private void listUnchecked() {
        if (optimum != null) {
            VBox list = Controls.styled(new VBox(), "form");
            optimum.result()
                    .unchecked()
                    .forEach(line -> list.getChildren().add(new RichLabel(Text.verbatim("•  " + line))));
            ScrollPane scroll = Controls.growing(Controls.scrolling(list));
            scroll.setPrefViewportWidth(560);
            scroll.setPrefViewportHeight(260);
            context.form("What the optimum assumes")
                    .say("An optimiser makes use of whatever is not checked.")
                    .add(scroll)
                    .offer("Close", List.of());
        }
    }
}
