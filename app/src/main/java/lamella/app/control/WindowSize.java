package lamella.app.control;

import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.stage.Stage;
import javafx.stage.Window;

/** Under some window managers JavaFX loses a new window's size, and GTK shows it at its own default of 200 × 200. */
public final class WindowSize {
    private static final double GTK_DEFAULT = 200;
    private static final long OPENING_NANOSECONDS = 5_000_000_000L;

    private WindowSize() {}

    /** Gives a window that has just been shown its size back, should that happen. */
    public static void keep(Window window) {
        Scene scene = window.getScene();
        double width = scene.getWidth();
        double height = scene.getHeight();
        long shown = System.nanoTime();
        Runnable restore = () -> {
            // Where the window has a least size, GTK takes that instead. Later on, it is the user who has made it so
            // small.
            boolean least = window instanceof Stage stage
                    && System.nanoTime() - shown < OPENING_NANOSECONDS
                    && scene.getWidth() <= stage.getMinWidth()
                    && scene.getHeight() <= stage.getMinHeight()
                    && width > stage.getMinWidth();
            if (least || (scene.getWidth() == GTK_DEFAULT && scene.getHeight() == GTK_DEFAULT)) {
                window.setWidth(width + 2 * scene.getX());
                window.setHeight(height + scene.getY() + scene.getX());
                window.centerOnScreen();
            }
        };
        Stream.of(scene.widthProperty(), scene.heightProperty())
                .forEach(side -> side.addListener((property, old, now) -> Platform.runLater(restore)));
    }
}
