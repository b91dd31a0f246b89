package lamella.studies.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import lamella.studies.chart.LineChart;
import lamella.studies.figure.Captioned;
import lamella.studies.file.StudyFile;
import lamella.studies.work.Job;
import org.junit.jupiter.api.Test;

/** The frame's insert must be at least 200 mm wide. */
class BrokenRulesTest {
    private static List<String> remarks(String yaml) {
        Captioned figure = (Captioned)
                Figures.of(StudyFile.parse("format: 1\nmodel: frame-joint\nlengths: mm\n" + yaml, "study"), new Job());
        return figure.remarks().stream()
                .map(remark -> remark.toString().replace('\u00A0', ' '))
                .toList();
    }

    @Test
    void curvesNameTheStretchThatHoldsEveryBreak() {
        assertThat(remarks("curves: {x: \"insert-width=100:600:11\"}"))
                .singleElement()
                .asString()
                .startsWith("Some designs below 200 mm break a detailing rule.")
                .contains("insert is 100 mm wide");
        assertThat(remarks("curves: {x: \"insert-width=200:600:11\"}")).isEmpty();
    }

    @Test
    void theEdgeOfARuleIsFoundBetweenThePlottedPointsAndShaded() {
        String coarse = "curves: {x: \"insert-width=0:610:8\"}";
        assertThat(remarks(coarse).get(0)).startsWith("Some designs below 200 mm break");
        LineChart chart = (LineChart) Painting.bare(
                Figures.of(StudyFile.parse("format: 1\nmodel: frame-joint\n" + coarse, "study"), new Job()));
        assertThat(chart.broken())
                .singleElement()
                .satisfies(span -> assertThat(span.to()).isCloseTo(200, within(1e-3)));
    }

    @Test
    void aBreakThatTheAxisDoesNotMendIsSaidOfAll() {
        assertThat(remarks("settings: {insert-width: 150}\ncurves: {x: \"height=1400:2000\"}"))
                .singleElement()
                .asString()
                .startsWith("All these designs break")
                .contains("insert is 150 mm wide");
    }

    @Test
    void mapsProfilesAndDrawingsSaySoToo() {
        assertThat(remarks("view: map\nmap: {x: \"height=1400:2000:5\", y: \"insert-width=100:600:6\"}"))
                .singleElement()
                .asString()
                .startsWith("Some designs break")
                .contains("insert is 100 mm wide");
        for (String view : List.of("profiles", "drawing")) {
            assertThat(remarks("settings: {insert-width: 150}\nview: " + view))
                    .singleElement()
                    .asString()
                    .startsWith("This design breaks");
            assertThat(remarks("view: " + view)).isEmpty();
        }
    }
}
