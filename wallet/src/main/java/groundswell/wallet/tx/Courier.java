package groundswell.wallet.tx;

import groundswell.wallet.Address;
import groundswell.wallet.Failure;
import groundswell.wallet.Signer;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.NodeFailure;
import groundswell.wallet.node.NodeRejection;
import groundswell.wallet.node.Patience;
import groundswell.wallet.node.Receipt;
import java.time.Duration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.web3j.crypto.Hash;

/** Gives a transaction its nonce and gets it into a block, through nodes that lag and lose replies. It signs once. */
final class Courier {
    private static final Duration RECEIPT_PATIENCE = Duration.ofMinutes(10);
    private static final Duration LOOKUP_PATIENCE = Duration.ofSeconds(20);
    private static final Duration LAG_PATIENCE = Duration.ofSeconds(2);

    record Sent(Address from, long nonce, String bytes) {
        String tx() {
            return Hash.sha3(bytes);
        }
    }

    private final Node node;
    private final Map<Address, Sent> lastSent = new HashMap<>();

    Courier(Node node) {
        this.node = node;
    }

    /** Throws a {@link NodeFailure} only if the transaction has not arrived. */
    synchronized Sent send(Unsigned transaction, Signer signer) {
        long nonce = nextNonce(signer.address());
        Sent sent = new Sent(signer.address(), nonce, transaction.sign(nonce, signer));
        try {
            node.send(sent.bytes());
        } catch (NodeRejection rejection) {
            if (!arrivedDespite(rejection, sent.tx())) {
                throw rejection;
            }
        } catch (NodeFailure lostReply) {
            // It may have arrived. Following it settles that, and sends the same bytes again if it has not.
        }
        lastSent.put(sent.from(), sent);
        return sent;
    }

    Receipt follow(Sent sent) {
        String tx = sent.tx();
        return Patience.await(RECEIPT_PATIENCE, () -> {
                    Optional<Receipt> receipt = node.receipt(tx);
                    // A used nonce with no receipt means a node that lags, and sending again could not help.
                    if (receipt.isEmpty() && !node.knows(tx) && node.nextNonce(sent.from()) <= sent.nonce()) {
                        node.send(sent.bytes());
                    }
                    return receipt;
                })
                .orElseThrow(() -> unconfirmed(tx));
    }

    /** A count that leaves out the last transaction comes from a lagging node, unless that transaction is gone. */
    private long nextNonce(Address account) {
        long reported = node.nextNonce(account);
        Sent last = lastSent.get(account);
        if (last == null || reported > last.nonce() || !turnsUp(last.tx())) {
            return reported;
        }
        return Math.max(last.nonce() + 1, node.nextNonce(account));
    }

    /** A proxy that retries can get an error for the second copy of a transaction whose first did arrive. */
    private boolean arrivedDespite(NodeRejection rejection, String tx) {
        boolean known = Patience.await(LOOKUP_PATIENCE, () -> Optional.of(node.knows(tx)))
                .orElseThrow(() -> unconfirmed(tx));
        return known || (rejection.getMessage().toLowerCase(Locale.ROOT).contains("nonce") && turnsUp(tx));
    }

    private boolean turnsUp(String tx) {
        return Patience.await(LAG_PATIENCE, () -> Optional.of(tx).filter(node::knows))
                .isPresent();
    }

    private static Failure unconfirmed(String tx) {
        return new Failure(
                "NoReceipt",
                "Transaction " + tx + " was sent but is not confirmed yet. It may still go through,"
                        + " so look it up before you try again.");
    }
}
