package groundswell.app.ui.frame;

import groundswell.app.session.IdleLock;
import java.util.List;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.event.EventHandler;
import javafx.event.EventType;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.input.TouchEvent;
import javafx.stage.Window;
import javafx.util.Duration;

/** Tells the idle lock what the person does anywhere in the window, and has it look at the time each second. */
final class IdleInputListener {
    // Not every mouse event: content that moves under a resting pointer makes some too.
    private static final List<EventType<? extends InputEvent>> INPUTS = List.of(
            KeyEvent.KEY_PRESSED,
            MouseEvent.MOUSE_PRESSED,
            MouseEvent.MOUSE_MOVED,
            MouseEvent.MOUSE_DRAGGED,
            ScrollEvent.SCROLL,
            TouchEvent.TOUCH_PRESSED);

    private IdleInputListener() {}

    /** For as long as the node is in a window that shows. */
    static void follow(Node node, IdleLock lock) {
        EventHandler<InputEvent> noted = event -> lock.noteInput();
        Timeline ticks = new Timeline(new KeyFrame(Duration.seconds(1), event -> lock.check()));
        ticks.setCycleCount(Animation.INDEFINITE);
        node.sceneProperty().subscribe((left, entered) -> {
            for (EventType<? extends InputEvent> input : INPUTS) {
                if (left != null) {
                    left.removeEventFilter(input, noted);
                }
                if (entered != null) {
                    entered.addEventFilter(input, noted);
                }
            }
        });
        node.sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::showingProperty)
                .orElse(false)
                .subscribe(showing -> {
                    if (showing) {
                        ticks.play();
                    } else {
                        ticks.stop();
                    }
                });
    }
}
