package lamella.app.view;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import lamella.app.control.Controls;
import lamella.app.control.Field;
import lamella.app.control.Form;
import lamella.app.control.Picker;
import lamella.app.control.WindowContext;
import lamella.app.session.Words;
import lamella.engine.model.Design;
import lamella.engine.model.Parameter;
import lamella.engine.model.Quantity;
import lamella.engine.model.Scalar;
import lamella.engine.quantity.InputException;
import lamella.engine.quantity.Notation;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import lamella.studies.chart.Axis;
import lamella.studies.chart.Charts;
import lamella.studies.figure.AxisStyle;
import lamella.studies.figure.Figure;
import lamella.studies.figure.FigureStyle;
import lamella.studies.figure.Span;
import lamella.studies.fitting.Fit;
import lamella.studies.fitting.Observations;
import lamella.studies.study.PointSet;
import lamella.studies.study.Settings;
import lamella.studies.study.Study;
import lamella.studies.study.Styles;
import lamella.studies.study.View;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Target;
import lamella.studies.sweep.Variation;
import lamella.studies.view.FitKind;
import lamella.studies.view.Switches;
import org.jspecify.annotations.Nullable;

/** The controls of the Fit view: the data, the free parameters, and what to do with the answer. */
final class FitBar extends Bar {
    static final ViewTab TAB = new ViewTab() {
        @Override
        public Node bar(WindowContext context, Supplier<Figure> onScreen) {
            return new FitBar(context, onScreen);
        }

        @Override
        public boolean isOffered(Study study) {
            return !study.points().isEmpty() || !FitKind.of(study.views()).isOfPoints();
        }
    };

    private final Supplier<Figure> onScreen;

    FitBar(WindowContext context, Supplier<Figure> onScreen) {
        super(context);
        this.onScreen = onScreen;
        MenuButton data = Controls.named(new MenuButton(), "fit-data", "What is fitted to");
        data.setMnemonicParsing(false);
        data.getItems().add(new MenuItem());
        data.setOnShowing(event -> data.getItems().setAll(sources()));
        Button free = Controls.button("fit-free", "Free parameters…", this::chooseFree);
        Button range = Controls.button("fit-range", "Fit only the range shown", this::keepRange);
        Controls.explain(range, () -> "Drag a box on the chart, then fit only the points within it.");
        Button whole = Controls.button("fit-all", "Fit all points", () -> edit(fit -> fit.within(output(), List.of())));
        Button take = Controls.styled(Controls.button("fit-take", "Take the values", this::take), "accent");
        getChildren().addAll(Controls.captioned("data", data), free, range, whole, take);
        session.follow(study -> List.of(study.views(), study.points(), study.model()), parts -> {
            Fit fit = FitKind.of(session.views());
            Optional<PointSet> set = FitKind.points(session.study());
            boolean hasData = set.isPresent() || !fit.isOfPoints();
            FigureStyle style = Styles.of(session.views(), View.FIT);
            data.setText(Words.say(
                    fit.isOfPoints()
                            ? set.map(this::name).orElse(Message.of("Choose the data"))
                            : "The model under other settings"));
            Controls.show(free, hasData);
            Controls.show(range, hasData && fit.each() == null);
            range.setDisable(style.equals(style.unzoomed()));
            Controls.show(whole, !fit.ranges().isEmpty());
            Controls.show(take, hasData && !fit.free().isEmpty());
        });
    }

    private void edit(UnaryOperator<Fit> change) {
        use(views -> FitKind.with(views, change.apply(FitKind.of(views))));
    }

    private Target output() {
        return FitKind.points(session.study())
                .map(PointSet::y)
                .orElseGet(() -> Objects.requireNonNullElse(
                        FitKind.of(session.views()).output(), Target.headline(session.design())));
    }

    private Message name(PointSet set) {
        boolean shared = session.study().points().stream()
                        .filter(other -> other.name().equals(set.name()))
                        .count()
                > 1;
        Message name = Words.own(Words.translator().authored(set.name()));
        return shared ? Message.join(", ", List.of(name, Words.own(set.curve()), name(set.y()))) : name;
    }

    private List<MenuItem> sources() {
        List<MenuItem> items = new ArrayList<>();
        for (PointSet set : session.study().points()) {
            items.add(Controls.item(
                    "fit-points-" + items.size(),
                    name(set),
                    () -> edit(fit -> fit.toPoints(set.name(), set.curve(), set.y()))));
        }
        items.forEach(item -> item.setMnemonicParsing(false));
        items.add(Controls.item("fit-import", "Import measured points…", () -> PointsDialog.choose(context)));
        items.add(Controls.item("fit-against", "The model under other settings…", this::chooseSettings));
        return items;
    }

    private void chooseFree() {
        Fit old = FitKind.of(session.views());
        Set<Scalar> given = Stream.concat(
                        FitKind.points(session.study()).map(PointSet::x).stream(),
                        Stream.of(old.vary(), old.each())
                                .filter(Objects::nonNull)
                                .map(Variation::parameter))
                .collect(Collectors.toSet());
        Map<Quantity, CheckBox> boxes = new LinkedHashMap<>();
        // One that a switch has turned off, such as a slip modulus, is often the very one to fit.
        for (Parameter parameter : session.study().model().parameters()) {
            if (parameter instanceof Quantity number && !number.isWhole() && !given.contains(number)) {
                boxes.put(
                        number, tick("free-" + number.key(), number, old.free().contains(number)));
            }
        }
        ScrollPane scroll =
                Controls.growing(Controls.scrolling(new VBox(8, boxes.values().toArray(CheckBox[]::new))));
        scroll.setPrefViewportHeight(Math.min(380, 30 * boxes.size()));
        context.form("Free parameters")
                .say("The fit starts from their settings, and keeps within their limits.")
                .add(scroll)
                .ask(
                        "Apply",
                        () -> edit(fit -> fit.freeing(boxes.keySet().stream()
                                .filter(one ->
                                        Objects.requireNonNull(boxes.get(one)).isSelected())
                                .toList())));
    }

    private void chooseSettings() {
        Fit old = FitKind.of(session.views());
        Design design = session.design();
        Form form = context.form("Fit to the model under other settings");
        Field settings = form.field(
                "fit-settings",
                "The other settings",
                old.against().entrySet().stream()
                        .map(one -> one.getKey() + "=" + one.getValue())
                        .collect(Collectors.joining(" ")),
                this::settings);

        Picker<Target> output = new Picker<>("fit-output", "Output to compare", Bar::name, chosen -> {});
        output.show(Target.all(design.model()), output());
        Field vary = form.field(
                "fit-vary",
                "What differs from point to point",
                Objects.requireNonNullElse(old.vary(), session.views().curves().x())
                        .text(),
                text -> Variation.parse(text, design, Notation.UNKNOWN));
        Field each = form.field(
                "fit-each",
                "Fit anew for each value of",
                old.each() == null ? "" : old.each().text(),
                this::optional);
        each.setPromptText(Words.say("nothing; or key=from:to"));
        Stream.of(settings, vary, each)
                .forEach(field ->
                        field.setStyle("-fx-pref-width: 24em; -fx-max-width: 24em; -fx-alignment: center-left;"));
        form.say("The points are what the model gives with these settings, written as key=value: method=exact, say.")
                .line("Other settings", settings)
                .line("Output", output)
                .line("Points at", vary)
                .line("Anew for each", each)
                .ask("Apply", () -> {
                    if (settings.getText().isBlank()) {
                        throw InputException.of("give at least one setting that differs, as key=value");
                    }
                    edit(fit -> fit.toModel(
                            settings(settings.getText()),
                            output.getValue(),
                            Variation.parse(vary.getText(), design, Notation.UNKNOWN),
                            optional(each.getText())));
                });
    }

    private @Nullable Variation optional(String text) {
        return text.isBlank() ? null : Variation.parse(text, session.design(), Notation.UNKNOWN);
    }

    private Map<String, String> settings(String text) {
        List<String> words =
                Stream.of(text.split("[\\s;]+")).filter(word -> !word.isEmpty()).toList();
        Design other = Settings.apply(session.design(), words);
        Map<String, String> settings = new LinkedHashMap<>();
        Settings.named(words, other.model()).forEach(parameter -> settings.put(parameter.key(), other.text(parameter)));
        return settings;
    }

    /** The box that the chart is zoomed to becomes the range, and the chart shows all again. */
    private void keepRange() {
        List<Axis> axes = Charts.axes(onScreen.get());
        Fit fit = FitKind.of(session.views());
        Optional<Scalar> x = FitKind.points(session.study())
                .map(PointSet::x)
                .or(() -> Optional.ofNullable(fit.vary()).map(Variation::parameter));
        if (axes.isEmpty() || x.isEmpty()) {
            return;
        }
        FigureStyle style = Styles.of(session.views());
        Display display = session.study().display();
        List<Observations.Range> ranges = new ArrayList<>();
        if (x.get() instanceof Quantity) {
            ranges.add(range(x.get(), style.x(), axes.get(0), display.unit(x.get())));
        }
        ranges.add(range(null, style.y(), axes.get(1), display.unit(output().unit())));
        Target output = output();
        session.edit(study -> Styles.edit(
                study.with(FitKind.with(study.views(), fit.within(output, ranges))), FigureStyle::unzoomed));
    }

    private static Observations.Range range(@Nullable Scalar input, AxisStyle zoom, Axis axis, Unit unit) {
        Span span = zoom.span(axis.span(), axis.unit());
        return new Observations.Range(
                input,
                unit.toEngine(new BigDecimal(span.from(), new MathContext(6))),
                unit.toEngine(new BigDecimal(span.to(), new MathContext(6))));
    }

    private void take() {
        Study asked = session.study();
        context.activity().start(job -> FitKind.taken(asked, job), design -> {
            if (session.design().equals(asked.design())) {
                session.edit(study -> Switches.allowed(study.with(design)));
                context.messages().tell("The fitted values are on the sliders.");
            }
        });
    }
}
