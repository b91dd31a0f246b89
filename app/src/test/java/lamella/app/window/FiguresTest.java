package lamella.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.geometry.Point2D;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import lamella.studies.figure.FigureStyle;
import lamella.studies.file.StudyFile;
import lamella.studies.study.Chapter;
import lamella.studies.study.Study;
import lamella.studies.study.Styles;
import lamella.studies.study.View;
import lamella.studies.typeset.WorkingFigure;
import org.junit.jupiter.api.Test;

/** Named figures and their styles, in the window. */
class FiguresTest extends WindowCase {
    private FigureStyle style() {
        return read(() -> Styles.of(session.views()));
    }

    /** Without a desktop, a right click raises no such event. */
    private void askForMenu(Point2D screen) {
        interact(() -> {
            Point2D scene = chart().localToScene(chart().screenToLocal(screen));
            chart().fireEvent(new ContextMenuEvent(
                    ContextMenuEvent.CONTEXT_MENU_REQUESTED,
                    scene.getX(),
                    scene.getY(),
                    screen.getX(),
                    screen.getY(),
                    false,
                    null));
        });
    }

    @Test
    void aFigureIsAddedStyledOrderedUndoneAndSaved() {
        Study opened = session.study();
        figureMenu("figure-add");
        enter("field-width", "20");
        figureMenu("figure-style");
        node("style-name", TextField.class);
        interact(() -> node("style-name", TextField.class).setText("narrow"));
        press("style-title");
        pick("style-legend", "labels on the curves");
        interact(() -> node("style-pages", TabPane.class).getSelectionModel().select(1));
        interact(() -> node("style-x-label", TextField.class).setText("Depth"));
        press("form-ok");
        until("the new label", () -> Styles.of(session.views()).x().label().equals("Depth"));
        figureMenu("figure-add");
        figureMenu("figure-earlier");
        assertThat(Chapter.names(session.study())).containsExactly("narrow-1", "narrow");
        pick("figure", "The study itself");
        assertThat(session.design()).isEqualTo(opened.design());
        assertThat(style()).isEqualTo(FigureStyle.USUAL);
        Study saved = Chapter.open(StudyFile.parse(StudyFile.text(session.study()), "saved"), 1);
        assertThat(saved.design().settings()).containsEntry("width", "200 mm");
        assertThat(Styles.of(saved.views()).legend()).isEqualTo(FigureStyle.LegendPlace.ON_CURVES);
        while (read(session::canUndo)) {
            interact(session::undo);
        }
        assertThat(session.study()).isEqualTo(opened);
    }

    @Test
    void aZoomAndANoteBelongToTheStudy() {
        askForMenu(onChart(0.5, 0.5));
        clickOn("Pin a note here…");
        enter("note-text", "mine");
        until("the note", () -> !Styles.of(session.views()).notes().isEmpty());
        assertThat(style().notes().get(0).x().in("cm")).isBetween(149.0, 151.0);
        untilIdle();
        interact(() -> chart().requestFocus());
        for (int i = 0; i < 2; i++) {
            type(KeyCode.ADD);
            untilIdle();
        }
        assertThat(Styles.of(StudyFile.parse(StudyFile.text(session.study()), "saved")
                        .views()))
                .isEqualTo(style());
        assertThat(style().x().hasRange()).isTrue();
        interact(session::undo);
        assertThat(style().x().hasRange()).isFalse();
        assertThat(style().notes()).hasSize(1);
    }

    @Test
    void aStepOfTheWorkingIsCopied() {
        open("model: section-stress\n");
        interact(() -> session.show(View.WORKING));
        until("the working", () -> chart().shown().get().figure() instanceof WorkingFigure);
        untilIdle();
        askForMenu(read(() -> chart().localToScreen(200, 200)));
        clickOn("Copy this check as LaTeX");
        assertThat(read(() -> Clipboard.getSystemClipboard().getString()))
                .startsWith("\\begin{align*}")
                .contains("\\frac", "\\SI{");
    }
}
