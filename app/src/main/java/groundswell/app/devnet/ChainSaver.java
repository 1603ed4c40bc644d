package groundswell.app.devnet;

import groundswell.app.store.Locks;
import groundswell.app.words.Words;
import groundswell.wallet.Failure;
import groundswell.wallet.FileLocks;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.NodeFailure;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Takes the chain from anvil to the disk. Anvil's own saving is late, is done in place, and needs a polite stop. */
final class ChainSaver {
    private static final Logger LOG = Logger.getLogger(ChainSaver.class.getName());
    private static final int ATTEMPTS = 4;
    private static final long SHORTEST_REST_MILLIS = 5_000;
    // A save takes longer as the chain grows, and must not come to keep anvil busy.
    private static final int REST_PER_WORK = 10;

    private final ChainFiles files;
    private final Path lock;
    private final CountDownLatch stopped = new CountDownLatch(1);

    ChainSaver(Path folder, ChainFiles files) {
        this.files = files;
        this.lock = folder.resolve("saving.lock");
    }

    /** When it returns, every block that anvil had is on the disk. It costs one call if they were already. */
    void save(Anvil anvil) {
        excluding(() -> {
            try {
                int attempt = 1;
                // A chain that never rests is saved as it comes.
                while (!trySave(anvil, attempt == ATTEMPTS)) {
                    attempt++;
                }
                return attempt;
            } catch (NodeFailure stopped) {
                throw Words.failure("DevnetNotSaved.lost");
            } catch (IOException e) {
                throw Words.failure("DevnetNotSaved", e);
            }
        });
    }

    /** For where a failure has nobody to be told to. */
    void saveIfPossible(Anvil anvil) {
        try {
            if (anvil.isRunning()) {
                save(anvil);
            }
        } catch (Failure failure) {
            // Ctrl+C reaches anvil too, which then saves by itself.
            LOG.log(Level.INFO, "The devnet was not saved", failure);
        }
    }

    /** Saves, until {@link #stop}, what nobody waits for: the blocks of the crowd and of other programs. */
    void keepSaving(Supplier<Optional<Anvil>> current) {
        Thread thread = new Thread(() -> saveRepeatedly(current), "devnet-saver");
        thread.setDaemon(true);
        thread.start();
    }

    void stop() {
        stopped.countDown();
    }

    /** Keeps every process from saving meanwhile, which could put an old chain in the place of a new one. */
    <T> T excluding(FileLocks.Work<T> work) {
        return Locks.holding(lock, work);
    }

    private void saveRepeatedly(Supplier<Optional<Anvil>> current) {
        try {
            long rest = SHORTEST_REST_MILLIS;
            while (!stopped.await(rest, TimeUnit.MILLISECONDS)) {
                long start = System.nanoTime();
                try {
                    current.get().filter(Anvil::isRunning).ifPresent(anvil -> excluding(() -> trySave(anvil, false)));
                } catch (Failure failure) {
                    LOG.log(Level.FINE, "The devnet was not saved this time", failure);
                }
                long worked = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
                rest = Math.max(SHORTEST_REST_MILLIS, REST_PER_WORK * worked);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Anvil copies its blocks and then its accounts, so a block that comes in between is half in the copy. */
    private boolean trySave(Anvil anvil, boolean evenIfMoving) throws IOException {
        Node node = anvil.node();
        String head = node.head().hash();
        if (files.holds(head)) {
            return true;
        }
        try (StateDump dump = StateDump.of(anvil)) {
            if (!evenIfMoving && !node.head().hash().equals(head)) {
                return false;
            }
            try (InputStream json = dump.json()) {
                files.saveState(json, head);
            }
            return true;
        }
    }
}
