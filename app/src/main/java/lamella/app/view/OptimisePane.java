package lamella.app.view;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import lamella.app.control.Controls;
import lamella.app.control.FigurePane;
import lamella.app.control.Picker;
import lamella.app.control.Pointing;
import lamella.app.control.Viewport;
import lamella.app.control.WindowContext;
import lamella.app.session.LatestWorker;
import lamella.app.session.Session;
import lamella.app.session.Words;
import lamella.engine.model.Design;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Numbers;
import lamella.engine.text.Message;
import lamella.studies.chart.Coordinates;
import lamella.studies.export.Export;
import lamella.studies.export.Format;
import lamella.studies.export.Page;
import lamella.studies.figure.Figure;
import lamella.studies.figure.Framing;
import lamella.studies.figure.Notice;
import lamella.studies.optimise.Optimum;
import lamella.studies.optimise.Outcome;
import lamella.studies.optimise.Search;
import lamella.studies.optimise.Shortlist;
import lamella.studies.study.Study;
import lamella.studies.study.View;
import lamella.studies.sweep.Variation;
import lamella.studies.table.Csv;
import lamella.studies.view.OptimiseView;
import org.jspecify.annotations.Nullable;

/** Runs the search while its view is in front, and shows the candidates in a chart and a table. Choosing one applies it. */
final class OptimisePane extends VBox implements ViewTab.RunPane {
    /** What the pane shows of an outcome. */
    private enum Face {
        ANSWER("The answer"),
        TRADE_OFF("Trade-off chart"),
        CANDIDATES("All candidates");

        private final String label;

        Face(String label) {
            this.label = label;
        }
    }

    private final WindowContext context;
    private final Session session;
    private final LatestWorker worker;
    private final FigurePane pane;
    private final FigurePane frontPane;
    private final FigurePane answerPane;
    private final Brushing brushing;
    private final CandidateTable table;
    private final Label count = Controls.named(Controls.caption(""), "candidate-count", "Number of candidates");
    private final Picker<Face> faces =
            new Picker<Face>("optimise-show", "What is shown", face -> face.label, face -> turn()).wide(12);
    private final Button client;
    private final AnswerCard card;
    private final Button apply;
    private final Button run;
    private final Button clear;
    private @Nullable Coordinates found;
    private @Nullable Shortlist shortlist;
    private List<Object> asked = List.of();
    private int chosen = -1;
    private int best;

    OptimisePane(WindowContext context) {
        this.context = context;
        session = context.session();
        worker = new LatestWorker(context.activity());
        getStyleClass().add("optimise");
        pane = context.figurePane("candidates-chart", "Candidates in parallel coordinates");
        frontPane = context.figurePane("front-chart", "Trade-off between the objectives");
        answerPane = context.figurePane("shortlist", "The best design and its alternatives");
        Stream.of(frontPane, answerPane)
                .forEach(chart -> Pointing.install(chart, new Viewport(chart, new SimpleBooleanProperty()), design -> {
                    if (found != null) {
                        apply(design);
                    }
                }));
        faces.show(List.of(Face.values()), Face.ANSWER);
        client = Controls.button("client-page", "Page for a client…", this::exportPage);
        brushing = new Brushing(pane, this::paint, this::filter);
        table = new CandidateTable(this::choose);
        apply = Controls.styled(Controls.button("apply-best", "Apply the best", () -> choose(best)), "accent");
        run = Controls.button("run-search", "Search again", this::search);
        clear = Controls.button("clear-brushes", "Clear brushes", brushing::clear);
        card = new AnswerCard(context, apply);
        StackPane charts = Controls.growing(new StackPane(pane, frontPane, answerPane));
        table.prefHeightProperty().bind(heightProperty().multiply(0.22));
        table.setMinHeight(USE_PREF_SIZE);
        count.setMinWidth(0);
        faces.setMinWidth(USE_PREF_SIZE);
        context.appearance().onChange(this::turn);
        turn();
        getChildren()
                .addAll(
                        card,
                        charts,
                        Controls.styled(Controls.row(run, faces, client, clear, count), "actions"),
                        table);
        session.follow(study -> {
            if (study.views().shown() == View.OPTIMISE && !question(study).equals(asked)) {
                search();
            } else if (study.views().shown() == View.OPTIMISE && faces.getValue() == Face.TRADE_OFF) {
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
                .map(coordinates -> faces.getValue() == Face.ANSWER && shortlist != null
                        ? OptimiseView.shortlist(session.study(), shortlist)
                        : faces.getValue() == Face.TRADE_OFF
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
        Stream.of(table, apply, client, pane, frontPane, answerPane).forEach(node -> node.setDisable(true));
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
                Shortlist few = OptimiseView.hasShortlist(outcome) ? Shortlist.of(outcome, job) : null;
                Optional<Optimum> optimum =
                        outcome.best().filter(one -> few != null).map(one -> Optimum.of(outcome, one, study.display()));
                answer = () -> {
                    show(coordinates, few);
                    optimum.ifPresentOrElse(
                            one -> card.show(one, Objects.requireNonNull(few)),
                            () -> card.say(
                                    outcome.front().isEmpty()
                                            ? "No design qualifies"
                                            : Message.of(
                                                    "Designs on the Pareto front: {0}",
                                                    Numbers.count(
                                                            outcome.front().size())),
                                    outcome.front().isEmpty()
                                            ? Message.join(" ", outcome.sentences())
                                            : "None is better than another in both objectives. Choose one in the chart or the table."));
                };
            } catch (InputException e) {
                answer = () -> showNotice(
                        Message.of("This cannot be searched: {0}", Words.own(Words.plain(e.message()))), false);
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

    private void showNotice(Object notice, boolean mayRetry) {
        Stream.of(pane, frontPane, answerPane).forEach(chart -> {
            chart.setDisable(false);
            chart.show(new Notice(Message.verbatim(Words.say(notice))));
        });
        table.getItems().clear();
        card.say("No answer", "");
        count.setText("");
        Controls.show(run, mayRetry);
    }

    private void show(Coordinates coordinates, @Nullable Shortlist few) {
        boolean hadAnswer = shortlist != null;
        shortlist = few;
        Outcome outcome = coordinates.outcome();
        found = coordinates;
        chosen = -1;
        Stream.of(table, client, pane, frontPane, answerPane).forEach(node -> node.setDisable(false));

        table.describe(outcome, session.study().display());
        // What the user has turned to stays, from one search to the next.
        faces.show(
                Stream.of(Face.values())
                        .filter(face -> face != Face.ANSWER || few != null)
                        .toList(),
                few != null
                        ? hadAnswer ? faces.getValue() : Face.ANSWER
                        : outcome.best().isPresent() ? Face.TRADE_OFF : Face.CANDIDATES);
        brushing.clear();
        turn();
    }

    private FigurePane inFront() {
        return switch (faces.getValue()) {
            case ANSWER -> answerPane;
            case TRADE_OFF -> frontPane;
            case CANDIDATES -> pane;
        };
    }

    private void turn() {
        Stream.of(pane, frontPane, answerPane).forEach(chart -> chart.setVisible(chart.equals(inFront())));
        boolean presenting = context.appearance().presenting().get();
        Controls.show(table, !presenting && faces.getValue() != Face.ANSWER);
        Controls.show(count, !presenting);
        Controls.show(client, !presenting && faces.getValue() == Face.ANSWER);
        paint();
        filter();
    }

    private void paint() {
        figure().ifPresent(inFront()::show);
    }

    private void exportPage() {
        Study study = session.study();
        Export page = new Export(Page.Preset.PAGE.page(), Csv.COMMA, Framing.AUTOMATIC);
        context.ifSound(() -> figure().ifPresent(figure -> context.chooser()
                .save(
                        Words.say("Page for a client"),
                        session.origin().get().name() + "-comparison",
                        List.of(Format.PDF.key()))
                .ifPresent(file -> context.write(file, job -> page.write(figure, study, file)))));
    }

    /** Only what was varied and is in use, so that another scheme's sizes stay as they were. */
    private void apply(Design picked) {
        session.edit(study -> {
            Design design = study.design();
            for (Variation variable : study.views().search().variables()) {
                design = picked.uses(variable.parameter())
                        ? design.with(variable.parameter(), picked.get(variable.parameter()))
                        : design;
            }
            return study.with(design);
        });
    }

    private void filter() {
        Controls.show(clear, !brushing.brushes().isEmpty());
        if (found != null) {
            BitSet within = found.within(brushing.brushes());
            table.show(within);
            best = within.nextSetBit(0); // candidates come best first
            apply.setDisable(best < 0 || !found.outcome().candidates().get(best).acceptable());
            apply.setText(Words.say(brushing.brushes().isEmpty() ? "Apply the best" : "Apply the best of these"));
            apply.setAccessibleText(apply.getText());
            count.setText(Words.say(
                    faces.getValue() == Face.ANSWER
                            ? "Click a row to take its design."
                            : brushing.brushes().isEmpty()
                                    ? Message.of(
                                            faces.getValue() == Face.TRADE_OFF
                                                    ? "{0} candidates. Click the front to apply one."
                                                    : "{0} candidates. Drag along an axis to filter.",
                                            Numbers.count(within.cardinality()))
                                    : Message.of(
                                            "{0} of {1} candidates",
                                            Numbers.count(within.cardinality()),
                                            Numbers.count(
                                                    found.outcome().candidates().size()))));
        }
    }

    private void choose(int candidate) {
        if (found != null) {
            Design design = found.outcome().design(found.outcome().candidates().get(candidate));
            chosen = candidate;
            apply(design);
            paint();
        }
    }
}
