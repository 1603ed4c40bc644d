package groundswell.app.index;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Project;
import groundswell.app.funding.Round;

/**
 * Where the events of a campaign, a round or a project lie.
 *
 * @param id the campaign or the round
 * @param project {@link Entry#WHOLE} unless it is a project's trail
 * @param accounts its backers or donors, a hint of how busy it is
 */
record Trail(Fund fund, long id, long project, long firstBlock, long lastBlock, long accounts) {
    static Trail of(Campaign campaign) {
        return new Trail(
                campaign.fund(),
                campaign.number(),
                Entry.WHOLE,
                campaign.state().launchBlock(),
                campaign.state().lastBlock(),
                campaign.state().backers());
    }

    static Trail of(Round round) {
        return new Trail(
                round.fund(),
                round.number(),
                Entry.WHOLE,
                round.state().createdBlock(),
                round.state().lastBlock(),
                round.state().donors());
    }

    static Trail of(Project project) {
        return new Trail(
                project.round().fund(),
                project.round().number(),
                project.number(),
                project.state().appliedBlock(),
                project.state().lastBlock(),
                project.donors());
    }

    /** The share of its blocks that lie after this one, short of 100. */
    int percentAfter(long block) {
        return (int) Math.max(0, Math.min(99, 100 * (lastBlock - block) / Math.max(1, lastBlock - firstBlock)));
    }

    String contract() {
        return fund.address().hex();
    }
}
