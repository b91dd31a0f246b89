package lamella.studies.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import lamella.engine.Catalogue;
import lamella.engine.model.Design;
import lamella.engine.model.Model;
import lamella.engine.quantity.InputException;
import lamella.studies.file.StudyFile;
import lamella.studies.sweep.Display;
import lamella.studies.sweep.Wording;
import org.junit.jupiter.api.Test;

class TaskTest {
    /** It passes from h = 300 mm, and at a width of 100 mm holds 0.12 m³ there. */
    private static final Design BEAM = Catalogue.sheet("beam.calc", """
            input height: h = 200 mm | Height | 100:600
            input width: b = 100 mm | Width | 50:300
            value volume: V [m3] = b * h * 4 [m] | Volume
            check bending: 9000000 [mm3] / (b * h^2) | Bending
            """).defaults();

    private static String mark(String task, String... settings) {
        return Task.parse(task, BEAM.model())
                .mark(Settings.apply(BEAM, List.of(settings)), BEAM, List.of("height"), parameter -> 0, Display.MM)
                .sentence()
                .english();
    }

    @Test
    void saysWhatADesignLacks() {
        String task = "passes, volume < 0.2 m3, least height";
        assertThat(mark(task)).contains("fails", "2.25");
        assertThat(mark(task, "height=550")).contains("the volume is 0.22", "must be under 0.2");
        assertThat(mark(task, "height=320")).contains("can still be less");
        assertThat(mark(task, "height=304")).isEqualTo("Solved.");
        assertThat(mark(task, "height=299")).contains("fails");
    }

    @Test
    void takesOnlyTheStepsOwnSliders() {
        assertThat(mark("passes", "width=300")).contains("the width must stay at 100");
    }

    @Test
    void refusesWhatItCannotCheck() {
        assertThatThrownBy(() -> mark("be nice")).hasMessageContaining("is not a condition");
        assertThatThrownBy(() -> mark("least height")).hasMessageContaining("need a condition");
        assertThatThrownBy(() -> mark("volume < 3 kN")).isInstanceOf(InputException.class);
    }

    @Test
    void namesAQuoteThatCannotBeComputed() {
        LessonStep step = new LessonStep("{volume} and {volme}", "", "", BEAM, Views.about(BEAM));
        assertThat(Lessons.problems(step)).singleElement().asString().contains("{volme}", "did you mean volume");
    }

    @Test
    void warnsOfATaskThatLeavesNothingToDo() {
        assertThat(problemsStartingAt("height=200")).isEmpty();
        assertThat(problemsStartingAt("height=400")).isEmpty();
        assertThat(problemsStartingAt("height=301")).singleElement().asString().contains("already solves");
    }

    private static List<String> problemsStartingAt(String setting) {
        Design start = Settings.apply(BEAM, List.of(setting));
        return Lessons.problems(
                new LessonStep("", "How low?", "", start, Views.about(start), "passes, least height", List.of()));
    }

    @Test
    void aLessonKeepsItsTasksAndSlidersInAFile() {
        Study study = Study.of(BEAM)
                .withLesson(List.of(new LessonStep(
                        "", "How low?", "", BEAM, Views.about(BEAM), "passes, least height", List.of("width"))));
        LessonStep read =
                StudyFile.parse(StudyFile.text(study), "lesson").lesson().get(0);
        assertThat(read.task()).isEqualTo("passes, least height");
        assertThat(read.sliders()).containsExactly("width");
    }

    @Test
    void messagesNameLabelsAndNotKeys() {
        Model frame = Catalogue.model("frame-joint");
        assertThat(Wording.plain("rafter-run: \"rafter-run\" is used only with joint=double", frame))
                .startsWith(frame.parameter("rafter-run").label() + ": \"rafter-run\" is used only with joint “")
                .doesNotContain("=");
    }
}
