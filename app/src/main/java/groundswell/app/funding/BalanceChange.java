package groundswell.app.funding;

import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.AmountFormat;
import groundswell.wallet.money.Asset;
import groundswell.wallet.token.Tokens;
import groundswell.wallet.tx.Plan;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What some proposals will do to one of the signer's balances. For ETH that includes the likely fee. */
public record BalanceChange(Amount before, Amount after) {
    /** Tokens first. */
    public static List<BalanceChange> of(Tokens tokens, List<Proposal> proposals) {
        Address account = proposals.get(0).plan().from();
        List<Proposal.Transfer> transfers = proposals.stream()
                .flatMap(proposal -> proposal.transfer().stream())
                .filter(transfer ->
                        transfer.from().equals(account) || transfer.to().equals(account))
                .toList();
        Stream<Asset> moved =
                transfers.stream().map(transfer -> transfer.amount().asset()).filter(asset -> !asset.isEth());
        List<BalanceChange> changes = new ArrayList<>();
        for (Asset asset : Stream.concat(moved, Stream.of(Asset.ETH)).distinct().toList()) {
            Amount before = tokens.balance(asset, account);
            Amount in = sum(
                    asset, transfers.stream().filter(transfer -> transfer.to().equals(account)));
            Amount out = sum(
                    asset, transfers.stream().filter(transfer -> transfer.from().equals(account)));
            changes.add(new BalanceChange(
                    before,
                    before.plus(in)
                            .minusOrZero(asset.isEth() ? out.plus(Proposal.fee(proposals, Plan::likelyFee)) : out)));
        }
        return changes;
    }

    public String inWords() {
        AmountFormat format = Words.amounts();
        return before.asset().isEth()
                ? Words.text("review.change.eth", format.exact(shortened(before)), format.exact(shortened(after)))
                : Words.text("review.change", before, after);
    }

    /** To a ten-millionth, rounded down: enough to see a fee on a rollup. */
    private static Amount shortened(Amount eth) {
        return eth.minusOrZero(eth.asset().units(eth.units().mod(BigInteger.TEN.pow(11))));
    }

    private static Amount sum(Asset asset, Stream<Proposal.Transfer> transfers) {
        return transfers
                .map(Proposal.Transfer::amount)
                .filter(amount -> amount.asset().equals(asset))
                .reduce(asset.zero(), Amount::plus);
    }
}
