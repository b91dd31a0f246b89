package lamella.studies.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import lamella.engine.model.Status;
import lamella.engine.quantity.Notation;
import lamella.studies.chart.LineChart;
import lamella.studies.chart.Series;
import lamella.studies.figure.Captioned;
import lamella.studies.figure.FigureStyle;
import lamella.studies.figure.Span;
import lamella.studies.file.Examples;
import lamella.studies.file.StudyFile;
import lamella.studies.study.Pin;
import lamella.studies.study.Study;
import lamella.studies.sweep.Curves;
import lamella.studies.sweep.Members;
import lamella.studies.sweep.Reading;
import lamella.studies.sweep.Target;
import lamella.studies.sweep.Variation;
import lamella.studies.work.Job;
import org.junit.jupiter.api.Test;

class CurvesViewTest {
    private static final Study FRAME = Examples.open("kristof-64");

    private static Study over(Study study, String x) {
        return study.with(study.views()
                .with(new Curves(
                        Variation.parse(x, study.design(), Notation.UNKNOWN),
                        Members.SINGLE,
                        List.of(Target.GOVERNING))));
    }

    private static LineChart chart(Study study, Job job) {
        return (LineChart) Painting.bare(Figures.of(study, job));
    }

    private static List<List<Reading>> readings(LineChart chart, Series.Kind kind) {
        return chart.series().stream()
                .filter(one -> one.kind() == kind)
                .map(Series::readings)
                .toList();
    }

    @Test
    void aPinnedDesignIsComputedOnceWhileASliderMoves() {
        Study pinned = FRAME.withPins(List.of(new Pin("before the drag", FRAME.design())));
        Job first = new Job();
        Job next = new Job();
        LineChart before = chart(pinned, first);
        LineChart after = chart(pinned.with(FRAME.design().with("width", "200")), next);
        assertThat(next.done()).isEqualTo(first.done() / 2);
        assertThat(readings(after, Series.Kind.GHOST))
                .isEqualTo(readings(before, Series.Kind.CURVE))
                .isNotEqualTo(readings(after, Series.Kind.CURVE));
    }

    @Test
    void aPinnedDesignFollowsAChangeOfAxis() {
        Study pinned = FRAME.withPins(List.of(new Pin("same", FRAME.design())));
        for (Study study : List.of(pinned, over(pinned, "width=200:300"))) {
            LineChart chart = chart(study, new Job());
            assertThat(readings(chart, Series.Kind.GHOST)).isEqualTo(readings(chart, Series.Kind.CURVE));
        }
    }

    @Test
    void aGapAmongListedValuesReachesHalfwayToTheNext() {
        LineChart chart = chart(over(Examples.open("roof-beam-slope"), "span=25.6/25.5/25.4/26.4"), new Job());
        assertThat(chart.gaps()).containsExactly(new Span(26, 26.4));
    }

    @Test
    void theCaptionHasTheSettingsThatOnlySomeOptionsOfTheAxisUse() {
        Captioned figure = (Captioned) Figures.of(over(FRAME, "joint"), new Job());
        assertThat(figure.settings().toString().replace('\u00A0', ' ')).contains("; a = 40 cm");
    }

    @Test
    void aChartOfOneCheckAlsoShowsWhereTheWholeDesignFails() {
        Study single = FRAME.with(FRAME.views().with(FRAME.views().curves().withMembers(Members.SINGLE)));
        Captioned figure = (Captioned) Figures.of(single, new Job());
        LineChart chart = (LineChart) figure.figure();
        assertThat(chart.markers())
                .extracting(marker -> marker.label().toString().replace('\u00A0', ' '))
                .contains("132.8 cm");
        assertThat(figure.remarks().toString().replace('\u00A0', ' '))
                .contains("With all checks, the limit lies at 137.4 cm.");
        assertThat(readings(chart, Series.Kind.CURVE).get(0))
                .anyMatch(at -> at.y() < 1 && at.designFails())
                .allMatch(at -> at.designFails()
                        == (FRAME.design()
                                        .with("height", at.x() + " cm")
                                        .evaluate()
                                        .status()
                                == Status.FAIL));
    }

    @Test
    void onlyAsManyPinsAsAChartTakesCurvesAreComputed() {
        Study pinned = over(FRAME, "width=200:300:3")
                .withPins(IntStream.range(0, 1000)
                        .mapToObj(i -> new Pin("p" + i, FRAME.design()))
                        .toList());
        Captioned figure = (Captioned) Figures.of(pinned, new Job());
        assertThat(readings((LineChart) figure.figure(), Series.Kind.GHOST)).hasSize(64);
        assertThat(figure.remarks().toString()).contains("Only the last 64");
    }

    @Test
    void aViewFlipsSwitchesOnlyByLeaveAndForItselfAlone() {
        Study off = over(FRAME, "insert-width");
        assertThatThrownBy(() -> Figures.of(off, new Job())).hasMessageContaining("set joint=double");
        Study allowed = StudyFile.parse(StudyFile.text(Switches.allowed(off)), "a");
        assertThat(allowed.design()).isEqualTo(FRAME.design());
        Captioned figure = (Captioned) Figures.of(allowed, new Job());
        assertThat(readings((LineChart) figure.figure(), Series.Kind.CURVE))
                .isEqualTo(readings(
                        chart(off.with(off.design().with("joint", "double")), new Job()), Series.Kind.CURVE));
        assertThat(figure.style().shows(FigureStyle.Part.CURRENT_DESIGN)).isFalse();
    }
}
