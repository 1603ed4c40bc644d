package groundswell.app.ui;

import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextInputControl;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import javafx.stage.PopupWindow;
import javafx.stage.Window;
import org.awaitility.core.ConditionTimeoutException;
import org.testfx.api.FxRobot;
import org.testfx.util.WaitForAsyncUtils;

/**
 * Uses the window with mouse and keyboard, waiting for things to appear as a person would. A target is an id after
 * {@code #}, or else the exact text of a control. While a sheet is open, what is behind it cannot be clicked.
 */
final class Person {
    private static final Duration PATIENCE = Duration.ofSeconds(40);

    private final FxRobot robot = new FxRobot();

    void click(String target) {
        Node node = reach(target);
        robot.clickOn(node);
    }

    /** Replaces what the field holds. */
    void type(String target, String text) {
        click(target);
        robot.push(KeyCode.SHORTCUT, KeyCode.A).push(KeyCode.BACK_SPACE).write(text);
    }

    /** Replaces what the field holds at one stroke, for text that is long or has no keys. */
    void paste(String target, String text) {
        TextInputControl field = (TextInputControl) reach(target);
        robot.clickOn(field).interact(() -> field.replaceText(0, field.getLength(), text));
    }

    /** Without a click, as Tab would. */
    void focus(String target) {
        Node node = reach(target);
        robot.interact(node::requestFocus);
    }

    boolean hasFocusOn(String target) {
        return onFx(() -> find(target).filter(Node::isFocused).isPresent());
    }

    void press(KeyCode... keys) {
        robot.push(keys);
    }

    /** Into whatever has the focus. */
    void write(String text) {
        robot.write(text);
    }

    /** Presses Tab until the target has the focus. */
    void tabTo(String target) {
        until(target + " ready", () -> clickable(target).isPresent());
        for (int presses = 0; !onFx(() -> matching(target).test(scene().getFocusOwner())); presses++) {
            if (presses == 100) {
                throw new AssertionError("Tab never reaches " + target);
            }
            tab(false);
        }
    }

    /** The key's event without the robot, which waits for several frames each time. */
    void tab(boolean backwards) {
        onFx(() -> {
            scene().getRoot().applyCss();
            scene().getRoot().layout();
            Objects.requireNonNullElse(scene().getFocusOwner(), scene().getRoot())
                    .fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, backwards, false, false, false));
            return true;
        });
    }

    void resize(int width, int height) {
        robot.interact(() -> {
            Window window = scene().getWindow();
            window.setX(0);
            window.setY(0);
            window.setWidth(width);
            window.setHeight(height);
        });
        until("the new size", () -> scene().getWidth() == width && scene().getHeight() == height);
    }

    /** From 0 at the top to 1 at the end. False if the page does not scroll, or lies under a sheet. */
    boolean scrollPage(double to) {
        return onFx(() -> {
            Parent root = scene().getRoot();
            Optional<ScrollPane> page = Optional.ofNullable(root.lookup(".page")).stream()
                    .filter(found -> root.lookup(".modal-sheet") == null)
                    .flatMap(Person::ancestry)
                    .filter(ScrollPane.class::isInstance)
                    .map(ScrollPane.class::cast)
                    .filter(pane -> pane.getContent().getLayoutBounds().getHeight() > pane.getHeight())
                    .findFirst();
            page.ifPresent(pane -> pane.setVvalue(to));
            return page.isPresent();
        });
    }

    void scrollAllToTop() {
        robot.interact(() ->
                visibleNodes().filter(ScrollPane.class::isInstance).forEach(pane -> ((ScrollPane) pane).setVvalue(0)));
    }

    /** Moves the pointer to where nothing reacts to it. */
    void lookAway() {
        robot.moveTo(2, 2);
    }

    /** On the JavaFX thread. */
    static Scene scene() {
        return Window.getWindows().get(0).getScene();
    }

    /** Confirms the review sheet, and waits until it has closed, which it does on success only. */
    void sign() {
        click("#review-confirm");
        noLongerSees("#review-cancel");
    }

    void actAs(String name) {
        click("#devnet-person");
        click(name);
        sees("#account", name);
    }

    /** Waits for the text to be somewhere in the window. */
    void sees(String text) {
        until(text, () -> texts(visibleNodes()).stream().anyMatch(shown -> shown.contains(text)));
    }

    /** Waits for the text to be in or under the target. */
    void sees(String target, String text) {
        until(text + " in " + target, () -> read(target).contains(text));
    }

    List<String> focusedStyles() {
        return onFx(() -> List.copyOf(
                Window.getWindows().get(0).getScene().getFocusOwner().getStyleClass()));
    }

    boolean canSee(String target) {
        return onFx(() -> find(target).isPresent());
    }

    boolean canClick(String target) {
        return onFx(() -> find(target).filter(node -> !node.isDisabled()).isPresent());
    }

    String textOf(String target) {
        return onFx(() -> read(target));
    }

    void noLongerSees(String target) {
        until("the end of " + target, () -> find(target).isEmpty());
    }

    private void until(String what, Callable<Boolean> condition) {
        try {
            await().dontCatchUncaughtExceptions()
                    .atMost(PATIENCE)
                    .pollInterval(Duration.ofMillis(20))
                    .until(() -> onFx(condition));
        } catch (ConditionTimeoutException e) {
            throw new AssertionError("Never saw " + what + " among " + onFx(() -> texts(visibleNodes())), e);
        }
    }

    /** Once the page has all its panels, as it has before a person can read it. */
    static <T> T onFx(Callable<T> work) {
        List<T> result = new ArrayList<>();
        while (result.isEmpty()) {
            WaitForAsyncUtils.waitForAsyncFx(
                    PATIENCE.toMillis(),
                    () -> Window.getWindows().stream()
                                    .allMatch(window -> window.getScene().lookup(".deferred") == null)
                            && result.add(work.call()));
        }
        return result.get(0);
    }

    private Node reach(String target) {
        until(target + " ready", () -> clickable(target).isPresent());
        Bounds[] last = new Bounds[1];
        Node[] found = new Node[1];
        until(target + " at rest", () -> {
            found[0] = clickable(target).orElse(null);
            if (found[0] == null) {
                return false;
            }
            found[0].getScene().getRoot().applyCss();
            found[0].getScene().getRoot().layout();
            scrollTo(found[0]);
            Bounds before = last[0];
            last[0] = found[0].localToScreen(found[0].getLayoutBounds());
            return last[0] != null && last[0].equals(before);
        });
        return found[0];
    }

    private static Optional<Node> clickable(String target) {
        boolean sheetIsOpen =
                visibleNodes().anyMatch(node -> node.getStyleClass().contains("modal-sheet"));
        return visibleNodes()
                .filter(matching(target))
                .filter(node -> !node.isDisabled())
                .filter(node -> !sheetIsOpen
                        || ancestry(node)
                                .anyMatch(above -> above.getStyleClass().contains("modal-sheet"))
                        || node.getScene().getWindow() instanceof PopupWindow)
                .reduce((first, second) -> second.getScene() == first.getScene() ? first : second);
    }

    private static void scrollTo(Node node) {
        ancestry(node)
                .filter(ScrollPane.class::isInstance)
                .map(ScrollPane.class::cast)
                .findFirst()
                .ifPresent(pane -> {
                    Node content = pane.getContent();
                    double view = pane.getViewportBounds().getHeight();
                    double hidden = content.getLayoutBounds().getHeight() - view;
                    double middle = content.sceneToLocal(node.localToScene(node.getLayoutBounds()))
                            .getCenterY();
                    pane.setVvalue(hidden <= 0 ? 0 : Math.max(0, Math.min(1, (middle - view / 2) / hidden)));
                });
    }

    private static String read(String target) {
        return find(target).map(node -> String.join("\n", texts(tree(node)))).orElse("");
    }

    private static Optional<Node> find(String target) {
        return visibleNodes().filter(matching(target)).findFirst();
    }

    private static Predicate<Node> matching(String target) {
        return node -> target.startsWith("#")
                ? target.substring(1).equals(node.getId())
                : node instanceof Labeled labeled && target.equals(labeled.getText());
    }

    private static List<String> texts(Stream<Node> nodes) {
        return nodes.map(Person::words)
                .filter(text -> text != null && !text.isEmpty())
                .toList();
    }

    private static String words(Node node) {
        if (node instanceof TextFlow flow) {
            return flow.getChildren().stream()
                    .map(piece -> piece instanceof Text text
                            ? Objects.requireNonNullElse(text.getAccessibleText(), text.getText())
                            : piece instanceof ImageView emoji ? emoji.getAccessibleText() : words(piece))
                    .collect(Collectors.joining());
        }
        if (node instanceof Labeled labeled && labeled.lookup(".emoji") != null && !(node instanceof ButtonBase)) {
            return labeled.getAccessibleText();
        }
        return node instanceof Labeled labeled
                ? labeled.getText()
                : node instanceof TextInputControl input ? input.getText() : "";
    }

    private static Stream<Node> visibleNodes() {
        return Window.getWindows().stream()
                .flatMap(window -> tree(window.getScene().getRoot()))
                // A notice comes and goes, and may repeat a title that is on the page.
                .sorted(Comparator.comparing(node ->
                        node instanceof Labeled && ancestry(node).anyMatch(part -> "notices".equals(part.getId()))));
    }

    /** What is visible of it. */
    static Stream<Node> tree(Node node) {
        if (!node.isVisible()) {
            return Stream.empty();
        }
        Stream<Node> below = node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream().flatMap(Person::tree)
                : Stream.empty();
        return Stream.concat(Stream.of(node), below);
    }

    static Stream<Node> ancestry(Node node) {
        return Stream.iterate(node, above -> above != null, Node::getParent);
    }
}
