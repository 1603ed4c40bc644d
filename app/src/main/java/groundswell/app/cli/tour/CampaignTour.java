package groundswell.app.cli.tour;

import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.app.cli.campaign.CampaignReports;
import groundswell.app.cli.support.Output;
import groundswell.app.devnet.Devnet;
import groundswell.app.devnet.SampleAccount;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.Campaigns;
import groundswell.app.funding.Chain;
import groundswell.app.funding.Draft;
import groundswell.app.funding.DraftOptions;
import groundswell.app.funding.Fund;
import groundswell.app.stages.PlannedStage;
import groundswell.app.stages.Schedule;
import groundswell.app.words.Times;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Plays one campaign of the tour. */
final class CampaignTour {
    private static final int BAR_WIDTH = 30;

    private final Devnet devnet;
    private final Chain chain;
    private final Fund fund;
    private final Output output;
    private final TourChapter chapter;
    private long number;

    CampaignTour(Devnet devnet, Fund fund, Output output) {
        this.devnet = devnet;
        this.chain = devnet.chain();
        this.fund = fund;
        this.output = output;
        this.chapter = new TourChapter(devnet, fund.asset(), output, SampleAccount.PLAYABLE);
    }

    void say(String text) {
        chapter.say(text);
    }

    void launch(SampleAccount creator, String title, String goal) {
        launch(creator, announce(title, goal));
    }

    /** The first stage opens at the deadline, and the others follow at equal gaps. */
    void launchInStages(SampleAccount creator, String title, String goal, List<Integer> percents) {
        Draft draft = announce(title, goal);
        List<PlannedStage> stages = IntStream.range(0, percents.size())
                .mapToObj(place -> new PlannedStage(percents.get(place), TourChapter.LENGTH.multipliedBy(place), ""))
                .toList();
        say(Words.text("tour.campaign.stages"));
        for (PlannedStage stage : stages) {
            output.narrate("  "
                    + (stage.delay().isZero()
                            ? stage.inWords()
                            : Words.text("tour.campaign.stage", stage.percent(), Times.span(stage.delay()))));
        }
        launch(creator, draft.with(new DraftOptions(false, stages, List.of())));
    }

    void pledge(SampleAccount backer, String amount) {
        chapter.move(
                backer,
                "tour.deed.pledges",
                chain.campaigns().pledge(seenBy(backer), fund.asset().of(amount)));
        showProgress();
    }

    void unpledge(SampleAccount backer, String amount) {
        chapter.move(
                backer,
                "tour.deed.unpledges",
                chain.campaigns().unpledge(seenBy(backer), fund.asset().of(amount)));
        showProgress();
    }

    void claim(SampleAccount creator) {
        chapter.move(creator, "tour.deed.claims", chain.campaigns().claim(seenBy(creator)));
    }

    void refund(SampleAccount backer) {
        chapter.move(backer, "tour.deed.refunded", chain.campaigns().refund(seenBy(backer), Optional.empty()));
    }

    void leave(SampleAccount backer) {
        chapter.move(backer, "tour.deed.leaves", chain.campaigns().leave(seenBy(backer), Optional.empty()));
    }

    void pledgeInVain(SampleAccount backer, String typed) {
        Amount amount = fund.asset().of(typed);
        chapter.refused(
                backer,
                Words.text("tour.attempt.pledge", amount),
                () -> chain.campaigns().pledge(seenBy(backer), amount));
    }

    void claimInVain(SampleAccount creator) {
        chapter.refused(
                creator,
                Words.text("tour.attempt.claim"),
                () -> chain.campaigns().claim(seenBy(creator)));
    }

    void skipPastDeadline() {
        devnet.skipTo(current().end().plusSeconds(1));
        Campaign campaign = current();
        say(Words.text("tour.campaign.deadline", campaign.pledged(), campaign.goal()) + "\n"
                + Words.text("standing", campaign.phase(chain.node().now())));
    }

    /** Stages count from 1. */
    void skipToStage(int stage) {
        Schedule.Line line = current().schedule(chain.node().now()).lines().get(stage - 1);
        devnet.skipTo(line.opens().plusSeconds(1));
        say(Words.text("tour.campaign.stageOpens", stage, line.plan().percent()));
    }

    /** Fails unless each balance has changed as expected. An account that is not named must be where it began. */
    ObjectNode audit(Map<SampleAccount, String> expected, String moral) {
        Map<SampleAccount, BigDecimal> changes = new HashMap<>();
        expected.forEach((account, change) -> changes.put(account, new BigDecimal(change)));
        return chapter.audit(
                number, CampaignReports.status(current(), chain.node().now()), changes, moral);
    }

    private Draft announce(String title, String goal) {
        Draft draft =
                Draft.plain(title, fund.asset().of(goal), chain.node().now().plus(TourChapter.LENGTH));
        say(Words.text("tour.campaign.needs", title, draft.goal(), Times.span(TourChapter.LENGTH)));
        return draft;
    }

    private void launch(SampleAccount creator, Draft draft) {
        number = Campaigns.launched(chapter.send(
                creator, Words.text("tour.deed.launches"), chain.campaigns().launch(fund, creator.address(), draft)));
    }

    private void showProgress() {
        Campaign campaign = current();
        int percent = campaign.percentFunded().intValueExact();
        int filled = Math.min(percent, 100) * BAR_WIDTH / 100;
        output.narrate("    [" + "#".repeat(filled) + ".".repeat(BAR_WIDTH - filled) + "] "
                + Words.text("tour.progress", campaign.pledged(), percent));
    }

    private Campaign current() {
        return chain.campaigns().find(fund, number, Address.ZERO);
    }

    private Campaign seenBy(SampleAccount account) {
        return chain.campaigns().find(fund, number, account.address());
    }
}
