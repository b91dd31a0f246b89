package lamella.app.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.Callable;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import lamella.app.control.FigurePane;
import lamella.app.control.RichLabel;
import lamella.app.sheet.PartDialogs;
import lamella.engine.Catalogue;
import lamella.engine.model.Declared;
import lamella.engine.model.Design;
import lamella.studies.chart.Charts;
import lamella.studies.chart.MapChart;
import lamella.studies.chart.ParallelChart;
import lamella.studies.chart.Series;
import lamella.studies.figure.Captioned;
import lamella.studies.figure.Figure;
import lamella.studies.figure.FigureStyle;
import lamella.studies.file.Examples;
import lamella.studies.file.Starts;
import lamella.studies.optimise.Objective;
import lamella.studies.optimise.Outcome;
import lamella.studies.study.Lessons;
import lamella.studies.study.Pin;
import lamella.studies.study.Sheets;
import lamella.studies.study.Study;
import lamella.studies.study.Styles;
import lamella.studies.study.View;
import lamella.studies.sweep.Curves;
import lamella.studies.work.Job;
import org.junit.jupiter.api.Test;

class ViewsTest extends WindowCase {
    private static final String GRID = """
            model: layered-beam
            view: optimise
            optimise:
              vary: ["bottom-height=100:300:21", "fastener-spacing=80:200:13"]
              minimise: volume
            """;

    @Test
    void thePickerFindsAndOpensAnotherStudy() {
        press("study-picker");
        write("nail spacing medved").type(KeyCode.ENTER);
        until(
                "the other study's sliders",
                () -> lookup("#slider-fastener-spacing").tryQuery().isPresent());
        assertThat(session.study()).isEqualTo(Examples.open("medved-nail-spacing"));
        until(
                "its curves",
                () -> chart().shown().get().figure().data().header().get(0).startsWith("fastener-spacing"));
    }

    @Test
    void anAxisThatASwitchHasTurnedOffIsDrawnAndChangesNoVerdict() {
        open("model: tapered-beam\nsettings: {snow-zone: A3, altitude: 900}\n");
        Design design = session.design();
        pick("x", "Ground snow load");
        until(
                "the curves",
                () -> chart().shown().get().figure() instanceof Captioned drawn
                        && drawn.remarks().toString().contains("alone"));
        assertThat(read(this::painted)).hasSizeGreaterThan(4);
        assertThat(session.design()).isEqualTo(design);
    }

    @Test
    void escapeLeavesAListAsItWasAndATurnedOffFamilyLeavesOneCurve() {
        Curves before = session.views().curves();
        press("x");
        type(KeyCode.DOWN, KeyCode.DOWN, KeyCode.ESCAPE);
        assertThat(session.views().curves()).isEqualTo(before);
        interact(() -> session.edit(study -> study.with(study.design().with("code", "din1052"))));
        until(
                "one curve",
                () -> chart().shown().get().figure().data().header().equals(List.of("height [mm]", "rafter")));
    }

    @Test
    void theLessonsTextFollowsUndoAndLeavesNothingToSave() {
        open("""
                model: spliced-beam
                lesson:
                  - {question: "First?", settings: {height: 1400}}
                  - {question: "Second?", settings: {height: 1500}}
                """);
        type(KeyCode.F8, KeyCode.F8, KeyCode.F8);
        assertThat(setting("height")).isEqualTo(1500);
        interact(session::undo);
        until("the open question", () -> session.secret().get() == Lessons.Secret.FIGURE);
        interact(session::undo);
        until(
                "the first step",
                () -> node("lesson-question", RichLabel.class).text().toString().equals("First?"));
        assertThat(session.changed().get()).isFalse();
    }

    @Test
    void theChartReadsOutZoomsAndResets() {
        moveTo(onChart(0.5, 0.5));
        until(
                "a read-out",
                () -> String.valueOf(node("readout", VBox.class).getAccessibleText())
                        .contains("GL36h: 0."));
        drag(onChart(0.2, 0.3)).dropTo(onChart(0.6, 0.7));
        Callable<Double> share = () -> chart().probe()
                        .framing(chart().probe().plotArea().orElseThrow())
                        .x()
                        .length()
                / chart().probe().natural().x().length();
        until("the zoom", () -> Math.abs(share.call() - 0.4) < 0.02);
        press("reset-zoom");
        until("the whole chart", () -> Math.abs(share.call() - 1) < 1e-9);
    }

    @Test
    void resettingAZoomBringsBackTheAuthorsRange() {
        open("model: joist\nstyle: {y: {from: 0.2, to: 1.4}}\n");
        FigureStyle authored = Styles.of(session.views());
        untilIdle();
        assertThat(node("reset-zoom", Button.class).isVisible()).isFalse();
        drag(onChart(0.2, 0.3)).dropTo(onChart(0.6, 0.7));
        until("the zoom", () -> Styles.of(session.views()).x().hasRange());
        press("reset-zoom");
        assertThat(Styles.of(session.views())).isEqualTo(authored);
    }

    @Test
    void typingInAListFindsItsItem() {
        press("x");
        write("roof dead").type(KeyCode.ENTER);
        assertThat(session.views().curves().x().parameter().key()).isEqualTo("roof-load");
    }

    @Test
    void anotherObjectiveKeepsADirectionThatWasChosen() {
        open(GRID);
        pick("minimise-also", "Mass");
        pick("sense-1", "maximise");
        pick("minimise-also", "Overall depth");
        assertThat(session.views().search().objectives())
                .extracting(Objective::maximised)
                .containsExactly(false, true);
    }

    @Test
    void aChartOpensOnFewCurvesAndAPinAddsOne() {
        Study roof = Starts.of(Catalogue.model("tapered-beam"));
        open(roof.withPins(List.of(new Pin("Narrow", roof.design().with("width", "160")))));
        until(
                "the roof's curves",
                () -> Charts.series(chart().shown().get().figure()).stream()
                        .anyMatch(one -> one.kind() == Series.Kind.GHOST));
        Figure figure = read(() -> chart().shown().get().figure());
        assertThat(Charts.series(figure))
                .hasSizeBetween(3, 5)
                .filteredOn(one -> one.kind() == Series.Kind.GHOST)
                .hasSize(1);
        assertThat(figure.data().header()).as("the numbers of every check").hasSizeGreaterThan(10);
    }

    @Test
    void aPartIsAddedAndLinkedWithoutTheEditor() {
        open("model: tapered-beam\n");
        interact(() -> PartDialogs.add(workbench.context()));
        pick("part-model", "Column");
        enter("part-count", "2");
        Callable<ComboBox<?>> source = () -> lookup(node -> "link-source-column.compression".equals(node.getId()))
                .query();
        until("the links", () -> lookup("#link-part").tryQuery().isPresent());
        ComboBox<?> list = read(source);
        interact(() -> list.getSelectionModel()
                .select(list.getItems().stream()
                        .map(Declared.class::cast)
                        .map(Declared::key)
                        .toList()
                        .indexOf("tapered-beam.reaction")));
        press("form-ok");
        assertThat(Sheets.text(session.study()))
                .contains("times 2", "set column.compression = {tapered-beam.reaction}");
        until("the column's checks", () -> lookup("#checks-column").tryQuery().isPresent());
    }

    @Test
    void aClickOnTheMapMovesTheSliders() {
        open("""
                model: frame-joint
                settings: {forces: given}
                view: map
                map: {x: "height=1000:2000", y: "insert-width=0:1200"}
                """);
        until(
                "the map",
                () -> chart().shown().get().figure() instanceof Captioned captioned
                        && captioned.figure() instanceof MapChart
                        && !node("coarse", Label.class).isVisible());
        untilIdle();
        clickOn(onChart(0.25, 0.75));
        assertThat(setting("height")).isCloseTo(1250, within(8.0));
        assertThat(setting("insert-width")).isCloseTo(900, within(12.0));
        assertThat(node("slider-height", Slider.class).getValue()).isEqualTo(setting("height"));
    }

    @Test
    void theOptimumIsAppliedAndSoIsAChosenRow() {
        open(GRID);
        Outcome outcome = session.views().search().run(session.design(), new Job());
        press("apply-best");
        assertThat(session.design()).isEqualTo(outcome.design(outcome.best().orElseThrow()));
        until("the verdict", () -> verdict().endsWith("passes"));
        pick("optimise-show", "All candidates");
        interact(() -> node("candidates", TableView.class).requestFocus());
        type(KeyCode.DOWN, KeyCode.DOWN, KeyCode.DOWN);
        int row = read(
                () -> node("candidates", TableView.class).getSelectionModel().getSelectedIndex());
        assertThat(row).isPositive();
        assertThat(session.design())
                .isEqualTo(outcome.design(outcome.candidates().get(row)));
    }

    @Test
    void brushingAnAxisFiltersTheCandidates() {
        open(GRID);
        until(
                "the answer",
                () -> lookup("#client-page")
                                .tryQuery()
                                .filter(button -> !button.isDisabled())
                                .isPresent()
                        && !node("apply-best", Button.class).isDisabled());
        pick("optimise-show", "All candidates");
        FigurePane pane = node("candidates-chart", FigurePane.class);
        TableView<?> table = node("candidates", TableView.class);
        until(
                "all candidates",
                () -> table.getItems().size() == 21 * 13 && pane.probe() instanceof ParallelChart.Layout);
        untilIdle();
        ParallelChart.Layout layout = (ParallelChart.Layout) read(pane::probe);
        drag(pane.localToScreen(layout.x(0), layout.y(0.275))).dropTo(pane.localToScreen(layout.x(0), layout.y(0.525)));
        assertThat(table.getItems()).as("heights 160 to 200 mm at 13 spacings").hasSize(5 * 13);
        press("apply-best");
        assertThat(setting("bottom-height")).isBetween(160.0, 200.0);
        press("clear-brushes");
        assertThat(table.getItems()).hasSize(21 * 13);
    }

    @Test
    void longWorkLeavesTheSlidersFreeAndCanBeCancelled() {
        open("""
                model: layered-beam
                settings: {method: nonlinear}
                view: sensitivity
                sensitivity: {method: sobol, samples: 262144}
                """);
        until(
                "a coarse figure",
                () -> node("coarse", Label.class).getText().startsWith("Refining")
                        && painted().size() > 1);
        enter("field-span", "6");
        until("the new verdict", () -> verdict().endsWith("fails"));
        press("cancel");
        until(
                "the work end",
                () -> node("coarse", Label.class).getText().startsWith("Stopped")
                        && workbench.context().activity().isIdle());
        assertThat(node("resume", Button.class).isVisible()).isTrue();
    }

    @Test
    void aPinnedDesignIsComparedAndComesBack() {
        press("pin");
        enter("pin-name", "First try");
        enter("field-height", "160");
        press("compare");
        node("comparison", GridPane.class);
        assertThat(read(() -> lookup("#comparison .label").queryAllAs(Label.class).stream()
                        .map(Label::getText)
                        .toList()))
                .contains("160 cm", "145 cm", "0.918");
        press("use-pin-0");
        assertThat(session.study().pins()).extracting(Pin::name).containsExactly("First try");
        assertThat(setting("height")).isEqualTo(1450);
    }

    @Test
    void aLessonAsksFirstAndAnswersWithComputedFigures() {
        open("""
                model: spliced-beam
                lesson:
                  - {question: "Deeper?", answer: "It reads {utilisation}.", settings: {height: 1400}, view: profiles}
                """);
        until(
                "the question",
                () -> node("lesson-question", RichLabel.class).text().toString().equals("Deeper?"));
        assertThat(session.views().shown()).isEqualTo(View.CURVES);
        press("lesson-next");
        assertThat(setting("height")).isEqualTo(1400);
        assertThat(session.views().shown()).isEqualTo(View.PROFILES);
        until(
                "the answer",
                () -> node("lesson-answer", RichLabel.class)
                        .text()
                        .toString()
                        .equals("It reads " + verdict().split(" ", 2)[0] + "."));
    }
}
