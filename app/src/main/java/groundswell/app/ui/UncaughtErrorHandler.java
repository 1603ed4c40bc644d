package groundswell.app.ui;

import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.mainButton;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.paragraph;

import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.controls.Sheets;
import groundswell.app.words.Words;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/**
 * Logs what no thread caught, and says so on a sheet of its own, so that a review or a recovery phrase under it is not
 * lost. An error that comes again from the same place, as one in drawing does with each frame, is told only once.
 */
final class UncaughtErrorHandler implements Thread.UncaughtExceptionHandler, AutoCloseable {
    private static final Logger LOG = Logger.getLogger(UncaughtErrorHandler.class.getName());
    private static final int FRAMES_COMPARED = 8;

    private final Sheets sheets = new Sheets();
    private final Set<String> told = ConcurrentHashMap.newKeySet();
    private final Thread.@Nullable UncaughtExceptionHandler before = Thread.getDefaultUncaughtExceptionHandler();
    private final Node content;
    private final Path log;

    UncaughtErrorHandler(Node content, Path log) {
        this.content = content;
        this.log = log;
    }

    /** The content with the sheet's layer over it. From now on every thread's errors come here. */
    Parent guard() {
        Thread.setDefaultUncaughtExceptionHandler(this);
        return new StackPane(content, sheets.layer());
    }

    @Override
    public void uncaughtException(Thread thread, Throwable error) {
        String origin = error.getClass().getName()
                + Arrays.stream(error.getStackTrace()).limit(FRAMES_COMPARED).toList();
        if (told.add(origin)) {
            LOG.log(Level.SEVERE, "Uncaught in " + thread.getName(), error);
            Platform.runLater(this::tell);
        }
    }

    @Override
    public void close() {
        Thread.setDefaultUncaughtExceptionHandler(before);
    }

    static Node sheet(Path log, Runnable close) {
        return Sheets.layout(
                paragraph(Words.text("mishap.title")),
                column(
                        2,
                        paragraph(Words.text("mishap.text")),
                        named(
                                "mishap-log",
                                Parts.fact(Words.text("mishap.log"), Parts.copyable(log.toString(), log.toString())))),
                mainButton("mishap.close", close));
    }

    private void tell() {
        if (!sheets.layer().isVisible()) {
            sheets.show(scope -> {
                content.setDisable(true);
                scope.onClose(() -> content.setDisable(false));
                return sheet(log, sheets::close);
            });
        }
    }
}
