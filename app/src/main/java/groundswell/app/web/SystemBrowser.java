package groundswell.app.web;

import groundswell.app.words.Words;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Locale;

/** Opens a web address in the system's browser. AWT could too, but does not mix with JavaFX on macOS. */
public final class SystemBrowser {
    private SystemBrowser() {}

    public static void open(URI address) {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        String url = address.toASCIIString();
        List<String> command = system.startsWith("windows")
                ? List.of("rundll32", "url.dll,FileProtocolHandler", url)
                : List.of(system.startsWith("mac") ? "open" : "xdg-open", url);
        try {
            new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            throw Words.failure("NoBrowser", url);
        }
    }
}
