package groundswell.app.ui.model;

import groundswell.wallet.Failure;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Keeps slow work off the JavaFX thread. Results and failures come back on it. */
public interface Background {
    <T> void fetch(Supplier<T> work, Consumer<T> done, Consumer<Failure> failed);

    default void run(Runnable work, Runnable done, Consumer<Failure> failed) {
        fetch(
                () -> {
                    work.run();
                    return true;
                },
                finished -> done.run(),
                failed);
    }

    /** For work that reports before it ends. */
    void publish(Runnable onJavaFxThread);
}
