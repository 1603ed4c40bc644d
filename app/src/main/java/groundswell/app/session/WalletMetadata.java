package groundswell.app.session;

import groundswell.app.store.DataFolder;
import groundswell.app.store.JsonFile;
import groundswell.wallet.Address;
import groundswell.wallet.Failure;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

/** What the wallet knows that is no secret. Keys never depend on it. */
final class WalletMetadata {
    private static final int USUAL_MINUTES = 5;

    /**
     * Addresses are in lower case.
     *
     * @param lockAfterMinutes zero for never
     * @param notBackedUp the first accounts of phrases that nobody has been shown
     * @param inBrowser those of the watched that sign in a browser's wallet
     */
    record Notes(
            int lockAfterMinutes,
            Map<String, String> names,
            List<String> watched,
            List<String> notBackedUp,
            List<String> inBrowser) {
        // Checked while the file is read, so that a bad value is reported as damage to it.
        Notes {
            if (lockAfterMinutes < 0) {
                throw new IllegalArgumentException("Negative minutes");
            }
            names = new TreeMap<>(names);
            watched = new ArrayList<>(
                    watched.stream().map(hex -> new Address(hex).hex()).toList());
            notBackedUp = new ArrayList<>(notBackedUp);
            inBrowser =
                    new ArrayList<>(inBrowser.stream().filter(watched::contains).toList());
        }
    }

    private final JsonFile<Notes> file;
    private final Path lock;

    WalletMetadata(DataFolder folder) {
        file = new JsonFile<>(folder.wallet(), Notes.class, 1, json -> json.withArray("inBrowser"));
        lock = folder.root().resolve("wallet.lock");
    }

    /** Blank if the file is damaged, which must not keep anybody from their keys. */
    Notes read() {
        try {
            return readStrictly();
        } catch (Failure damaged) {
            return blank();
        }
    }

    Optional<String> problem() {
        try {
            readStrictly();
            return Optional.empty();
        } catch (Failure damaged) {
            return Optional.of(damaged.getMessage());
        }
    }

    /** The edit changes the map and the lists in place. */
    void edit(Consumer<Notes> edit) {
        file.update(lock, () -> {
            Notes notes = readStrictly();
            edit.accept(notes);
            return notes;
        });
    }

    void setLockAfter(int minutes) {
        file.update(lock, () -> {
            Notes notes = readStrictly();
            return new Notes(minutes, notes.names(), notes.watched(), notes.notBackedUp(), notes.inBrowser());
        });
    }

    private Notes readStrictly() {
        return file.read().orElseGet(WalletMetadata::blank);
    }

    private static Notes blank() {
        return new Notes(USUAL_MINUTES, Map.of(), List.of(), List.of(), List.of());
    }
}
