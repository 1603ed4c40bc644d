package groundswell.app.ui;

import groundswell.app.ui.model.Background;
import groundswell.app.words.Words;
import groundswell.wallet.Failure;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;

/** The window's background threads. Once closed, they start nothing and report nothing. */
final class BackgroundThreads implements Background, AutoCloseable {
    private static final Logger LOG = Logger.getLogger(BackgroundThreads.class.getName());

    private final ExecutorService threads = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "worker");
        thread.setDaemon(true);
        return thread;
    });

    @Override
    public synchronized <T> void fetch(Supplier<T> work, Consumer<T> done, Consumer<Failure> failed) {
        if (!threads.isShutdown()) {
            threads.execute(() -> perform(work, done, failed));
        }
    }

    @Override
    public void publish(Runnable onJavaFxThread) {
        Platform.runLater(() -> {
            if (!threads.isShutdown()) {
                onJavaFxThread.run();
            }
        });
    }

    /** Gives work under way, such as writing a keystore, a moment to finish. */
    @Override
    public void close() {
        synchronized (this) {
            threads.shutdown();
        }
        try {
            threads.awaitTermination(10, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private <T> void perform(Supplier<T> work, Consumer<T> done, Consumer<Failure> failed) {
        try {
            T result = work.get();
            publish(() -> done.accept(result));
        } catch (Failure failure) {
            publish(() -> failed.accept(failure));
        } catch (RuntimeException | OutOfMemoryError e) {
            if (!threads.isShutdown()) {
                LOG.log(Level.SEVERE, "Background work failed", e);
            }
            publish(() -> failed.accept(Words.failure("Unexpected")));
        }
    }
}
