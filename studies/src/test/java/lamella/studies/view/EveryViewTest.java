package lamella.studies.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import lamella.engine.Catalogue;
import lamella.engine.model.Condition;
import lamella.engine.model.Declared;
import lamella.engine.model.Design;
import lamella.engine.model.Drawing;
import lamella.engine.model.Model;
import lamella.engine.model.Parameter;
import lamella.engine.model.Profile;
import lamella.engine.model.Quantity;
import lamella.studies.Toys;
import lamella.studies.chart.LineChart;
import lamella.studies.chart.ParallelChart;
import lamella.studies.chart.Series;
import lamella.studies.drawing.SketchFigure;
import lamella.studies.figure.Canvas;
import lamella.studies.figure.Figure;
import lamella.studies.figure.Look;
import lamella.studies.figure.Notice;
import lamella.studies.figure.Text;
import lamella.studies.file.Examples;
import lamella.studies.study.Study;
import lamella.studies.study.View;
import lamella.studies.sweep.Members;
import lamella.studies.sweep.Reading;
import lamella.studies.work.Detail;
import lamella.studies.work.Job;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("slow")
class EveryViewTest {
    static List<Model> models() {
        return Catalogue.models();
    }

    /** The defaults, with the switches that this profile or drawing needs. */
    private static Study using(Model model, Declared figure) {
        Design design = model.defaults();
        for (Condition condition : figure.conditions()) {
            design = design.uses(figure)
                    ? design
                    : design.with(condition.choice(), condition.options().get(0));
        }
        return Study.of(design);
    }

    @ParameterizedTest
    @MethodSource("models")
    void everyViewPaintsAndHasData(Model model) {
        Study study = Study.of(model.defaults());
        for (View view : View.values()) {
            if (view == View.FIT
                    || view == View.COMBINED
                    || ((view == View.DESIGN_CHART || view == View.OPTIMISE) && model.effort(model.defaults()) > 100)
                    || (view == View.RELIABILITY
                            && (model.script().isPresent() && !model.checks().isEmpty()))) {
                continue; // they have tests of their own
            } else if ((view == View.PROFILES && model.profiles().isEmpty())
                    || ((view == View.DESIGN_CHART || view == View.RELIABILITY)
                            && model.checks().isEmpty())
                    || (view == View.DRAWING && model.drawings().isEmpty())) {
                assertThatThrownBy(() -> Figures.of(study.with(study.views().showing(view)), new Job()))
                        .hasMessageStartingWith("this model has no");
                continue;
            }
            Figure figure = Figures.of(study.with(study.views().showing(view)), Detail.DRAFT, new Job());
            Painting.requireContent(figure);
            assertThat(figure.data().header()).as(view.key()).hasSizeGreaterThan(1);
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void everyProfileHasACurve(Model model) {
        for (Profile profile : model.profiles()) {
            Study study = using(model, profile);
            Figure figure = Figures.of(
                    study.with(study.views()
                            .withProfile(profile.key(), Members.SINGLE)
                            .showing(View.PROFILES)),
                    new Job());
            Painting.requireContent(figure);
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void everyDrawingPaintsAtTheEndsOfItsSliders(Model model) {
        for (Drawing drawing : model.drawings()) {
            Study usual = using(model, drawing);
            Study study = usual.with(usual.views().withDrawing(drawing.key()).showing(View.DRAWING));
            SketchFigure sketch = (SketchFigure) Painting.bare(Figures.of(study, new Job()));
            for (Parameter parameter : model.parameters()) {
                if (parameter instanceof Quantity slider && sketch.shows(slider.key())) {
                    for (double end : List.of(slider.sliderFrom(), slider.sliderTo())) {
                        Figure figure = Figures.of(study.with(study.design().with(slider, end)), new Job());
                        assertThat(Painting.inked(figure, 260, 220))
                                .as("%s at %s = %s", drawing, slider, end)
                                .isGreaterThan(300);
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void theFontHasEveryLetterOfItsNamesAndWorking(Model model) {
        List<Text> texts = new ArrayList<>();
        Stream.of(model.parameters(), model.checks(), model.values(), model.profiles(), model.drawings())
                .flatMap(List::stream)
                .forEach(one -> texts.add(Text.heading(one.label() + one.help(), one.symbol(), "")));
        model.defaults().explain().working().stream()
                .flatMap(group -> group.lines().stream())
                .map(line -> line.step().term())
                .forEach(term -> texts.add(Text.heading(
                        term.label() + term.clause(), term.symbol(), term.unit().symbol())));
        assertThat(texts.stream()
                        .flatMap(text -> text.runs().stream())
                        .filter(run -> run.face().font(10).canDisplayUpTo(run.text()) >= 0)
                        .map(Text.Run::text)
                        .distinct())
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("models")
    void noTwoSettingsShareASymbol(Model model) {
        assertThat(model.parameters().stream().map(Parameter::symbol).filter(symbol -> !symbol.isEmpty()))
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "kristof-64 | Utilisation η (joint, rafter side)",
                "corner-tests | Mean capacity [kNm]",
                "composite-long-term | Deflection [mm]",
                "shear-cantilever | Ratio to plane stress",
                "medved-gamma-error | Stress: difference from exact [%]"
            })
    void anAxisIsNamedForWhatItsOutputsShare(String study, String title) {
        LineChart chart = (LineChart) Painting.bare(Figures.of(Examples.open(study), Detail.DRAFT, new Job()));
        assertThat(chart.y().title()).hasToString(title);
    }

    @Test
    void axesWithNothingOnThemDoNotCountAsAFigure() {
        LineChart chart = (LineChart) Painting.bare(Figures.of(Examples.open("kristof-64"), Detail.DRAFT, new Job()));
        Series offTheChart = new Series(
                Text.plain("far"), 0, Series.Kind.CURVE, List.of(new Reading(-9, -9, null), new Reading(-8, -9, null)));
        Study invalid = Study.of(Toys.of(2, x -> 0, x -> Double.NaN));
        for (Figure empty : List.of(
                Painting.unmarked(chart, List.of()),
                Painting.unmarked(chart, List.of(offTheChart)),
                Figures.of(invalid, Detail.DRAFT, new Job()),
                Figures.of(invalid.with(invalid.views().showing(View.MAP)), Detail.DRAFT, new Job()),
                new Notice("Nothing."))) {
            assertThatThrownBy(() -> Painting.requireContent(empty)).isInstanceOf(AssertionError.class);
        }
    }

    @Test
    void noLineRunsThroughTheNumbersOfParallelCoordinates() {
        Study study = Examples.open("roof-beam-lightest");
        Figure figure = OptimiseView.figure(study, study.views().search().run(study.design(), new Job()));
        BufferedImage image = new BufferedImage(700, 480, BufferedImage.TYPE_INT_RGB);
        ParallelChart.Layout layout =
                (ParallelChart.Layout) new Canvas(image.createGraphics(), Look.EXPORT).paint(figure, 700, 480);
        int height = (int) layout.area().getHeight();
        for (int axis = 0; axis < layout.axes(); axis++) {
            int[] behind = image.getRGB((int) layout.x(axis) - 4, (int) layout.y(1), 9, height, null, 0, 9);
            assertThat(Arrays.stream(behind).mapToObj(Color::new))
                    .allMatch(pixel -> Math.abs(pixel.getRed() - pixel.getBlue()) < 12, "paper or ink");
        }
    }
}
