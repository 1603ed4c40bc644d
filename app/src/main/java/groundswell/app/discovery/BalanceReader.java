package groundswell.app.discovery;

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
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads what many accounts hold of one asset, in few round trips. Whatever those leave unclear is asked alone. */
final class BalanceReader {
    private static final int WORD_BYTES = 32;

    private final Node node;
    private final Tokens tokens;

    BalanceReader(Node node) {
        this.node = node;
        this.tokens = new Tokens(node);
    }

    List<Amount> read(long block, Asset asset, List<Address> owners) {
        if (asset.isEth()) {
            String reply = ethBalances(owners);
            return IntStream.range(0, owners.size())
                    .mapToObj(i -> word(reply, i).map(asset::units).orElseGet(() -> node.balance(owners.get(i))))
                    .toList();
        }
        List<String> replies = node.readAllAt(
                block, asset.token(), owners.stream().map(Tokens::balanceOf).toList());
        return IntStream.range(0, owners.size())
                .mapToObj(i ->
                        word(replies.get(i), 0).map(asset::units).orElseGet(() -> tokens.balance(asset, owners.get(i))))
                .toList();
    }

    /**
     * One call runs a deployment whose "code" is the balances, so it needs no contract on the chain. It runs in the
     * node's own latest block, so a node that lags cannot answer with zeros for a block that it lacks.
     */
    private String ethBalances(List<Address> owners) {
        StringBuilder code = new StringBuilder("0x");
        for (int i = 0; i < owners.size(); i++) {
            // PUSH20 owner, BALANCE, PUSH2 offset, MSTORE
            code.append(String.format(
                    Locale.ROOT, "73%s3161%04x52", owners.get(i).hex().substring(2), i * WORD_BYTES));
        }
        // PUSH2 length, PUSH1 0, RETURN
        code.append(String.format(Locale.ROOT, "61%04x6000f3", owners.size() * WORD_BYTES));
        try {
            return node.call(Address.ZERO, Call.deploying(code.toString()));
        } catch (NodeRejection | Reverted unsupported) {
            return "0x";
        }
    }

    private static Optional<BigInteger> word(String reply, int place) {
        int start = 2 + 2 * WORD_BYTES * place;
        int end = start + 2 * WORD_BYTES;
        return reply.length() < end ? Optional.empty() : Optional.of(new BigInteger(reply.substring(start, end), 16));
    }
}
