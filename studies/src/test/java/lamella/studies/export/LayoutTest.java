package lamella.studies.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamella.engine.Catalogue;
import lamella.studies.chart.LineChart;
import lamella.studies.chart.Marker;
import lamella.studies.figure.Assets;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.Captioned;
import lamella.studies.figure.Figure;
import lamella.studies.figure.FigureStyle;
import lamella.studies.figure.Framing;
import lamella.studies.figure.Look;
import lamella.studies.figure.Text;
import lamella.studies.file.Examples;
import lamella.studies.file.StudyFile;
import lamella.studies.language.Language;
import lamella.studies.study.Chapter;
import lamella.studies.study.Study;
import lamella.studies.study.Translation;
import lamella.studies.typeset.Pages;
import lamella.studies.typeset.WorkingFigure;
import lamella.studies.view.Figures;
import lamella.studies.work.Job;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** No text of a built-in figure overlaps other text or leaves the page, at any preset or at 80 × 60 mm, in any language. */
@Tag("slow")
class LayoutTest {
    private static final Page SMALL = Page.Preset.THESIS.page().resized("80", "60", null);
    private static final List<Page> PAGES = Stream.concat(
                    Arrays.stream(Page.Preset.values()).map(Page.Preset::page), Stream.of(SMALL))
            .toList();

    static Stream<String> studies() {
        return Examples.all().stream().map(Examples.Example::name);
    }

    /** The hall's charts get three points each, and not a minute's search. */
    static Study open(String name) {
        return StudyFile.parse(
                Assets.text("studies/" + name + ".yaml")
                        .replace("span=12 m:34 m:12", "span=18 m:26 m:3")
                        .replace("spacing=3/4/4.8/6/8", "spacing=4/6"),
                name);
    }

    static Stream<String> models() {
        return Catalogue.models().stream().map(model -> model.key());
    }

    private static List<String> faults(Figure whole, Page preset) {
        Page page = whole instanceof WorkingFigure ? preset.forText() : preset;
        double width = page.width() / page.unit();
        double height = page.height() / page.unit();
        List<String> faults = new ArrayList<>();
        for (Figure figure :
                whole instanceof WorkingFigure working ? Pages.of(working, width, height) : List.of(whole)) {
            TextBoxes boxes = new TextBoxes();
            Rectangle2D plot = new Canvas(boxes, new Look(page.palette(), true, Framing.AUTOMATIC, ""))
                    .paint(figure, width, height)
                    .plotArea()
                    .orElse(new Rectangle2D.Double(0, 0, width, height));
            faults.addAll(boxes.faults(width, height));
            if (plot.getHeight() < 0.5 * height && preset.equals(SMALL)) {
                faults.add("the plot has " + Math.round(100 * plot.getHeight() / height) + " % of the height");
            }
            if (figure instanceof Captioned captioned
                    && captioned.style().shows(FigureStyle.Part.LIMIT_LABELS)
                    && captioned.figure() instanceof LineChart chart) {
                chart.markers().stream()
                        .filter(marker -> marker.kind() == Marker.Kind.CROSSING
                                && chart.y().span().contains(marker.y()))
                        .filter(marker -> !boxes.has(
                                marker.label().in(captioned.translator()).toString()))
                        .forEach(marker -> faults.add("the limit " + marker.label() + " has no label"));
            }
        }
        return faults.stream()
                .map(fault -> Math.round(page.width()) + " mm: " + fault)
                .toList();
    }

    private static Stream<Study> inEachLanguage(Study study) {
        return Language.all().stream().map(language -> study.with(Translation.LANGUAGE, language));
    }

    private static void assertLaidOut(Study study) {
        Figure figure = Figures.of(study, new Job());
        assertThat(PAGES.stream().flatMap(page -> faults(figure, page).stream()))
                .as("%s, %s", Translation.title(study), study.views().shown())
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("studies")
    void everyFigureAndStepOfABuiltInStudy(String name) {
        Study study = open(name);
        Stream.of(
                        Stream.of(study),
                        IntStream.range(0, study.lesson().size()).mapToObj(study::atStep),
                        IntStream.range(0, Chapter.names(study).size()).mapToObj(i -> Chapter.open(study, i)))
                .flatMap(shown -> shown)
                .distinct()
                .flatMap(LayoutTest::inEachLanguage)
                .forEach(LayoutTest::assertLaidOut);
    }

    @ParameterizedTest
    @MethodSource("models")
    void everyDrawingProfileAndWorkingOfAModel(String key) {
        Study study = Study.of(Catalogue.model(key).defaults());
        assertThat(inEachLanguage(study)
                        .flatMap(said -> Figures.all(said, new Job()).stream())
                        .filter(named -> named.name().matches("curves|working|drawing.*|profile.*|tornado"))
                        // A structure draws the same five diagrams for each case, and its first stands for the others.
                        .filter(named ->
                                !named.name().matches("drawing-(loads|moment|shear|axial|deflected)-(?!dead).+"))
                        .flatMap(named -> {
                            Figure figure = named.figure().get();
                            return PAGES.stream()
                                    .flatMap(page -> faults(figure, page).stream())
                                    .map(fault -> named.name() + ", " + fault);
                        }))
                .isEmpty();
    }

    @ParameterizedTest
    @EnumSource(FigureStyle.LegendPlace.class)
    void everyPlaceOfTheLegend(FigureStyle.LegendPlace place) {
        Captioned figure = (Captioned) Figures.of(Examples.open("kristof-68"), new Job());
        assertThat(PAGES.stream().flatMap(page -> faults(figure.restyled(style -> style.with(place)), page).stream()))
                .isEmpty();
    }

    @Test
    void theTestSeesTextThatOverlapsOrLeaves() {
        TextBoxes boxes = new TextBoxes();
        Canvas canvas = new Canvas(boxes, Look.EXPORT);
        canvas.text(Text.plain("level"), 20, 50, Canvas.TEXT, Color.BLACK, Canvas.LEFT);
        canvas.upwardText(Text.plain("upright"), 30, 50, Canvas.TEXT, Color.BLACK);
        canvas.text(Text.plain("outside"), 90, 10, Canvas.TEXT, Color.BLACK, Canvas.LEFT);
        assertThat(boxes.faults(100, 100))
                .containsExactly("\"level\" overlaps \"upright\"", "\"outside\" leaves the page");
    }
}
