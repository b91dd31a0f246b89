package lamella.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Labeled;
import javafx.scene.control.Slider;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.text.Text;
import lamella.app.control.FigurePane;
import lamella.app.view.ViewTab;
import lamella.engine.Catalogue;
import lamella.engine.model.Model;
import lamella.studies.figure.Figure;
import lamella.studies.figure.Notice;
import lamella.studies.study.Study;
import lamella.studies.study.View;
import org.junit.jupiter.api.Test;

/** Every view of every model on a laptop. */
class EveryViewTest extends WindowCase {
    private static Stream<Node> showing(Node node) {
        Stream<Node> inner =
                node instanceof Parent parent && !(node instanceof TableView) && !(node instanceof ComboBox)
                        ? parent.getChildrenUnmodifiable().stream().flatMap(EveryViewTest::showing)
                        : Stream.empty();
        return node.isVisible() ? Stream.concat(Stream.of(node), inner) : Stream.empty();
    }

    private static boolean isNamed(Node node) {
        return Stream.iterate(node, Objects::nonNull, Node::getParent)
                        .limit(2)
                        .anyMatch(one -> one.getAccessibleText() != null
                                && !one.getAccessibleText().isBlank())
                || (node instanceof Labeled labeled && !labeled.getText().isBlank());
    }

    @Test
    void drawsWithNamedControlsAndNoTextCutShort() {
        interact(() -> {
            stage.setWidth(1366);
            stage.setHeight(748);
        });
        for (Model model : Catalogue.models()) {
            open(Study.of(model.defaults()));
            // Sheets have no drawings, and differ from each other only in their sliders.
            for (View view : model.script().isPresent() ? List.of(View.CURVES) : List.of(View.values())) {
                if (!ViewTab.of(view).isOffered(session.study())) {
                    continue;
                }
                Figure before = read(this::shownFigure);
                interact(() -> session.show(view));
                until(
                        model + " " + view,
                        () -> view == View.CURVES || (shownFigure() != before && !(shownFigure() instanceof Notice)));
                untilIdle();
                List<Node> nodes = read(() -> {
                    stage.getScene().getRoot().applyCss();
                    stage.getScene().getRoot().layout();
                    return showing(stage.getScene().getRoot()).toList();
                });
                assertThat(nodes)
                        .as("%s %s", model, view)
                        .filteredOn(Node::isFocusTraversable)
                        .allMatch(EveryViewTest::isNamed);
                assertThat(nodes)
                        .as("%s %s", model, view)
                        .noneMatch(node ->
                                node instanceof Text text && text.getText().endsWith("..."));
                Bounds figure = read(() -> node("view-body", Node.class).getLayoutBounds());
                Scene scene = stage.getScene();
                assertThat(figure.getWidth() * figure.getHeight() / (scene.getWidth() * scene.getHeight()))
                        .as("the share of %s %s", model, view)
                        .isGreaterThanOrEqualTo(0.5);
            }
        }
    }

    private Figure shownFigure() {
        return lookup(".view-area .figure").queryAllAs(FigurePane.class).stream()
                .filter(Node::isVisible)
                .findFirst()
                .orElseThrow()
                .shown()
                .get()
                .figure();
    }

    @Test
    void tabReachesEveryControlAndPresentationModeKeepsTheChosenSliders() {
        Set<String> reached = new HashSet<>();
        interact(() -> {
            for (int i = 0; i < 200; i++) {
                Node owner = stage.getScene().getFocusOwner();
                reached.add(owner.getId());
                owner.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, false, false, false, false));
            }
        });
        assertThat(reached)
                .contains(
                        "study-picker",
                        "export",
                        "field-height",
                        "slider-height",
                        "least-height",
                        "choice-grade",
                        "views",
                        "x",
                        "x-from",
                        "x-range",
                        "y",
                        "family",
                        "chart",
                        "pin",
                        "values");
        interact(() -> session.edit(study -> study.withSliders(List.of("height"))));
        type(KeyCode.F5);
        assertThat(read(() -> showing(stage.getScene().getRoot())
                        .filter(Slider.class::isInstance)
                        .map(Node::getId)
                        .toList()))
                .containsExactly("slider-height");
    }
}
