package groundswell.app.cli.campaign;

import groundswell.app.cli.support.Invocation;
import groundswell.app.cli.support.ProposalSender;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.Feature;
import groundswell.app.funding.TierActions;
import groundswell.app.tiers.TierDraft;
import groundswell.app.words.Words;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The commands under {@code campaign} that add a tier, or change the one held with no new money. */
final class TierCommands {
    private final Invocation invocation;
    private final CampaignFinder finder;

    TierCommands(Invocation invocation) {
        this.invocation = invocation;
        this.finder = new CampaignFinder(invocation);
    }

    List<Runnable> all() {
        return List.of(new Add(), new Choose());
    }

    @Command(name = "add-tier", sortOptions = false, sortSynopsis = false)
    private final class Add implements Runnable {
        @Parameters(paramLabel = "ID", descriptionKey = "help.campaignId")
        long id;

        @Mixin
        TierOptions typed = new TierOptions();

        @Override
        public void run() {
            Campaign campaign =
                    finder.needing(Feature.TIERS, "campaign add-tier").toActOn(id);
            List<TierDraft> tiers =
                    typed.read(campaign.fund(), invocation.chain().node().now());
            if (tiers.size() != 1) {
                throw Words.refusal("Usage.oneTier");
            }
            new ProposalSender(invocation)
                    .send(new TierActions(invocation.chain()).add(campaign, tiers.get(0)), (receipt, json, text) -> {
                        long number = new CampaignReceipt(campaign, receipt).addedTier();
                        json.put("tier", number);
                        text.fact("label.tier", number);
                    });
        }
    }

    @Command(name = "choose-tier")
    private final class Choose implements Runnable {
        @Parameters(index = "0", paramLabel = "ID", descriptionKey = "help.campaignId")
        long id;

        @Parameters(index = "1", paramLabel = "(N|none)", descriptionKey = "help.campaign.chooseTier.tier")
        String tier = "";

        @Override
        public void run() {
            if (!tier.matches("none|\\d{1,9}")) {
                throw Words.refusal("Usage.chooseTier");
            }
            Campaign campaign =
                    finder.needing(Feature.TIERS, "campaign choose-tier").toActOn(id);
            int number = tier.equals("none") ? 0 : Integer.parseInt(tier);
            new ProposalSender(invocation).send(new TierActions(invocation.chain()).choose(campaign, number));
        }
    }
}
