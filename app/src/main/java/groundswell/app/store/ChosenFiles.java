package groundswell.app.store;

import groundswell.app.words.Words;
import groundswell.wallet.AtomicFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apiguardian.api.API;

/** Writes where the user pointed, whole or not at all. Each method fails with {@code NotSaved}. */
@API(status = API.Status.INTERNAL)
public final class ChosenFiles {
    private ChosenFiles() {}

    /** Only its owner can read it. */
    public static void write(Path file, byte[] content) {
        write(file, out -> out.write(content));
    }

    public static void write(Path file, AtomicFiles.Content content) {
        try {
            // The move would put a file in place of a device, such as /dev/stdout.
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                throw new IOException("Not a plain file");
            }
            AtomicFiles.writeWith(Files.exists(file) ? file.toRealPath() : file, content);
        } catch (IOException | UncheckedIOException e) {
            throw Words.failure("NotSaved", file.toString());
        }
    }

    /** For a file that a web server, which runs as another user, has to read. */
    public static void writeForAll(Path file, byte[] content) {
        write(file, content);
        // Where a file system has no such permission, all can read it already.
        boolean unused = file.toFile().setReadable(true, false);
    }
}
