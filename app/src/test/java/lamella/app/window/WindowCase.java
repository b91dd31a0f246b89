package lamella.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import javafx.stage.Window;
import lamella.app.control.FigurePane;
import lamella.app.control.WindowContext;
import lamella.app.session.Home;
import lamella.app.session.Origin;
import lamella.app.session.Session;
import lamella.studies.file.Examples;
import lamella.studies.file.StudyFile;
import lamella.studies.study.Study;
import lamella.studies.table.Cell;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** The real window on Krištof's figure 64, with a robot to work it. Only the system's file dialogs are stood in for. */
@Tag("slow")
abstract class WindowCase extends ApplicationTest {
    /** Held, or its filter would be forgotten. */
    private static final Logger CSS_LOG = Logger.getLogger("javafx.css");

    private final List<String> cssWarnings = new CopyOnWriteArrayList<>();

    @TempDir
    Path folder;

    Session session;
    Workbench workbench;
    Stage stage;
    Path toOpen;
    boolean saves = true;

    @Override
    public void start(Stage unused) {
        CSS_LOG.setFilter(warning -> cssWarnings.add(warning.getMessage()));
        stage = new Stage();
        stage.setScene(new Scene(new Group(), 1280, 720));
        session = new Session(Examples.open("kristof-64"), new Origin("kristof-64", null));
        workbench = new Workbench(stage, session, new Home(folder.resolve("home")), new WindowContext.Chooser() {
            @Override
            public Optional<Path> open(String title, String kind, List<String> endings) {
                return Optional.of(toOpen);
            }

            @Override
            public Optional<Path> save(String title, String name, List<String> endings) {
                return Optional.of(folder.resolve(name + "." + endings.get(0))).filter(file -> saves);
            }

            @Override
            public Optional<Path> folder(String title) {
                return Optional.of(folder);
            }
        });
        stage.setX(0);
        stage.setY(0);
        stage.setWidth(1280);
        stage.setHeight(720);
        stage.show();
    }

    @BeforeEach
    void awaitFirstChart() {
        until(
                "the first chart",
                () -> chart().probe().plotArea().isPresent() && !verdict().isEmpty());
        untilIdle();
    }

    @AfterEach
    void closeWindows() {
        interact(() -> {
            workbench.context().activity().cancel();
            session.endDrag();
            workbench.close();
            List.copyOf(Window.getWindows()).forEach(Window::hide);
        });
        assertThat(cssWarnings).isEmpty();
    }

    /** Waits for something that happens off the UI thread. The time is a guard against hanging, not a measure. */
    void until(String what, Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(60, TimeUnit.SECONDS, () -> read(condition));
        } catch (TimeoutException e) {
            throw new AssertionError("never saw " + what, e);
        }
    }

    /** Until the layout has settled and been painted. */
    void untilIdle() {
        for (int round = 0; round < 3; round++) {
            interact(() -> stage.getScene().getRoot().layout());
            until("rest", workbench.context().activity()::isIdle);
        }
    }

    <T> T read(Callable<T> reading) {
        return WaitForAsyncUtils.waitForAsyncFx(60_000, reading);
    }

    /** The scene is searched on the UI thread, which may be changing it. */
    <T extends Node> T node(String id, Class<T> type) {
        if (Platform.isFxApplicationThread()) {
            return lookup("#" + id).queryAs(type);
        }
        until(id, () -> lookup("#" + id).tryQuery().isPresent());
        return read(() -> node(id, type));
    }

    void press(String id) {
        Node node = node(id, Node.class);
        until(id + " in use", () -> node.isVisible() && !node.isDisabled());
        interact(() -> node.getScene().getRoot().layout()); // a control that has just appeared has no place yet
        clickOn(node);
    }

    /** Chooses from the menu beside the tabs. */
    void figureMenu(String id) {
        MenuButton menu = node("figure-menu", MenuButton.class);
        interact(() -> menu.getItems().stream()
                .filter(item -> id.equals(item.getId()))
                .findFirst()
                .orElseThrow()
                .fire());
    }

    FigurePane chart() {
        return lookup("#chart").queryAs(FigurePane.class);
    }

    String verdict() {
        return lookup("#verdict").queryLabeled().getText();
    }

    double setting(String key) {
        return session.design().get(session.study().model().scalar(key));
    }

    void open(Study study) {
        interact(() -> session.open(study, new Origin("study", null), false));
    }

    void open(String yaml) {
        open(StudyFile.parse("format: 3\n" + yaml, "study"));
    }

    void enter(String id, String text) {
        press(id);
        interact(() -> node(id, TextField.class).selectAll());
        write(text).type(KeyCode.ENTER);
    }

    /** Picks from a list as a user does, by what it shows. */
    <T> void pick(String id, String label) {
        @SuppressWarnings("unchecked")
        ComboBox<T> list = node(id, ComboBox.class);
        interact(() -> list.setValue(list.getItems().stream()
                .filter(item -> list.getConverter().toString(item).equals(label))
                .findFirst()
                .orElseThrow()));
    }

    /** The numbers of the figure that has been painted. */
    List<List<Cell>> painted() {
        List<List<Cell>> rows = new ArrayList<>();
        chart().shown().get().figure().data().rows().forEach(rows::add);
        return rows;
    }

    /** A place within the chart's axes, as fractions from their bottom left corner. */
    Point2D onChart(double across, double up) {
        return read(() -> chart().probe()
                .plotArea()
                .map(area -> chart().localToScreen(
                                area.getX() + across * area.getWidth(), area.getMaxY() - up * area.getHeight()))
                .orElseThrow());
    }

    Node thumb(String key) {
        return read(() -> node("slider-" + key, Slider.class).lookup(".thumb"));
    }
}
