package lamella.app.view;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import lamella.app.control.Controls;
import lamella.app.control.FigurePane;
import lamella.app.control.Pointing;
import lamella.app.control.Viewport;
import lamella.app.control.WindowContext;
import lamella.app.session.LatestWorker;
import lamella.app.session.Session;
import lamella.engine.model.Design;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Numbers;
import lamella.engine.text.Message;
import lamella.studies.chart.Coordinates;
import lamella.studies.figure.Figure;
import lamella.studies.figure.Notice;
import lamella.studies.optimise.Optimum;
import lamella.studies.optimise.Outcome;
import lamella.studies.optimise.Search;
import lamella.studies.study.Study;
import lamella.studies.study.View;
import lamella.studies.sweep.Variation;
import lamella.studies.sweep.Wording;
import lamella.studies.view.OptimiseView;
import org.jspecify.annotations.Nullable;

/** Runs the search while its view is in front, and shows the candidates in a chart and a table. Choosing one applies it. */
final class OptimisePane extends VBox implements ViewTab.RunPane {
    private final Session session;
    private final LatestWorker worker;
    private final FigurePane pane;
    private final FigurePane frontPane;
    private final Brushing brushing;
    private final CandidateTable table;
    private final Label count = Controls.named(Controls.caption(""), "candidate-count", "Number of candidates");
    private final ToggleButton front =
            Controls.named(new ToggleButton("Trade-off chart"), "show-front", "Show the trade-off chart");
    private final AnswerCard card;
    private final Button apply;
    private final Button run;
    private final Button clear;
    private @Nullable Coordinates found;
    private List<Object> asked = List.of();
    private int chosen = -1;
    private int best;

    OptimisePane(WindowContext context) {
        session = context.session();
        worker = new LatestWorker(context.activity());
        getStyleClass().add("optimise");
        pane = context.figurePane("candidates-chart", "Candidates in parallel coordinates");
        frontPane = context.figurePane("front-chart", "Trade-off between the objectives");
        Pointing.install(frontPane, new Viewport(frontPane, new SimpleBooleanProperty()), design -> {
            if (found != null) {
                session.edit(study -> study.with(design));
            }
        });
        frontPane.visibleProperty().bind(front.selectedProperty());
        pane.visibleProperty().bind(front.selectedProperty().not());
        front.selectedProperty().addListener((property, was, is) -> {
            paint();
            filter();
        });
        brushing = new Brushing(pane, this::paint, this::filter);
        table = new CandidateTable(this::choose);
        apply = Controls.styled(Controls.button("apply-best", "Apply the best", () -> choose(best)), "accent");
        run = Controls.button("run-search", "Search again", this::search);
        clear = Controls.button("clear-brushes", "Clear brushes", brushing::clear);
        card = new AnswerCard(context, apply);
        StackPane charts = Controls.growing(new StackPane(pane, frontPane));
        table.prefHeightProperty().bind(heightProperty().multiply(0.22));
        table.setMinHeight(USE_PREF_SIZE);
        count.setMinWidth(0);
        front.setMinWidth(USE_PREF_SIZE);
        Runnable makeRoom = () -> Stream.of(table, count)
                .forEach(node ->
                        Controls.show(node, !context.appearance().presenting().get()));
        context.appearance().onChange(makeRoom);
        makeRoom.run();
        getChildren().addAll(card, charts, Controls.styled(Controls.row(run, front, clear, count), "actions"), table);
        session.follow(study -> {
            if (study.views().shown() == View.OPTIMISE && !question(study).equals(asked)) {
                search();
            } else if (study.views().shown() == View.OPTIMISE && front.isSelected()) {
                paint(); // the ring follows the sliders
            }
        });
    }

    @Override
    public Node node() {
        return this;
    }

    /** With its brushes. */
    @Override
    public Optional<Figure> figure() {
        return Optional.ofNullable(found)
                .map(coordinates -> front.isSelected()
                        ? OptimiseView.front(session.study(), coordinates.outcome())
                        : OptimiseView.parallel(session.study(), coordinates, brushing.brushes(), chosen));
    }

    /** All that the outcome depends on. The varied parameters are no part of it, so applying a candidate starts no search. */
    private static List<Object> question(Study study) {
        Search search = study.views().search();
        Map<String, String> fixed = study.design().settings();
        search.variables().stream()
                .filter(variable -> variable.kind() != Variation.Kind.AROUND)
                .forEach(variable -> fixed.remove(variable.parameter().key()));
        return List.of(study.model(), search, fixed, study.display());
    }

    private void search() {
        Study study = session.study();
        List<Object> question = question(study);
        asked = question;
        found = null; // the candidates on show belong to another design, and must not be applied to this one
        Stream.of(table, apply, pane, frontPane).forEach(node -> node.setDisable(true));
        Controls.show(run, false);
        count.setText("");
        card.say("Searching…", "");
        worker.submit((job, pastQuickStage) -> {
            Runnable answer = () -> showNotice("The search was stopped.", true);
            try {
                pastQuickStage.run();
                Coordinates coordinates =
                        new Coordinates(study.views().search().run(study.design(), job), study.display());
                Outcome outcome = coordinates.outcome();
                Optional<Optimum> optimum = outcome.best()
                        .filter(one -> outcome.search().objectives().size() == 1)
                        .map(one -> Optimum.of(outcome, one, study.display()));
                answer = () -> {
                    show(coordinates);
                    optimum.ifPresentOrElse(
                            card::show,
                            () -> card.say(
                                    outcome.front().isEmpty()
                                            ? "No design qualifies"
                                            : "Designs on the Pareto front: "
                                                    + Numbers.count(
                                                            outcome.front().size()),
                                    outcome.front().isEmpty()
                                            ? outcome.verdict()
                                            : "None is better than another in both objectives. Choose one in the chart or the table."));
                };
            } catch (InputException e) {
                answer =
                        () -> showNotice("This cannot be searched: " + Wording.plain(e.reason(), study.model()), false);
            } finally {
                Runnable last = answer;
                Platform.runLater(() -> {
                    if (asked == question) {
                        last.run();
                    }
                });
            }
        });
    }

    private void showNotice(String notice, boolean mayRetry) {
        Stream.of(pane, frontPane).forEach(chart -> {
            chart.setDisable(false);
            chart.show(new Notice(Message.verbatim(notice)));
        });
        table.getItems().clear();
        card.say("No answer", "");
        count.setText("");
        Controls.show(run, mayRetry);
    }

    private void show(Coordinates coordinates) {
        Outcome outcome = coordinates.outcome();
        found = coordinates;
        chosen = -1;
        Stream.of(table, pane, frontPane).forEach(node -> node.setDisable(false));

        table.describe(outcome, session.study().display());
        front.setSelected(
                outcome.search().objectives().size() == 2 && outcome.best().isPresent());
        brushing.clear();
    }

    private void paint() {
        figure().ifPresent(front.isSelected() ? frontPane::show : pane::show);
    }

    private void filter() {
        Controls.show(clear, !brushing.brushes().isEmpty());
        if (found != null) {
            BitSet within = found.within(brushing.brushes());
            table.show(within);
            best = within.nextSetBit(0); // candidates come best first
            apply.setDisable(best < 0 || !found.outcome().candidates().get(best).acceptable());
            apply.setText(brushing.brushes().isEmpty() ? "Apply the best" : "Apply the best of these");
            apply.setAccessibleText(apply.getText());
            count.setText(
                    brushing.brushes().isEmpty()
                            ? Numbers.count(within.cardinality()) + " candidates. "
                                    + (front.isSelected()
                                            ? "Click the front to apply one."
                                            : "Drag along an axis to filter.")
                            : Numbers.count(within.cardinality()) + " of "
                                    + Numbers.count(found.outcome().candidates().size()) + " candidates");
        }
    }

    private void choose(int candidate) {
        if (found != null) {
            Design design = found.outcome().design(found.outcome().candidates().get(candidate));
            chosen = candidate;
            session.edit(study -> study.with(design));
            paint();
        }
    }
}
