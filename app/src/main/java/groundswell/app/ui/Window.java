package groundswell.app.ui;

import groundswell.app.session.Start;
import groundswell.app.store.LogFile;
import groundswell.app.store.Settings;
import groundswell.app.web.SystemBrowser;
import groundswell.app.words.Words;
import groundswell.wallet.Failure;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** Starts JavaFX for the one window of this process. */
public final class Window {
    private static final Logger LOG = Logger.getLogger(Window.class.getName());

    private Window() {}

    /** JavaFX with the fonts, which starts once, on a thread of its own. */
    private static final class Toolkit {
        static final CompletableFuture<@Nullable Void> STARTED =
                CompletableFuture.runAsync(Window::startToolkit, task -> new Thread(task, "toolkit-start").start());
    }

    /** Starts JavaFX in the background. */
    public static void prepare() {
        Objects.requireNonNull(Toolkit.STARTED);
    }

    /** Returns when the window is closed and its devnet has stopped. */
    public static void open(Start start) {
        LogFile.open(start.folder());
        boolean dark = new Settings(start.folder()).dark();
        // Before the session, which puts names into words.
        MainWindow.useLatinDigits();
        try (EarlySessionOpener sessions = new EarlySessionOpener(start)) {
            show(start, sessions, dark);
        }
    }

    private static void show(Start start, EarlySessionOpener sessions, boolean dark) {
        try {
            Toolkit.STARTED.join();
        } catch (CompletionException e) {
            LOG.log(Level.SEVERE, "JavaFX did not start", e);
            throw explain(e);
        }
        CompletableFuture<Boolean> hidden = new CompletableFuture<>();
        MainWindow window = CompletableFuture.supplyAsync(
                        () -> {
                            // A desktop matches a window to its menu entry by this name, which is otherwise "java".
                            com.sun.glass.ui.Application.GetApplication().setName("groundswell");
                            Theme.applyBase(dark);
                            Stage stage = new Stage();
                            stage.setOnHidden(event -> hidden.complete(true));
                            return new MainWindow(
                                    stage,
                                    start,
                                    new SystemFilePicker(stage),
                                    SystemBrowser::open,
                                    dark,
                                    sessions::open);
                        },
                        Platform::runLater)
                .join();
        try (window) {
            hidden.join();
        }
    }

    private static void startToolkit() {
        System.setProperty("prism.lcdtext", "false");
        Thread.setDefaultUncaughtExceptionHandler((thread, e) -> LOG.log(Level.SEVERE, "Uncaught", e));
        Platform.setImplicitExit(false);
        Platform.startup(() -> {});
        Theme.loadFonts();
    }

    private static Failure explain(Throwable problem) {
        boolean noDisplay = Stream.iterate(problem, cause -> cause != null, Throwable::getCause)
                .anyMatch(cause -> String.valueOf(cause.getMessage()).contains("DISPLAY"));
        return Words.failure(noDisplay ? "NoDisplay" : "NoGtk");
    }
}
