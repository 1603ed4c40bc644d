package groundswell.app;

import groundswell.app.cli.Cli;
import groundswell.app.cli.Screen;
import groundswell.app.session.Start;
import groundswell.app.ui.Window;
import java.util.Locale;

/** Not the JavaFX {@code Application} itself, which could not be started from the class path. */
public final class Main implements Screen {
    private boolean openedWindow;

    private Main() {}

    public static void main(String[] args) {
        Main main = new Main();
        int status = Cli.run(args, main);
        // A command has closed its session by now. A window may leave one to a shutdown hook, which needs HTTP.
        if (!main.openedWindow) {
            stopHttp();
        }
        System.exit(status);
    }

    /** The JVM's exit waits 300 ms for a thread in native code, and Java 17 has no way to close an HTTP client. */
    private static void stopHttp() {
        Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().matches("HttpClient-\\d+-SelectorManager"))
                .forEach(Thread::interrupt);
    }

    @Override
    public boolean isPresent() {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        // JavaFX needs X11 on Linux; a Wayland desktop provides it, and sets DISPLAY too.
        return system.startsWith("windows")
                || system.startsWith("mac")
                || !System.getenv().getOrDefault("DISPLAY", "").isEmpty();
    }

    @Override
    public void prepare() {
        Window.prepare();
    }

    @Override
    public void open(Start start) {
        openedWindow = true;
        Window.open(start);
    }
}
