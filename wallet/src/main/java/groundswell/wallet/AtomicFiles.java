package groundswell.wallet;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Writes files that a crash or a full disk leaves either as they were or complete. */
public final class AtomicFiles {
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFiles() {}

    /** Creates or replaces the file. Where the file system has permissions, only its owner can read it. */
    public static void write(Path file, byte[] content) throws IOException {
        write(file, new ByteArrayInputStream(content));
    }

    /** The same for all that is left in a stream. If that fails, the file stays as it was. */
    public static void write(Path file, InputStream content) throws IOException {
        writeWith(file, content::transferTo);
    }

    /** The same for content that is made as it is written. */
    public static void writeWith(Path file, Content content) throws IOException {
        Path folder = folderOf(file);
        Files.createDirectories(folder);
        Path draft = Files.createTempFile(folder, ".", ".tmp");
        try {
            try (OutputStream out = Files.newOutputStream(draft, WRITE)) {
                content.writeTo(out);
            }
            replace(file, draft);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Puts a finished draft from the same folder in the file's place. */
    public static void replace(Path file, Path draft) throws IOException {
        try (FileChannel channel = BusyFiles.waitingFor(draft, () -> FileChannel.open(draft, WRITE))) {
            channel.force(true);
        }
        BusyFiles.waitingFor(file, () -> Files.move(draft, file, ATOMIC_MOVE));
        flush(folderOf(file));
    }

    /** Reads a file that another process may be replacing. */
    public static byte[] read(Path file) throws IOException {
        return BusyFiles.waitingFor(file, () -> Files.readAllBytes(file));
    }

    /** Deletes what crashes left of writes to the folder. The caller makes sure that none is under way. */
    public static void dropDrafts(Path folder) throws IOException {
        try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder, ".[0-9]*.tmp")) {
            for (Path draft : drafts) {
                Files.deleteIfExists(draft);
            }
        }
    }

    private static Path folderOf(Path file) {
        return Objects.requireNonNull(file.toAbsolutePath().getParent());
    }

    // Without this, a power cut could undo a rename that was already reported as done.
    private static void flush(Path folder) {
        try (FileChannel channel = FileChannel.open(folder, READ)) {
            channel.force(true);
        } catch (IOException unsupported) {
            // Windows cannot open a folder. The file is in place either way.
        }
    }
}
