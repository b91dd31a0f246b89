package lamella.app.control;

import java.util.List;
import java.util.Locale;
import javafx.scene.AccessibleRole;
import javafx.scene.text.TextFlow;
import lamella.studies.figure.Text;

/** Wrapping text with italic symbols and real subscripts. */
public final class RichLabel extends TextFlow {
    private Text shown = Text.EMPTY;

    public RichLabel(Text text, String... classes) {
        getStyleClass().add("rich");
        getStyleClass().addAll(classes);
        setAccessibleRole(AccessibleRole.TEXT);
        setMinHeight(USE_PREF_SIZE);
        show(text);
    }

    public Text text() {
        return shown;
    }

    /** Nodes are kept where the styles allow, since new ones must be styled afresh and this runs on every frame of a drag. */
    public void show(Text text) {
        if (text.equals(shown)) {
            return;
        }
        List<Text.Run> runs = text.runs();
        getChildren()
                .remove(
                        Math.min(runs.size(), getChildren().size()),
                        getChildren().size());
        for (int i = 0; i < runs.size(); i++) {
            Text.Run run = runs.get(i);
            if (i == getChildren().size()) {
                getChildren().add(new javafx.scene.text.Text());
            }
            javafx.scene.text.Text node = (javafx.scene.text.Text) getChildren().get(i);
            List<String> classes = List.of(
                    "run", run.subscript() ? "subscript" : run.face().name().toLowerCase(Locale.ROOT));
            if (!node.getStyleClass().equals(classes)) {
                node.getStyleClass().setAll(classes);
            }
            node.setText(run.text());
        }
        shown = text;
        setAccessibleText(text.toString().replace('_', ' '));
    }
}
