package groundswell.app.devnet;

import groundswell.app.devnet.SampleHistoryPlayer.TimedAction;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.Campaigns;
import groundswell.app.funding.Draft;
import groundswell.app.funding.Fund;
import groundswell.contracts.CrowdFund;
import groundswell.wallet.money.Amount;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;

/** The past of the sample campaigns. */
final class SampleCampaignHistory {
    private final SampleHistoryPlayer player;

    private final Fund fund;
    private final Map<DemoCampaign, Long> numbers = new HashMap<>();

    SampleCampaignHistory(SampleHistoryPlayer player, Fund fund) {
        this.player = player;

        this.fund = fund;
    }

    /** Campaigns that an interrupted run has launched are left as they are. */
    List<TimedAction> missing() {
        List<String> present =
                player.campaigns(fund).stream().map(Campaign::title).toList();
        return DemoCampaign.all().stream()
                .filter(sample -> !present.contains(sample.title()))
                .flatMap(sample -> actions(sample).stream())
                .toList();
    }

    private List<TimedAction> actions(DemoCampaign sample) {
        SampleAccount creator = SampleAccount.creator(sample.creator());
        double lastDay = Math.min(0, sample.endDay()) - (sample.endDay() < 0 ? 2 : 0.05);
        double days = lastDay - sample.startDay();
        List<TimedAction> actions = new ArrayList<>(pledges(sample, days));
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

    /** The same on every run: the title seeds the choices. */
    private List<TimedAction> pledges(DemoCampaign sample, double days) {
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
        List<TimedAction> actions = new ArrayList<>();
        for (int i = 0; i < weights.length; i++) {
            SampleAccount backer = backers.get(i);
            Amount amount = Crowd.roundShare(
                    fund, fund.asset().of(sample.goal()), (int) Math.round(10 * sample.percent() * weights[i] / sum));
            String message = at(sample.messages(), i - 2);
            String name = at(sample.signatures(), i - 2);
            // Campaigns get most of their pledges early.
            double day = sample.startDay() + days * (0.01 + 0.99 * Math.pow(random.nextDouble(), 1.4));
            actions.add(new TimedAction(day, () -> pledge(sample, backer, amount, name, message)));
        }
        return actions;
    }

    private static String at(List<String> texts, int index) {
        return index >= 0 && index < texts.size() ? texts.get(index) : "";
    }

    private void launch(DemoCampaign sample, SampleAccount creator) {
        Draft draft = new Draft(
                sample.title(),
                sample.story(),
                DemoFiles.cover(sample.cover()),
                fund.asset().of(sample.goal()),
                Optional.of(player.time(sample.startDay())),
                player.time(sample.endDay()),
                Optional.empty(),
                sample.keepWhatYouRaise(),
                sample.mayCloseEarly());
        numbers.put(
                sample,
                Campaigns.launched(
                        player.sign(creator, player.chain().campaigns().launch(fund, creator.address(), draft))));
    }

    private void pledge(DemoCampaign sample, SampleAccount backer, Amount amount, String name, String message) {
        List<CrowdFund.Share> shares = List.of(new CrowdFund.Share(number(sample), amount.units()));
        player.pay(backer, fund, amount, CrowdFund.pledgeMany(shares, name, message));
    }

    private void call(SampleAccount account, String data) {
        player.call(account, fund, data);
    }

    private long number(DemoCampaign sample) {
        return Objects.requireNonNull(numbers.get(sample));
    }
}
