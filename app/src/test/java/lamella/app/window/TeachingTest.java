package lamella.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuBar;
import javafx.scene.control.TextInputControl;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import lamella.app.control.RichLabel;
import lamella.app.session.Home;
import lamella.app.session.Origin;
import lamella.engine.model.Parameter;
import lamella.engine.model.Quantity;
import lamella.engine.quantity.Spelling;
import lamella.studies.file.Examples;
import lamella.studies.file.StudyFile;
import lamella.studies.study.Lessons;
import org.junit.jupiter.api.Test;

/** From the gallery to a design, and from a lesson to the lectern. */
class TeachingTest extends WindowCase {
    private String words(String id) {
        RichLabel label = lookup("#" + id).queryAs(RichLabel.class);
        return label.isVisible() ? label.text().toString().replace('\u00a0', ' ') : "";
    }

    private void addStep(String question, String answer, String task) {
        interact(() -> lookup(".menu-bar").queryAs(MenuBar.class).getMenus().stream()
                .flatMap(menu -> menu.getItems().stream())
                .filter(item -> "_Add a step from this view…".equals(item.getText()))
                .findFirst()
                .orElseThrow()
                .fire());
        Map.of("step-question", question, "step-answer", answer, "step-task", task)
                .forEach((id, text) -> {
                    TextInputControl field = node(id, TextInputControl.class);
                    interact(() -> field.setText(text));
                });
    }

    @Test
    void theGalleryStartsADesignInItsDesignersTerms() {
        interact(workbench::showGallery);
        until(
                "a picture",
                () -> lookup("#start-tapered-beam").query().lookup("ImageView") instanceof ImageView view
                        && view.getImage() != null);
        press("start-tapered-beam");
        enter("field-span", "18");
        assertThat(read(() -> lookup("#gallery").tryQuery())).isEmpty();
        assertThat(session.design().text(session.study().model().parameter("self-weight")))
                .isEqualTo("on");
        assertThat(session.design().get((Quantity)
                        Spelling.find("length", session.study().model().inputs(), Parameter::key)
                                .orElseThrow()))
                .isEqualTo(18_600);
    }

    @Test
    void theLastStudyOpensAgainUnlessItIsGone() throws IOException {
        Home home = new Home(folder.resolve("other"));
        assertThat(Launch.Opening.last(home).chosen()).isFalse();
        Path file = folder.resolve("mine.yaml");
        StudyFile.save(session.study().described("Mine", ""), file);
        home.setLast(Origin.of(file));
        assertThat(Launch.Opening.last(new Home(folder.resolve("other")))
                        .study()
                        .title())
                .isEqualTo("Mine");
        Files.delete(file);
        assertThat(Launch.Opening.last(home).chosen()).isFalse();
    }

    @Test
    void aSearchFindsAParameterInAClosedGroup() {
        enter("parameter-search", "service");
        node("row-service-class", Node.class);
        assertThat(read(() -> lookup("#row-height").tryQuery())).isEmpty();
    }

    @Test
    void aLessonIsWrittenSavedAndOpensAtItsFirstQuestion() {
        addStep("First?", "It is {hight}.", "");
        until("the warning", () -> node("step-problems", Label.class).getText().contains("{hight} cannot be computed"));
        interact(() -> node("step-answer", TextInputControl.class).setText("It is {height}."));
        press("form-ok");
        double first = setting("height");
        interact(() -> session.edit(study -> study.with(study.design().with("height", "1710"))));
        addStep("Second?", "Now {height}.", "");
        press("form-ok");
        until("the second answer", () -> words("lesson-answer").equals("Now 171 cm."));
        Path file = folder.resolve("lesson.yaml");
        interact(() -> session.saveTo(file));
        open(Examples.open("kristof-64"));
        interact(() -> workbench.drop(file));
        until(
                "the first question",
                () -> words("lesson-question").equals("First?")
                        && words("lesson-answer").isEmpty());
        assertThat(setting("height")).isEqualTo(first);
        IntStream.range(0, 3).forEach(i -> press("lesson-next"));
        assertThat(setting("height")).isEqualTo(1710);
        IntStream.range(0, 3).forEach(i -> press("lesson-back"));
        until(
                "the first question again",
                () -> words("lesson-question").equals("First?")
                        && words("lesson-answer").isEmpty());
        assertThat(read(() -> session.changed().get())).isFalse();
    }

    @Test
    void aTaskIsCheckedAsTheSlidersMove() {
        open("""
                model: beam.calc
                sheet: |
                  input height: h = 200 mm | Height | 100:600
                  check bending: (300 [mm] / h)^2 | Bending
                lesson:
                  - {question: "How low?", task: "passes, least height"}
                """);
        until("a miss", () -> words("task-mark").contains("fails"));
        assertThat(read(() -> lookup("#least-height").query().isDisabled())).isTrue();
        enter("field-height", "400");
        until("a near miss", () -> words("task-mark").contains("can still be less"));
        enter("field-height", "300");
        until("the solution", () -> words("task-mark").equals("Solved."));
        enter("field-height", "500");
        press("lesson-next");
        until(
                "the answer's design",
                () -> session.design()
                        .text(session.study().model().parameter("height"))
                        .startsWith("300"));
    }

    @Test
    void aQuestionKeepsItsVerdictAndFigureBack() {
        open("""
                model: beam.calc
                sheet: |
                  input height: h = 400 mm | Height | 100:600
                  check bending: (300 [mm] / h)^2 | Bending
                lesson:
                  - {text: "It passes."}
                  - {question: "Does it still?", answer: "No.", settings: {height: 200}}
                """);
        press("lesson-next");
        until("no verdict", () -> node("verdict", Label.class).getText().equals("?"));
        until("no figure", () -> chart().shown().get().figure().equals(Lessons.VEIL));
        assertThat(setting("height")).isEqualTo(200);
        press("lesson-next");
        until("the verdict", () -> node("verdict", Label.class).getText().equals("2.25 fails"));
        until("the figure", () -> !chart().shown().get().figure().equals(Lessons.VEIL));
    }

    @Test
    void aPresentationGivesTheFigureMostOfTheScreenAndFollowsAClicker() {
        open(Examples.open("lesson-insert"));
        type(KeyCode.F5, KeyCode.PAGE_DOWN, KeyCode.RIGHT, KeyCode.PAGE_DOWN, KeyCode.PAGE_DOWN, KeyCode.PAGE_DOWN);
        until(
                "the third answer",
                () -> words("lesson-answer").startsWith("It halves")
                        && words("verdict-line").startsWith("Passes"));
        untilIdle();
        assertThat(read(() -> lookup(".slider-strip .parameter").queryAll().stream()
                        .map(Node::getId)
                        .toList()))
                .containsExactlyInAnyOrder("row-joint", "row-insert-width");
        assertThat(chart().getWidth() * chart().getHeight())
                .isGreaterThan(
                        0.6 * stage.getScene().getWidth() * stage.getScene().getHeight());
        type(KeyCode.PAGE_UP);
        until("its question", () -> words("lesson-answer").isEmpty());
        type(KeyCode.ESCAPE);
        assertThat(read(() -> stage.isFullScreen())).isFalse();
    }

    @Test
    void theManualOpensWithoutANetwork() {
        type(KeyCode.F1);
        assertThat(node("manual", VBox.class).getChildren()).hasSizeGreaterThan(5);
    }
}
