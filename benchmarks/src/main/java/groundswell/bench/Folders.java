package groundswell.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** Where the checkout keeps what the benchmarks use and make. */
final class Folders {
    static final Path HOME = Path.of(System.getProperty("groundswell.home", "."));
    static final Path TARGET = HOME.resolve("benchmarks/target");

    private Folders() {}

    /** Anvil or cast. */
    static String tool(String name) {
        return HOME.resolve("node_modules/.groundswell").resolve(name).toString();
    }

    /** A folder under {@code target} with nothing in it. */
    static Path empty(String name) throws IOException {
        Path folder = TARGET.resolve(name);
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
        return Files.createDirectories(folder);
    }
}
