package groundswell.app.ui;

import groundswell.app.session.Session;
import groundswell.app.session.ShareLink;
import groundswell.app.session.Start;
import groundswell.app.session.Target;
import groundswell.app.store.Settings;
import groundswell.app.ui.model.FilePicker;
import groundswell.app.ui.model.Host;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.settings.Appearance;
import groundswell.app.words.Words;
import groundswell.wallet.Failure;
import java.net.URI;
import java.text.DecimalFormatSymbols;
import java.util.Deque;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Scene;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;

/** One window's life: it appears at once, connects in the background, and then shows the app. */
final class MainWindow implements AutoCloseable {
    private static final int FRAME = 32;

    private record Connection(Session session, Live live) {}

    private final Function<Start, Session> sessions;
    private final FilePicker files;
    private final Consumer<URI> browser;
    private final BackgroundThreads workers = new BackgroundThreads();

    private final Splash splash = new Splash(this::connect, () -> switchTo(new Target.Embedded()));
    private final StackPane content = new StackPane(splash.root());
    private final UncaughtErrorHandler errorHandler;
    private final WindowBoundsKeeper placement;
    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final Deque<Runnable> toClose = new ConcurrentLinkedDeque<>();
    private Start start;
    private Optional<ShareLink> awaited;
    private Consumer<Failure> report = failure -> {};
    private Scope scope = new Scope();

    /** On the JavaFX thread. */
    MainWindow(Stage stage, Start start, FilePicker files, Consumer<URI> browser, boolean startDark) {
        this(stage, start, files, browser, startDark, wanted -> Session.open(wanted.folder(), wanted.target()));
    }

    MainWindow(
            Stage stage,
            Start start,
            FilePicker files,
            Consumer<URI> browser,
            boolean startDark,
            Function<Start, Session> sessions) {
        this.sessions = sessions;
        useLatinDigits();
        this.start = start;
        this.awaited = start.link();
        this.files = files;
        this.browser = browser;
        this.errorHandler = new UncaughtErrorHandler(content, start.folder().log());
        this.placement = new WindowBoundsKeeper(start.folder());
        WindowBounds first = placement.placement();
        Scene scene = new Scene(errorHandler.guard(), first.width() - FRAME, first.height() - FRAME);
        dark.set(startDark);
        dark.subscribe(isDark -> Theme.apply(scene, isDark));
        stage.setTitle(Words.text("app.name"));
        stage.getIcons().setAll(AppIcon.sizes());
        stage.setScene(scene);
        connect();
        placement.show(stage, workers);
    }

    BooleanProperty dark() {
        return dark;
    }

    /** Blocks until the devnet has stopped, so it is not called on the JavaFX thread. */
    @Override
    public void close() {
        Platform.runLater(() -> scope.close());
        errorHandler.close();
        placement.save();
        workers.close();
        disconnect();
    }

    /** JavaFX on Linux draws a wrapped sentence with Arabic digits past its edge, which a review cannot afford. */
    static void useLatinDigits() {
        if (DecimalFormatSymbols.getInstance(Words.locale()).getZeroDigit() != '0') {
            Locale.setDefault(
                    Locale.Category.FORMAT,
                    new Locale.Builder()
                            .setLocale(Words.locale())
                            .setUnicodeLocaleKeyword("nu", "latn")
                            .build());
        }
    }

    private void switchTo(Target target) {
        scope.close();
        scope = new Scope();
        start = new Start(start.folder(), target, Optional.empty(), Optional.empty(), false);
        awaited = awaited.filter(link -> link.isOn(target));
        content.getChildren().setAll(splash.root());
        connect();
    }

    private void connect() {
        Start wanted = start;
        splash.working(
                Words.text(start.target() instanceof Target.Embedded ? "splash.devnet" : "splash.connecting"), 0.05);
        workers.fetch(
                () -> open(wanted),
                this::show,
                failure -> splash.failed(failure.getMessage(), !(wanted.target() instanceof Target.Embedded)));
    }

    private Connection open(Start start) {
        disconnect();
        Session session = sessions.apply(start);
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
        Settings settings = connection.session().settings();
        Appearance appearance =
                new Appearance(dark, settings, SystemTheme::isDark, workers, failure -> report.accept(failure), scope);
        // A person changes it in another window, and the desktop by the time of day.
        scope.watch(
                appearance::lookAgain,
                content.getScene().getWindow().focusedProperty(),
                scope.derive(
                        () -> connection.live().now().getValue().getEpochSecond() / 60,
                        connection.live().now()));
        ScreenRouter screens = new ScreenRouter(
                connection.session(), connection.live(), workers, files, new Surroundings(), appearance, scope);
        report = screens::report;
        content.getChildren().setAll(screens.root());
        awaited.ifPresent(screens::open);
        awaited = Optional.empty();
        scope.onClose(
                dark.subscribe((before, isDark) -> workers.run(() -> settings.setDark(isDark), () -> {}, report)));
    }

    private final class Surroundings implements Host {
        @Override
        public void browse(URI address) {
            workers.run(() -> browser.accept(address), () -> {}, report);
        }

        @Override
        public void switchTo(Target target) {
            MainWindow.this.switchTo(target);
        }

        @Override
        public void openAfterSwitch(ShareLink link) {
            awaited = Optional.of(link);
        }
    }

    private void disconnect() {
        for (Runnable closer = toClose.poll(); closer != null; closer = toClose.poll()) {
            closer.run();
        }
    }
}
