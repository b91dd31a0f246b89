package lamella.app.window;

import java.util.LinkedHashMap;
import java.util.Map;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import lamella.app.control.Controls;
import lamella.app.control.WindowContext;
import lamella.app.session.Words;
import lamella.engine.model.Parameter;
import lamella.studies.study.Study;

/** The dialogs for a study's own words: its title and notes, and the sliders that it presents. */
record StudyDialogs(WindowContext context) {
    void describe() {
        Study study = context.session().study();
        TextField title = Controls.named(new TextField(study.title()), "study-title", "Title");
        TextArea notes = area("study-notes-field", "Notes", study.notes());
        context.form("Title and notes")
                .line("Title", title)
                .line("Notes", notes)
                .ask("Apply", () -> context.session().edit(now -> now.described(title.getText(), notes.getText())));
    }

    void chooseSliders() {
        Study study = context.session().study();
        VBox boxes = Controls.styled(new VBox(), "form");
        Map<String, CheckBox> ticks = new LinkedHashMap<>();
        for (Parameter parameter : study.model().parameters()) {
            CheckBox box = Controls.named(
                    new CheckBox(Words.say(parameter.label())), "present-" + parameter.key(), parameter.label());
            box.setSelected(study.sliders().contains(parameter.key()));
            ticks.put(parameter.key(), box);
            boxes.getChildren().add(box);
        }
        ScrollPane scroll = Controls.growing(Controls.scrolling(boxes));
        scroll.setPrefViewportHeight(380);
        context.form("Sliders to present")
                .say("A presentation shows only these, in every step of a lesson that names none of its own.")
                .add(scroll)
                .ask(
                        "Apply",
                        () -> context.session()
                                .edit(now -> now.withSliders(ticks.entrySet().stream()
                                        .filter(tick -> tick.getValue().isSelected())
                                        .map(Map.Entry::getKey)
                                        .toList())));
    }

    /** Tab leaves the area, as it does every other control. */
    static TextArea area(String id, String name, String text) {
        TextArea area = Controls.named(new TextArea(text), id, name);
        area.setWrapText(true);
        area.setPrefRowCount(4);
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB && !event.isControlDown()) {
                area.fireEvent(new KeyEvent(
                        KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, event.isShiftDown(), true, false, false));
                event.consume();
            }
        });
        return area;
    }
}
