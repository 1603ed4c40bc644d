package groundswell.app.funding;

import static groundswell.app.funding.Refusals.require;
import static groundswell.app.funding.Refusals.unless;
import static groundswell.app.funding.RewardReader.key;

import groundswell.app.funding.Proposal.Detail;
import groundswell.app.funding.Proposal.Transfer;
import groundswell.app.funding.Proposal.Wording;
import groundswell.app.words.Words;
import groundswell.contracts.Create2;
import groundswell.contracts.RewardLocker;
import groundswell.contracts.RewardLocker.Stored;
import groundswell.wallet.Address;
import groundswell.wallet.Failure;
import groundswell.wallet.Refusal;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Call;
import groundswell.wallet.node.Node;
import groundswell.wallet.tx.Intent;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Reads campaigns' rewards, and prepares each action on one as {@link Campaigns} does: a method gives a
 * {@link Proposal} for the campaign's viewer to sign, or throws a {@link Refusal}. It sends nothing.
 */
public final class Rewards {
    /** One contract holds all rewards, at the same address on every chain. */
    public static final Address CONTRACT = new Address(RewardLocker.ADDRESS);

    /** Something that an account can take now. {@link #propose} prepares it. */
    public record Due(RewardAction action, Reward reward) {
        public Amount amount() {
            return action.amount(reward);
        }
    }

    private final Chain chain;
    private final Node node;
    private final RewardTokens tokens;
    private final RewardReader reader;

    /** Only the {@code listed} tokens may go by the symbol of well-known money. */
    public Rewards(Chain chain, Predicate<Address> listed) {
        this.chain = chain;
        this.node = chain.node();
        this.reader = new RewardReader(node);
        this.tokens = new RewardTokens(chain, listed);
    }

    /** Empty if the campaign has no reward. */
    public Optional<Reward> find(Campaign campaign) {
        return Optional.ofNullable(
                        reader.read(campaign.viewer(), List.of(campaign)).get(campaign))
                .map(state -> reward(campaign, state));
    }

    /**
     * What an account can collect or take back, among campaigns that were read for it. It asks the node nothing unless
     * one of them has ended in the account's favour; then for the head, for 200 such campaigns a call, and once for
     * the name of each token that is due.
     */
    public List<Due> due(Address account, List<Campaign> campaigns, Instant now) {
        List<Campaign> possible = mayBeDue(campaigns, now).stream()
                .filter(campaign -> campaign.viewer().equals(account))
                .toList();
        return reader.read(account, possible).entrySet().stream()
                .flatMap(found -> Stream.of(RewardAction.values())
                        .filter(action -> action.obstacle(found.getKey(), found.getValue(), now)
                                .isEmpty())
                        .map(action -> new Due(action, reward(found.getKey(), found.getValue()))))
                .filter(due -> !due.amount().isZero())
                .toList();
    }

    /** The campaigns that have ended so that a reward, if they have one, would be due to their viewer. */
    public static List<Campaign> mayBeDue(List<Campaign> campaigns, Instant now) {
        return campaigns.stream()
                .filter(campaign ->
                        Stream.of(RewardAction.values()).anyMatch(action -> action.isPossible(campaign, now)))
                .toList();
    }

    /** The same dues, as lines of the money of the account that the campaigns were read for. */
    public Money money(List<Campaign> campaigns) {
        if (campaigns.isEmpty()) {
            return Money.NONE;
        }
        return new Money(
                due(campaigns.get(0).viewer(), campaigns, node.now()).stream()
                        .map(due -> {
                            Campaign campaign = due.reward().campaign();
                            return new Holding(
                                    due.action() == RewardAction.COLLECT
                                            ? Holding.Kind.REWARD
                                            : Holding.Kind.REWARD_BACK,
                                    campaign.fund(),
                                    campaign.number(),
                                    campaign.title(),
                                    due.amount(),
                                    Words.text(
                                            "holding.reward",
                                            due.action(),
                                            due.amount().asset().token().brief()),
                                    Optional.of(new Taking(this, due)));
                        })
                        .toList(),
                List.of());
    }

    private record Taking(Rewards rewards, Due due) implements Holding.Taking {
        @Override
        public Proposal propose(Chain chain) {
            return rewards.propose(due);
        }
    }

    /** A token that a creator thinks of locking. Refuses what is no usable token. */
    public RewardToken token(Address address, Fund fund) {
        return tokens.describe(address, fund.asset());
    }

    /** Refuses other code at the contract's address, which only a node that was tampered with can show. */
    public boolean isDeployed() {
        String code = node.code(CONTRACT);
        require(unless(code.equals("0x") || RewardLocker.isCode(code), "UnknownContract.rewards", CONTRACT));
        return !code.equals("0x");
    }

    /** Comes before the first reward on a chain. After it, {@link #awaitContract} and then lock. */
    public Proposal deploy(Address from) {
        require(unless(!isDeployed(), "AlreadyDeployed", CONTRACT));
        Address deployer = new Address(Create2.DEPLOYER);
        require(unless(Create2.isDeployer(node.code(deployer)), "NoDeployer.rewards", deployer));
        // The deployer reverts without a reason, also when somebody else came first.
        Intent intent = Intent.of(
                Call.of(deployer, Create2.deploy(RewardLocker.creation())),
                data -> isDeployed() ? Words.refusal("AlreadyDeployed", CONTRACT) : new Reverts(Asset.ETH).apply(data));
        return Wording.of("deployRewards")
                .propose(
                        Optional.of(deployer),
                        Optional.empty(),
                        List.of(Detail.of("address", CONTRACT)),
                        chain.planner().plan(from, intent));
    }

    public void awaitContract() {
        chain.funds().awaitCode(CONTRACT);
    }

    /** Applies every rule, and refuses with {@code NoRewardContract} last, if {@link #deploy} must come first. */
    public Proposal lock(Campaign seen, Amount amount) {
        Campaign campaign = addable(seen);
        RewardToken token = token(amount.asset().token(), campaign.fund());
        Amount locked = token.asset().units(amount.units());
        require(RewardRules.amount(locked, chain.tokens().balance(token.asset(), campaign.viewer())));
        requireContract();
        String data = RewardLocker.lock(key(campaign), token.asset().token().hex(), locked.units());
        return propose(
                        Wording.of("lockReward", campaign.title(), locked),
                        campaign,
                        Optional.of(new Transfer(locked, campaign.viewer(), CONTRACT)),
                        about(token),
                        Intent.approving(CONTRACT, locked, data, new Reverts(token.asset())))
                .with(FinePrint.ofReward());
    }

    /** The same for a new token, whose supply is an amount of {@link RewardRules#newAsset}. */
    public Proposal lockNew(Campaign seen, String name, Amount supply) {
        Campaign campaign = addable(seen);
        String symbol = supply.asset().symbol();
        require(RewardRules.name(name)
                .or(() -> RewardRules.symbol(symbol, campaign.fund()))
                .or(() -> RewardRules.supply(supply)));
        requireContract();
        return propose(
                Wording.of("lockNewReward", campaign.title(), supply),
                campaign,
                Optional.empty(),
                List.of(Detail.of("tokenName", name), Detail.of("tokenSupply", supply), FinePrint.ofReward()),
                call(RewardLocker.lockNew(key(campaign), name, symbol, supply.units()), supply));
    }

    /** Whether {@link #lock} or {@link #lockNew} had no objection but that the chain lacks the contract. */
    public static boolean asksForContract(Refusal refusal) {
        return refusal.kind() == Failure.Kind.NO_REWARD_CONTRACT;
    }

    public Proposal propose(Due due) {
        return take(due.action(), due.reward().campaign(), Optional.empty());
    }

    /** To the viewer, unless another recipient is given. */
    public Proposal take(RewardAction action, Campaign seen, Optional<Address> recipient) {
        Campaign campaign = fresh(seen);
        Reward reward = find(campaign).orElseThrow(() -> Words.refusal("NoReward"));
        Address to = recipient.orElse(campaign.viewer());
        require(action.obstacle(reward, node.now()).or(() -> RewardRules.recipient(reward, to)));
        List<Detail> details = new ArrayList<>(about(reward.token()));
        details.addAll(chain.funds().payees().check(recipient, reward.token().asset()));
        requireContract();
        Amount amount = action.amount(reward);
        boolean collects = action == RewardAction.COLLECT;
        String data = collects
                ? RewardLocker.collect(key(campaign), to.hex())
                : RewardLocker.takeBack(key(campaign), to.hex());
        return propose(
                Wording.of(collects ? "collectReward" : "takeRewardBack", campaign.title(), amount),
                campaign,
                Optional.of(new Transfer(amount, CONTRACT, to)),
                details,
                call(data, amount));
    }

    private Reward reward(Campaign campaign, Stored state) {
        return new Reward(campaign, tokens.locked(new Address(state.token()), campaign), state);
    }

    private Campaign fresh(Campaign seen) {
        return chain.campaigns().find(seen.fund(), seen.number(), seen.viewer());
    }

    private Campaign addable(Campaign seen) {
        Campaign campaign = fresh(seen);
        require(RewardRules.adding(campaign, node.now()));
        require(unless(reader.read(campaign.viewer(), List.of(campaign)).isEmpty(), "AlreadyRewarded"));
        return campaign;
    }

    private void requireContract() {
        require(unless(isDeployed(), "NoRewardContract"));
    }

    private Proposal propose(
            Wording wording, Campaign campaign, Optional<Transfer> transfer, List<Detail> more, Intent intent) {
        List<Detail> details = new ArrayList<>();
        if (!campaign.isDeleted()) {
            details.add(Detail.which("campaign", campaign.number(), campaign.creator()));
        }
        details.addAll(more);
        details.addAll(
                campaign.fund().isClassic()
                        ? List.of(Detail.caution(Words.text("reward.classic")))
                        : chain.funds().cautions(campaign.fund()));
        return wording.propose(
                Optional.of(CONTRACT),
                transfer,
                List.copyOf(details),
                chain.planner().plan(campaign.viewer(), intent));
    }

    private static List<Detail> about(RewardToken token) {
        Detail address = Detail.of("rewardToken", token.asset().token());
        return token.borrowed().isPresent() ? List.of(address, Detail.caution(token.introduction())) : List.of(address);
    }

    private static Intent call(String data, Amount moved) {
        return Intent.of(Call.of(CONTRACT, data), new Reverts(moved.asset()));
    }
}
