package groundswell.app.ui;

import groundswell.app.session.Session;
import groundswell.app.session.Start;
import groundswell.app.session.Target;
import groundswell.app.store.Settings;
import groundswell.app.ui.model.FilePicker;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Scope;
import groundswell.app.words.Words;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.stage.Screen;
import javafx.stage.Stage;

/** One window's life: it appears at once, connects in the background, and then shows the app. */
final class MainWindow implements AutoCloseable {
    private static final int FRAME = 32;

    private record Connection(Session session, Live live) {}

    private final Start start;
    private final FilePicker files;
    private final Workers workers = new Workers();
    private final Scope scope = new Scope();
    private final Splash splash = new Splash(this::connect);
    private final Scene scene;
    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final Deque<Runnable> toClose = new ConcurrentLinkedDeque<>();

    /** On the JavaFX thread. */
    MainWindow(Stage stage, Start start, FilePicker files, boolean startDark) {
        this.start = start;
        this.files = files;
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double width = Math.min(1360, screen.getWidth());
        double height = Math.min(900, screen.getHeight());
        this.scene = new Scene(splash.root(), width - FRAME, height - FRAME);
        dark.set(startDark);
        dark.subscribe(isDark -> Theme.apply(scene, isDark));
        stage.setTitle(Words.text("app.name"));
        stage.getIcons().setAll(Theme.icon());
        stage.setScene(scene);
        stage.show();
        // Under some window managers JavaFX 21 loses the size that a window is shown with (JDK-8316423).
        Platform.runLater(() -> {
            stage.setWidth(width);
            stage.setHeight(height);
            stage.centerOnScreen();
        });
        stage.setMinWidth(Math.min(1024, screen.getWidth()));
        stage.setMinHeight(Math.min(600, screen.getHeight()));
        connect();
    }

    /** Blocks until the devnet has stopped, so it is not called on the JavaFX thread. */
    @Override
    public void close() {
        Platform.runLater(scope::close);
        workers.close();
        disconnect();
    }

    private void connect() {
        splash.working(
                Words.text(start.target() instanceof Target.Embedded ? "splash.devnet" : "splash.connecting"), 0.05);
        workers.fetch(this::open, this::show, failure -> splash.failed(failure.getMessage()));
    }

    private Connection open() {
        disconnect();
        Session session = Session.open(start.folder(), start.target());
        toClose.push(session::close);
        if (start.demo()) {
            session.devnet()
                    .orElseThrow()
                    .fill(done ->
                            workers.publish(() -> splash.working(Words.text("splash.filling"), 0.1 + 0.9 * done)));
        }
        start.contract().ifPresent(session.contracts()::connect);
        Live live = new Live(session, workers);
        toClose.push(live::close);
        live.start(start.account());
        return new Connection(session, live);
    }

    private void show(Connection connection) {
        Screens screens = new Screens(connection.session(), connection.live(), workers, files, dark);
        scene.setRoot(screens.root(scope));
        Settings settings = connection.session().settings();
        dark.subscribe((before, isDark) -> workers.run(() -> settings.setDark(isDark), () -> {}, screens::report));
    }

    private void disconnect() {
        for (Runnable closer = toClose.poll(); closer != null; closer = toClose.poll()) {
            closer.run();
        }
    }
}
