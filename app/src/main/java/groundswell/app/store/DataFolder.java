package groundswell.app.store;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.apiguardian.api.API;

/** Where each thing is kept. {@code docs/reference/data.md} describes the formats. */
@API(status = API.Status.STABLE)
public record DataFolder(Path root) {
    public DataFolder {
        root = root.toAbsolutePath().normalize();
    }

    /** The platform's usual place for an app's data. */
    public static DataFolder usual() {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        Path home = Path.of(System.getProperty("user.home"));
        if (system.startsWith("windows")) {
            return new DataFolder(
                    variable("APPDATA").orElse(home.resolve("AppData/Roaming")).resolve("Groundswell"));
        }
        if (system.startsWith("mac")) {
            return new DataFolder(home.resolve("Library/Application Support/Groundswell"));
        }
        return new DataFolder(variable("XDG_DATA_HOME")
                .orElse(variable("HOME").orElse(home).resolve(".local/share"))
                .resolve("groundswell"));
    }

    public Path keystores() {
        return root.resolve("keystores");
    }

    public Path settings() {
        return root.resolve("settings.json");
    }

    public Path networks() {
        return root.resolve("networks.json");
    }

    public Path wallet() {
        return root.resolve("wallet.json");
    }

    public Path window() {
        return root.resolve("window.json");
    }

    public Path drafts() {
        return root.resolve("drafts.json");
    }

    public Path hidden() {
        return root.resolve("hidden.json");
    }

    public Path muted() {
        return root.resolve("muted.json");
    }

    @API(status = API.Status.INTERNAL)
    public Path pages() {
        return root.resolve("pages.json");
    }

    public Path journal(String chain) {
        return root.resolve("journal").resolve(chain);
    }

    public Path devnet() {
        return root.resolve("devnet");
    }

    public Path index(String chain) {
        return root.resolve("cache").resolve(chain + ".sqlite");
    }

    public Path log() {
        return root.resolve("groundswell.log");
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name)).map(Path::of).filter(Path::isAbsolute);
    }
}
