package groundswell.app;

import groundswell.app.cli.Cli;
import groundswell.app.cli.Screen;
import groundswell.app.session.Start;
import groundswell.app.ui.Window;
import java.util.Locale;

/** Not the JavaFX {@code Application} itself, which could not be started from the class path. */
public final class Main implements Screen {
    private Main() {}

    public static void main(String[] args) {
        System.exit(Cli.run(args, new Main()));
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
    public void open(Start start) {
        Window.open(start);
    }
}
