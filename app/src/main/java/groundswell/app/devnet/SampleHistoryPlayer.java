package groundswell.app.devnet;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.CampaignReader;
import groundswell.app.funding.Chain;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Proposal;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import groundswell.wallet.node.Call;
import groundswell.wallet.node.Receipt;
import groundswell.wallet.token.Tokens;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;

/** Plays the samples' past on the devnet, as real transactions in the order of their times. */
final class SampleHistoryPlayer {
    // On a chain that has been used, the past is squeezed in after its last block, into at least this long.
    private static final Duration SHORTEST_PAST = Duration.ofHours(6);
    private static final double SECONDS_A_DAY = 86_400;

    /** Days count from the moment of filling, so the past is negative. */
    record TimedAction(double day, Runnable action) {}

    private final Chain chain;
    private final SampleAccountDriver driver;
    private final Instant today;
    private final double pastScale;
    private final Set<SampleAccount> moneyed = new HashSet<>();
    private final Set<Map.Entry<SampleAccount, Fund>> allowances = new HashSet<>();

    SampleHistoryPlayer(Chain chain) {
        this.chain = chain;
        this.driver = new SampleAccountDriver(chain);
        Instant lastBlock = chain.node().head().time();
        this.today = Collections.max(List.of(chain.node().now(), lastBlock.plus(SHORTEST_PAST)));
        this.pastScale =
                Math.min(1, (double) Duration.between(lastBlock, today).toSeconds() / SharedAnvil.PAST.toSeconds());
    }

    Chain chain() {
        return chain;
    }

    List<Campaign> campaigns(Fund fund) {
        return new CampaignReader(chain.node()).allAt(chain.node().head().number(), fund, Address.ZERO);
    }

    void play(List<TimedAction> unordered, DoubleConsumer progress) {
        List<TimedAction> actions = unordered.stream()
                .sorted(Comparator.comparingDouble(TimedAction::day))
                .toList();
        try {
            for (int i = 0; i < actions.size(); i++) {
                moveClockTo(time(actions.get(i).day()));
                actions.get(i).action().run();
                progress.accept((i + 1.0) / actions.size());
            }
        } finally {
            moveClockTo(today);
        }
    }

    /** A guarded round cannot be squeezed, since its rules count real hours. */
    boolean hasMostOfThePast() {
        return pastScale > 0.7;
    }

    Instant time(double day) {
        return today.plusSeconds(Math.round(day * SECONDS_A_DAY * (day < 0 ? pastScale : 1)));
    }

    Receipt sign(SampleAccount account, Proposal proposal) {
        return driver.sign(account, proposal);
    }

    Receipt call(SampleAccount account, Fund fund, String data) {
        return driver.send(account, Call.of(fund.address(), data));
    }

    /** A call with which the contract takes this amount of ETH, or of the devnet's token. */
    void pay(SampleAccount account, Fund fund, Amount amount, String data) {
        if (amount.asset().isEth()) {
            driver.send(account, new Call(fund.address(), amount.units(), data));
            return;
        }
        // One allowance for all of a crowd member's payments halves the transactions. A playable account is left
        // without any, as a person's own would be.
        if (SampleAccount.PLAYABLE.contains(account)) {
            driver.send(account, Tokens.approve(fund.address(), amount));
        } else if (allowances.add(Map.entry(account, fund))) {
            Amount plenty = fund.asset().of("50000");
            if (moneyed.add(account)) {
                driver.give(account.address(), plenty);
            }
            driver.send(account, Tokens.approve(fund.address(), plenty));
        }
        call(account, fund, data);
    }

    private void moveClockTo(Instant time) {
        driver.setClock(Collections.max(List.of(time, chain.node().head().time())));
    }
}
