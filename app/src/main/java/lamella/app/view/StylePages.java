package lamella.app.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import lamella.app.control.Controls;
import lamella.app.control.Field;
import lamella.app.control.Picker;
import lamella.app.session.Words;
import lamella.engine.model.Quantity;
import lamella.engine.quantity.Unit;
import lamella.engine.text.Message;
import lamella.studies.chart.Axis;
import lamella.studies.chart.Charts;
import lamella.studies.chart.Series;
import lamella.studies.figure.Amount;
import lamella.studies.figure.AxisStyle;
import lamella.studies.figure.Figure;
import lamella.studies.figure.FigureStyle;
import lamella.studies.figure.FigureStyle.Curve;
import lamella.studies.figure.FigureStyle.Dash;
import lamella.studies.figure.FigureStyle.Note;
import lamella.studies.figure.Manner;
import lamella.studies.figure.Palette;
import lamella.studies.figure.Span;
import lamella.studies.study.Study;
import lamella.studies.study.View;
import org.jspecify.annotations.Nullable;

/** The pages of the style dialog for a chart's axes, curves and notes. */
record StylePages(StyleDialog dialog, Figure figure) {
    private record Ratio(String keys, Object name) {}

    Node axes() {
        GridPane grid = Controls.styled(new GridPane(), "form-grid");
        Picker<String> xUnit = addAxis(grid, true);
        List<Ratio> ratios = ratios();
        if (ratios.size() > 1) {
            Picker<Ratio> ratio = new Picker<Ratio>("style-ratio", "Show x as a ratio", Ratio::name, chosen -> {
                        // A ratio is a plain number, which the unit and range of a length do not suit.
                        Stream.of("from", "to").forEach(end -> ((Field) grid.lookup("#style-x-" + end)).show(""));
                        xUnit.show(List.of(""), "");
                        dialog.change(old -> old.withRatio(chosen.keys)
                                .withAxes(old.x().named(old.x().label(), "").between(null, null), old.y()));
                    })
                    .wide(20);
            ratio.show(
                    ratios,
                    ratios.stream()
                            .filter(one ->
                                    one.keys.equals(dialog.style().ratio().replace(" ", "")))
                            .findFirst()
                            .orElse(ratios.get(0)));
            grid.addRow(grid.getRowCount(), Controls.caption("Show"), ratio);
        }
        addAxis(grid, false);
        return Controls.styled(
                new VBox(
                        grid,
                        hint(
                                "Write a subscript as f_m,d, and a Greek letter as sigma_m or \\eta. The unit follows a label unless that ends in a bracket.")),
                "form");
    }

    private Picker<String> addAxis(GridPane grid, boolean across) {
        String key = across ? "x" : "y";
        Axis axis = Charts.axes(figure).get(across ? 0 : 1);
        AxisStyle now = across ? dialog.style().x() : dialog.style().y();
        Consumer<UnaryOperator<AxisStyle>> change = edit -> dialog.change(old ->
                across ? old.withAxes(edit.apply(old.x()), old.y()) : old.withAxes(old.x(), edit.apply(old.y())));
        Field label = field(
                "style-" + key + "-label",
                Message.of("Label of the {0} axis", key),
                now.label(),
                Words.own(axis.title().in(Words.translator())),
                22,
                text -> change.accept(old -> old.named(text, old.unit())));
        Picker<String> unit = new Picker<String>(
                        "style-" + key + "-unit",
                        Message.of("Unit of the {0} axis", key),
                        text -> text.isEmpty()
                                ? "usual unit"
                                : Amount.find(text).orElseThrow().symbol(),
                        text -> change.accept(old -> old.named(old.label(), text)))
                .wide(8);
        unit.show(
                Stream.concat(
                                Stream.of(""),
                                Amount.find(axis.unit()).stream()
                                        .flatMap(own -> own.alike().stream())
                                        .map(Unit::plain))
                        .distinct()
                        .toList(),
                now.unit());
        BiFunction<String, AxisStyle, Optional<Amount>> end = (text, old) -> amount(
                text, old.unit().isEmpty() && (!across || dialog.style().ratio().isEmpty()) ? axis.unit() : old.unit());
        Field from = field(
                "style-" + key + "-from",
                Message.of("Start of the {0} axis", key),
                text(now.from()),
                "auto",
                6,
                text -> change.accept(old -> old.between(end.apply(text, old).orElse(null), old.to())));
        Field to = field(
                "style-" + key + "-to",
                Message.of("End of the {0} axis", key),
                text(now.to()),
                "auto",
                6,
                text -> change.accept(
                        old -> old.between(old.from(), end.apply(text, old).orElse(null))));
        grid.add(
                Controls.styled(new Label(Words.say(across ? "Horizontal axis" : "Vertical axis")), "heading"),
                0,
                grid.getRowCount(),
                2,
                1);
        grid.addRow(grid.getRowCount(), Controls.caption("Label"), label);
        if (axis.categories().isEmpty()) {
            grid.addRow(
                    grid.getRowCount(),
                    Controls.caption("Range"),
                    Controls.row(from, Controls.caption("to"), to, unit));
            CheckBox logarithmic = Controls.check(
                    "style-" + key + "-logarithmic",
                    "Logarithmic",
                    now.logarithmic(),
                    on -> change.accept(old -> old.scaled(on, old.reversed())));
            Controls.show(logarithmic, !Charts.series(figure).isEmpty());
            grid.addRow(
                    grid.getRowCount(),
                    Controls.caption("Scale"),
                    new HBox(
                            12,
                            logarithmic,
                            Controls.check(
                                    "style-" + key + "-reversed",
                                    "Reversed",
                                    now.reversed(),
                                    on -> change.accept(old -> old.scaled(old.logarithmic(), on)))));
        }
        return unit;
    }

    private List<Ratio> ratios() {
        Study study = dialog.study;
        List<Ratio> ratios = new ArrayList<>(List.of(new Ratio("", "the quantity itself")));
        boolean curves = study.views().shown() == View.CURVES;
        Quantity own = curves && study.views().curves().x().parameter() instanceof Quantity varied
                ? varied
                : Quantity.of("x", "x", "Position", Unit.M);
        if (curves
                ? !own.equals(study.views().curves().x().parameter())
                : study.views().shown() != View.PROFILES) {
            return ratios;
        }
        Bar.scalars(study.model()).stream()
                .filter(other -> other instanceof Quantity quantity
                        && !other.equals(own)
                        && quantity.unit().alike().contains(own.unit())
                        && study.design().uses(other))
                .forEach(other -> {
                    ratios.add(new Ratio(
                            own.key() + "/" + other.key(), Message.of("{0} / {1}", own.label(), other.label())));
                    ratios.addAll(
                            curves
                                    ? List.of(new Ratio(
                                            other.key() + "/" + own.key(),
                                            Message.of("{0} / {1}", other.label(), own.label())))
                                    : List.of());
                });
        return ratios;
    }

    Node curves() {
        GridPane grid = Controls.styled(new GridPane(), "form-grid");
        List<String> seen = new ArrayList<>();
        for (Series series : Charts.series(figure)) {
            String of = series.name().toString();
            if (seen.contains(of)) {
                continue;
            }
            Message said = Words.own(series.name().in(Words.translator()));
            int row = seen.size();
            seen.add(of);
            Curve now = dialog.style().curve(of);
            Consumer<UnaryOperator<Curve>> change = edit -> dialog.change(old -> old.with(edit.apply(old.curve(of))));
            grid.add(
                    field(
                            "style-curve-" + row,
                            Message.of("Name of {0}", said),
                            now.name(),
                            of.isEmpty() ? "no name" : said,
                            15,
                            text -> change.accept(old -> new Curve(of, text, old.colour(), old.dash()))),
                    0,
                    row);
            if (series.kind() == Series.Kind.CURVE || series.kind() == Series.Kind.STEPS) {
                java.awt.Color paint = now.paint().orElse(Palette.LIGHT.series(series.style()));
                ColorPicker colour = Controls.named(
                        new ColorPicker(Color.rgb(paint.getRed(), paint.getGreen(), paint.getBlue())),
                        "style-colour-" + row,
                        Message.of("Colour of {0}", said));
                colour.setStyle("-fx-color-label-visible: false;");
                colour.valueProperty()
                        .addListener((property, old, chosen) -> change.accept(was -> new Curve(
                                of,
                                was.name(),
                                "#" + chosen.toString().substring(2, 8).toUpperCase(Locale.ROOT),
                                was.dash())));
                Picker<Dash> dash = new Picker<Dash>(
                                "style-dash-" + row,
                                Message.of("Dash of {0}", said),
                                Dash::label,
                                chosen -> change.accept(old -> new Curve(of, old.name(), old.colour(), chosen)))
                        .wide(8);
                dash.show(List.of(Dash.values()), now.dash());
                grid.addRow(row, colour, dash);
            }
        }
        return new VBox(grid);
    }

    /** The size, type and lines, which are saved with the figure. */
    Node print() {
        GridPane grid = Controls.styled(new GridPane(), "form-grid");
        BiFunction<String, String, Field> part = (key, name) -> field(
                "style-" + key,
                name,
                Words.figures(dialog.style().manner().text(key)),
                "auto",
                6,
                text -> dialog.change(old -> old.with(old.manner().with(key, text, Words.notation()))));
        grid.addRow(
                0,
                Controls.caption("Size"),
                Controls.row(part.apply("width", "Width"), Controls.caption("×"), part.apply("height", "Height")));
        grid.addRow(1, Controls.caption("Font size"), Controls.row(part.apply("font-size", "Font size")));
        VBox page = Controls.styled(new VBox(grid), "form");
        Manner now = dialog.style().manner();
        if (!Charts.series(figure).isEmpty()) {
            grid.addRow(2, Controls.caption("Line width"), Controls.row(part.apply("line-width", "Line width")));
            grid.addRow(
                    3,
                    Controls.caption("Markers on a curve"),
                    Controls.row(part.apply("markers", "Markers on a curve")));
            page.getChildren()
                    .add(Controls.check(
                            "style-peaks",
                            "Label the peaks",
                            now.peaks(),
                            on -> dialog.change(old -> old.with(
                                    old.manner().showing(on, old.manner().upright())))));
        }
        if (dialog.study.views().shown() == View.PROFILES) {
            page.getChildren()
                    .add(Controls.check(
                            "style-upright",
                            "Upright, as over a depth",
                            now.upright(),
                            on -> dialog.change(old ->
                                    old.with(old.manner().showing(old.manner().peaks(), on)))));
        }
        page.getChildren()
                .addAll(
                        Controls.check(
                                "style-greyscale",
                                "Greyscale",
                                dialog.style().greyscale(),
                                on -> dialog.change(old -> old.printed(on, old.decimalComma()))),
                        Controls.check(
                                "style-comma",
                                "Decimal comma",
                                dialog.style().decimalComma(),
                                on -> dialog.change(old -> old.printed(old.greyscale(), on))));
        return page;
    }

    Node notes() {
        VBox rows = Controls.styled(new VBox(), "form");
        List<Axis> axes = Charts.axes(figure);
        Runnable add = () -> {
            Axis x = axes.get(0).styled(dialog.style().x());
            Axis y = axes.get(1).styled(dialog.style().y());
            Note note = new Note(
                    Words.say("Note"),
                    middle(x, dialog.style().x()),
                    middle(y, dialog.style().y()));
            dialog.change(old -> old.withNotes(
                    Stream.concat(old.notes().stream(), Stream.of(note)).toList()));
            showNotes(rows);
        };
        showNotes(rows);
        return Controls.styled(
                new VBox(
                        rows,
                        Controls.button("style-add-note", "Add a note", add),
                        hint("A right click on the chart also pins a note, to that very point.")),
                "form");
    }

    private void showNotes(VBox rows) {
        rows.getChildren().clear();
        List<Note> notes = dialog.style().notes();
        for (int i = 0; i < notes.size(); i++) {
            int index = i;
            Note note = notes.get(i);
            Consumer<UnaryOperator<Note>> change = edit -> editNotes(all -> all.set(index, edit.apply(all.get(index))));
            rows.getChildren()
                    .add(Controls.row(
                            field(
                                    "style-note-" + i,
                                    "Note",
                                    note.text(),
                                    "",
                                    11,
                                    text -> change.accept(old -> new Note(text, old.x(), old.y()))),
                            field(
                                    "style-note-x-" + i,
                                    "Its x",
                                    text(note.x()),
                                    "x",
                                    5,
                                    text -> change.accept(old -> new Note(
                                            old.text(),
                                            amount(text, old.x().unit()).orElse(old.x()),
                                            old.y()))),
                            field(
                                    "style-note-y-" + i,
                                    "Its y",
                                    text(note.y()),
                                    "y",
                                    5,
                                    text -> change.accept(old -> new Note(
                                            old.text(),
                                            old.x(),
                                            amount(text, old.y().unit()).orElse(old.y())))),
                            Controls.button("style-note-remove-" + i, "Remove", () -> {
                                editNotes(all -> all.remove(index));
                                rows.getChildren()
                                        .forEach(row ->
                                                row.setDisable(true)); // so that the form no longer asks their fields
                                showNotes(rows);
                            })));
        }
    }

    private void editNotes(Consumer<List<Note>> edit) {
        dialog.change((FigureStyle old) -> {
            List<Note> notes = new ArrayList<>(old.notes());
            edit.accept(notes);
            return old.withNotes(notes);
        });
    }

    private static Amount middle(Axis axis, AxisStyle style) {
        Span span = style.span(axis.span(), axis.unit());
        return Amount.pointed((span.from() + span.to()) / 2, span.length(), axis.unit());
    }

    /** A bare number takes the unit now shown, and so stays put when that changes. */
    private static Optional<Amount> amount(String text, String shown) {
        return Optional.of(text)
                .filter(typed -> !typed.isBlank())
                .map(typed -> Amount.parse(typed, Words.notation()))
                .map(given -> given.unit().isEmpty()
                        ? new Amount(
                                given.number(),
                                Amount.find(shown).map(Unit::plain).orElse(""))
                        : given);
    }

    private static String text(@Nullable Amount amount) {
        return amount == null ? "" : Words.figures(amount.text());
    }

    private Field field(String id, Object name, String text, Object prompt, double ems, Consumer<String> apply) {
        Field field = dialog.form.field(id, name, text, apply);
        field.setPromptText(Words.say(prompt));
        field.setStyle("-fx-alignment: center-left; -fx-pref-width: " + ems + "em;");
        return field;
    }

    private static Label hint(String text) {
        return Controls.styled(Controls.paragraph(text), "hint");
    }
}
