package groundswell.wallet;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Lets processes share a folder. The system frees the lock of a process that dies. */
public final class FileLocks {
    private static final long RETRY_MILLIS = 10;
    // File locks keep processes apart, but not the threads of one.
    private static final Map<Path, Object> MONITORS = new ConcurrentHashMap<>();

    @FunctionalInterface
    public interface Work<T> {
        T run() throws IOException;
    }

    private FileLocks() {}

    /** Waits for the lock, unless this thread has it already. */
    public static <T> T holding(Path lockFile, Work<T> work) throws IOException {
        Path folder = Objects.requireNonNull(lockFile.toAbsolutePath().getParent());
        OwnerOnly.createFolder(folder);
        // Two paths to one folder must lead to one monitor.
        Path file = folder.toRealPath().resolve(lockFile.getFileName());
        Object monitor = MONITORS.computeIfAbsent(file, path -> new Object());
        if (Thread.holdsLock(monitor)) {
            return work.run();
        }
        synchronized (monitor) {
            try (FileChannel channel = FileChannel.open(file, Set.of(CREATE, WRITE), OwnerOnly.forNewFile(file))) {
                lock(channel);
                return work.run();
            }
        }
    }

    private static void lock(FileChannel channel) throws IOException {
        try {
            channel.lock();
        } catch (IOException perhapsDeadlock) {
            // POSIX knows processes and not threads, so it sees a deadlock where two of them each hold one lock and
            // wait for the other's on another thread. Any other trouble comes again here.
            while (channel.tryLock() == null) {
                BusyFiles.pause(RETRY_MILLIS);
            }
        }
    }
}
