package groundswell.app.cli.tour;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.app.cli.support.Output;
import groundswell.app.cli.support.TextTable;
import groundswell.app.devnet.Devnet;
import groundswell.app.devnet.SampleAccount;
import groundswell.app.funding.Chain;
import groundswell.app.funding.Proposal;
import groundswell.app.words.Words;
import groundswell.wallet.Refusal;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Receipt;
import groundswell.wallet.tx.Progress;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One story of the tour: sends through the usual pipeline, tells what the chain answers, and checks the balances. */
final class TourChapter {
    // Short, so that skipping to a deadline hardly ages the samples.
    static final Duration LENGTH = Duration.ofMinutes(10);

    private final Chain chain;
    private final Asset asset;
    private final Output output;
    private final Map<SampleAccount, Amount> before = new LinkedHashMap<>();
    private final List<Receipt> receipts = new ArrayList<>();

    TourChapter(Devnet devnet, Asset asset, Output output, List<SampleAccount> cast) {
        this.chain = devnet.chain();
        this.asset = asset;
        this.output = output;
        for (SampleAccount account : cast) {
            // Earlier tours, or the user, may have spent it all.
            if (asset.of("1000").exceeds(balance(account))
                    || Asset.ETH.of("1").exceeds(chain.node().balance(account.address()))) {
                devnet.giveTestMoney(account.address());
            }
            before.put(account, balance(account));
        }
    }

    void say(String text) {
        output.narrate("\n" + TextTable.wrap(text, ""));
    }

    /** Fails unless each balance has changed as expected. An account that is not named must be where it began. */
    ObjectNode audit(long id, String status, Map<SampleAccount, BigDecimal> expected, String moral) {
        TextTable table = new TextTable("  ", 1, 2, 3)
                .row(
                        Words.text("tour.balances", asset.symbol()),
                        Words.text("label.before"),
                        Words.text("label.after"),
                        Words.text("label.change"));
        ArrayNode balances = Output.array(Stream.empty());
        before.forEach((account, was) -> {
            Amount is = balance(account);
            BigDecimal change = is.wholeTokens().subtract(was.wholeTokens());
            BigDecimal due = expected.getOrDefault(account, BigDecimal.ZERO);
            if (change.compareTo(due) != 0) {
                throw Words.failure("BalancesWrong", account.name(), was, is, figure(due));
            }
            table.row(
                    account.name(),
                    figure(was.wholeTokens()),
                    figure(is.wholeTokens()),
                    (change.signum() > 0 ? "+" : "") + figure(change));
            balances.addObject()
                    .put("account", account.address().toString())
                    .put("before", was.plain())
                    .put("after", is.plain());
        });
        output.narrate("\n" + table);
        say(moral);
        ObjectNode json = Output.object().put("id", id).put("status", status);
        json.set(
                "transactions",
                Output.array(receipts.stream()
                        .map(receipt -> Output.object()
                                .put("tx", receipt.tx())
                                .put("block", receipt.block())
                                .put("gas", receipt.gasUsed()))));
        json.set("balances", balances);
        return json;
    }

    void move(SampleAccount account, String deedKey, Proposal proposal) {
        send(account, Words.text(deedKey, proposal.transfer().orElseThrow().amount()), proposal);
    }

    Receipt send(SampleAccount account, String deed, Proposal proposal) {
        Receipt receipt = chain.sender().send(proposal.plan(), account, Progress.UNWATCHED);
        receipts.add(receipt);
        String cost = Words.text("tour.cost", Long.toString(receipt.block()), receipt.gasUsed());
        output.narrate("\n  %-44s %27s".formatted(account.name() + " " + deed, cost) + "\n    "
                + Words.text("tour.tx", receipt.tx()));
        return receipt;
    }

    void refused(SampleAccount account, String deed, Runnable attempt) {
        try {
            attempt.run();
        } catch (Refusal refusal) {
            output.narrate("\n  %-44s %27s"
                            .formatted(
                                    Words.text("tour.attempt", account.name(), deed),
                                    Words.text("tour.attempt.refused"))
                    + "\n" + TextTable.wrap(refusal.getMessage(), "    "));
            return;
        }
        throw new IllegalStateException("The tour's attempt to " + deed + " was not refused");
    }

    private Amount balance(SampleAccount account) {
        return chain.tokens().balance(asset, account.address());
    }

    /** With two decimals at least, so that a column lines up. */
    private static String figure(BigDecimal value) {
        int decimals = Math.max(2, value.stripTrailingZeros().scale());
        return String.format(Words.locale(), "%,." + decimals + "f", value);
    }
}
