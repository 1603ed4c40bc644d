package groundswell.app.devnet;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.CampaignReader;
import groundswell.app.funding.Campaigns;
import groundswell.app.funding.Chain;
import groundswell.app.funding.Draft;
import groundswell.app.funding.Fund;
import groundswell.contracts.CrowdFund;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import groundswell.wallet.node.Call;
import groundswell.wallet.token.Tokens;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;

/** Plays the sample campaigns' past on the devnet, as real transactions in the order of their times. */
final class DemoPlayer {
    // On a chain that has been used, the past is squeezed in after its last block, into at least this long.
    private static final Duration SHORTEST_PAST = Duration.ofHours(6);
    private static final double SECONDS_A_DAY = 86_400;

    private record Scene(double day, Runnable action) {}

    private final Chain chain;
    private final Fund fund;
    private final Stagehand stagehand;
    private final Instant today;
    private final double pastScale;
    private final Map<DemoCampaign, Long> numbers = new HashMap<>();
    private final Set<SampleAccount> ready = new HashSet<>();

    DemoPlayer(Chain chain, Fund fund) {
        this.chain = chain;
        this.fund = fund;
        this.stagehand = new Stagehand(chain);
        Instant lastBlock = chain.node().head().time();
        this.today = Collections.max(List.of(chain.node().now(), lastBlock.plus(SHORTEST_PAST)));
        this.pastScale =
                Math.min(1, (double) Duration.between(lastBlock, today).toSeconds() / SharedAnvil.PAST.toSeconds());
    }

    List<DemoCampaign> missing() {
        Set<String> present = new CampaignReader(chain.node())
                .allAt(chain.node().head().number(), fund, Address.ZERO).stream()
                        .map(Campaign::title)
                        .collect(Collectors.toSet());
        return DemoCampaign.all().stream()
                .filter(sample -> !present.contains(sample.title()))
                .toList();
    }

    /** Campaigns that an interrupted run has launched are left as they are. */
    void play(DoubleConsumer progress) {
        List<Scene> scenes = missing().stream()
                .flatMap(sample -> scenes(sample).stream())
                .sorted(Comparator.comparingDouble(Scene::day))
                .toList();
        try {
            for (int i = 0; i < scenes.size(); i++) {
                moveClockTo(time(scenes.get(i).day()));
                scenes.get(i).action().run();
                progress.accept((i + 1.0) / scenes.size());
            }
        } finally {
            moveClockTo(today);
        }
    }

    private List<Scene> scenes(DemoCampaign sample) {
        SampleAccount creator = SampleAccount.CREATORS.get(sample.creator() - 1);
        double lastDay = Math.min(0, sample.endDay()) - (sample.endDay() < 0 ? 2 : 0.05);
        double days = lastDay - sample.startDay();
        List<Scene> scenes = new ArrayList<>(pledges(sample, days));
        scenes.add(new Scene(sample.launchDay(), () -> launch(sample, creator)));
        for (int i = 0; i < sample.updates().size(); i++) {
            String text = sample.updates().get(i);
            double day = sample.startDay() + days * (i + 1) / (sample.updates().size() + 1);
            scenes.add(new Scene(day, () -> call(creator, CrowdFund.postUpdate(number(sample), text))));
        }
        switch (sample.ending()) {
            case NOTHING -> {}
            case CLAIM ->
                scenes.add(new Scene(sample.endDay() + 1, () -> call(creator, CrowdFund.claim(number(sample)))));
            case CALL_OFF ->
                scenes.add(new Scene(lastDay + 0.01, () -> call(creator, CrowdFund.callOff(number(sample)))));
            case CANCEL ->
                scenes.add(new Scene(sample.launchDay() + 0.1, () -> call(creator, CrowdFund.cancel(number(sample)))));
        }
        return scenes;
    }

    /** The same on every run: the title seeds the choices. */
    private List<Scene> pledges(DemoCampaign sample, double days) {
        Random random = new Random(sample.title().hashCode());
        List<SampleAccount> backers = new ArrayList<>(SampleAccount.CROWD);
        Collections.shuffle(backers, random);
        // So that whoever a newcomer acts as has a pledge to follow or to get back.
        backers.addAll(
                0,
                List.of(
                        sample.creator() == 1 ? SampleAccount.PLAYABLE.get(3) : SampleAccount.PLAYABLE.get(0),
                        SampleAccount.PLAYABLE.get(1 + random.nextInt(2))));
        double[] weights = random.doubles(sample.backers())
                .map(draw -> 0.15 + Math.pow(draw, 3))
                .toArray();
        double sum = Arrays.stream(weights).sum();
        List<Scene> scenes = new ArrayList<>();
        for (int i = 0; i < weights.length; i++) {
            SampleAccount backer = backers.get(i);
            Amount amount = Crowd.roundShare(
                    fund, fund.asset().of(sample.goal()), (int) Math.round(10 * sample.percent() * weights[i] / sum));
            String message = i >= 2 && i - 2 < sample.messages().size()
                    ? sample.messages().get(i - 2)
                    : "";
            // Campaigns get most of their pledges early.
            double day = sample.startDay() + days * (0.01 + 0.99 * Math.pow(random.nextDouble(), 1.4));
            scenes.add(new Scene(day, () -> pledge(sample, backer, amount, message)));
        }
        return scenes;
    }

    private void launch(DemoCampaign sample, SampleAccount creator) {
        Draft draft = new Draft(
                sample.title(),
                sample.story(),
                sample.picture(),
                fund.asset().of(sample.goal()),
                Optional.of(time(sample.startDay())),
                time(sample.endDay()),
                Optional.empty(),
                sample.keepWhatYouRaise(),
                sample.mayCloseEarly());
        numbers.put(
                sample,
                Campaigns.launched(stagehand.sign(creator, chain.campaigns().launch(fund, creator.address(), draft))));
    }

    private void pledge(DemoCampaign sample, SampleAccount backer, Amount amount, String message) {
        // One allowance for all of a crowd member's pledges halves the transactions. A playable account is left
        // without any, as a person's own would be.
        if (SampleAccount.PLAYABLE.contains(backer)) {
            stagehand.send(backer, Tokens.approve(fund.address(), amount));
        } else if (ready.add(backer)) {
            Amount plenty = fund.asset().of("50000");
            stagehand.give(backer.address(), plenty);
            stagehand.send(backer, Tokens.approve(fund.address(), plenty));
        }
        call(backer, CrowdFund.pledgeMany(List.of(new CrowdFund.Share(number(sample), amount.units())), "", message));
    }

    private void call(SampleAccount account, String data) {
        stagehand.send(account, Call.of(fund.address(), data));
    }

    private long number(DemoCampaign sample) {
        return Objects.requireNonNull(numbers.get(sample));
    }

    private Instant time(double day) {
        return today.plusSeconds(Math.round(day * SECONDS_A_DAY * (day < 0 ? pastScale : 1)));
    }

    private void moveClockTo(Instant time) {
        stagehand.setClock(Collections.max(List.of(time, chain.node().head().time())));
    }
}
