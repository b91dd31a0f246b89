package lamella.app.window;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import lamella.app.control.Controls;
import lamella.app.control.Form;
import lamella.app.control.RichLabel;
import lamella.app.control.WindowContext;
import lamella.app.gallery.Manual;
import lamella.app.system.Host;
import lamella.engine.Catalogue;
import lamella.engine.model.Model;
import lamella.studies.figure.Assets;
import lamella.studies.figure.Text;

/** The dialogs of the Help menu. */
record Help(WindowContext context) {
    private static final List<String> KEYS = List.of(
            "Tab, Shift+Tab|Next and previous control",
            "F6|Next part of the window",
            "F10|Menus",
            "Arrows on a slider|Move it; up and down in its field do too",
            "Enter, Escape in a field|Apply the text, or put the value back",
            "Arrows on a chart|Read it; Enter moves the design there",
            "+, −, 0 on a chart|Zoom in, out and back; or use the wheel, or drag a box",
            "Arrows on candidates|Pick an axis and brush it; Shift moves the lower end",
            "Ctrl+1 to Ctrl+9|The views",
            "Ctrl+L|The sheet's editor; Tab completes, and Ctrl+Space lists symbols",
            "Ctrl+N, Ctrl+K|The gallery; find a built-in study",
            "F5, Escape|Start and end presentation mode",
            "F8, F7|Lesson forward and back; in a presentation also Page Down, Page Up and the arrows",
            "Ctrl+.|Cancel long work");

    void keys() {
        Form form = context.form("Keyboard");
        KEYS.stream()
                .map(line -> line.split("\\|", 2))
                .forEach(parts -> form.line(parts[0].replace("Ctrl", Host.THIS.commandKey()), new Label(parts[1])));
        form.offer("Close", List.of());
    }

    void method() {
        Model model = context.session().study().model();
        VBox text = Controls.styled(new VBox(), "form");
        Stream.concat(model.limits().stream().map(limit -> "•  " + limit), Stream.of("Source: " + model.source()))
                .forEach(line -> text.getChildren().add(new RichLabel(Text.verbatim(line))));
        ScrollPane scroll = Controls.growing(Controls.scrolling(text));
        scroll.setPrefViewportWidth(600);
        scroll.setPrefViewportHeight(320);
        context.form(model.title() + ": limits of the method").add(scroll).offer("Close", List.of());
    }

    void model() {
        Model model = context.session().study().model();
        String key = Pattern.compile("(?m)^extend: *([\\w-]+)")
                .matcher(model.script().map(script -> script.text()).orElse(""))
                .results()
                .map(line -> line.group(1))
                .findFirst()
                .orElse(model.key());
        Manual.show(
                context.stage(),
                Catalogue.models().stream().anyMatch(known -> known.key().equals(key))
                        ? "docs/models/" + key + ".md"
                        : "docs/sheets.md");
    }

    void about() {
        context.form("About Lamella")
                .say("Lamella " + Assets.version() + ", a workbench for parametric studies of timber structures.")
                .say("Its results need the review of a qualified engineer before anything is built from them.")
                .offer("Close", List.of());
    }
}
