package groundswell.app.devnet;

import groundswell.app.funding.Chain;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Funds;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Receipt;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.apiguardian.api.API;

/** A real chain on this computer, with play money and a clock that can be moved. Every method blocks. */
public final class Devnet implements AutoCloseable {
    public static final long CHAIN_ID = 31_337;

    // The contracts keep times in 32 bits, which end in 2106.
    private static final Instant END_OF_TIME = Instant.parse("2100-01-01T00:00:00Z");

    private final SharedAnvil shared;
    private final Anvil anvil;
    private final Chain chain;
    private final SampleAccountDriver driver;

    private Devnet(SharedAnvil shared, Anvil anvil) {
        this.shared = shared;
        this.anvil = anvil;
        this.chain = Chain.through(anvil.node(), CHAIN_ID);
        this.driver = new SampleAccountDriver(chain);
    }

    /** Starts the chain kept in a folder, or joins it if it is running. With {@code erase} it begins anew. */
    public static Devnet open(Path folder, boolean erase) {
        SharedAnvil shared = new SharedAnvil(folder);
        return new Devnet(shared, shared.join(erase));
    }

    public Chain chain() {
        return chain;
    }

    /** For other programs; it changes with every start. */
    public String url() {
        return anvil.url();
    }

    public Asset token() {
        return chain.tokens().describe(new Address(shared.facts().token()));
    }

    /** The tokens that have common contracts here. Does not ask the node. */
    public List<Address> presetTokens() {
        return List.of(new Address(shared.facts().token()));
    }

    /**
     * The common contracts, which every devnet has: for campaigns in the token and in ETH, then for rounds, all of the
     * version that the devnet was made with. Those of other versions follow.
     */
    public List<Address> contracts() {
        return shared.facts().contracts().stream().map(Address::new).toList();
    }

    /** The built-in contract of this kind for the devnet's token, of the version that the devnet was made with. */
    public Fund fund(Fund.Kind kind) {
        return contracts().stream()
                .map(chain.funds()::at)
                .filter(fund -> fund.holds(kind))
                .findFirst()
                .orElseThrow(() -> Words.failure("DevnetDamaged"));
    }

    /** The same of the newest version. */
    @API(status = API.Status.INTERNAL)
    public Fund newestFund(Fund.Kind kind) {
        return Funds.common(kind, token(), kind.newestVersion());
    }

    /** Adds the sample campaigns and rounds, unless they are there. Progress runs from 0 to 1. */
    public void fill(DoubleConsumer progress) {
        SampleHistoryPlayer player = new SampleHistoryPlayer(chain);
        List<SampleHistoryPlayer.TimedAction> actions = new ArrayList<>();
        Fund inToken = newestFund(Fund.Kind.CAMPAIGNS);
        Fund first = fund(Fund.Kind.CAMPAIGNS);
        // A devnet that an earlier release filled keeps those samples, and does not get each a second time.
        if (first.equals(inToken) || !new SampleCampaignHistory(player, first).isBegun()) {
            Fund inEth = Funds.common(Fund.Kind.CAMPAIGNS, Asset.ETH, inToken.version());
            actions.addAll(new SampleCampaignHistory(player, inToken).missing());
            actions.addAll(new SampleCampaignHistory(player, inEth).missing());
            actions.addAll(SampleRewardHistory.missing(player, inToken));
        }
        actions.addAll(SampleRoundHistory.missing(player, fund(Fund.Kind.ROUNDS), false));
        if (player.hasMostOfThePast()) {
            actions.addAll(SampleRoundHistory.missing(player, newestFund(Fund.Kind.ROUNDS), true));
        }
        // A crash can take the chain back to before the filling.
        if (!shared.facts().filled() || !actions.isEmpty()) {
            player.play(actions, progress);
            shared.save(anvil);
            shared.update(facts -> SharedAnvil.withClockOf(chain.node(), facts).asFilled());
        }
    }

    public void skip(Duration span) {
        skip(now -> span);
    }

    public void skipTo(Instant time) {
        skip(now -> Duration.ofSeconds(time.getEpochSecond() - now.getEpochSecond()));
    }

    private void skip(Function<Instant, Duration> spanFrom) {
        shared.update(facts -> {
            Instant now = chain.node().now();
            long seconds = spanFrom.apply(now).toSeconds();
            if (seconds <= 0 || seconds > Duration.between(now, END_OF_TIME).toSeconds()) {
                throw Words.refusal("BadTime.skip");
            }
            driver.setClock(now.plusSeconds(seconds));
            chain.node().command("evm_mine");
            // The clock is set from this note at every start, so the skip is safe before its empty block is saved.
            return SharedAnvil.withClockOf(chain.node(), facts.withSkipped(facts.skippedSeconds() + seconds));
        });
    }

    /** Gives the amounts that were sent. */
    public List<Amount> giveTestMoney(Address account) {
        List<Amount> gifts = List.of(token().of("10000"), Asset.ETH.of("10"));
        gifts.forEach(gift -> driver.give(account, gift));
        shared.save(anvil);
        return gifts;
    }

    /** Saves the chain with this transaction in it, so that it can be reported as done whatever then ends anvil. */
    public void save(Receipt receipt) {
        shared.save(anvil);
        // Anvil may have been killed and started again since the receipt.
        if (chain.node().receipt(receipt.tx()).isEmpty()) {
            throw Words.failure("DevnetNotSaved.lost");
        }
    }

    /** Makes sample backers pledge and give on these contracts, once for each call of the result. */
    public Crowd crowd(List<Fund> funds) {
        Asset token = token();
        return new Crowd(
                chain,
                funds.stream()
                        .filter(fund -> fund.asset().isEth() || fund.asset().equals(token))
                        .toList());
    }

    /** Back to a chain with no campaigns or rounds, at the computer's time. */
    public void reset() {
        shared.renew(anvil.port(), true);
    }

    /** Starts anvil again if something ended it. */
    public void revive() {
        shared.renew(anvil.port(), false);
    }

    @Override
    public void close() {
        shared.leave();
    }
}
