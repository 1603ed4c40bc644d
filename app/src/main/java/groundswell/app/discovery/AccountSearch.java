package groundswell.app.discovery;

import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import groundswell.wallet.keys.AccountPath;
import groundswell.wallet.keys.AccountPath.Scheme;
import groundswell.wallet.keys.Phrase;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Node;
import groundswell.wallet.token.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Asks a node which accounts of a phrase have been used. The node learns their addresses, and nothing else. */
public final class AccountSearch {
    /** After how many unused accounts in a row a scheme is given up, as BIP-44 has it. */
    public static final int USUAL_GAP = 20;

    /** Also ends the search on a node that says yes to everything. */
    public static final int MOST_PER_SCHEME = 500;

    private static final int MOST_AT_ONCE = 20;

    private final Node node;
    private final List<Address> tokens;
    private final BalanceReader balances;

    /** Only ETH and these tokens count as holdings. */
    public AccountSearch(Node node, List<Address> tokens) {
        this.node = node;
        this.tokens = List.copyOf(tokens);
        this.balances = new BalanceReader(node);
    }

    /** How many addresses the node is asked about if none was used. */
    public static int fewestAsked(int gap) {
        return Scheme.values().length * gap;
    }

    /**
     * The used accounts, scheme by scheme. It blocks, and throws if the node fails.
     *
     * @param wanted once it is false, the node is asked no more and the result is incomplete
     */
    public List<UsedAccount> run(Phrase phrase, int gap, BooleanSupplier wanted) {
        long block = node.head().number();
        List<Asset> assets = assets();
        List<UsedAccount> used = new ArrayList<>();
        for (Scheme scheme : Scheme.values()) {
            // Ledger Live's first account is the standard one.
            int next = scheme == Scheme.LEDGER_LIVE ? 1 : 0;
            int end = next + gap;
            while (next < Math.min(end, MOST_PER_SCHEME) && wanted.getAsBoolean()) {
                int pageEnd = Math.min(Math.min(end, MOST_PER_SCHEME), next + MOST_AT_ONCE);
                List<AccountPath> page = IntStream.range(next, pageEnd)
                        .mapToObj(index -> new AccountPath(scheme, index))
                        .toList();
                for (UsedAccount account : usedAmong(page, phrase.addresses(page), block, assets)) {
                    used.add(account);
                    end = account.path().index() + 1 + gap;
                }
                next = pageEnd;
            }
        }
        return used;
    }

    private List<UsedAccount> usedAmong(
            List<AccountPath> paths, List<Address> addresses, long block, List<Asset> assets) {
        List<List<Amount>> byAsset = assets.stream()
                .map(asset -> balances.read(block, asset, addresses))
                .toList();
        List<UsedAccount> used = new ArrayList<>();
        for (int i = 0; i < paths.size(); i++) {
            int place = i;
            List<Amount> holdings = byAsset.stream()
                    .map(amounts -> amounts.get(place))
                    .filter(amount -> !amount.isZero())
                    .toList();
            long sent = node.minedCountAt(block, addresses.get(i));
            if (sent > 0 || !holdings.isEmpty()) {
                used.add(new UsedAccount(paths.get(i), addresses.get(i), sent, holdings));
            }
        }
        return used;
    }

    private List<Asset> assets() {
        List<Asset> assets = new ArrayList<>(List.of(Asset.ETH));
        for (Address token : tokens) {
            try {
                assets.add(new Tokens(node).describe(token));
            } catch (Refusal notOnThisChain) {
                // Nobody holds any of it, then.
            }
        }
        return assets.stream().distinct().toList();
    }
}
