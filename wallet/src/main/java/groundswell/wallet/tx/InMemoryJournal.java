package groundswell.wallet.tx;

import groundswell.wallet.Address;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Keeps the transactions under way, and each account's last few, which it takes for final. */
final class InMemoryJournal extends Journal {
    private static final int NONCES_KEPT = 16;

    private final Map<String, Transaction> transactions = new ConcurrentHashMap<>();
    private final Map<String, WalletRequest> requests = new ConcurrentHashMap<>();
    private final Map<Address, Object> monitors = new ConcurrentHashMap<>();

    @Override
    Listing read() {
        return new Listing(
                transactions.values().stream().sorted(Transaction.OLDEST_FIRST).toList(), List.of());
    }

    @Override
    Transaction current(Transaction known) {
        return transactions.getOrDefault(known.hash(), known);
    }

    @Override
    void put(Transaction transaction) {
        transactions
                .values()
                .removeIf(old -> old.fate().isFinal()
                        && old.from().equals(transaction.from())
                        && old.nonce() < transaction.nonce() - NONCES_KEPT);
        transactions.put(transaction.hash(), transaction.with(transaction.fate().finalIf(Long.MAX_VALUE)));
    }

    @Override
    <T> T holding(Address account, Supplier<T> work) {
        synchronized (monitors.computeIfAbsent(account, any -> new Object())) {
            return work.get();
        }
    }

    @Override
    List<WalletRequest> requests(List<Path> damaged) {
        return requests.values().stream()
                .sorted(Comparator.comparing(WalletRequest::entry, Transaction.OLDEST_FIRST))
                .toList();
    }

    @Override
    WalletRequest current(WalletRequest known) {
        return requests.getOrDefault(known.id(), known);
    }

    @Override
    void put(WalletRequest request) {
        requests.put(request.id(), request);
    }
}
