package lamella.app.control;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;
import lamella.app.session.Activity;
import lamella.app.session.Session;
import lamella.app.session.Words;
import lamella.engine.quantity.InputException;
import lamella.engine.text.Message;
import lamella.studies.study.Sheets;
import lamella.studies.work.Job;

/** What every part of the window works with. */
public record WindowContext(
        Session session, Activity activity, Appearance appearance, MessageBar messages, Stage stage, Chooser chooser) {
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
            messages.warn(e.message());
            return false;
        }
    }

    /** Does what hands results out, unless a fault in the sheet has put them out of date. */
    public void ifSound(Runnable action) {
        if (attempt(() -> Sheets.requireSound(session.study()))) {
            action.run();
        }
    }

    /** Writes a file off the UI thread, and says so when it is there. */
    public void write(Path file, Consumer<Job> writing) {
        activity.start(
                job -> {
                    writing.accept(job);
                    return file;
                },
                written -> messages.tell(Message.of("Wrote {0}", Words.own(written))));
    }

    /** What is being typed into a field counts before a command acts on the study. */
    public void commitTyping() {
        if (stage.getScene().getFocusOwner() instanceof Field field) {
            field.commit();
        }
    }

    /** Makes all that one drag of a control changes a single step of undo. */
    public void followDrags(Node control) {
        control.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> session.beginDrag());
        control.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> session.endDrag());
    }

    public Form form(Object title) {
        return new Form(stage, title);
    }

    public FigurePane figurePane(String id, String name) {
        return new FigurePane(id, name, appearance, activity);
    }
}
