package groundswell.app.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Files;
import java.nio.file.Path;

/** Test data that is kept outside the repository, in the folder that the property {@code shared.dir} names. */
public final class SharedFolder {
    private SharedFolder() {}

    /** Skips the calling test if the file is absent, or fails it if {@code shared.required} is true. */
    public static Path file(String name) {
        Path file =
                Path.of(System.getProperty("shared.dir", "../../shared"), name).normalize();
        if (Files.exists(file)) {
            return file;
        }
        String message = "This test needs " + file + ", which is absent.";
        return Boolean.getBoolean("shared.required") ? fail(message) : abort(message);
    }
}
