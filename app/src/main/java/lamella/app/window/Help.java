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
import lamella.app.session.Words;
import lamella.app.system.Host;
import lamella.engine.Catalogue;
import lamella.engine.model.Model;
import lamella.engine.text.Message;
import lamella.studies.figure.Assets;
import lamella.studies.figure.Text;

/** The dialogs of the Help menu. */
record Help(WindowContext context) {
    private record Key(String keys, String action) {}

    private static final List<Key> KEYS = List.of(
            new Key("Tab, Shift+Tab", "Next and previous control"),
            new Key("F6", "Next part of the window"),
            new Key("F10", "Menus"),
            new Key("Arrows on a slider", "Move it; up and down in its field do too"),
            new Key("Enter, Escape in a field", "Apply the text, or put the value back"),
            new Key("Arrows on a chart", "Read it; Enter moves the design there"),
            new Key("+, −, 0 on a chart", "Zoom in, out and back; or use the wheel, or drag a box"),
            new Key("Arrows on candidates", "Pick an axis and brush it; Shift moves the lower end"),
            new Key("Ctrl+1 to Ctrl+9", "The views"),
            new Key("Ctrl+L", "The sheet's editor; Tab completes, and Ctrl+Space lists symbols"),
            new Key("Ctrl+N, Ctrl+K", "The gallery; find a built-in study"),
            new Key("F5, Escape", "Start and end presentation mode"),
            new Key("F8, F7", "Lesson forward and back; in a presentation also Page Down, Page Up and the arrows"),
            new Key("Ctrl+.", "Cancel long work"));

    void keys() {
        Form form = context.form("Keyboard");
        KEYS.forEach(key -> form.line(
                Words.own(Words.say(key.keys).replace("Ctrl", Host.THIS.commandKey())),
                new Label(Words.say(key.action))));
        form.offer("Close", List.of());
    }

    void method() {
        Model model = context.session().study().model();
        VBox text = Controls.styled(new VBox(), "form");
        Stream.concat(
                        model.limits().stream().map(limit -> "•  " + Words.say(limit)),
                        Stream.of(Words.translator().cite(Message.of("Source: {0}", model.publications()))))
                .forEach(line -> text.getChildren().add(new RichLabel(Text.verbatim(line))));
        ScrollPane scroll = Controls.growing(Controls.scrolling(text));
        scroll.setPrefViewportWidth(600);
        scroll.setPrefViewportHeight(320);
        context.form(Message.of("{0}: limits of the method", model.title()))
                .add(scroll)
                .offer("Close", List.of());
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
                .say(Message.of(
                        "Lamella {0}, a workbench for parametric studies of timber structures.",
                        Words.own(Assets.version())))
                .say("Its results need the review of a qualified engineer before anything is built from them.")
                .offer("Close", List.of());
    }
}
