package groundswell.app.index;

import groundswell.app.funding.Fund;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.NotYet;
import groundswell.wallet.node.Reverted;
import groundswell.wallet.token.Tokens;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** An account's balances. They are read in a named block, since a lagging node's latest is an old one. */
final class HeadBalanceReader {
    private final Tokens tokens;
    private int turn;

    HeadBalanceReader(Tokens tokens) {
        this.tokens = tokens;
    }

    List<Amount> all(long block, List<Fund> funds, Address account, List<Amount> known) {
        return assets(funds, account).stream()
                .flatMap(asset -> read(block, asset, account, of(asset, known)).stream())
                .toList();
    }

    /** Reads one of them again, each in its turn. */
    List<Amount> next(long block, List<Fund> funds, Address account, List<Amount> known) {
        List<Asset> assets = assets(funds, account);
        turn = turn + 1 < assets.size() ? turn + 1 : 0;
        return assets.stream()
                .map(asset -> asset.equals(assets.get(turn))
                        ? read(block, asset, account, of(asset, known))
                        : of(asset, known))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Amount> read(long block, Asset asset, Address account, Optional<Amount> known) {
        try {
            Optional<Amount> read = Optional.of(tokens.balanceAt(block, asset, account));
            if (!asset.isEth() || !read.get().isZero() || read.equals(known)) {
                return read;
            }
            // Zero is also what a node says of a block that it lacks.
            Amount latest = tokens.balance(asset, account);
            return latest.isZero() ? read : Optional.of(known.orElse(latest));
        } catch (NotYet lagging) {
            return known;
        } catch (Reverted refused) {
            // One token that will not say must not stop the rest.
            return Optional.empty();
        }
    }

    private static Optional<Amount> of(Asset asset, List<Amount> amounts) {
        return amounts.stream().filter(amount -> amount.asset().equals(asset)).findFirst();
    }

    private static List<Asset> assets(List<Fund> funds, Address account) {
        return account.equals(Address.ZERO)
                ? List.of()
                : Stream.concat(funds.stream().map(Fund::asset), Stream.of(Asset.ETH))
                        .distinct()
                        .toList();
    }
}
