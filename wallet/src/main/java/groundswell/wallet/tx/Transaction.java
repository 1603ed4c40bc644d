package groundswell.wallet.tx;

import groundswell.wallet.Address;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * A signed transaction, and what is known of its fate.
 *
 * @param signed its bytes, in hexadecimal; for one that another wallet sends, {@code call:} and its call data
 * @param title what it does, in the words of its review
 * @param purpose equal for transactions that make the same payment
 * @param signedAfter the head of the chain when it was signed
 * @param genesis the hash of the chain's first block; empty if the node did not say
 * @param reporter the process that waits to tell the person what became of it
 */
public record Transaction(
        String hash,
        Address from,
        long nonce,
        String signed,
        String title,
        String purpose,
        Instant signedAt,
        long signedAfter,
        String genesis,
        Fate fate,
        Reporter reporter) {
    static final String CANCELLING = "cancel";

    /** Of two with the same nonce, the later one was signed to replace the earlier. */
    static final Comparator<Transaction> OLDEST_FIRST =
            Comparator.comparing(Transaction::signedAt).thenComparing(Transaction::hash);

    public boolean isPending() {
        return fate.state() == Fate.State.PENDING;
    }

    /** Whether another wallet was asked to send it. Then only that wallet can speed it up or cancel it. */
    @API(status = API.Status.INTERNAL)
    public boolean isExternal() {
        return signed.startsWith(WalletRequest.UNSIGNED);
    }

    public boolean isCancellation() {
        return purpose.equals(CANCELLING);
    }

    /** Whether its nonce is unused as far as is known, so that it, or a replacement, can still get into a block. */
    public boolean isOpen() {
        return fate.block() == 0 && !fate.isFinal();
    }

    /** Whether a later one of these is waiting to replace it. */
    public boolean isOutbidAmong(List<Transaction> others) {
        return !isExternal()
                && others.stream()
                        .anyMatch(other -> other.isPending()
                                && !other.isExternal()
                                && other.nonce == nonce
                                && other.from.equals(from)
                                && other.signedAt.isAfter(signedAt));
    }

    /** Whether it has an outcome that nobody has been told, nor will be by the process that sent it. */
    public boolean isNews() {
        return !isPending() && reporter.isMissing();
    }

    Transaction with(Fate next) {
        if (next.state() == fate.state() || !(reporter.equals(Reporter.DONE) || reporter.equals(Reporter.MISLED))) {
            return with(next, reporter);
        }
        // Whoever was told one outcome must hear of another, but not of the same one twice.
        boolean believesConfirmed = reporter.equals(Reporter.MISLED) || fate.state() == Fate.State.CONFIRMED;
        return with(
                next,
                switch (next.state()) {
                    case PENDING -> believesConfirmed ? Reporter.MISLED : Reporter.NOBODY;
                    case CONFIRMED -> believesConfirmed ? Reporter.DONE : Reporter.NOBODY;
                    default -> Reporter.NOBODY;
                });
    }

    /** Whether it has, or may have, paid without the person knowing. */
    boolean isUntold() {
        return (fate.state() == Fate.State.CONFIRMED || fate.state() == Fate.State.UNKNOWN)
                && !reporter.equals(Reporter.DONE);
    }

    Transaction with(Fate next, Reporter nextReporter) {
        return new Transaction(
                hash, from, nonce, signed, title, purpose, signedAt, signedAfter, genesis, next, nextReporter);
    }

    Transaction renamed(String nextHash, long nextNonce) {
        return new Transaction(
                nextHash, from, nextNonce, signed, title, purpose, signedAt, signedAfter, genesis, fate, reporter);
    }

    boolean mayBeOn(Optional<String> chainGenesis) {
        return genesis.isEmpty() || chainGenesis.map(genesis::equals).orElse(true);
    }
}
