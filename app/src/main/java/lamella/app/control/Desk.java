package lamella.app.control;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.stage.Stage;
import lamella.app.session.Activity;
import lamella.app.session.Session;
import lamella.engine.quantity.InputException;

/** What every part of the window works with. */
public record Desk(
        Session session, Activity activity, Appearance appearance, Messages messages, Stage stage, Chooser chooser) {
    /** Asks for files. The system's own dialogs do so, except in tests. */
    public interface Chooser {
        Optional<Path> open(String title, String kind, List<String> endings);

        Optional<Path> save(String title, String name, List<String> endings);

        Optional<Path> folder(String title);
    }

    /** Does something that the user asked for, and says why if it is refused. */
    public boolean attempt(Runnable action) {
        try {
            action.run();
            return true;
        } catch (InputException e) {
            messages.warn(e.reason());
            return false;
        }
    }

    public Form form(String title) {
        return new Form(stage, title);
    }

    public FigurePane figurePane(String id, String name) {
        return new FigurePane(id, name, appearance, activity);
    }
}
