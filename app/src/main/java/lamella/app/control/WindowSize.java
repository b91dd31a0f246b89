package lamella.app.control;

import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.stage.Window;

/** Under some window managers JavaFX loses a new window's size, and GTK shows it at its own default of 200 × 200. */
public final class WindowSize {
    private static final double GTK_DEFAULT = 200;

    private WindowSize() {}

    /** Gives a window that has just been shown its size back, should that happen. */
    public static void keep(Window window) {
        Scene scene = window.getScene();
        double width = scene.getWidth();
        double height = scene.getHeight();

        Runnable restore = () -> {
            if (scene.getWidth() == GTK_DEFAULT && scene.getHeight() == GTK_DEFAULT) {
                window.setWidth(width + 2 * scene.getX());
                window.setHeight(height + scene.getY() + scene.getX());
                window.centerOnScreen();
            }
        };
        Stream.of(scene.widthProperty(), scene.heightProperty())
                .forEach(side -> side.addListener((property, old, now) -> Platform.runLater(restore)));
    }
}
