package groundswell.bench;

import com.sun.javafx.tk.RenderJob;
import com.sun.javafx.tk.Toolkit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.collections.ListChangeListener;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Labeled;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.stage.Window;

/** Watches and works this process's window, from a thread of its own. */
final class Onlooker {
    static final String CARD = ".campaign-card";
    static final String TITLE = ".card-title";

    private static final int PATIENCE_SECONDS = 120;

    @FunctionalInterface
    interface Script {
        void play(Onlooker onlooker) throws Exception;
    }

    private record Wish(Predicate<Scene> sight, CompletableFuture<Long> drawn) {}

    private final CompletableFuture<Scene> scene = new CompletableFuture<>();
    private final List<Wish> wishes = new CopyOnWriteArrayList<>();

    private Onlooker() {}

    /** Call it before opening the window. The script begins once a frame with {@code first} is drawn, and ends the process. */
    static void watch(String first, Script script) {
        Onlooker onlooker = new Onlooker();
        CompletableFuture<Long> opened = onlooker.wish(shown -> true);
        CompletableFuture<Long> ready = onlooker.wish(shown -> shown.lookup(first) != null);
        Window.getWindows().addListener((ListChangeListener<Window>) change -> {
            if (!onlooker.scene.isDone()) {
                Scene shown = change.getList().get(0).getScene();
                shown.addPostLayoutPulseListener(() -> onlooker.look(shown));
                onlooker.scene.complete(shown);
            }
        });
        new Thread(
                        () -> {
                            try {
                                Figure.sinceLaunch("ready", await(ready));
                                Figure.sinceLaunch("window", await(opened));
                                script.play(onlooker);
                                System.exit(0);
                            } catch (Exception e) {
                                e.printStackTrace(System.out);
                                System.exit(1);
                            }
                        },
                        "onlooker")
                .start();
    }

    static <T> T await(CompletableFuture<T> result) {
        return result.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    }

    /** Whether a visible label with this selector has the text in it. */
    static Predicate<Scene> text(String selector, String text) {
        return shown -> label(shown, selector, text).isPresent();
    }

    Scene scene() {
        return scene.join();
    }

    /** The {@link System#nanoTime} at which the first frame from now on that has the sight was handed to the display. */
    CompletableFuture<Long> wish(Predicate<Scene> sight) {
        Wish wish = new Wish(sight, new CompletableFuture<>());
        wishes.add(wish);
        return wish.drawn();
    }

    /** Waits for a sight that may be there already. */
    void see(Predicate<Scene> sight) {
        CompletableFuture<Long> drawn = wish(sight);
        Platform.runLater(Platform::requestNextPulse);
        await(drawn);
    }

    void fire(String selector, Event event) {
        fire(() -> scene().lookup(selector), event);
    }

    /** Clicks on the card whose title has the text in it. */
    void open(String title) {
        fire(
                () -> label(scene(), TITLE, title).orElseThrow(),
                new MouseEvent(
                        MouseEvent.MOUSE_CLICKED,
                        0,
                        0,
                        0,
                        0,
                        MouseButton.PRIMARY,
                        1,
                        false,
                        false,
                        false,
                        false,
                        false,
                        false,
                        false,
                        false,
                        false,
                        true,
                        null));
    }

    private static void fire(Supplier<Node> target, Event event) {
        await(CompletableFuture.runAsync(() -> Event.fireEvent(target.get(), event), Platform::runLater));
    }

    private static Optional<Node> label(Scene shown, String selector, String text) {
        return shown.getRoot().lookupAll(selector).stream()
                .filter(node -> node instanceof Labeled label && label.getText().contains(text))
                .filter(node ->
                        Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible))
                .findFirst();
    }

    private void look(Scene shown) {
        for (Wish wish : List.copyOf(wishes)) {
            if (wish.sight().test(shown)) {
                wishes.remove(wish);
                // The pulse ends by queueing its frame for the renderer, which then queues the pixels for this thread.
                Platform.runLater(() -> afterRendering(() -> wish.drawn().complete(System.nanoTime())));
            }
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The job itself reports.
    private static void afterRendering(Runnable action) {
        Toolkit.getToolkit().addRenderJob(new RenderJob(() -> Platform.runLater(action)));
    }
}
