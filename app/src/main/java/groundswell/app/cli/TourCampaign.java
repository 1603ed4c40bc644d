package groundswell.app.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.app.devnet.Devnet;
import groundswell.app.devnet.SampleAccount;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.Campaigns;
import groundswell.app.funding.Chain;
import groundswell.app.funding.Draft;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Proposal;
import groundswell.app.words.Times;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.Failure;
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
import java.util.Optional;
import java.util.stream.Stream;

/** Plays one campaign of the tour through the usual pipeline, and tells what the chain answers. */
final class TourCampaign {
    // Short, so that skipping to its deadline hardly ages the other campaigns.
    private static final Duration LENGTH = Duration.ofMinutes(10);
    private static final int BAR_WIDTH = 30;

    private final Devnet devnet;
    private final Chain chain;
    private final Fund fund;
    private final Output output;
    private final Map<SampleAccount, Amount> before = new LinkedHashMap<>();
    private final List<Receipt> receipts = new ArrayList<>();
    private long number;

    TourCampaign(Devnet devnet, Fund fund, Output output) {
        this.devnet = devnet;
        this.chain = devnet.chain();
        this.fund = fund;
        this.output = output;
        for (SampleAccount account : SampleAccount.PLAYABLE) {
            // Earlier tours, or the user, may have spent it all.
            if (fund.asset().of("1000").exceeds(balance(account))
                    || Asset.ETH.of("1").exceeds(chain.node().balance(account.address()))) {
                devnet.giveTestMoney(account.address());
            }
            before.put(account, balance(account));
        }
    }

    void say(String text) {
        output.narrate("\n" + Table.wrap(text, ""));
    }

    void launch(SampleAccount creator, String title, String goal) {
        Draft draft =
                Draft.plain(title, fund.asset().of(goal), chain.node().now().plus(LENGTH));
        say("“" + title + "” needs " + shown(draft.goal()) + " in " + Times.span(LENGTH) + ".");
        number = Campaigns.launched(
                send(creator, "launches it", chain.campaigns().launch(fund, creator.address(), draft)));
    }

    void pledge(SampleAccount backer, String amount) {
        move(
                backer,
                "pledges %s",
                chain.campaigns().pledge(seenBy(backer), fund.asset().of(amount)));
        showProgress();
    }

    void unpledge(SampleAccount backer, String amount) {
        move(
                backer,
                "takes %s back",
                chain.campaigns().unpledge(seenBy(backer), fund.asset().of(amount)));
        showProgress();
    }

    void claim(SampleAccount creator) {
        move(creator, "claims %s", chain.campaigns().claim(seenBy(creator)));
    }

    void refund(SampleAccount backer) {
        move(backer, "gets %s back", chain.campaigns().refund(seenBy(backer), Optional.empty()));
    }

    void pledgeInVain(SampleAccount backer, String typed) {
        Amount amount = fund.asset().of(typed);
        refused(backer, "pledge " + shown(amount), () -> chain.campaigns().pledge(seenBy(backer), amount));
    }

    void claimInVain(SampleAccount creator) {
        refused(creator, "claim", () -> chain.campaigns().claim(seenBy(creator)));
    }

    void skipPastDeadline() {
        devnet.skipTo(current().end().plusSeconds(1));
        Campaign campaign = current();
        say("The clock skips past the deadline, with " + shown(campaign.pledged()) + " of " + shown(campaign.goal())
                + " pledged.\n"
                + Words.text("standing", campaign.phase(chain.node().now())));
    }

    /** Fails unless each balance has changed as expected. An account that is not named must be where it began. */
    ObjectNode audit(Map<SampleAccount, String> expected, String moral) {
        Table table = new Table("  ", 1, 2, 3).row("Balances in " + fund.asset().symbol(), "Before", "After", "Change");
        ArrayNode balances = Output.array(Stream.empty());
        before.forEach((account, was) -> {
            Amount is = balance(account);
            BigDecimal change = is.wholeTokens().subtract(was.wholeTokens());
            String due = expected.getOrDefault(account, "0");
            if (change.compareTo(new BigDecimal(due)) != 0) {
                throw new Failure(
                        "BalancesWrong",
                        "The balances do not come out: " + account.name() + " went from " + shown(was) + " to "
                                + shown(is) + ", where a change of " + due + " was due.");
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
        ObjectNode json = Output.object()
                .put("id", number)
                .put("status", CampaignReports.status(current(), chain.node().now()));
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

    private void move(SampleAccount account, String deed, Proposal proposal) {
        send(account, deed.replace("%s", shown(proposal.transfer().orElseThrow().amount())), proposal);
    }

    private Receipt send(SampleAccount account, String deed, Proposal proposal) {
        Receipt receipt = chain.sender().send(proposal.plan(), account, Progress.UNWATCHED);
        receipts.add(receipt);
        String cost = String.format(Words.locale(), "block %d, %,d gas", receipt.block(), receipt.gasUsed());
        output.narrate("\n  %-44s %27s".formatted(account.name() + " " + deed, cost) + "\n    tx " + receipt.tx());
        return receipt;
    }

    private void refused(SampleAccount account, String deed, Runnable attempt) {
        try {
            attempt.run();
        } catch (Refusal refusal) {
            output.narrate("\n  %-44s %27s".formatted(account.name() + " tries to " + deed, "refused, nothing sent")
                    + "\n" + Table.wrap(refusal.getMessage(), "    "));
            return;
        }
        throw new IllegalStateException("The tour's attempt to " + deed + " was not refused");
    }

    private void showProgress() {
        Campaign campaign = current();
        int percent = campaign.percentFunded().intValueExact();
        int filled = Math.min(percent, 100) * BAR_WIDTH / 100;
        output.narrate("    [" + "#".repeat(filled) + ".".repeat(BAR_WIDTH - filled) + "] " + shown(campaign.pledged())
                + ", " + percent + "% of the goal");
    }

    private Campaign current() {
        return chain.campaigns().find(fund, number, Address.ZERO);
    }

    private Campaign seenBy(SampleAccount account) {
        return chain.campaigns().find(fund, number, account.address());
    }

    private Amount balance(SampleAccount account) {
        return chain.tokens().balance(fund.asset(), account.address());
    }

    /** With two decimals at least, so that a column lines up. */
    private static String figure(BigDecimal value) {
        int decimals = Math.max(2, value.stripTrailingZeros().scale());
        return String.format(Words.locale(), "%,." + decimals + "f", value);
    }

    private static String shown(Amount amount) {
        return Words.amounts().exact(amount);
    }
}
