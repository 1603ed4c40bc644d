package groundswell.app.ui.controls;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.styled;

import groundswell.app.ui.model.Scope;
import groundswell.app.words.Words;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The layer over the window on which one sheet at a time is shown. */
public final class Sheets {
    private final StackPane layer = styled(new StackPane(), "scrim");
    private Scope open = new Scope();
    private Optional<KeyEvent> tabbing = Optional.empty();
    private boolean entering;
    private Optional<Node> focusBefore = Optional.empty();

    public Sheets() {
        layer.setVisible(false);
        layer.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                close();
            }
        });
        layer.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB) {
                tabbing = Optional.of(event);
                Platform.runLater(() -> tabbing = Optional.empty());
            }
        });
        layer.sceneProperty().flatMap(Scene::focusOwnerProperty).subscribe(this::keepFocusInside);
    }

    /** A title, content that scrolls on a small screen, and buttons that always stay in view. */
    public static VBox layout(Label title, Node content, Node... buttons) {
        HBox footer = styled(row(1, buttons), "sheet-buttons");
        footer.setAlignment(Pos.CENTER_RIGHT);
        ScrollPane body = Parts.scrolling(styled(new StackPane(content), "sheet-body"));
        // A scroll pane does not ask wrapped text how tall it is at the width that it gets.
        body.prefViewportHeightProperty()
                .bind(body.getContent().layoutBoundsProperty().map(bounds -> bounds.getHeight() + 1));
        body.prefViewportHeightProperty().subscribe(() -> Platform.runLater(body::requestLayout));
        VBox sheet = styled(column(0, styled(title, "sheet-title"), body, footer), "modal-sheet");
        sheet.setMaxHeight(Region.USE_PREF_SIZE);
        sheet.setMinHeight(0);
        return sheet;
    }

    /** With the title under {@code <key>.title}, and a Cancel button before the given one. */
    public VBox form(String key, Node confirm, Node... content) {
        return layout(
                paragraph(Words.text(key + ".title")),
                column(2, content),
                button("common.cancel", this::close),
                confirm);
    }

    public Node layer() {
        return layer;
    }

    /** Replaces any sheet that is open. The scope closes with the sheet. */
    public void show(Function<Scope, Node> sheet) {
        if (!layer.isVisible()) {
            focusBefore = Optional.ofNullable(layer.getScene().getFocusOwner());
        }
        open.close();
        open = new Scope();
        layer.getChildren().setAll(sheet.apply(open));
        layer.setVisible(true);
        layer.applyCss();
        focusFirst();
    }

    public void close() {
        open.close();
        layer.setVisible(false);
        layer.getChildren().clear();
        focusBefore.ifPresent(Node::requestFocus);
        focusBefore = Optional.empty();
    }

    private void keepFocusInside(@Nullable Node owner) {
        if (isActive()
                && Stream.iterate(owner, node -> node != null, Node::getParent).noneMatch(layer::equals)) {
            Optional<Boolean> backwards = tabbing.map(KeyEvent::isShiftDown);
            Platform.runLater(() -> backwards.ifPresentOrElse(this::wrapFocus, this::focusFirst));
        }
    }

    /** Tab has left the sheet at one end, and comes in at the other. The sheet's last control is the scene's last. */
    private void wrapFocus(boolean backwards) {
        if (isActive()) {
            Node from = backwards ? layer.getScene().getRoot() : layer;
            entering = true;
            from.requestFocus();
            from.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, backwards, false, false, false));
            entering = false;
        }
    }

    /** A field, or else the text, which keys then scroll. Never a button: a held key must not sign anything. */
    private void focusFirst() {
        if (isActive()) {
            firstField(layer)
                    .or(() -> Optional.ofNullable(layer.lookup(".sheet-body")))
                    .orElse(layer)
                    .requestFocus();
        }
    }

    private boolean isActive() {
        return layer.isVisible() && !layer.isDisabled() && layer.getScene() != null && !entering;
    }

    private static Optional<Node> firstField(Node node) {
        if (!node.isVisible() || node.isDisabled()) {
            return Optional.empty();
        }
        if (node instanceof TextInputControl) {
            return Optional.of(node);
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream()
                        .flatMap(child -> firstField(child).stream())
                        .findFirst()
                : Optional.empty();
    }
}
