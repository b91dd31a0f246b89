package lamella.app.view;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import lamella.app.control.Controls;
import lamella.app.control.Form;
import lamella.app.control.Picker;
import lamella.app.control.Pictures;
import lamella.app.control.WindowContext;
import lamella.app.session.LatestWorker;
import lamella.app.session.Words;
import lamella.engine.quantity.InputException;
import lamella.studies.chart.Charts;
import lamella.studies.export.Export;
import lamella.studies.figure.Captioned;
import lamella.studies.figure.Figure;
import lamella.studies.figure.FigureStyle;
import lamella.studies.figure.FigureStyle.LegendPlace;
import lamella.studies.figure.FigureStyle.Part;
import lamella.studies.figure.Notice;
import lamella.studies.study.Chapter;
import lamella.studies.study.Study;
import lamella.studies.study.Styles;
import lamella.studies.view.Figures;
import lamella.studies.view.ViewKind;
import lamella.studies.work.Job;
import org.jspecify.annotations.Nullable;

/** Everything that an author decides about the figure in front, beside the figure as it will be exported. */
final class StyleDialog {
    private static final double PREVIEW_WIDTH = 480;
    private static final double PREVIEW_HEIGHT = 330;

    final Form form;
    final Study study;

    private final WindowContext context;
    private final LatestWorker worker;
    private final ImageView preview = Controls.named(new ImageView(), "style-preview", "Preview");
    private final TextField title;
    private final TextField name;
    private final TextArea caption;
    private FigureStyle style;
    /** The figure as last computed, and what of the style that depended on. Only the worker touches them. */
    private Figure figure;

    private List<String> computedFor;
    private volatile @Nullable InputException refusal;

    private StyleDialog(WindowContext context, Figure figure) {
        this.context = context;
        this.figure = figure;
        study = context.session().study();
        style = Styles.of(study.views());
        computedFor = measures(style);
        worker = new LatestWorker(context.activity());
        form = context.form("Style of the figure");
        int open = Chapter.opened(study);
        title = Controls.named(new TextField(study.title()), "style-title", "Title");
        name = Controls.named(new TextField(open < 0 ? "" : Chapter.names(study).get(open)), "style-name", "Name");
        caption = Controls.named(new TextArea(Chapter.caption(study)), "style-caption", "Caption");
    }

    /** A figure that its style keeps from being drawn opens too, so that the style can be mended. */
    static void open(WindowContext context, Function<Job, Figure> figure) {
        Study study = context.session().study();
        context.activity()
                .start(
                        job -> {
                            try {
                                return figure.apply(job);
                            } catch (InputException e) {
                                return Figures.of(
                                        Styles.edit(ChartView.drawable(study), old -> FigureStyle.USUAL), job);
                            }
                        },
                        made -> new StyleDialog(context, made).show(made));
    }

    private void show(Figure first) {
        TabPane pages = Controls.named(new TabPane(), "style-pages", "Parts of the style");
        pages.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        pages.setMinWidth(430);
        pages.setPrefSize(430, PREVIEW_HEIGHT + 60);
        add(pages, "Words", words());
        StylePages more = new StylePages(this, first);
        if (!Charts.axes(first).isEmpty()) {
            add(pages, "Axes", more.axes());
            add(pages, "Notes", more.notes());
        }
        if (!Charts.series(first).isEmpty()) {
            add(pages, "Curves", more.curves());
        }
        add(pages, "Print", more.print());
        StackPane frame = Controls.styled(new StackPane(preview), "preview");
        frame.setMinSize(PREVIEW_WIDTH + 10, PREVIEW_HEIGHT + 10);
        title.textProperty().addListener((property, old, now) -> refresh());
        refresh();
        form.add(Controls.growing(new HBox(10, frame, Controls.growing(pages)))).ask("Apply", this::apply);
    }

    private static void add(TabPane pages, String name, Node page) {
        Tab tab = new Tab(Words.say(name), Controls.scrolling(Controls.styled(page, "style-page")));
        tab.setId("style-tab-" + name.toLowerCase(Locale.ROOT));
        pages.getTabs().add(tab);
    }

    private Node words() {
        GridPane grid = Controls.styled(new GridPane(), "form-grid");
        if (Chapter.opened(study) >= 0) {
            caption.setWrapText(true);
            caption.setPrefRowCount(3);
            caption.setPrefColumnCount(20);
            grid.addRow(0, Controls.caption("Name"), name);
            grid.addRow(2, Controls.caption("Caption"), caption);
        }
        title.setPrefColumnCount(24);
        grid.addRow(1, Controls.caption("Title"), title);
        Picker<LegendPlace> legend = new Picker<LegendPlace>(
                        "style-legend", "Legend", StyleDialog::name, place -> change(old -> old.with(place)))
                .wide(14);
        legend.show(List.of(LegendPlace.values()), style.legend());
        grid.addRow(3, Controls.caption("Legend"), legend);
        FlowPane parts = new FlowPane(12, 8);
        parts.setPrefWrapLength(380);
        Arrays.stream(Part.values())
                .forEach(part -> parts.getChildren()
                        .add(Controls.check(
                                "style-show-" + part.key(),
                                name(part),
                                style.shows(part),
                                on -> change(old -> old.showing(Set.of(part), on)))));
        return Controls.styled(new VBox(grid, Controls.styled(new Label(Words.say("Show")), "heading"), parts), "form");
    }

    FigureStyle style() {
        return style;
    }

    /** Refuses by throwing, and then nothing has changed. */
    void change(UnaryOperator<FigureStyle> change) {
        style = change.apply(style);
        refresh();
    }

    private void refresh() {
        FigureStyle wanted = style;
        String heading = title.getText();
        Export export = new Export(
                Export.USUAL.page().in(wanted.manner(), true).fitted(PREVIEW_WIDTH, PREVIEW_HEIGHT),
                Export.USUAL.csv(),
                Export.USUAL.framing());
        worker.submit((job, pastQuickStage) -> {
            Figure shown;
            try {
                if (!measures(wanted).equals(computedFor) && !ViewKind.of(study).isRun()) {
                    figure = Figures.of(Styles.edit(ChartView.drawable(study), old -> wanted), job);
                    computedFor = measures(wanted);
                }
                Charts.validate(figure, wanted);
                shown = figure instanceof Captioned old
                        ? new Captioned(
                                old.figure(),
                                old.title().equals(study.title()) ? heading : old.title(),
                                old.subtitle(),
                                old.remarks(),
                                old.fixed(),
                                wanted,
                                old.sentences(),
                                old.translator())
                        : figure;
                refusal = null;
            } catch (InputException e) {
                refusal = e;
                shown = new Notice(Words.own(Words.plain(e.message())));
            }
            BufferedImage whole = export.image(shown);
            Image image = Pictures.of(
                    whole.getSubimage(0, 0, whole.getWidth(), (int) Math.min(whole.getHeight(), PREVIEW_HEIGHT)));
            Platform.runLater(() -> preview.setImage(image));
        });
    }

    private static List<String> measures(FigureStyle style) {
        return List.of(
                style.ratio(),
                style.x().unit(),
                style.y().unit(),
                String.valueOf(style.manner().upright()));
    }

    private void apply() {
        InputException refused = refusal;
        if (refused != null) {
            throw refused;
        }
        context.session().edit(now -> {
            Study styled = Styles.edit(now, old -> style).described(title.getText(), now.notes());
            int open = Chapter.opened(now);
            return open < 0
                    ? styled
                    : Chapter.edit(
                            styled,
                            figures -> figures.set(
                                    open,
                                    figures.get(open)
                                            .described(
                                                    name.getText(),
                                                    figures.get(open).title(),
                                                    caption.getText())),
                            open);
        });
    }

    private static String name(LegendPlace place) {
        return switch (place) {
            case ABOVE -> "above the plot";
            case BELOW -> "below the plot";
            case RIGHT -> "right of the plot";
            case TOP_LEFT -> "inside, top left";
            case TOP_RIGHT -> "inside, top right";
            case BOTTOM_LEFT -> "inside, bottom left";
            case BOTTOM_RIGHT -> "inside, bottom right";
            case ON_CURVES -> "labels on the curves";
            case AUTOMATIC -> "automatic";
            case NONE -> "no legend";
        };
    }

    private static String name(Part part) {
        return switch (part) {
            case TITLE -> "Title";
            case SETTINGS -> "Line of settings";
            case REMARKS -> "Remarks";
            case LIMIT_LABELS -> "Labels of limits and peaks";
            case CURRENT_DESIGN -> "Current design";
            case RULE_SHADING -> "Shade of broken rules";
        };
    }
}
