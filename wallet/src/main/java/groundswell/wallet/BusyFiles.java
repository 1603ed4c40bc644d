package groundswell.wallet;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;

/**
 * Windows refuses to replace a file that anybody has open, be it a reader of ours or a virus scanner, and to open one
 * that is being replaced. Both pass in a moment.
 */
final class BusyFiles {
    private static final long[] PAUSES_MILLIS = {5, 10, 20, 40, 80, 160, 320, 640, 1_280};

    private BusyFiles() {}

    static <T> T waitingFor(Path file, FileLocks.Work<T> work) throws IOException {
        return OwnerOnly.hasPermissions(file) ? work.run() : retrying(work);
    }

    private static <T> T retrying(FileLocks.Work<T> work) throws IOException {
        for (long pause : PAUSES_MILLIS) {
            try {
                return work.run();
            } catch (FileSystemException refused) {
                // A sharing violation has no class of its own.
                if (!(refused instanceof AccessDeniedException) && refused.getClass() != FileSystemException.class) {
                    throw refused;
                }
                pause(pause);
            }
        }
        return work.run();
    }

    static void pause(long millis) throws InterruptedIOException {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }
}
