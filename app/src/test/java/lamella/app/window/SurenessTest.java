package lamella.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import javafx.scene.control.CheckBox;
import javafx.scene.input.MouseButton;
import lamella.app.view.PointsDialog;
import lamella.studies.chart.AnswerChart;
import lamella.studies.figure.Captioned;
import lamella.studies.file.StudyFile;
import lamella.studies.study.Study;
import org.junit.jupiter.api.Test;

/** The Fit and Reliability views. */
class SurenessTest extends WindowCase {
    private String answer() {
        return chart().shown().get().figure() instanceof Captioned captioned
                        && captioned.figure() instanceof AnswerChart shown
                ? shown.answer().toString() + shown.details()
                : "";
    }

    @Test
    void aLogIsTurnedFittedWithinARangeAndTaken() throws IOException {
        open("""
                model: bend.calc
                sheet: |
                  input width: b = 100 mm
                  input load: F = 10 kN | Load | 0:30
                  input stiffness: k = 1000 N/mm | Stiffness
                  value deflection: w [mm] = F / k | Deflection
                view: fit
                """);
        toOpen = Files.writeString(
                folder.resolve("log.csv"),
                "Time,Deflection,Load\n(s),(mm),(kN)\n1,-1,-2\n2,-2,-4\n3,-3,-6\n4,-9,-10\n");
        interact(() -> PointsDialog.choose(workbench.context()));
        pick("column-2", "Load");
        pick("column-sign-1", "sign turned");
        pick("column-sign-2", "sign turned");
        press("form-ok");
        press("fit-free");
        CheckBox free = node("free-stiffness", CheckBox.class);
        interact(() -> free.setSelected(true));
        press("form-ok");
        until("the fit", () -> answer().contains("Points: 4"));
        untilIdle();
        drag(onChart(0.005, 0.9), MouseButton.PRIMARY).dropTo(onChart(0.7, 0.02));
        press("fit-range");
        until("the fit of the range", () -> answer().contains("Points: 3"));
        press("fit-take");
        until("the value", () -> setting("stiffness") == 2000);
        Study study = read(session::study);
        assertThat(StudyFile.parse(StudyFile.text(study), "study").views()).isEqualTo(study.views());
    }

    @Test
    void theSecondQuestionNeedsLawsAndSaysThatItIsAnother() {
        open("model: spliced-beam\nview: reliability");
        until("the notional index", () -> answer().contains("the member fails within 50 years"));
        pick("reliability-question", "How likely is a check to be missed?");
        CheckBox random = node("random-live-load", CheckBox.class);
        interact(() -> random.setSelected(true));
        press("form-ok");
        until("the other answer", () -> answer().contains("a check is missed"));
    }
}
