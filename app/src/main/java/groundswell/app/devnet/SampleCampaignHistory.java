package groundswell.app.devnet;

import groundswell.app.devnet.SampleHistoryPlayer.TimedAction;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.CampaignAction;
import groundswell.app.funding.Campaigns;
import groundswell.app.funding.Chain;
import groundswell.app.funding.Draft;
import groundswell.app.funding.DraftOptions;
import groundswell.app.funding.Fund;
import groundswell.app.stages.PlannedStage;
import groundswell.app.tiers.TierDraft;
import groundswell.contracts.CrowdFund;
import groundswell.contracts.CrowdFundOptions;
import groundswell.wallet.money.Amount;
import java.math.BigInteger;
import java.time.Duration;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.Stream;

/** The past of the sample campaigns in one contract's currency. */
final class SampleCampaignHistory {
    private record Pledge(double day, SampleAccount backer, Amount amount, String name, String message) {}

    private final SampleHistoryPlayer player;

    private final Fund fund;
    private final Map<DemoCampaign, Long> numbers = new HashMap<>();

    SampleCampaignHistory(SampleHistoryPlayer player, Fund fund) {
        this.player = player;

        this.fund = fund;
    }

    /** Whether any of them is on the contract. */
    boolean isBegun() {
        List<String> present = titles();
        return DemoCampaign.all().stream().map(DemoCampaign::title).anyMatch(present::contains);
    }

    /** Campaigns that an interrupted run has launched are left as they are. */
    List<TimedAction> missing() {
        List<String> present = titles();
        return DemoCampaign.all().stream()
                .filter(sample -> sample.inEth() == fund.asset().isEth())
                .filter(sample -> !present.contains(sample.title()))
                .flatMap(sample -> actions(sample).stream())
                .toList();
    }

    private List<String> titles() {
        return player.campaigns(fund).stream().map(Campaign::title).toList();
    }

    private List<TimedAction> actions(DemoCampaign sample) {
        SampleAccount creator = SampleAccount.creator(sample.creator());
        double lastDay = Math.min(0, sample.endDay()) - (sample.endDay() < 0 ? 2 : 0.05);
        double days = lastDay - sample.startDay();
        List<Pledge> pledges = pledges(sample, days);
        List<TimedAction> actions = new ArrayList<>(pledging(sample, pledges));
        actions.addAll(optionalActions(sample, creator, pledges));
        actions.add(new TimedAction(sample.launchDay(), () -> launch(sample, creator)));
        for (int i = 0; i < sample.updates().size(); i++) {
            String text = sample.updates().get(i);
            double day = sample.startDay() + days * (i + 1) / (sample.updates().size() + 1);
            actions.add(new TimedAction(day, () -> call(creator, CrowdFund.postUpdate(number(sample), text))));
        }
        switch (sample.ending()) {
            case NOTHING -> {}
            case CLAIM ->
                actions.add(new TimedAction(sample.endDay() + 1, () -> call(creator, CrowdFund.claim(number(sample)))));
            case CALL_OFF ->
                actions.add(new TimedAction(lastDay + 0.01, () -> call(creator, CrowdFund.callOff(number(sample)))));
            case CANCEL ->
                actions.add(new TimedAction(
                        sample.launchDay() + 0.1, () -> call(creator, CrowdFund.cancel(number(sample)))));
        }
        return actions;
    }

    private List<TimedAction> pledging(DemoCampaign sample, List<Pledge> pledges) {
        List<Pledge> largestFirst = pledges.stream()
                .sorted(Comparator.comparing(Pledge::amount).reversed())
                .toList();
        List<Integer> tiers = sample.tiersByPledge();
        List<TimedAction> actions = new ArrayList<>();
        for (int i = 0; i < largestFirst.size(); i++) {
            Pledge pledge = largestFirst.get(i);
            int tier = i < tiers.size() ? tiers.get(i) : 0;
            actions.add(new TimedAction(pledge.day(), () -> pledge(sample, pledge, tier)));
        }
        return actions;
    }

    private List<TimedAction> optionalActions(DemoCampaign sample, SampleAccount creator, List<Pledge> pledges) {
        List<SampleAccount> people = Stream.concat(
                        Stream.of(creator),
                        pledges.stream()
                                .sorted(Comparator.comparingDouble(Pledge::day))
                                .map(Pledge::backer))
                .toList();
        List<TimedAction> actions = new ArrayList<>();
        for (DemoCampaign.Comment comment : sample.comments()) {
            actions.add(new TimedAction(
                    comment.day(),
                    () -> call(
                            people.get(comment.backer()), CrowdFundOptions.comment(number(sample), comment.text()))));
        }
        for (DemoCampaign.Correction correction : sample.corrections()) {
            actions.add(new TimedAction(correction.day(), () -> revise(sample, creator, correction.day())));
        }
        for (DemoCampaign.Leaving leaving : sample.leavings()) {
            actions.add(new TimedAction(leaving.day(), () -> leave(sample, people.get(leaving.backer()))));
        }
        for (double day : sample.stageClaimDays()) {
            actions.add(new TimedAction(day, () -> claimOpenStages(sample, creator)));
        }
        return actions;
    }

    /** The same on every run: the title seeds the choices. */
    private List<Pledge> pledges(DemoCampaign sample, double days) {
        Random random = new Random(sample.title().hashCode());
        List<SampleAccount> backers = new ArrayList<>(SampleAccount.CROWD);
        Collections.shuffle(backers, random);
        SampleAccount drawn = SampleAccount.PLAYABLE.get(1 + random.nextInt(2));
        // So that whoever a newcomer acts as has a pledge to follow or to get back, and the first backer one to leave
        // with.
        backers.addAll(
                0,
                List.of(
                        sample.creator() == 1 ? SampleAccount.PLAYABLE.get(3) : SampleAccount.PLAYABLE.get(0),
                        sample.stages().isEmpty() ? drawn : SampleAccount.PLAYABLE.get(1)));
        double[] weights = random.doubles(sample.backers())
                .map(draw -> 0.15 + Math.pow(draw, 3))
                .toArray();
        double sum = Arrays.stream(weights).sum();
        List<Pledge> pledges = new ArrayList<>();
        for (int i = 0; i < weights.length; i++) {
            Amount amount = Crowd.roundShare(
                    fund, fund.asset().of(sample.goal()), (int) Math.round(10 * sample.percent() * weights[i] / sum));
            // Campaigns get most of their pledges early.
            double day = sample.startDay() + days * (0.01 + 0.99 * Math.pow(random.nextDouble(), 1.4));
            pledges.add(new Pledge(
                    day, backers.get(i), amount, at(sample.signatures(), i - 2), at(sample.messages(), i - 2)));
        }
        return pledges;
    }

    private static String at(List<String> texts, int index) {
        return index >= 0 && index < texts.size() ? texts.get(index) : "";
    }

    private void launch(DemoCampaign sample, SampleAccount creator) {
        Draft draft = new Draft(
                sample.title(),
                sample.storyOn(sample.launchDay()),
                DemoFiles.cover(sample.cover()),
                fund.asset().of(sample.goal()),
                Optional.of(player.time(sample.startDay())),
                player.time(sample.endDay()),
                Optional.empty(),
                sample.keepWhatYouRaise(),
                sample.mayCloseEarly(),
                options(sample));
        numbers.put(
                sample,
                Campaigns.launched(
                        player.sign(creator, player.chain().campaigns().launch(fund, creator.address(), draft))));
    }

    private DraftOptions options(DemoCampaign sample) {
        return new DraftOptions(
                sample.fairFinish(),
                sample.stages().stream()
                        .map(stage -> new PlannedStage(
                                stage.percent(), Duration.ofDays(stage.daysAfterEnd()), stage.promise()))
                        .toList(),
                sample.tiers().stream().map(this::draft).toList());
    }

    private TierDraft draft(DemoCampaign.Tier tier) {
        return new TierDraft(
                tier.title(),
                fund.asset().of(tier.price()),
                tier.stock() == 0 ? OptionalLong.empty() : OptionalLong.of(tier.stock()),
                tier.description(),
                Optional.of(YearMonth.from(player.time(tier.expectedDay()).atOffset(ZoneOffset.UTC))));
    }

    private void pledge(DemoCampaign sample, Pledge pledge, int tier) {
        String data = CrowdFundOptions.pledgeTier(
                number(sample), pledge.amount().units(), tier, pledge.name(), pledge.message());
        player.pay(pledge.backer(), fund, pledge.amount(), data);
    }

    private void revise(DemoCampaign sample, SampleAccount creator, double day) {
        call(creator, CrowdFundOptions.revise(number(sample), sample.storyOn(day), DemoFiles.cover(sample.cover())));
    }

    private void leave(DemoCampaign sample, SampleAccount backer) {
        call(backer, CrowdFundOptions.leaveTo(number(sample), backer.address().hex(), BigInteger.ZERO));
    }

    /** Stages keep their length where the past is squeezed, so none may have opened since the last claim. */
    private void claimOpenStages(DemoCampaign sample, SampleAccount creator) {
        Chain chain = player.chain();
        Campaign campaign = chain.campaigns().find(fund, number(sample), creator.address());
        if (CampaignAction.CLAIM.isOpen(campaign, chain.node().now())) {
            call(creator, CrowdFund.claim(number(sample)));
        }
    }

    private void call(SampleAccount account, String data) {
        player.call(account, fund, data);
    }

    private long number(DemoCampaign sample) {
        return Objects.requireNonNull(numbers.get(sample));
    }
}
