package groundswell.app.ui.controls;

import javafx.scene.text.TextFlow;

/** A plain text flow breaks its lines anew whenever anything on its page moves. This one remembers its height. */
final class CachedTextFlow extends TextFlow {
    private static final int USUAL_WIDTH = 480;

    private boolean measured;
    private double measuredWidth;
    private double measuredHeight;

    @Override
    public void requestLayout() {
        measured = false;
        super.requestLayout();
    }

    @Override
    protected double computePrefWidth(double height) {
        return USUAL_WIDTH;
    }

    @Override
    protected double computePrefHeight(double width) {
        double asked = width > 0 ? width : getWidth() > 0 ? getWidth() : USUAL_WIDTH;
        if (!measured || asked != measuredWidth) {
            measuredHeight = super.computePrefHeight(asked);
            measuredWidth = asked;
            measured = true;
        }
        return measuredHeight;
    }
}
