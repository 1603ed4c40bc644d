package groundswell.app.store;

import groundswell.wallet.Address;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The writers whose comments the user does not want to read, on any chain. */
@API(status = API.Status.INTERNAL)
public final class MutedFile {
    private record Stored(List<String> writers) {
        // Checked while the file is read, so that a bad address is reported as damage to it.
        Stored {
            writers = writers.stream()
                    .map(hex -> new Address(hex).hex())
                    .distinct()
                    .toList();
        }
    }

    private final JsonFile<Stored> file;
    private final Path lock;

    public MutedFile(DataFolder folder) {
        this.file = new JsonFile<>(folder.muted(), Stored.class, 1);
        this.lock = folder.root().resolve("muted.lock");
    }

    public List<Address> read() {
        return file.read().stream()
                .flatMap(stored -> stored.writers().stream())
                .map(Address::new)
                .toList();
    }

    public void set(Address writer, boolean muted) {
        file.update(
                lock,
                () -> new Stored(Stream.concat(
                                read().stream().filter(other -> !other.equals(writer)),
                                muted ? Stream.of(writer) : Stream.empty())
                        .map(Address::hex)
                        .toList()));
    }
}
