package groundswell.app.store;

import groundswell.app.words.Words;
import groundswell.wallet.FileLocks;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;

/** {@link FileLocks} for the data folder, where trouble with the disk is a failure to tell the user of. */
public final class Locks {
    private Locks() {}

    public static <T> T holding(Path lockFile, FileLocks.Work<T> work) {
        try {
            return FileLocks.holding(lockFile, work);
        } catch (IOException e) {
            throw Words.failure("CannotWrite", Objects.requireNonNull(lockFile.getParent()), e);
        }
    }
}
