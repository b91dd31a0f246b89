package lamella.app.control;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableCell;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import javafx.util.StringConverter;
import lamella.app.session.Words;
import org.jspecify.annotations.Nullable;

/** Makes the small controls that the window is built of, each with its accessible name. */
public final class Controls {
    private Controls() {}

    public static <N extends Node> N styled(N node, String... classes) {
        node.getStyleClass().addAll(classes);
        return node;
    }

    public static <N extends Node> N named(N node, String id, Object name) {
        node.setId(id);
        node.setAccessibleText(Words.say(name));
        return node;
    }

    public static Button button(String id, Object text, Runnable action) {
        Button button = named(new Button(Words.say(text)), id, text);
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    public static MenuItem item(String id, Object text, Runnable action) {
        MenuItem item = new MenuItem(Words.say(text));
        item.setId(id);
        item.setOnAction(event -> action.run());
        return item;
    }

    public static CheckBox check(String id, Object text, boolean ticked, Consumer<Boolean> changed) {
        CheckBox box = named(new CheckBox(Words.say(text)), id, text);
        box.setSelected(ticked);
        box.selectedProperty().addListener((property, was, is) -> changed.accept(is));
        return box;
    }

    /** A button that shows only an icon of the style sheet; its name is its tooltip. */
    public static Button icon(String id, String icon, Object name, Runnable action) {
        Button button = styled(button(id, "", action), "flat", "icon-button");
        button.setGraphic(styled(new Region(), "icon", icon));
        button.setAccessibleText(Words.say(name));
        explain(button, () -> name);
        return button;
    }

    /** Gives a control its tooltip when the pointer first comes: making hundreds at once would slow the start. */
    public static void explain(Node node, Supplier<Object> text) {
        node.addEventFilter(MouseEvent.MOUSE_ENTERED, event -> {
            Tooltip tooltip = (Tooltip) node.getProperties().computeIfAbsent(Tooltip.class, key -> {
                Tooltip made = new Tooltip();
                made.setWrapText(true);
                made.setMaxWidth(360);
                made.setShowDelay(Duration.millis(600));
                made.setShowDuration(Duration.seconds(30));
                Tooltip.install(node, made);
                return made;
            });
            tooltip.setText(Words.say(text.get()));
        });
    }

    public static Label caption(Object text) {
        Label label = styled(new Label(Words.say(text)), "caption");
        label.setMinWidth(Region.USE_PREF_SIZE);
        return label;
    }

    public static Label paragraph(Object text) {
        Label label = new Label(Words.say(text));
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    public static HBox row(Node... children) {
        return styled(new HBox(children), "row");
    }

    /** A caption and its control, which stay together when a bar wraps. */
    public static HBox captioned(String caption, Node control) {
        Label label = caption(caption);
        label.setLabelFor(control);
        return row(label, control);
    }

    public static <N extends Region> N growing(N node) {
        HBox.setHgrow(node, Priority.ALWAYS);
        VBox.setVgrow(node, Priority.ALWAYS);
        node.setMaxWidth(Double.MAX_VALUE);
        return node;
    }

    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    public static ScrollPane scrolling(Node content) {
        ScrollPane pane = new ScrollPane(content);
        pane.setFitToWidth(true);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        // Its cache would draw the whole content again whenever one slider in it moves.
        pane.skinProperty()
                .addListener((property, old, skin) -> pane.lookup(".viewport").setCache(false));
        // Tab must not lead to a control that is out of sight.
        content.focusWithinProperty().addListener((property, was, is) -> reveal(pane));
        content.addEventFilter(KeyEvent.KEY_RELEASED, event -> reveal(pane));
        return pane;
    }

    /** The first control within a node that Tab would stop at. */
    public static Optional<Node> firstStop(Node node) {
        if (!node.isVisible() || node.isDisabled()) {
            return Optional.empty();
        }
        return node.isFocusTraversable()
                ? Optional.of(node)
                : node instanceof Parent parent
                        ? parent.getChildrenUnmodifiable().stream()
                                .flatMap(child -> firstStop(child).stream())
                                .findFirst()
                        : Optional.empty();
    }

    public static <R, T> TableCell<R, T> cell(Function<T, Object> text) {
        return new TableCell<>() {
            @Override
            protected void updateItem(@Nullable T item, boolean empty) {
                super.updateItem(item, empty);
                setText(item == null ? "" : Words.say(text.apply(item)));
            }
        };
    }

    public static <T> StringConverter<T> converter(Function<T, Object> name) {
        return new StringConverter<>() {
            @Override
            public String toString(@Nullable T item) {
                return item == null ? "" : Words.say(name.apply(item));
            }

            @Override
            public T fromString(String text) {
                throw new UnsupportedOperationException("these lists cannot be typed into");
            }
        };
    }

    private static void reveal(ScrollPane pane) {
        Node owner = pane.getScene() == null ? null : pane.getScene().getFocusOwner();
        double hidden = pane.getContent().getLayoutBounds().getHeight()
                - pane.getViewportBounds().getHeight();
        if (owner != null && owner.isFocusVisible() && pane.getContent().isFocusWithin() && hidden > 0) {
            Bounds place = pane.getContent().sceneToLocal(owner.localToScene(owner.getLayoutBounds()));
            double top = Math.max(
                    place.getMaxY() + 40 - pane.getViewportBounds().getHeight(),
                    Math.min(place.getMinY() - 40, pane.getVvalue() * hidden));
            pane.setVvalue(Math.max(0, Math.min(1, top / hidden)));
        }
    }
}
