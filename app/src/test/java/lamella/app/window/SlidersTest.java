package lamella.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import lamella.studies.figure.Framing;
import lamella.studies.sweep.Display;
import lamella.studies.table.Cell;
import org.junit.jupiter.api.Test;

class SlidersTest extends WindowCase {
    @Test
    void aRowThatIsLaidOutBeforeItIsStyledStillShowsItsField() {
        interact(() -> {
            session.edit(study -> study.with(study.design().with("forces", "computed")));
            stage.getScene().getRoot().layout(); // as a frame does while it waits for the chart
        });
        TextField field = node("field-spacing", TextField.class);
        until("the field's skin", () -> field.getSkin() != null);
        untilIdle();
        assertThat(read(field::getWidth))
                .isEqualTo(read(node("field-height", TextField.class)::getWidth))
                .isGreaterThan(40);
    }

    @Test
    void aDragMovesTheCurvesAndTheVerdictBeforeItEndsAndUndoesInOneStep() {
        List<List<Cell>> before = read(this::painted);
        Framing axes =
                read(() -> chart().probe().framing(chart().probe().plotArea().orElseThrow()));
        assertThat(read(this::verdict)).isEqualTo("0.92 passes");
        drag(thumb("width")).moveBy(-40, 0).moveBy(-40, 0);
        until("the design fail", () -> verdict().endsWith("fails"));
        until("other curves", () -> !painted().equals(before));
        assertThat(read(() -> chart().probe().framing(chart().probe().plotArea().orElseThrow())))
                .isEqualTo(axes);
        drop();
        assertThat(setting("width")).isLessThan(220);
        push(KeyCode.SHORTCUT, KeyCode.Z);
        until(
                "the first curves again",
                () -> painted().equals(before) && verdict().equals("0.92 passes"));
    }

    @Test
    void badTextIsMarkedWithItsReasonAndNothingIsApplied() {
        Map.of("abc", "not a number", "NaN", "not a number", "-5", "above 0", "5 kN", "wrong unit")
                .forEach((text, reason) -> {
                    enter("field-width", text);
                    assertThat(node("problem-width", Label.class).getText()).contains("Width: ", text, reason);
                    assertThat(node("field-width", TextField.class).getText()).isEqualTo(text);
                    assertThat(setting("width")).isEqualTo(280);
                });
        until(
                "the mark",
                () -> node("field-width", TextField.class)
                        .getPseudoClassStates()
                        .contains(PseudoClass.getPseudoClass("danger")));
        type(KeyCode.ESCAPE);
        assertThat(node("problem-width", Label.class).isVisible()).isFalse();
        assertThat(node("field-width", TextField.class).getText()).isEqualTo("28");
    }

    @Test
    void fieldsTakeEitherDecimalMarkAndAnyUnitOfTheirKind() {
        enter("field-width", "21,5");
        assertThat(setting("width")).isEqualTo(215);
        enter("field-height", "1.5 m");
        assertThat(setting("height")).isEqualTo(1500);
        interact(() -> session.edit(study -> study.with(Display.MM)));
        assertThat(node("field-width", TextField.class).getText()).isEqualTo("215");
    }

    @Test
    void oneClickFindsTheLeastValueThatPassesAndAnotherResetsIt() {
        press("least-height");
        until("a lower height", () -> setting("height") < 1450);
        assertThat(session.design().evaluate().utilisation().orElseThrow()).isBetween(0.998, 1.0);
        press("reset-height");
        assertThat(setting("height")).isEqualTo(1450);
    }

    @Test
    void playMovesASliderUntilItIsStopped() {
        press("play-height");
        until("the height move", () -> setting("height") != 1450);
        press("play-height");
        assertThat(session.dragging().get()).isFalse();
        interact(session::undo);
        assertThat(setting("height")).isEqualTo(1450);
    }

    @Test
    void draggingAnotherSliderStopsPlayAndIsItsOwnStepOfUndo() {
        press("play-height");
        until("the height move", () -> setting("height") != 1450);
        interact(session::beginDrag);
        double played = setting("height");
        interact(() -> node("slider-width", Slider.class).setValue(200));
        interact(session::undo);
        assertThat(setting("width")).isEqualTo(280);
        assertThat(setting("height")).isEqualTo(played);
    }

    @Test
    void pointingAtASliderLightsItAndArrowKeysMoveIt() {
        moveTo(thumb("column-height"));
        assertThat(session.lit().get()).isEqualTo("column-height");
        interact(() -> node("slider-height", Slider.class).requestFocus());
        type(KeyCode.RIGHT);
        assertThat(setting("height")).isGreaterThan(1450);
    }
}
