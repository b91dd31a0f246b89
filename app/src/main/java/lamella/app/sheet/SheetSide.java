package lamella.app.sheet;

import java.util.List;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import lamella.app.control.Controls;
import lamella.app.control.WindowContext;
import lamella.app.session.Session;
import lamella.app.session.Words;
import lamella.studies.file.SheetEdits;
import lamella.studies.study.Sheets;
import lamella.studies.study.Study;
import org.jspecify.annotations.Nullable;

/** The left of the window: the sliders, and above them the sheet's editor while that is open. */
public final class SheetSide extends StackPane {
    private static final double USUAL_SHARE = 0.42;

    private final WindowContext context;
    private final BooleanProperty editing = new SimpleBooleanProperty();
    private Node sliders = new Region();
    private @Nullable SheetEditor editor;
    private double share = USUAL_SHARE;

    public SheetSide(WindowContext context) {
        this.context = context;
        getStyleClass().addAll("side", "left");
    }

    /** Adds the sliders. From then on the editor opens with any study that is a sheet's file or a draft. */
    public void complete(Node panel) {
        sliders = panel;
        editing.addListener((property, was, is) -> arrange());

        context.stage().getScene().widthProperty().addListener((property, old, now) -> widen());
        Session session = context.session();
        Runnable opened = () -> editing.set(session.study().get(Sheets.DRAFT).isPresent()
                || (Sheets.isOwn(session.study().model())
                        && (editing.get() || session.origin().get().isSheet())));
        session.openings().addListener((property, old, now) -> opened.run());
        session.follow(study -> study.get(Sheets.DRAFT).isPresent(), faulty -> editing.set(editing.get() || faulty));
        opened.run();
        arrange();
    }

    public BooleanProperty editing() {
        return editing;
    }

    /** Puts the text of a shipped member into the editor, as the user's own. */
    public void copy() {
        context.session().edit(SheetEdits::copy);
        editing.set(true);
    }

    private boolean isOpen() {
        return editing.get();
    }

    private void arrange() {
        widen();
        if (!isOpen()) {
            if (!getChildren().equals(List.of(sliders))) {
                getChildren().setAll(sliders);
            }
            return;
        }
        // Not from within a listener of the session, since the editor adds listeners of its own.
        Platform.runLater(() -> {
            if (isOpen() && getChildren().stream().noneMatch(SplitPane.class::isInstance)) {
                SheetEditor text = editor == null ? editor() : editor;
                editor = text;
                SplitPane both = new SplitPane(text, sliders);
                both.setOrientation(Orientation.VERTICAL);
                both.setDividerPositions(0.74);
                getChildren().setAll(both, grip());
                applyCss(); // the editor is in the scene only once the split pane has a skin
                text.focus();
            }
        });
    }

    private SheetEditor editor() {
        SheetEditor text = new SheetEditor(context);
        Label name = Controls.growing(Controls.styled(new Label(), "heading"));
        Button copy = Controls.button("copy-sheet", "Copy as my own", this::copy);
        context.session().follow(Study::model, model -> {
            name.setText(Sheets.isOwn(model) ? model.key() : Words.say("Add lines to extend this model"));
            Controls.show(copy, Sheets.canCopy(model));
        });
        text.getChildren()
                .add(
                        0,
                        Controls.styled(
                                Controls.row(
                                        name,
                                        copy,
                                        Controls.button(
                                                "sheet-help", "How to write…", () -> SheetDialogs.language(context)),
                                        Controls.button("close-sheet", "Close", () -> editing.set(false))),
                                "sheet-bar"));
        return text;
    }

    /** The right edge, which can be dragged. */
    private Node grip() {
        Region grip = new Region();
        grip.setMaxWidth(4);
        grip.setPickOnBounds(true);
        grip.setCursor(Cursor.H_RESIZE);
        setAlignment(grip, Pos.CENTER_RIGHT);
        grip.setOnMouseDragged(event -> {
            share = Math.max(0.25, Math.min(0.6, event.getSceneX() / width()));
            widen();
        });
        return grip;
    }

    private void widen() {
        setStyle(
                isOpen()
                        ? "-fx-pref-width: " + Math.round(share * width()) + "px; -fx-min-width: "
                                + Math.round(0.8 * share * width()) + "px;"
                        : "");
    }

    private double width() {
        return context.stage().getScene().getWidth();
    }
}
