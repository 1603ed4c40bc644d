package groundswell.app.cli.campaign;

import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.app.cli.support.Invocation;
import groundswell.app.cli.support.Output;
import groundswell.app.cli.support.ProposalSender;
import groundswell.app.cli.support.TextTable;
import groundswell.app.cli.support.Usage;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.FinePrint;
import groundswell.app.funding.Proposal;
import groundswell.app.funding.Reward;
import groundswell.app.funding.RewardAction;
import groundswell.app.funding.RewardRules;
import groundswell.app.funding.Rewards;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.Failure;
import groundswell.wallet.Refusal;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.AmountParser;
import groundswell.wallet.money.Asset;
import java.util.Optional;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "reward")
public final class RewardCommands {

    private final Invocation invocation;
    private final ProposalSender sender;

    public RewardCommands(Invocation invocation) {
        this.invocation = invocation;
        this.sender = new ProposalSender(invocation);
    }

    @Command(name = "show")
    void show(@Parameters(paramLabel = "ID", descriptionKey = "help.campaignId") long id) {
        rewards()
                .find(find(id, invocation.viewer()))
                .ifPresentOrElse(
                        this::show,
                        () -> invocation.result(
                                Output.object().put("status", "none"), () -> Words.text("error.NoReward")));
    }

    @Command(name = "lock", sortOptions = false)
    void lock(
            @Parameters(paramLabel = "ID", descriptionKey = "help.campaignId") long id,
            @Parameters(paramLabel = "AMOUNT", descriptionKey = "help.reward.lock.amount") String amount,
            @Option(names = "--token", paramLabel = "ADDRESS", descriptionKey = "help.reward.lock.token")
                    Optional<String> token,
            @Option(names = "--name", paramLabel = "TEXT", descriptionKey = "help.reward.lock.name")
                    Optional<String> name,
            @Option(names = "--symbol", paramLabel = "TEXT", descriptionKey = "help.reward.lock.symbol")
                    Optional<String> symbol) {
        if (name.isPresent() == token.isPresent() || symbol.isPresent() == token.isPresent()) {
            throw Words.refusal("Usage.reward");
        }
        Rewards rewards = rewards();
        Campaign campaign = find(id, invocation.actor());
        Asset asset = token.map(invocation::token)
                .map(address -> Usage.naming("--token", () -> rewards.token(address, campaign.fund()))
                        .asset())
                .orElseGet(() -> RewardRules.newAsset(symbol.orElseThrow()));
        Amount locked = AmountParser.forCommandLine().parse(amount, asset);
        Supplier<Proposal> lock = () -> name.map(text -> rewards.lockNew(campaign, text.strip(), locked))
                .orElseGet(() -> rewards.lock(campaign, locked));
        ProposalSender.Addition lockedToken = (receipt, json, text) -> rewards.find(campaign)
                .map(reward -> reward.token().asset().token())
                .ifPresent(address -> {
                    json.put("token", address.toString());
                    text.fact("label.token", address);
                });

        Proposal proposal;
        try {
            proposal = lock.get();
        } catch (Refusal refusal) {
            if (!Rewards.asksForContract(refusal)) {
                throw refusal;
            }
            if (invocation.options().dryRun) {
                sender.send(rewards.deploy(campaign.viewer()));
                return;
            }
            sender.sendAnother(rewards.deploy(campaign.viewer()));
            rewards.awaitContract();
            lockAfterDeploying(lock, lockedToken);
            return;
        }
        sender.send(proposal, lockedToken);
    }

    @Command(name = "collect")
    void collect(
            @Parameters(paramLabel = "ID", descriptionKey = "help.campaignId") long id,
            @Option(names = "--to", paramLabel = "ADDRESS", descriptionKey = "help.to") Optional<Address> to) {
        take(RewardAction.COLLECT, id, to);
    }

    @Command(name = "take-back")
    void takeBack(
            @Parameters(paramLabel = "ID", descriptionKey = "help.campaignId") long id,
            @Option(names = "--to", paramLabel = "ADDRESS", descriptionKey = "help.to") Optional<Address> to) {
        take(RewardAction.TAKE_BACK, id, to);
    }

    /** A refusal would promise that nothing was sent. */
    private void lockAfterDeploying(Supplier<Proposal> lock, ProposalSender.Addition addition) {
        try {
            sender.send(lock.get(), addition);
        } catch (Refusal refusal) {
            throw new Failure(refusal.name(), Words.text("reward.onlyDeployed", refusal.getMessage()));
        }
    }

    private void take(RewardAction action, long id, Optional<Address> to) {
        Proposal proposal = rewards().take(action, find(id, invocation.actor()), to);
        Amount amount = proposal.transfer().orElseThrow().amount();
        sender.send(proposal, (receipt, json, text) -> json.put("amount", amount.plain()));
    }

    private void show(Reward reward) {
        Reward.Stage stage = reward.stage(invocation.chain().node().now());
        Asset asset = reward.token().asset();
        Amount share = stage == Reward.Stage.RETURNABLE ? asset.zero() : reward.share();
        ObjectNode json = Output.object()
                .put("status", Words.scriptName(stage))
                .put("token", asset.token().toString())
                .put("name", reward.token().name())
                .put("symbol", asset.symbol())
                .put("imitation", reward.token().borrowed().isPresent())
                .put("fixedSupply", reward.state().minted())
                .put("amount", reward.amount().plain())
                .put("left", reward.left().plain())
                .put("mine", share.plain())
                .put("collected", reward.state().collected());
        invocation.result(
                json,
                () -> Words.text("reward.stage", stage) + "\n"
                        + new TextTable("  ")
                                .fact("label.reward", reward.amount())
                                .fact("label.stillLocked", reward.left())
                                .fact(
                                        "label.yourShare",
                                        reward.state().collected() ? Words.text("cli.reward.collected") : share)
                                .fact("label.token", asset.token())
                        + "\n" + reward.token().introduction()
                        + reward.caution().map(text -> "\n" + text).orElse("")
                        + (stage == Reward.Stage.PROMISED
                                ? "\n" + FinePrint.ofReward().value()
                                : ""));
    }

    private Rewards rewards() {
        return invocation.session().rewards();
    }

    private Campaign find(long id, Address viewer) {
        return invocation.campaign(id, viewer);
    }
}
