package groundswell.app.index;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Project;
import groundswell.app.funding.Round;

/**
 * Where the events of a campaign, a round or a project lie.
 *
 * @param id the campaign or the round
 * @param project {@link LogEntry#WHOLE} unless it is a project's trail
 * @param accounts its backers or donors, a hint of how busy it is
 */
record HistoryLocation(Fund fund, long id, long project, long firstBlock, long lastBlock, long accounts) {
    static HistoryLocation of(Campaign campaign) {
        return new HistoryLocation(
                campaign.fund(),
                campaign.number(),
                LogEntry.WHOLE,
                campaign.state().launchBlock(),
                campaign.state().lastBlock(),
                campaign.state().backers());
    }

    static HistoryLocation of(Round round) {
        return new HistoryLocation(
                round.fund(),
                round.number(),
                LogEntry.WHOLE,
                round.state().createdBlock(),
                round.state().lastBlock(),
                round.state().donors());
    }

    static HistoryLocation of(Project project) {
        return new HistoryLocation(
                project.round().fund(),
                project.round().number(),
                project.number(),
                project.state().appliedBlock(),
                project.state().lastBlock(),
                project.donors());
    }

    /** The same trail up to a block, if that is a later one. */
    HistoryLocation reaching(long block) {
        return new HistoryLocation(fund, id, project, firstBlock, Math.max(lastBlock, block), accounts);
    }

    /** The share of its blocks that lie after this one, short of 100. */
    int percentAfter(long block) {
        return (int) Math.max(0, Math.min(99, 100 * (lastBlock - block) / Math.max(1, lastBlock - firstBlock)));
    }

    String contract() {
        return fund.address().hex();
    }
}
