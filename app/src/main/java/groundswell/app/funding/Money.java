package groundswell.app.funding;

import groundswell.app.funding.Holding.Stage;
import groundswell.app.words.Words;
import groundswell.contracts.RoundPhase;
import groundswell.wallet.Address;
import groundswell.wallet.Failure;
import groundswell.wallet.Refusal;
import groundswell.wallet.money.Amount;
import groundswell.wallet.node.Node;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * All that one account has in campaigns and rounds. The window and the command line both ask here what is due.
 *
 * @param gaps a sentence for each contract that may hold more than is listed
 */
public record Money(List<Holding> holdings, List<String> gaps) {
    public static final Money NONE = new Money(List.of(), List.of());

    /** From readings that were all made for the account. Asks no node. */
    public static Money of(List<Campaign> campaigns, List<Round> rounds, Instant now) {
        List<Holding> holdings = Stream.concat(
                        campaigns.stream().flatMap(campaign -> HoldingFinder.in(campaign, now).stream()),
                        rounds.stream().flatMap(round -> HoldingFinder.in(round, now).stream()))
                .toList();
        return NONE.and(new Money(holdings, unlisted(campaigns)));
    }

    /** Reads each contract by itself, so that one that fails leaves a gap and takes no other with it. */
    public static Money read(Node node, Rewards rewards, List<Fund> funds, Address account) {
        long block = node.head().number();
        Instant now = node.now();
        Money all = NONE;
        for (Fund fund : funds) {
            try {
                if (fund.holds(Fund.Kind.CAMPAIGNS)) {
                    List<Campaign> campaigns = new CampaignReader(node).allAt(block, fund, account);
                    all = all.and(of(campaigns, List.of(), now));
                    all = all.and(rewards.money(Rewards.mayBeDue(campaigns, now)));
                } else {
                    all = all.and(inRounds(node, new RoundReader(node).allAt(block, fund, account), now));
                }
            } catch (Failure failure) {
                all = all.and(unread(List.of(fund.address())));
            }
        }
        return all;
    }

    /** Those that {@link #earnedIn} is for. */
    public static List<Round> unfinalized(List<Round> rounds, Instant now) {
        return rounds.stream()
                .filter(round ->
                        round.phase(now) == RoundPhase.ENDED && !round.donated().isZero())
                .toList();
    }

    /** What the account's projects will get from rounds that wait to be finalized. Blocks. */
    public static Money earnedIn(Node node, List<Round> unfinalized) {
        RoundReader reader = new RoundReader(node);
        return new Money(
                unfinalized.stream()
                        .flatMap(round -> HoldingFinder.beforeFinalizing(reader.lineup(round, 0)).stream())
                        .toList(),
                List.of());
    }

    /** Stands for whatever is in contracts that cannot be read. */
    public static Money unread(List<Address> contracts) {
        return new Money(
                List.of(),
                contracts.stream()
                        .map(address -> Words.text("money.unread", address))
                        .toList());
    }

    public Money and(Money more) {
        return new Money(
                Stream.concat(holdings.stream(), more.holdings.stream())
                        .sorted(Comparator.comparing(Holding::kind))
                        .toList(),
                Stream.concat(gaps.stream(), more.gaps.stream()).distinct().toList());
    }

    public List<Holding> in(Stage stage) {
        return holdings.stream()
                .filter(holding -> holding.kind().stage() == stage)
                .toList();
    }

    /** One for each asset, of the account's own money: what it raises from others counts only once it can have it. */
    public List<Amount> totals(Stage stage) {
        return sums(in(stage).stream().filter(holding -> holding.kind().isOwn()).map(Holding::amount));
    }

    /** One for each asset, in the order in which they first come. */
    public static List<Amount> sums(Stream<Amount> amounts) {
        return List.copyOf(
                amounts.collect(Collectors.toMap(Amount::asset, amount -> amount, Amount::plus, LinkedHashMap::new))
                        .values());
    }

    /**
     * A proposal for each due. One that is refused goes to {@code skipped} and does not hold up the others; if all
     * are, the first refusal is thrown. Blocks.
     */
    public List<Proposal> takeAll(Chain chain, BiConsumer<Holding, Refusal> skipped) {
        List<Proposal> proposals = new ArrayList<>();
        List<Map.Entry<Holding, Refusal>> refused = new ArrayList<>();
        for (Holding due : in(Stage.DUE)) {
            try {
                proposals.add(due.taking().orElseThrow().propose(chain));
            } catch (Refusal refusal) {
                refused.add(Map.entry(due, refusal));
            }
        }
        if (proposals.isEmpty()) {
            throw refused.isEmpty()
                    ? Words.refusal("NothingDue")
                    : refused.get(0).getValue();
        }
        refused.forEach(entry -> skipped.accept(entry.getKey(), entry.getValue()));
        return proposals;
    }

    private static Money inRounds(Node node, List<Round> rounds, Instant now) {
        return of(List.of(), rounds, now).and(earnedIn(node, unfinalized(rounds, now)));
    }

    /** Only the newest campaigns of a classic contract are read. */
    private static List<String> unlisted(List<Campaign> campaigns) {
        return campaigns.stream()
                .filter(campaign -> campaign.fund().isClassic())
                .collect(Collectors.toMap(
                        campaign -> campaign.fund().address(), Campaign::number, Math::min, LinkedHashMap::new))
                .entrySet()
                .stream()
                .filter(oldest -> oldest.getValue() > 1)
                .map(oldest -> Words.text("money.unlisted", oldest.getKey(), Long.toString(oldest.getValue())))
                .toList();
    }
}
