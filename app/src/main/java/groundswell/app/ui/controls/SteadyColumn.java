package groundswell.app.ui.controls;

import javafx.scene.Node;
import javafx.scene.layout.VBox;

/** A column that never gets shorter at one width, so that what lies under it stays put when a complaint goes away. */
final class SteadyColumn extends VBox {
    private double width;
    private double tallest;

    SteadyColumn(double spacing, Node... children) {
        super(spacing, children);
    }

    @Override
    protected double computePrefHeight(double asked) {
        return Math.max(super.computePrefHeight(asked), asked < 0 || asked == width ? tallest : 0);
    }

    @Override
    protected void layoutChildren() {
        double needed = super.computePrefHeight(getWidth());
        tallest = getWidth() == width ? Math.max(tallest, needed) : needed;
        width = getWidth();
        super.layoutChildren();
    }
}
