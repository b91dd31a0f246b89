package lamella.app.control;

import javafx.scene.Node;
import javafx.scene.layout.VBox;

/**
 * A box that remembers its height until something inside it changes. JavaFX does not do so for wrapping content, and
 * would measure the text of every row in a panel again on each frame of a drag.
 */
public class Tile extends VBox {
    private double measuredWidth = Double.NaN;
    private double measuredHeight;

    public Tile(Node... children) {
        super(children);
    }

    @Override
    public void requestLayout() {
        measuredWidth = Double.NaN;
        super.requestLayout();
    }

    @Override
    protected double computePrefHeight(double width) {
        if (width != measuredWidth) {
            measuredHeight = super.computePrefHeight(width);
            measuredWidth = width;
        }
        return measuredHeight;
    }

    @Override
    protected double computeMinHeight(double width) {
        return computePrefHeight(width);
    }
}
