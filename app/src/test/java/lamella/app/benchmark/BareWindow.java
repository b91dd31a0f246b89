package lamella.app.benchmark;

import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Slider;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;

/** The yardstick for the start: a window of Lamella's size with one slider. It reports at the point at which Lamella does. */
public final class BareWindow {
    private BareWindow() {}

    public static void main(String[] arguments) {
        Platform.startup(() -> {
            Scene scene = new Scene(new StackPane(new Slider()), 1500, 920);
            Stage stage = new Stage();
            stage.setScene(scene);
            stage.show();
            scene.addPostLayoutPulseListener(() -> Platform.runLater(() -> {
                System.err.println(
                        "controls " + (System.currentTimeMillis() - Long.getLong("lamella.launched")) + " ms");
                Runtime.getRuntime().halt(0);
            }));
            Platform.requestNextPulse();
        });
    }
}
