package groundswell.app.ui;

import groundswell.app.store.DataFolder;
import groundswell.app.store.JsonFile;
import groundswell.app.ui.model.Background;
import groundswell.wallet.Failure;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;

/** Opens the window where it was last. Trouble with its file is worth no more than a line in the log. */
final class WindowBoundsKeeper {
    private static final Logger LOG = Logger.getLogger(WindowBoundsKeeper.class.getName());
    private static final int FORMAT = 1;

    private final JsonFile<WindowBounds> file;
    private boolean writable = true;
    private volatile WindowBounds latest;
    private WindowBounds saved;

    /** On the JavaFX thread, before there is a window that the read could hold up. */
    WindowBoundsKeeper(DataFolder folder) {
        file = fileIn(folder);
        List<Rectangle2D> screens = Stream.concat(Stream.of(Screen.getPrimary()), Screen.getScreens().stream())
                .map(Screen::getVisualBounds)
                .toList();
        saved = read().map(found -> found.within(screens)).orElseGet(() -> WindowBounds.usual(screens.get(0)));
        latest = saved;
    }

    static JsonFile<WindowBounds> fileIn(DataFolder folder) {
        return new JsonFile<>(folder.window(), WindowBounds.class, FORMAT);
    }

    WindowBounds placement() {
        return latest;
    }

    void show(Stage stage, Background background) {
        WindowBounds wanted = latest;
        place(stage, wanted);
        stage.show();
        stage.setMinWidth(Math.min(WindowBounds.LEAST_WIDTH, wanted.width()));
        stage.setMinHeight(Math.min(WindowBounds.LEAST_HEIGHT, wanted.height()));
        // Under some window managers JavaFX 21 loses the size that a window is shown with (JDK-8316423).
        Platform.runLater(() -> {
            place(stage, wanted);
            // Bounds reach the system with the next frame, and would undo a maximising that came before.
            PauseTransition placed = new PauseTransition(Duration.millis(wanted.maximised() ? 100 : 1));
            placed.setOnFinished(event -> {
                if (wanted.maximised()) {
                    stage.setMaximized(true);
                }
                follow(stage, background);
            });
            placed.play();
        });
    }

    /** Blocks. */
    synchronized void save() {
        WindowBounds now = latest;
        if (writable && !now.equals(saved)) {
            try {
                file.write(now);
                saved = now;
            } catch (Failure failure) {
                LOG.log(Level.INFO, failure.getMessage());
            }
        }
    }

    private Optional<WindowBounds> read() {
        try {
            return file.read();
        } catch (Failure failure) {
            LOG.log(Level.INFO, failure.getMessage());
            writable = failure.kind() != Failure.Kind.NEWER_FORMAT;
            return Optional.empty();
        }
    }

    /** Only at rest: a window that is being maximised reports its new size before it says why. */
    private void follow(Stage stage, Background background) {
        PauseTransition rest = new PauseTransition(Duration.millis(500));
        rest.setOnFinished(event -> {
            // GTK forgets the size to go back to when a window is maximised as it opens.
            if (latest.maximised() && !stage.isMaximized() && fillsItsScreen(stage)) {
                place(stage, latest);
            }
            note(stage);
            background.run(this::save, () -> {}, failure -> {});
        });
        Stream.of(
                        stage.xProperty(),
                        stage.yProperty(),
                        stage.widthProperty(),
                        stage.heightProperty(),
                        stage.maximizedProperty())
                .forEach(value -> value.subscribe((before, after) -> rest.playFromStart()));
        stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> note(stage));
    }

    private void note(Stage stage) {
        if (!stage.isShowing() || stage.isIconified() || stage.isFullScreen()) {
            return;
        }
        WindowBounds before = latest;
        latest = stage.isMaximized()
                ? new WindowBounds(before.x(), before.y(), before.width(), before.height(), true)
                : new WindowBounds(
                        (int) stage.getX(), (int) stage.getY(), (int) stage.getWidth(), (int) stage.getHeight(), false);
    }

    private static boolean fillsItsScreen(Stage stage) {
        return !stage.isFullScreen()
                && !stage.isIconified()
                && Screen.getScreens().stream()
                        .map(Screen::getVisualBounds)
                        .anyMatch(screen ->
                                screen.getWidth() == stage.getWidth() && screen.getHeight() == stage.getHeight());
    }

    private static void place(Stage stage, WindowBounds placement) {
        stage.setX(placement.x());
        stage.setY(placement.y());
        stage.setWidth(placement.width());
        stage.setHeight(placement.height());
    }
}
