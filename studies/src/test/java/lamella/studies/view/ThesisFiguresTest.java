package lamella.studies.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import lamella.studies.chart.Charts;
import lamella.studies.chart.LineChart;
import lamella.studies.chart.MapChart;
import lamella.studies.chart.Series;
import lamella.studies.export.Export;
import lamella.studies.figure.Captioned;
import lamella.studies.figure.Manner;
import lamella.studies.figure.Span;
import lamella.studies.figure.Text;
import lamella.studies.file.StudyFile;
import lamella.studies.study.Chapter;
import lamella.studies.study.Study;
import lamella.studies.study.Styles;
import lamella.studies.sweep.Surface;
import lamella.studies.work.Job;
import org.junit.jupiter.api.Test;

class ThesisFiguresTest {
    private static final String STUDY = """
            format: 3
            model: joist
            view: combined
            combined: {figures: [joist, beam], layout: one-chart}
            style: {width: 120 mm, height: 60 mm, font-size: 10 pt, line-width: 0.8, markers: 0, peaks: yes, y: {logarithmic: yes, label: "\\\\eta_max"}, x: {reversed: yes}}
            figures:
              - {name: joist, view: curves, curves: {x: span=3:6, y: [utilisation]}}
              - {name: beam, model: continuous-beam, view: curves, curves: {x: height=200:400:5, y: [utilisation]}}
              - {name: roof, model: mono-pitch-beam, view: curves, curves: {x: span=4:9, y: [utilisation]}}
            """;

    private static Study study(String text) {
        return StudyFile.parse(text, "thesis.yaml");
    }

    @Test
    void curvesOfTwoModelsShareAChartWhereTheirUnitsAgree() {
        assertThatThrownBy(() -> Figures.of(study(STUDY), new Job())).hasMessageContaining("same units");
        Study study = study(STUDY.replace("[joist, beam]", "[joist, roof]"));
        LineChart chart = (LineChart) ((Captioned) Figures.of(study, new Job())).figure();
        assertThat(chart.x().span()).isEqualTo(new Span(3, 9));
        for (int i = 0; i < 2; i++) {
            assertThat(chart.series().get(i).readings())
                    .isEqualTo(Charts.series(Figures.of(Chapter.open(study, 2 * i), new Job()))
                            .get(0)
                            .readings());
        }
        assertThat(chart.series().get(1).style())
                .isNotEqualTo(chart.series().get(0).style());
    }

    @Test
    void aStyleIsSavedAndItsSizeIsExported() {
        Study study = study(STUDY.replace("one-chart", "panels"));
        assertThat(study(StudyFile.text(study))).isEqualTo(study);
        assertThat(Styles.of(study.views()).manner()).isEqualTo(new Manner(120, 60, 10, 0.8, 0, true, false));
        assertThat(Export.USUAL.image(Figures.of(study, new Job())).getWidth()).isEqualTo(Math.round(120 / 25.4 * 300));
        assertThatThrownBy(() -> study(STUDY.replace("10 pt", "200 pt")))
                .hasMessageContainingAll("font-size", "200", "48");
    }

    @Test
    void aPanelFollowsItsFigureToANewNameOrLetsItGo() {
        Study renamed = Chapter.edit(
                study(STUDY), figures -> figures.set(0, figures.get(0).described("floor", "", "")), -1);
        assertThat(CombinedKind.chosen(renamed)).containsExactly("floor", "beam");
        assertThat(CombinedKind.chosen(Chapter.edit(renamed, figures -> figures.remove(1), -1)))
                .containsExactly("floor");
    }

    @Test
    void greekNamesBecomeLettersOnlyWhereASymbolStands() {
        assertThat(Text.authored("A beta test of sigma_m,d and \\eta, Delta = 2")
                        .toString())
                .isEqualTo("A beta test of σ_m,d and η, Δ = 2");
    }

    @Test
    void aMapOfAnswersHoldsWhatTheCurvesDo() {
        String chart =
                "model: joist\nformat: 3\nview: design-chart\ndesign-chart: {x: span=3:5:3, y: least height=100:500, family: width=45/90, map: %s}\n";
        Surface surface =
                ((MapChart) ((Captioned) Figures.of(study(chart.formatted("yes")), new Job())).figure()).surface();
        List<Series> curves = Charts.series(Figures.of(study(chart.formatted("no")), new Job()));
        IntStream.range(0, 6)
                .forEach(i -> assertThat(surface.figure(i))
                        .isPositive()
                        .isEqualTo(curves.get(i / 3).readings().get(i % 3).y()));
    }
}
