package groundswell.app.cli.campaign;

import groundswell.app.cli.support.Invocation;
import groundswell.app.cli.support.Usage;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.Feature;
import groundswell.app.funding.Fund;
import groundswell.app.index.Activity;
import groundswell.app.index.BackerList;
import groundswell.app.index.History;
import groundswell.app.index.Index;
import groundswell.app.index.Progress;
import groundswell.app.index.Scan;
import groundswell.app.words.Words;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Finds the campaign that a command's number means. */
record CampaignFinder(Invocation invocation) {
    /** Straight from the contract, for the account that is about to sign. */
    Campaign toActOn(long id) {
        return invocation.campaign(id, invocation.actor());
    }

    /** From the index, which is then ready to give its story and its history. */
    Campaign toRead(long id) {
        return all(fund()).stream()
                .filter(campaign -> campaign.number() == id)
                .findFirst()
                .orElseThrow(() -> Words.refusal("NoSuchCampaign", Long.toString(id)));
    }

    /** Refuses a contract that lacks the feature, naming the flag or the command that {@code asked} for it. */
    CampaignFinder needing(Feature feature, String asked) {
        Usage.require(feature.obstacleOn(fund(), asked));
        return this;
    }

    List<Campaign> all(Fund fund) {
        invocation.warnIfUnproven(fund);
        return invocation
                .session()
                .index()
                .board(List.of(fund), invocation.viewer())
                .campaigns();
    }

    History history(Campaign campaign) {
        return campaign.fund().isClassic()
                ? scan(campaign)
                : invocation.session().index().history(campaign);
    }

    /** Fetches the history. The result hands each event to a sink, and tells whether none is missing. */
    Predicate<Consumer<Activity>> events(Campaign campaign) {
        if (campaign.fund().isClassic()) {
            History history = scan(campaign);
            return sink -> {
                history.events().forEach(sink);
                return history.complete();
            };
        }
        Index index = invocation.session().index();
        index.sync(campaign, Progress.UNWATCHED);
        return sink -> index.eachEvent(campaign, sink);
    }

    /** The same for the backers. Refuses a partial history. */
    Consumer<Consumer<BackerList.Row>> backers(Campaign campaign) {
        if (campaign.fund().isClassic()) {
            return BackerList.of(scan(campaign)).rows()::forEach;
        }
        Index index = invocation.session().index();
        if (!index.sync(campaign, Progress.UNWATCHED)) {
            throw Words.refusal("HistoryIncomplete");
        }
        return sink -> index.eachBacker(campaign, sink);
    }

    private History scan(Campaign campaign) {
        int told = -1;
        while (true) {
            Scan scan = invocation.session().index().scan(campaign);
            if (!scan.goesOn()) {
                return scan.history();
            }
            if (scan.percent() != told) {
                told = scan.percent();
                invocation.output().note(Words.text("history.scanning", told));
            }
        }
    }

    private Fund fund() {
        return invocation.fund(Fund.Kind.CAMPAIGNS);
    }
}
