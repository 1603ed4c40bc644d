package groundswell.wallet.tx;

import groundswell.wallet.Address;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Call;
import java.math.BigInteger;
import java.time.Instant;

/** The stored form of a {@link WalletRequest}. See {@code docs/reference/data.md}. */
record WalletRequestFile(
        int format,
        String id,
        String from,
        String to,
        String valueWei,
        String data,
        String title,
        String purpose,
        String askedAt,
        long askedAfter,
        String genesis,
        String walletHash,
        String hash,
        long nonce,
        WalletRequest.Search search,
        Fate.State state,
        long block,
        boolean isFinal,
        String feeWei,
        String reason,
        String reporter) {

    static final int FORMAT = 1;

    static WalletRequestFile of(WalletRequest request) {
        Transaction entry = request.entry();
        Fate fate = entry.fate();
        Address to = request.call().to();
        return new WalletRequestFile(
                FORMAT,
                request.id(),
                entry.from().hex(),
                to == null ? "" : to.hex(),
                request.call().value().toString(),
                request.call().data(),
                entry.title(),
                entry.purpose(),
                entry.signedAt().toString(),
                entry.signedAfter(),
                entry.genesis(),
                request.walletHash(),
                entry.hash(),
                entry.nonce(),
                request.search(),
                fate.state(),
                fate.block(),
                fate.isFinal(),
                fate.fee().units().toString(),
                fate.reason(),
                entry.reporter().name());
    }

    WalletRequest request() {
        Fate fate = new Fate(state, block, isFinal, Asset.ETH.units(new BigInteger(feeWei)), reason);
        Transaction entry = new Transaction(
                hash,
                new Address(from),
                nonce,
                WalletRequest.UNSIGNED + data,
                title,
                purpose,
                Instant.parse(askedAt),
                askedAfter,
                genesis,
                fate,
                new Reporter(reporter));
        Call call = new Call(to.isEmpty() ? null : new Address(to), new BigInteger(valueWei), data);
        return new WalletRequest(id, call, entry, walletHash, search);
    }
}
