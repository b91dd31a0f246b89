package lamella.app.control;

import javafx.scene.control.Control;
import javafx.scene.layout.Region;

/**
 * Holds a part whose size does not depend on what it shows. JavaFX then lays out that part alone when it changes, and not
 * every box around it as well. The style sheet sizes an island in ems, so that it still follows the type.
 */
public final class Island extends Region {
    private final Region content;

    public Island(Region content) {
        this.content = content;
        content.setManaged(false);
        content.prefWidthProperty().addListener((property, old, now) -> requestLayout()); // it follows the type's size
        if (content instanceof Control control) { // it has no size until it has a skin, and may be measured before
            control.skinProperty().addListener((property, old, skin) -> requestLayout());
        }
        getStyleClass().add("island");
        getChildren().add(content);
    }

    @Override
    protected double computeMinWidth(double height) {
        return content.minWidth(-1);
    }

    @Override
    protected double computePrefWidth(double height) {
        return content.prefWidth(-1);
    }

    @Override
    protected double computePrefHeight(double width) {
        return content.prefHeight(-1);
    }

    @Override
    protected double computeMaxHeight(double width) {
        return content.maxHeight(-1);
    }

    @Override
    protected void layoutChildren() {
        content.resizeRelocate(0, 0, getWidth(), getHeight());
    }
}
