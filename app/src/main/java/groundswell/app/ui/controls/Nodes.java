package groundswell.app.ui.controls;

import atlantafx.base.theme.Styles;
import groundswell.app.ui.emoji.EmojiText;
import groundswell.app.ui.model.Tone;
import groundswell.app.words.Words;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Short forms for the nodes that every view is made of. Gaps count in units of the 8 px grid. */
public final class Nodes {
    private static final int GRID = 8;
    /** The style classes of containers that stay while their controls come and go. */
    private static final Set<String> LASTING = Set.of("page", "form-summary", "modal-sheet");

    private Nodes() {}

    public static <T extends Node> T styled(T node, String... classes) {
        node.getStyleClass().addAll(classes);
        return node;
    }

    public static <T extends Node> T named(String id, T node) {
        node.setId(id);
        return node;
    }

    /** One line, cut with an ellipsis if it must be. */
    public static Label label(String text, String... classes) {
        return styled(EmojiText.set(new Label(), text), classes);
    }

    public static Label label(ObservableValue<String> text, String... classes) {
        Label label = label("", classes);
        return EmojiText.bind(label, text);
    }

    /** As many lines as it takes. */
    public static Label paragraph(String text, String... classes) {
        Label label = label(text, classes);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    /** Takes no room while it is empty. */
    public static Label paragraph(ObservableValue<String> text, String... classes) {
        Label label = paragraph("", classes);
        EmojiText.bind(label, text);
        return shownWhile(text.map(words -> !words.isEmpty()), label);
    }

    public static FontIcon icon(Ikon ikon, String... classes) {
        return styled(new FontIcon(ikon), classes);
    }

    /** With the wording under {@code key}, which is also its id. */
    public static Button button(String key, Runnable action, String... classes) {
        Button button = styled(new Button(Words.text(key)), classes);
        button.setId(key.replace('.', '-'));
        button.setOnAction(event -> action.run());
        return whole(button);
    }

    public static Button button(String key, Ikon ikon, Runnable action, String... classes) {
        Button button = button(key, action, classes);
        button.setGraphic(icon(ikon));
        return button;
    }

    public static Button mainButton(String key, Runnable action) {
        return button(key, action, Styles.ACCENT, "main");
    }

    public static HBox row(double gap, Node... children) {
        HBox row = new HBox(gap * GRID, children);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    public static VBox column(double gap, Node... children) {
        return new VBox(gap * GRID, children);
    }

    public static VBox panel(Node... children) {
        return styled(column(2, children), "panel");
    }

    public static VBox titledPanel(String titleKey, Node... children) {
        VBox panel = panel(children);
        panel.getChildren().add(0, label(Words.text(titleKey), "heading"));
        return panel;
    }

    public static Region spacer() {
        return growing(new Region());
    }

    /** Takes whatever room its row or column has left. */
    public static <T extends Node> T growing(T node) {
        HBox.setHgrow(node, Priority.ALWAYS);
        VBox.setVgrow(node, Priority.ALWAYS);
        return node;
    }

    /** In a row: takes the width that is left, and asks for none. */
    public static <T extends Region> T filling(T node) {
        node.setMinWidth(0);
        node.setPrefWidth(0);
        node.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(node, Priority.ALWAYS);
        return node;
    }

    public static <T extends Region> T wide(T node) {
        node.setMaxWidth(Double.MAX_VALUE);
        return node;
    }

    /** Never narrower than its content. */
    public static <T extends Region> T whole(T node) {
        node.setMinWidth(Region.USE_PREF_SIZE);
        return node;
    }

    public static <T extends Node> T shownWhile(ObservableValue<Boolean> condition, T node) {
        node.visibleProperty().bind(condition);
        node.visibleProperty().subscribe(() -> keepFocusNear(node));
        node.managedProperty().bind(node.visibleProperty());
        return node;
    }

    public static <T extends Node> T enabledWhile(ObservableValue<Boolean> condition, T node) {
        node.disableProperty().bind(condition.map(enabled -> !enabled));
        node.disableProperty().subscribe(() -> keepFocusNear(node));
        return node;
    }

    /** JavaFX would hand the focus of a control that goes away to the next, and scroll there however far that is. */
    private static void keepFocusNear(Node node) {
        if ((!node.isVisible() || node.isDisable()) && holdsFocus(node)) {
            Stream.iterate(node.getParent(), Objects::nonNull, Node::getParent)
                    .filter(parent -> !Collections.disjoint(parent.getStyleClass(), LASTING))
                    .findFirst()
                    .ifPresent(Node::requestFocus);
        }
    }

    /** Not {@code isFocusWithin}, which a table sets for its focused cell wherever the keyboard is. */
    private static boolean holdsFocus(Node node) {
        Scene scene = node.getScene();
        return scene != null
                && Stream.iterate(scene.getFocusOwner(), Objects::nonNull, Node::getParent)
                        .anyMatch(node::equals);
    }

    /** Gives the pane one child for each item, anew whenever the list changes. */
    public static <T, P extends Pane> P listing(P pane, ObservableValue<List<T>> items, Function<T, Node> child) {
        items.subscribe(
                list -> pane.getChildren().setAll(list.stream().map(child).toList()));
        return pane;
    }

    /** Sets the style class {@code tone-…}. */
    public static void tint(Node node, Tone tone) {
        String wanted = "tone-" + tone.name().toLowerCase(Locale.ROOT);
        // Any change to the classes has the node's styles worked out anew.
        if (!node.getStyleClass().contains(wanted)) {
            node.getStyleClass().removeIf(name -> name.startsWith("tone-"));
            node.getStyleClass().add(wanted);
        }
    }
}
