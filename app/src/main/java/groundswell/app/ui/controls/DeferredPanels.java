package groundswell.app.ui.controls;

import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.styled;

import groundswell.app.ui.model.Scope;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/**
 * Builds a long page a few panels to a frame, in the order in which they were asked for. The first time, building and
 * laying out all of them at once would hold the JavaFX thread for half a second.
 */
public final class DeferredPanels {
    private static final long NANOS_A_FRAME = Duration.ofMillis(6).toNanos();

    private final Scope scope;
    private final Deque<Runnable> waiting = new ArrayDeque<>();
    private final CompletableFuture<Boolean> built = new CompletableFuture<>();
    private final AnimationTimer frames = new AnimationTimer() {
        @Override
        public void handle(long now) {
            // After this frame, and not as a part of it.
            stop();
            Platform.runLater(DeferredPanels.this::buildSome);
        }
    };

    public DeferredPanels(Scope scope) {
        this.scope = scope;
        scope.onClose(() -> built.complete(false));
    }

    /** A holder that takes no room until the panel is in it, and then shows whenever that does. */
    public Node add(Supplier<Node> panel) {
        VBox holder = styled(column(0), "deferred");
        holder.setVisible(false);
        holder.managedProperty().bind(holder.visibleProperty());
        waiting.add(() -> {
            holder.getStyleClass().remove("deferred");
            Node made = panel.get();
            holder.getChildren().add(made);
            holder.visibleProperty().bind(made.visibleProperty());
            // Styling makes the skins, which is half of the work, and must count towards this frame's share.
            holder.applyCss();
        });
        frames.start();
        return holder;
    }

    /** For long work in the background, which would slow the building down. Ends with the scope at the latest. */
    public CompletableFuture<Boolean> built() {
        return built;
    }

    private void buildSome() {
        long end = System.nanoTime() + NANOS_A_FRAME;
        while (scope.isOpen() && !waiting.isEmpty()) {
            if (System.nanoTime() > end) {
                frames.start();
                return;
            }
            try {
                waiting.remove().run();
            } catch (RuntimeException broken) {
                // The other panels, and with them the ways to one's money, must still come.
                frames.start();
                throw broken;
            }
        }
        built.complete(true);
    }
}
