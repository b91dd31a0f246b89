package lamella.app.view;

import java.util.List;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import lamella.app.control.Controls;
import lamella.app.control.RichLabel;
import lamella.app.control.Tile;
import lamella.app.control.WindowContext;
import lamella.app.session.LatestWorker;
import lamella.app.session.Words;
import lamella.engine.text.Message;
import lamella.studies.figure.Text;
import lamella.studies.optimise.Optimum;
import lamella.studies.optimise.Shortlist;
import lamella.studies.study.Study;
import lamella.studies.sweep.Verdicts;
import org.jspecify.annotations.Nullable;

/** The optimiser's answer, first and large: the design, its saving, what keeps it from being better, and what it was not checked for. */
final class AnswerCard extends Tile {
    private final RichLabel headline = new RichLabel(Text.EMPTY, "answer-headline");
    private final RichLabel saving = new RichLabel(Text.EMPTY);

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

        headline.setPrefWidth(60);
        unchecked.setMinWidth(USE_PREF_SIZE);
        getChildren().addAll(Controls.row(Controls.growing(headline), unchecked, apply), saving);
        unchecked.setOnAction(event -> listUnchecked());
        context.session().follow(Study::design, design -> compare());
    }

    /** Where there is no optimum to show. */
    void say(Object title, Object detail) {
        optimum = null;
        headline.show(Text.plain(Words.say(title)).bold());
        saving.show(Text.verbatim(Words.say(detail)));
        Controls.show(unchecked, false);
    }

    /** The rows below give the sizes and figures, so this says only what they do not. */
    void show(Optimum found, Shortlist list) {
        optimum = found;
        headline.show(Text.prose(
                        list.isOfSchemes()
                                ? Message.of(
                                        "{0}: {1}",
                                        "Best", list.options().get(0).name())
                                : found.settings(context.session().study().display()))
                .in(Words.translator())
                .bold());

        unchecked.setText(Words.say(Message.of(
                "Why, and what is not checked ({0})…",
                found.result().unchecked().size())));
        Controls.show(unchecked, true);
        compare();
    }

    private void compare() {
        Optimum shown = optimum;
        Study study = context.session().study();
        if (shown != null && shown.design().model().equals(study.model())) {
            worker.submit(() -> {
                Text text = Text.prose(Message.of(
                        "{0}. {1}", shown.figure(study.display()), shown.against(study.design(), study.display())));
                Platform.runLater(() -> {
                    if (shown.equals(optimum)) {
                        saving.show(text.in(Words.translator()));
                    }
                });
            });
        }
    }

    private void listUnchecked() {
        if (optimum != null) {
            VBox list = Controls.styled(new VBox(), "form");
            List<Message> obstacles = Stream.concat(
                            optimum.obstacles().stream(), optimum.second().map(Verdicts::of).stream())
                    .toList();
            list.getChildren()
                    .addAll(
                            Controls.styled(new Label(Words.say("Why it is no better")), "heading"),
                            Controls.named(
                                    new RichLabel(Text.prose(
                                                    obstacles.isEmpty()
                                                            ? Message.join(
                                                                    " ",
                                                                    optimum.outcome()
                                                                            .sentences())
                                                            : Message.join(" ", obstacles))
                                            .in(Words.translator())),
                                    "obstacles",
                                    "Why it is no better"),
                            Controls.styled(new Label(Words.say("Assumed or not checked")), "heading"));
            optimum.result()
                    .assumptions()
                    .forEach(line -> list.getChildren().add(new RichLabel(Text.verbatim("•  " + Words.say(line)))));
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
