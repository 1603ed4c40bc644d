package groundswell.wallet.tx;

import groundswell.wallet.Address;
import groundswell.wallet.node.Call;

/**
 * A call that an {@link ExternalSigner} was asked to send. It is journalled before the asking, since the answer may never come.
 *
 * @param entry as the list of transactions shows it. Its hash is that of its block's transaction, else the wallet's, else the id.
 * @param walletHash what the wallet answered; empty until then
 * @param search how far the chain has been searched for it
 */
record WalletRequest(String id, Call call, Transaction entry, String walletHash, Search search) {
    /** Stands before the call's data, in place of the signed bytes. */
    static final String UNSIGNED = "call:";

    /**
     * @param nextBlock the first whose logs have not been seen
     * @param nextNonce the account's first whose transaction has not been seen
     * @param ownNonce that of the wallet's transaction; negative until a node has shown it
     */
    record Search(long nextBlock, long nextNonce, long ownNonce) {}

    Address from() {
        return entry.from();
    }

    boolean goesBy(String hash) {
        return hash.equals(id) || hash.equals(walletHash) || hash.equals(entry.hash());
    }

    WalletRequest with(Transaction next) {
        return new WalletRequest(id, call, next, walletHash, search);
    }

    WalletRequest with(Search next) {
        return new WalletRequest(id, call, entry, walletHash, next);
    }

    WalletRequest answered(String hash) {
        return new WalletRequest(
                id, call, entry.fate().isMined() ? entry : entry.renamed(hash, entry.nonce()), hash, search);
    }
}
