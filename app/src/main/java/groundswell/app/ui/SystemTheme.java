package groundswell.app.ui;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Asks the desktop whether it is dark. JavaFX 21 cannot tell, so each system's own program is run. */
final class SystemTheme {
    private static final int PATIENCE_SECONDS = 3;

    /** What a program prints if the desktop is dark and if it is light, and its command. */
    private record Question(Pattern dark, Pattern light, List<String> command) {
        Question(String dark, String light, String... command) {
            this(Pattern.compile(dark), Pattern.compile(light), List.of(command));
        }
    }

    private SystemTheme() {}

    /** Empty if the desktop does not say. Blocks. */
    static Optional<Boolean> isDark() {
        return isDark(System.getProperty("os.name"), SystemTheme::run);
    }

    static Optional<Boolean> isDark(String system, Function<List<String>, String> run) {
        for (Question question : questionsFor(system)) {
            String answer = run.apply(question.command());
            if (question.dark().matcher(answer).find()) {
                return Optional.of(true);
            }
            if (question.light().matcher(answer).find()) {
                return Optional.of(false);
            }
        }
        return Optional.empty();
    }

    private static List<Question> questionsFor(String system) {
        if (system.startsWith("Windows")) {
            String key = "HKCU\\Software\\Microsoft\\Windows\\CurrentVersion\\Themes\\Personalize";
            return List.of(new Question("0x0", "0x1", "reg", "query", key, "/v", "AppsUseLightTheme"));
        }
        if (system.startsWith("Mac")) {
            // While it is light there is no such setting, and the complaint names it.
            String key = "AppleInterfaceStyle";
            return List.of(new Question("^Dark", key, "defaults", "read", "-g", key));
        }
        return List.of(
                new Question(
                        "uint32.1",
                        "uint32.[02]",
                        "gdbus",
                        "call",
                        "--session",
                        "--dest=org.freedesktop.portal.Desktop",
                        "--object-path=/org/freedesktop/portal/desktop",
                        "--method=org.freedesktop.portal.Settings.Read",
                        "org.freedesktop.appearance",
                        "color-scheme"),
                new Question(
                        "prefer-dark",
                        "prefer-light|'default'",
                        "gsettings",
                        "get",
                        "org.gnome.desktop.interface",
                        "color-scheme"));
    }

    private static String run(List<String> command) {
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            try {
                return process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)
                        ? new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                        : "";
            } finally {
                process.destroyForcibly();
            }
        } catch (IOException notInstalled) {
            return "";
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return "";
        }
    }
}
