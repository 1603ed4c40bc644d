package groundswell.wallet.tx;

import groundswell.wallet.Address;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Where signed transactions are kept before they are sent. */
public abstract sealed class Journal permits FolderJournal, InMemoryJournal {
    /** One reading of a journal. The damaged files cannot be read, and are left as they are. */
    @API(status = API.Status.INTERNAL)
    public record Listing(List<Transaction> transactions, List<Path> damaged) {}

    private volatile Optional<String> genesis = Optional.empty();

    Journal() {}

    /** Survives a crash, and can be shared by processes. */
    public static Journal in(Path folder) {
        return new FolderJournal(folder);
    }

    /** For sample accounts, whose transactions nobody wants back after a restart or a reorganisation. */
    public static Journal inMemory() {
        return new InMemoryJournal();
    }

    /** Of every chain that has had this id, oldest first. */
    abstract Listing read();

    /** As it is stored by now, found without reading the others. */
    abstract Transaction current(Transaction known);

    /** What other wallets were asked to send, oldest first, with the damaged files added to the list. */
    abstract List<WalletRequest> requests(List<Path> damaged);

    abstract WalletRequest current(WalletRequest known);

    /** Adds or replaces. The caller holds the account. */
    abstract void put(WalletRequest request);

    /** Forgets what it has read. */
    void reread() {}

    /** Adds or replaces. The caller holds the account. */
    abstract void put(Transaction transaction);

    /** Keeps other threads and processes from signing or changing anything for the account. Calls may nest. */
    abstract <T> T holding(Address account, Supplier<T> work);

    /** Hides the transactions of other chains, such as a test chain before its reset. They are left as they are. */
    final void keepTo(String chainGenesis) {
        if (!genesis.equals(Optional.of(chainGenesis))) {
            genesis = Optional.of(chainGenesis);
            reread();
        }
    }

    final List<Transaction> all() {
        return onThisChain(read());
    }

    final List<Transaction> onThisChain(Listing listing) {
        Optional<String> chain = genesis;
        return listing.transactions().stream()
                .filter(found -> found.mayBeOn(chain))
                .toList();
    }

    final List<WalletRequest> requestsOnThisChain() {
        Optional<String> chain = genesis;
        return requests(new ArrayList<>()).stream()
                .filter(request -> request.entry().mayBeOn(chain))
                .toList();
    }

    /** As {@link #read}, with other wallets' transactions too. */
    final Listing readWithRequests() {
        Listing signed = read();
        List<Path> damaged = new ArrayList<>(signed.damaged());
        Stream<Transaction> asked = requests(damaged).stream().map(WalletRequest::entry);
        return new Listing(
                Stream.concat(signed.transactions().stream(), asked)
                        .sorted(Transaction.OLDEST_FIRST)
                        .toList(),
                List.copyOf(damaged));
    }

    final List<Transaction> of(Address account) {
        return all().stream().filter(found -> found.from().equals(account)).toList();
    }

    /** The transactions that compete for a nonce, oldest first. */
    final List<Transaction> rivals(Address account, long nonce) {
        return of(account).stream().filter(found -> found.nonce() == nonce).toList();
    }

    final Transaction update(Transaction known, UnaryOperator<Transaction> change) {
        return holding(known.from(), () -> {
            Transaction before = current(known);
            Transaction after = change.apply(before);
            if (!after.equals(before)) {
                put(after);
            }
            return after;
        });
    }
}
