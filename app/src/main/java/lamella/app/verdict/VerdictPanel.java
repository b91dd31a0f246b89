package lamella.app.verdict;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import lamella.app.control.Controls;
import lamella.app.control.FigurePane;
import lamella.app.control.RichLabel;
import lamella.app.control.Staleness;
import lamella.app.control.Tile;
import lamella.app.control.WindowContext;
import lamella.app.session.LatestWorker;
import lamella.app.session.Session;
import lamella.app.session.Words;
import lamella.engine.model.Note;
import lamella.engine.model.Result;
import lamella.engine.model.Status;
import lamella.engine.model.Value;
import lamella.engine.quantity.Numbers;
import lamella.engine.text.Message;
import lamella.studies.drawing.SketchFigure;
import lamella.studies.figure.Captioned;
import lamella.studies.figure.Figure;
import lamella.studies.figure.Notice;
import lamella.studies.figure.Text;
import lamella.studies.language.Translator;
import lamella.studies.study.Lessons;
import lamella.studies.study.Sheets;
import lamella.studies.study.Study;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Verdicts;
import lamella.studies.view.HalfWritten;
import org.jspecify.annotations.Nullable;

/** The live verdict on the current design: a bar for each check, the notes, the values, and a drawing to scale. */
public final class VerdictPanel extends VBox {
    private final WindowContext context;
    private final Label figure = Controls.named(Controls.styled(new Label(), "verdict-figure"), "verdict", "");
    private final RichLabel cause = new RichLabel(Text.EMPTY, "verdict-cause");
    private final VBox banner = Controls.styled(new VBox(figure, cause), "banner");
    private final CheckList bars = new CheckList();
    private final VBox notes = Controls.styled(new Tile(), "notes");
    private final VBox warnings = Controls.styled(new VBox(), "notes", "warnings");
    private final VBox values = Controls.styled(new VBox(), "values");
    private final TitledPane valuesPane =
            Controls.named(new TitledPane(Words.say("Values"), values), "values", "Values");
    private final FigurePane sketch;

    private @Nullable Result result;
    private final Coverage coverage;
    private Optional<Result> doubt = Optional.empty();
    private Optional<Figure> halfWritten = Optional.empty();
    private String lastLit = "";
    private Translator translator = Translator.ENGLISH;

    public VerdictPanel(WindowContext context) {
        this.context = context;
        getStyleClass().add("verdict-panel");
        notes.setId("notes");
        sketch = Controls.styled(context.figurePane("sketch", "Drawing of the current design"), "sketch");
        sketch.prefHeightProperty().bind(heightProperty().multiply(0.3));
        sketch.setMinHeight(USE_PREF_SIZE);
        valuesPane.setAnimated(false);
        valuesPane.expandedProperty().addListener((property, was, is) -> showValues());
        Button pin = Controls.button("pin", "Pin design", () -> Pins.add(context));
        Button compare = Controls.button("compare", "Compare", () -> Pins.compare(context));
        Controls.explain(pin, () -> "Keep this design under a name. Its curves stay behind the live ones.");
        HBox pins = Controls.styled(Controls.row(pin, compare), "pins");
        coverage = new Coverage(context, against -> {
            if (!against.equals(doubt)) {
                doubt = against;
                Optional.ofNullable(result).ifPresent(this::showBanner);
            }
        });
        ScrollPane details = Controls.growing(Controls.scrolling(new VBox(coverage, bars, notes, valuesPane)));
        details.setPrefHeight(0);
        Label pending = Controls.styled(new Label(Words.say("Updating…")), "badge", "pending");
        StackPane.setAlignment(pending, Pos.TOP_RIGHT);
        StackPane.setMargin(pending, new Insets(8));
        getChildren().addAll(new StackPane(banner, pending), details, inSight(warnings), pins, sketch);
        Session session = context.session();
        LatestWorker worker = LatestWorker.unhurried(context.activity());
        Staleness staleness =
                new Staleness(stale -> pseudoClassStateChanged(PseudoClass.getPseudoClass("stale"), stale));
        session.follow(Study::design, design -> {
            staleness.asked();
            worker.submit(() -> {
                Result fresh = design.evaluate(design.model().drawings().stream()
                        .filter(drawing -> !drawing.isCostly())
                        .collect(Collectors.toSet()));
                context.activity().pacer().deliver(() -> {
                    show(fresh);
                    staleness.answered(design.equals(session.design()));
                });
            });
        });
        LatestWorker drafts = LatestWorker.unhurried(context.activity());
        session.follow(
                study -> study.get(Sheets.DRAFT).map(draft -> List.of(draft, study.design(), study.display())),
                faulty -> {
                    Study study = session.study();
                    if (faulty.isPresent() || halfWritten.isPresent()) {
                        drafts.submit(() -> {
                            Optional<Figure> figure = HalfWritten.of(study);
                            context.activity().pacer().deliver(() -> {
                                halfWritten = session.study().get(Sheets.DRAFT).isPresent() ? figure : Optional.empty();
                                Controls.show(
                                        sketch,
                                        halfWritten.isPresent()
                                                || !session.study()
                                                        .model()
                                                        .drawings()
                                                        .isEmpty());
                                showSketch();
                            });
                        });
                    }
                });
        session.follow(study -> study.model().checks().isEmpty(), valuesPane::setExpanded);
        session.follow(study -> study.model().drawings().isEmpty(), none -> Controls.show(sketch, !none));
        session.follow(study -> study.pins().size(), count -> {
            compare.setText(Words.say(count == 0 ? "Compare" : Message.of("Compare ({0})", count)));
            compare.setDisable(count == 0);
        });
        session.follow(
                study -> List.of(study.display(), study.get(Sheets.DRAFT).isPresent()),
                parts -> Optional.ofNullable(result).ifPresent(this::show));
        session.follow(study -> Words.translator(), now -> {
            translator = now;
            Optional.ofNullable(result).ifPresent(this::show);
        });
        session.lit().addListener((property, old, key) -> showSketch());
        Runnable keepSecret = () -> {
            pseudoClassStateChanged(PseudoClass.getPseudoClass("secret"), isSecret());
            details.setVisible(!isSecret());
            Optional.ofNullable(result).ifPresent(this::showBanner);
        };
        session.secret().addListener((property, old, now) -> keepSecret.run());
        keepSecret.run();
    }

    private boolean isSecret() {
        return context.session().secret().get().hides(Lessons.Secret.VERDICT);
    }

    private void showBanner(Result fresh) {
        boolean faulty = context.session().study().get(Sheets.DRAFT).isPresent();
        pseudoClassStateChanged(PseudoClass.getPseudoClass("out-of-date"), faulty);
        Status status = faulty ? Status.INVALID : fresh.status();
        for (Status each : Status.values()) {
            banner.pseudoClassStateChanged(PseudoClass.getPseudoClass(each.key()), each == status && !isSecret());
        }
        banner.pseudoClassStateChanged(PseudoClass.getPseudoClass("rule"), fresh.breaksRule() || doubt.isPresent());
        Display display = context.session().study().display();
        if (faulty) {
            figure.setText(translator.say("Out of date"));
            cause.show(words("The sheet has a fault"));
        } else if (isSecret()) {
            figure.setText("?");
            cause.show(words("The verdict comes with the answer."));
        } else if (status == Status.COMPUTED && (fresh.values().isEmpty() || Verdicts.isUncovered(fresh))) {
            figure.setText(translator.say("No checks"));
            cause.show(words("None applies with these settings"));
        } else if (status == Status.COMPUTED) {
            Map.Entry<Value, Double> headline =
                    fresh.values().entrySet().iterator().next();
            figure.setText(translator.say(
                    display.show(headline.getValue(), headline.getKey().unit())));
            cause.show(words(headline.getKey().label()));
        } else if (status == Status.INVALID) {
            figure.setText(translator.say("No result"));
            cause.show(words("The method does not apply"));
        } else {
            figure.setText(translator.say(Message.of(
                    "{0} {1}",
                    Numbers.utilisation(fresh.utilisation().orElseThrow(), 2),
                    status == Status.PASS ? "passes" : "fails")));
            cause.show(Text.prose(Message.join(
                            "; ",
                            List.of(
                                    fresh.governing().orElseThrow().label(),
                                    fresh.breaksRule() ? "breaks a rule" : "",
                                    doubt.filter(second -> status == Status.PASS)
                                            .map(second -> Message.of(
                                                    "fails at {0} by the second opinion",
                                                    Numbers.utilisation(
                                                            second.utilisation().orElseThrow(), 2)))
                                            .orElse(Message.EMPTY))))
                    .in(translator));
        }
        figure.setAccessibleText(Words.say(Message.of("Verdict: {0}", Words.own(figure.getText()))));
    }

    private void show(Result fresh) {
        result = fresh;
        showBanner(fresh);
        coverage.show(fresh, translator);
        bars.show(fresh, translator);
        Map<Boolean, List<Note>> urgent = fresh.notes().stream().collect(Collectors.partitioningBy(Note::breaksRule));
        showNotes(
                warnings,
                Stream.concat(urgent.getOrDefault(true, List.of()).stream(), fresh.warnings().stream())
                        .toList());
        showNotes(notes, urgent.getOrDefault(false, List.of()));
        showValues();
        showSketch();
    }

    /** Broken rules stand outside the scrolling part, so that a long list of checks cannot hide them. */
    private ScrollPane inSight(VBox box) {
        ScrollPane pane = Controls.scrolling(box);
        pane.minHeightProperty()
                .bind(Bindings.min(box.heightProperty().add(2), heightProperty().multiply(0.22)));
        pane.prefHeightProperty().bind(pane.minHeightProperty());
        pane.visibleProperty().bind(Bindings.isNotEmpty(box.getChildren()));
        pane.managedProperty().bind(pane.visibleProperty());
        return pane;
    }

    private Text words(String english) {
        return Text.verbatim(translator.say(english));
    }

    private void showNotes(VBox box, List<Note> said) {
        resize(box, said.size(), () -> new RichLabel(Text.EMPTY, "note"));
        for (int i = 0; i < said.size(); i++) {
            Note note = said.get(i);
            ((RichLabel) box.getChildren().get(i))
                    .show(words(note.breaksRule() ? "Rule broken. " : "")
                            .bold()
                            .plus(Text.verbatim(Words.plain(note.message()))));
        }
    }

    private void showValues() {
        List<Map.Entry<Value, Double>> entries = result == null || !valuesPane.isExpanded()
                ? List.of()
                : result.values().entrySet().stream()
                        .filter(value -> context.session().study().lists(value.getKey()))
                        .toList();
        resize(values, entries.size(), () -> {
            RichLabel name = Controls.growing(new RichLabel(Text.EMPTY));
            name.setPrefWidth(60);
            return Controls.row(name, Controls.styled(Controls.caption(""), "value"));
        });
        for (int i = 0; i < entries.size(); i++) {
            Value value = entries.get(i).getKey();
            List<Node> cells = ((HBox) values.getChildren().get(i)).getChildren();
            ((RichLabel) cells.get(0))
                    .show(Text.heading(value.label(), value.symbol(), "").in(translator));
            ((Label) cells.get(1))
                    .setText(translator.say(context.session()
                            .study()
                            .display()
                            .show(entries.get(i).getValue(), value.unit())));
        }
    }

    /** The first drawing that shows the lit parameter; it stays when the pointer leaves, so that the panel does not flicker. */
    private void showSketch() {
        Result shown = result;
        String lit = context.session().lit().get();
        if (halfWritten.isPresent()) {
            sketch.light(lit);
            sketch.show(halfWritten.get());
            return;
        } else if (shown == null) {
            return;
        }
        List<SketchFigure> drawings = shown.design().model().drawings().stream()
                .flatMap(drawing -> Stream.ofNullable(shown.drawings().get(drawing)))
                .map(elements ->
                        new SketchFigure(elements, context.session().study().display()))
                .toList();
        lastLit = drawings.stream().anyMatch(drawing -> drawing.shows(lit)) ? lit : lastLit;
        Optional<SketchFigure> chosen = drawings.stream()
                .filter(drawing -> !lastLit.isEmpty() && drawing.shows(lastLit))
                .findFirst()
                .or(() -> drawings.stream().findFirst());
        sketch.light(lit);
        sketch.show(
                chosen.isPresent()
                        ? Captioned.bare(chosen.get(), translator)
                        : new Notice("This design cannot be drawn."));
    }

    static void resize(VBox box, int size, Supplier<Node> newRow) {
        box.getChildren()
                .remove(
                        Math.min(size, box.getChildren().size()),
                        box.getChildren().size());
        while (box.getChildren().size() < size) {
            box.getChildren().add(newRow.get());
        }
    }
}
