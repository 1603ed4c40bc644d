package groundswell.app.discovery;

import groundswell.contracts.AccountProbe;
import groundswell.contracts.Query;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Call;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.NodeRejection;
import groundswell.wallet.node.Reverted;
import groundswell.wallet.token.Tokens;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads what many accounts hold of one asset, in few round trips. Whatever those leave unclear is asked alone. */
final class BalanceReader {
    private static final int WORD_END = 2 + 64;

    private final Node node;
    private final Tokens tokens;

    BalanceReader(Node node) {
        this.node = node;
        this.tokens = new Tokens(node);
    }

    List<Amount> read(long block, Asset asset, List<Address> owners) {
        if (asset.isEth()) {
            return ethBalances(owners)
                    .map(all -> all.stream().map(asset::units).toList())
                    .orElseGet(() -> owners.stream().map(node::balance).toList());
        }
        List<String> replies = node.readAllAt(
                block, asset.token(), owners.stream().map(Tokens::balanceOf).toList());
        return IntStream.range(0, owners.size())
                .mapToObj(i ->
                        word(replies.get(i)).map(asset::units).orElseGet(() -> tokens.balance(asset, owners.get(i))))
                .toList();
    }

    /** It runs in the node's own latest block, so a node that lags cannot answer with zeros for a block that it lacks. */
    private Optional<List<BigInteger>> ethBalances(List<Address> owners) {
        Query<List<BigInteger>> probe =
                AccountProbe.balances(owners.stream().map(Address::hex).toList());
        try {
            return probe.read(node.call(Address.ZERO, Call.deploying(probe.data())));
        } catch (NodeRejection | Reverted unsupported) {
            return Optional.empty();
        }
    }

    private static Optional<BigInteger> word(String reply) {
        return reply.length() < WORD_END
                ? Optional.empty()
                : Optional.of(new BigInteger(reply.substring(2, WORD_END), 16));
    }
}
