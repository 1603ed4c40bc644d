package groundswell.app.devnet;

import groundswell.app.devnet.SampleHistoryPlayer.TimedAction;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.Fund;
import groundswell.app.funding.RewardRules;
import groundswell.app.funding.Rewards;
import java.util.List;

/** The rewards of the sample campaigns. */
final class SampleRewardHistory {
    /** One entry of {@code groundswell/demo/rewards.json}: a new token for the sample campaign with this title. */
    record DemoReward(String campaign, String name, String symbol, String supply) {}

    private SampleRewardHistory() {}

    /** Each is locked just after its campaign's launch, so one that an interrupted run has launched gets none. */
    static List<TimedAction> missing(SampleHistoryPlayer player, Fund fund) {
        List<String> present =
                player.campaigns(fund).stream().map(Campaign::title).toList();
        return DemoFiles.list("rewards.json", DemoReward.class).stream()
                .filter(reward -> !present.contains(reward.campaign()))
                .flatMap(reward -> DemoCampaign.all().stream()
                        .filter(sample -> sample.title().equals(reward.campaign()))
                        .map(sample ->
                                new TimedAction(sample.launchDay() + 0.01, () -> lock(player, fund, sample, reward))))
                .toList();
    }

    private static void lock(SampleHistoryPlayer player, Fund fund, DemoCampaign sample, DemoReward reward) {
        SampleAccount creator = SampleAccount.creator(sample.creator());
        Rewards rewards = new Rewards(player.chain(), token -> false);
        if (!rewards.isDeployed()) {
            player.sign(creator, rewards.deploy(creator.address()));
        }
        Campaign campaign = player.campaigns(fund).stream()
                .filter(launched -> launched.title().equals(sample.title()))
                .findFirst()
                .orElseThrow();
        player.sign(
                creator,
                rewards.lockNew(
                        new Campaign(fund, creator.address(), campaign.state()),
                        reward.name(),
                        RewardRules.newAsset(reward.symbol()).of(reward.supply())));
    }
}
