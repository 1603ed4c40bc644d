package groundswell.app.ui.controls;

import java.util.Objects;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableView;
import javafx.scene.control.TextArea;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Moves the nearest scroll pane to a node. */
public final class Scrolling {
    private static final int MARGIN = 16;
    private static final int AROUND = 48;

    private Scrolling() {}

    public static void toTop(Node node) {
        scroll(node, (place, offset, view) -> place.getMinY() - MARGIN);
    }

    /** No further than it takes to show the line that lies this far down the node, from 0 to 1. */
    public static void reveal(Node node, double fraction) {
        scroll(node, (place, offset, view) -> {
            double line = place.getMinY() + fraction * place.getHeight();
            return Math.min(line - AROUND, Math.max(offset, line + AROUND - view));
        });
    }

    /** With a little of the rows around it: Tab reaches only those rows of a virtual list that are in view. */
    static void revealInList(Node node) {
        Stream.iterate(node, Objects::nonNull, Node::getParent)
                .filter(VirtualFlow.class::isInstance)
                .map(list -> (VirtualFlow<?>) list)
                .findFirst()
                .ifPresent(list -> {
                    Bounds place = list.sceneToLocal(node.localToScene(node.getLayoutBounds()));
                    double below = Math.max(0, place.getMaxY() + AROUND - list.getHeight());
                    list.scrollPixels(Math.min(below, place.getMinY() - AROUND));
                });
    }

    /** A scroll pane's own Page Up and Page Down move by a few lines only. */
    static void byPages(ScrollPane pane) {
        Node content = pane.getContent();
        // A filter, since a text field swallows these keys without using them.
        content.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            boolean pagesItself = event.getTarget() instanceof TextArea
                    || event.getTarget() instanceof TableView
                    || event.getTarget() instanceof ComboBox;
            if (!pagesItself && (event.getCode() == KeyCode.PAGE_UP || event.getCode() == KeyCode.PAGE_DOWN)) {
                int direction = event.getCode() == KeyCode.PAGE_UP ? -1 : 1;
                scroll(content, (place, offset, view) -> offset + direction * (view - AROUND));
                event.consume();
            }
        });
    }

    private interface OffsetRule {
        double offset(Bounds place, double offset, double view);
    }

    private static void scroll(Node node, OffsetRule rule) {
        Stream.iterate(node, Objects::nonNull, Node::getParent)
                .filter(ScrollPane.class::isInstance)
                .map(ScrollPane.class::cast)
                .findFirst()
                .ifPresent(pane -> {
                    pane.applyCss();
                    pane.layout();
                    Node content = pane.getContent();
                    Bounds place = content.sceneToLocal(node.localToScene(node.getLayoutBounds()));
                    double view = pane.getViewportBounds().getHeight();
                    double hidden = content.getLayoutBounds().getHeight() - view;
                    double offset = rule.offset(place, pane.getVvalue() * hidden, view);
                    pane.setVvalue(hidden <= 0 ? 0 : Math.max(0, Math.min(1, offset / hidden)));
                });
    }
}
