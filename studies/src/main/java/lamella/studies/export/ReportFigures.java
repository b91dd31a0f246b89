package lamella.studies.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import lamella.engine.quantity.InputException;
import lamella.engine.text.Message;
import lamella.studies.chart.PanelChart;
import lamella.studies.document.Part;
import lamella.studies.drawing.SketchFigure;
import lamella.studies.figure.Captioned;
import lamella.studies.figure.Figure;
import lamella.studies.figure.FigureStyle;
import lamella.studies.figure.Text;
import lamella.studies.study.Chapter;
import lamella.studies.study.Study;
import lamella.studies.study.Translation;
import lamella.studies.study.View;
import lamella.studies.study.Views;
import lamella.studies.view.Figures;
import lamella.studies.view.ShortlistFigure;
import lamella.studies.view.Subject;
import lamella.studies.view.ViewKind;
import lamella.studies.work.Job;

/** The drawings and charts of a report. Each is captioned with what it shows, in place of a title. */
record ReportFigures(Subject subject, Job job) {
    private static final double CHART = 0.48;
    private static final double TALLEST_DRAWING = 0.39;
    /** The room for a drawing's loads and dimensions, as a share of the width. */
    private static final double AROUND_A_DRAWING = 0.19;

    List<Part> drawings() {
        Study study = subject.study();
        return study.model().drawings().stream()
                .filter(drawing -> study.design().uses(drawing)
                        && (!drawing.isDiagram()
                                || drawing.key().equals(study.views().drawing())))
                .flatMap(drawing -> own(study.views().withDrawing(drawing.key()).showing(View.DRAWING)).stream())
                .toList();
    }

    /** The study's named figures; or the curves, the profile, the view in front, and any other that it has set up. */
    List<Part> charts() {
        Study study = subject.study();
        List<Part> charts = new ArrayList<>();
        for (int i = 0; Chapter.opened(study) < 0 && i < Chapter.names(study).size(); i++) {
            Study shown = Chapter.open(study, i);
            if (ViewKind.of(shown).isChart()) {
                charts.addAll(pictured(shown, () -> Figures.waiting(shown, job), true));
            }
        }
        Views views = study.views();
        Views usual = Views.about(study.design());
        boolean chapter = !charts.isEmpty();
        for (View view : View.values()) {
            boolean inFront = view == views.shown();
            ViewKind kind = ViewKind.of(view);
            boolean wanted = chapter
                    ? inFront && subject.chart().isPresent()
                    : inFront
                            || kind.isAlwaysReported(views)
                            || !kind.setUp(views).equals(kind.setUp(usual));
            if (wanted && kind.isAmongCharts()) {
                charts.addAll(own(views.showing(view)));
            }
        }
        return charts;
    }

    private List<Part> own(Views views) {
        Study shown = subject.study().with(views);
        return pictured(
                shown,
                () -> subject.chart()
                        .filter(chart ->
                                views.shown() == subject.study().views().shown())
                        .orElseGet(() -> Figures.of(shown, job)),
                false);
    }

    private static List<Part> pictured(Study shown, Supplier<Figure> maker, boolean named) {
        Captioned figure;
        try {
            figure = (Captioned) maker.get();
        } catch (InputException e) {
            return List.of(new Part.Bullets(List.of(Text.prose(Message.of(
                    "The {0} view is left out: {1}", shown.views().shown().label(), e.message())))));
        }
        // The inputs give the settings, unless the figure has some of its own.
        boolean ownSettings =
                named || !ViewKind.of(shown).members(shown.views()).variants().isEmpty();
        Text caption = named
                ? Text.plain(Translation.title(shown).replaceFirst("[.]?$", ". "))
                        .plus(
                                Chapter.caption(shown).isBlank()
                                        ? figure.subject()
                                        : Text.verbatim(Translation.of(shown).authored(Chapter.caption(shown))))
                : figure.subject();
        Part picture = new Part.Picture(
                figure.restyled(style -> style.showing(Set.of(FigureStyle.Part.TITLE), false)
                        .showing(Set.of(FigureStyle.Part.SETTINGS), ownSettings)
                        .showing(Set.of(FigureStyle.Part.REMARKS), true)),
                figure.figure() instanceof SketchFigure sketch
                        ? Math.min(TALLEST_DRAWING, sketch.aspect() + AROUND_A_DRAWING)
                        : figure.figure() instanceof ShortlistFigure list
                                ? Math.min(1.1, 0.22 + 0.13 * list.rows())
                                : figure.figure() instanceof PanelChart panels
                                        ? CHART * 0.8 * panels.rows() + 0.08
                                        : CHART
                                                + (ownSettings ? 0.08 : 0)
                                                + (figure.remarks().isEmpty() ? 0 : 0.06),
                caption);
        return Stream.concat(Stream.of(picture), ViewKind.of(shown).table(shown, figure).stream())
                .toList();
    }
}
