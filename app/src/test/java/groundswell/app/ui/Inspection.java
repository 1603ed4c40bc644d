package groundswell.app.ui;

import atlantafx.base.controls.ToggleSwitch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Labeled;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BackgroundFill;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;
import org.kordamp.ikonli.javafx.FontIcon;

/** Finds fault with what the window shows: the sheet if one is open, and else the whole. */
final class Inspection {
    private static final int MOST_TABS = 300;

    private Inspection() {}

    static List<String> unnamed() {
        return Person.onFx(() -> controls()
                .filter(control -> name(control).isBlank())
                .map(control -> "no name: " + describe(control))
                .toList());
    }

    /** Controls that Tab does not reach, and those that look the same with the focus as without. */
    static List<String> beyondTheKeyboard(Person person) {
        Map<Node, List<Object>> atRest = new HashMap<>();
        Node subject = Person.onFx(Inspection::subject);
        Person.onFx(() -> {
            subject.requestFocus();
            controls().forEach(control -> atRest.put(control, looks(control)));
            return true;
        });
        List<String> faults = new ArrayList<>();
        Set<List<Object>> stops = new HashSet<>();
        Set<Node> missed = new HashSet<>(atRest.keySet());
        for (int presses = 0; presses < MOST_TABS && !missed.isEmpty(); presses++) {
            person.tab(false);
            boolean fresh = Person.onFx(() -> {
                Node owner = Person.scene().getFocusOwner();
                owner.applyCss();
                if (missed.remove(owner) && looks(owner).equals(atRest.get(owner))) {
                    faults.add("no visible focus: " + describe(owner));
                }
                if (!isControl(owner)
                        && !owner.getStyleClass().contains("scrim")
                        && Person.ancestry(owner).anyMatch(subject::equals)) {
                    faults.add("a stop with nothing to do: " + describe(owner));
                }
                // A list uses its cards again for other entries.
                return stops.add(List.of(owner, name(owner)));
            });
            if (!fresh) {
                break;
            }
        }
        faults.addAll(Person.onFx(() -> missed.stream()
                .filter(control -> control.getScene() != null && !isReachedByArrows(control))
                .map(control -> "out of Tab's reach: " + describe(control))
                .toList()));
        return faults;
    }

    static List<String> cut() {
        return Person.onFx(() -> Person.tree(subject())
                .filter(node -> node instanceof Labeled label && isCut(label))
                .map(label -> "cut: " + describe(label))
                .toList());
    }

    /** Text below the 4.5 to 1 of WCAG AA, which large text is held to as well. Disabled controls are exempt. */
    static List<String> faint() {
        return Person.onFx(() -> Person.tree(subject())
                .filter(node -> node instanceof Text && !(node instanceof FontIcon) && !node.isDisabled())
                .map(Text.class::cast)
                .filter(text ->
                        !text.getText().isBlank() && text.getFill() instanceof Color ink && ink.getOpacity() > 0)
                .filter(text -> contrast(text) < 4.5)
                .map(text -> String.format(Locale.ROOT, "contrast %.2f: %s", contrast(text), text.getText()))
                .toList());
    }

    private static Node subject() {
        Parent root = Person.scene().getRoot();
        root.applyCss();
        root.layout();
        return Person.tree(root)
                .filter(node -> node.getStyleClass().contains("scrim"))
                .reduce((under, over) -> over)
                .orElse(root);
    }

    /** A notice that pops up is left out: the list of notifications is the way to it. */
    private static Stream<Node> controls() {
        return Person.tree(subject())
                .filter(Inspection::isControl)
                .filter(node -> !node.isDisabled() && !node.getStyleClass().contains("popped"));
    }

    private static boolean isControl(Node node) {
        return node instanceof ButtonBase
                || node instanceof ComboBoxBase
                || node instanceof ToggleSwitch
                || node instanceof TableView
                || node.getAccessibleRole() == AccessibleRole.BUTTON
                || (node instanceof TextInputControl && !(node.getParent() instanceof ComboBoxBase));
    }

    private static boolean isReachedByArrows(Node control) {
        return control instanceof ToggleButton toggle && toggle.getToggleGroup() != null && !toggle.isSelected();
    }

    private static String name(Node control) {
        return Optional.ofNullable(control.getAccessibleText())
                .or(() -> Optional.ofNullable(control.queryAccessibleAttribute(AccessibleAttribute.LABELED_BY))
                        .map(label -> ((Labeled) label).getText()))
                .orElseGet(() -> control instanceof Labeled labeled ? Objects.toString(labeled.getText(), "") : "");
    }

    private static List<Object> looks(Node control) {
        return control instanceof Region region ? Arrays.asList(region.getBackground(), region.getBorder()) : List.of();
    }

    /** A card's title, an address and a name in a table, which has a tooltip, lose their excess on purpose. */
    private static boolean isCut(Labeled label) {
        if (label.getTextOverrun() == OverrunStyle.CENTER_ELLIPSIS
                || label.getStyleClass().contains("card-title")
                || (label instanceof TableCell && !label.getStyleClass().contains("numeric"))) {
            return false;
        }
        return label.getChildrenUnmodifiable().stream()
                .filter(child -> child instanceof Text && child.getStyleClass().contains("text"))
                .map(Text.class::cast)
                .anyMatch(text -> (text.getText().endsWith(label.getEllipsisString())
                                && !text.getText().equals(label.getText()))
                        || text.localToScene(text.getLayoutBounds()).getMaxX()
                                > Person.scene().getWidth());
    }

    private static double contrast(Text text) {
        List<Node> layers = new ArrayList<>(Person.ancestry(text).toList());
        Collections.reverse(layers);
        Color paper = Color.WHITE;
        double opacity = 1;
        for (Node layer : layers) {
            opacity *= layer.getOpacity();
            if (layer instanceof Region region && region.getBackground() != null) {
                for (BackgroundFill fill : region.getBackground().getFills()) {
                    paper = over(paper, (Color) fill.getFill(), opacity);
                }
            }
        }
        double ink = luminance(over(paper, (Color) text.getFill(), opacity)) + 0.05;
        double ground = luminance(paper) + 0.05;
        return Math.max(ink, ground) / Math.min(ink, ground);
    }

    private static Color over(Color under, Color colour, double opacity) {
        return under.interpolate(
                Color.color(colour.getRed(), colour.getGreen(), colour.getBlue()), colour.getOpacity() * opacity);
    }

    private static double luminance(Color colour) {
        return 0.2126 * linear(colour.getRed())
                + 0.7152 * linear(colour.getGreen())
                + 0.0722 * linear(colour.getBlue());
    }

    private static double linear(double channel) {
        return channel <= 0.04045 ? channel / 12.92 : Math.pow((channel + 0.055) / 1.055, 2.4);
    }

    private static String describe(Node node) {
        return node.getTypeSelector() + " #" + node.getId() + " " + node.getStyleClass() + " " + name(node);
    }
}
