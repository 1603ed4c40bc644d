package groundswell.app.store;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import groundswell.app.words.Words;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** Lets a window and commands share a data folder. The system frees the lock of a process that dies. */
public final class Locks {
    // File locks keep processes apart, but not the threads of one.
    private static final Map<Path, Object> MONITORS = new ConcurrentHashMap<>();

    @FunctionalInterface
    public interface Work<T> {
        T run() throws IOException;
    }

    private Locks() {}

    /** Waits for the lock, which must not be held already by this thread. */
    public static <T> T holding(Path lockFile, Work<T> work) {
        Path folder = Objects.requireNonNull(lockFile.getParent());
        synchronized (MONITORS.computeIfAbsent(lockFile, path -> new Object())) {
            try {
                Files.createDirectories(folder);
                try (FileChannel channel = FileChannel.open(lockFile, CREATE, WRITE)) {
                    channel.lock();
                    return work.run();
                }
            } catch (IOException e) {
                throw Words.failure("CannotWrite", folder, e);
            }
        }
    }
}
