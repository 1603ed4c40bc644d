package groundswell.app.cli.campaign;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.Campaigns;
import groundswell.app.funding.Feature;
import groundswell.app.funding.PledgeNote;
import groundswell.app.funding.Proposal;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import java.util.Optional;
import picocli.CommandLine.Option;

/** What a pledge can come with, as typed. */
final class PledgeOptions {
    @Option(names = "--name", paramLabel = "TEXT", descriptionKey = "help.campaign.pledge.name")
    Optional<String> name = Optional.empty();

    @Option(names = "--message", paramLabel = "TEXT", descriptionKey = "help.campaign.pledge.message")
    Optional<String> message = Optional.empty();

    @Option(names = "--tier", paramLabel = "N", descriptionKey = "help.campaign.pledge.tier")
    Optional<Integer> tier = Optional.empty();

    @Option(names = "--for", paramLabel = "ADDRESS", descriptionKey = "help.campaign.pledge.for")
    Optional<Address> backer = Optional.empty();

    /** Refuses options that the contract lacks, or that do not go together. */
    void check(CampaignFinder finder) {
        if (tier.isPresent()) {
            finder.needing(Feature.TIERS, "--tier");
        }
        if (backer.isPresent()) {
            finder.needing(Feature.PLEDGE_FOR, "--for");
            if (tier.isPresent() || name.isPresent() || message.isPresent()) {
                throw Words.refusal("Usage.pledgeFor");
            }
        }
    }

    Proposal propose(Campaigns campaigns, Campaign campaign, Amount amount) {
        if (backer.isPresent()) {
            return campaigns.pledgeFor(campaign, amount, backer.get());
        }
        PledgeNote note = new PledgeNote(name.orElse(""), message.orElse(""));
        return tier.isPresent()
                ? campaigns.pledgeWithTier(campaign, amount, note, tier.get())
                : campaigns.pledge(campaign, amount, note);
    }
}
