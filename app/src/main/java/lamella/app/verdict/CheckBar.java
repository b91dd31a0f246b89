package lamella.app.verdict;

import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import lamella.app.control.Controls;
import lamella.app.control.RichLabel;
import lamella.app.control.Tile;
import lamella.engine.model.Check;
import lamella.engine.quantity.Numbers;
import lamella.engine.text.Message;
import lamella.studies.figure.Text;
import lamella.studies.language.Translator;

/** One check: its name, its utilisation, and a bar with a tick at the limit. */
final class CheckBar extends Tile {
    /** The utilisation at which the bar is full. */
    private static final double FULL = 1.25;

    static final PseudoClass FAILS = PseudoClass.getPseudoClass("fail");
    private static final PseudoClass GOVERNS = PseudoClass.getPseudoClass("governs");

    private final Check check;
    private final Translator translator;
    private final Label figure = Controls.styled(Controls.caption(""), "value");
    private final Region fill = Controls.styled(new Region(), "fill");
    private final Region tick = Controls.styled(new Region(), "tick");
    private final Pane track = Controls.styled(new Pane(fill, tick), "track");
    private double share;

    CheckBar(Check check, String label, Translator translator) {
        this.check = check;
        this.translator = translator;
        getStyleClass().add("check-bar");
        setId("check-" + check.key());
        setAccessibleRole(AccessibleRole.TEXT);
        fill.setManaged(false);
        tick.setManaged(false);
        track.layoutBoundsProperty().addListener((property, old, now) -> place());
        RichLabel name = Controls.growing(new RichLabel(Text.verbatim(translator.say(label))));
        name.setPrefWidth(60);
        getChildren().addAll(Controls.row(name, figure), track);
    }

    void show(double utilisation, boolean governs) {
        figure.setText(translator.say(
                Message.join("  ", List.of(utilisation > 1 ? "fails" : "", Numbers.utilisation(utilisation, 2)))));
        setAccessibleText(translator.say(check.label()) + ": " + figure.getText());
        pseudoClassStateChanged(FAILS, utilisation > 1);
        pseudoClassStateChanged(GOVERNS, governs);
        share = Math.min(1, utilisation / FULL);
        place();
    }

    private void place() {
        fill.resizeRelocate(0, 0, Math.rint(track.getWidth() * share), track.getHeight());
        tick.resizeRelocate(Math.rint(track.getWidth() / FULL), -2, 2, track.getHeight() + 4);
    }
}
