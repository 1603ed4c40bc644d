package groundswell.app.ui.campaigns.detail;

import groundswell.app.funding.Campaign;
import groundswell.app.index.Activity;
import groundswell.app.index.BackerList;
import groundswell.app.index.Backing;
import groundswell.app.index.History;
import groundswell.app.index.Index;
import groundswell.app.index.Remarks;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * As much of a campaign's history as its page shows.
 *
 * @param events the last ones, oldest first
 * @param updates the last ones, newest first
 * @param backing empty unless the history is whole, since a part would give wrong sums
 * @param remarks one for each of the backing's top backers
 */
record HistoryExcerpt(
        List<Activity> events,
        List<Activity> updates,
        int updateCount,
        Optional<Backing> backing,
        List<Remarks> remarks) {
    static final HistoryExcerpt NONE = new HistoryExcerpt(List.of(), List.of(), 0, Optional.empty(), List.of());

    /** With enough for so many rows of each list. Blocks, but asks no node. */
    static HistoryExcerpt read(Index index, Campaign campaign, int rows, Optional<Backing> backing) {
        // A pledge and its note are two events and one row.
        List<Activity> events = new ArrayList<>(index.newest(campaign, 2 * rows));
        Collections.reverse(events);
        return new HistoryExcerpt(
                events,
                index.updates(campaign, rows),
                index.updateCount(campaign),
                backing,
                index.remarks(campaign, backing.map(Backing::top).orElse(List.of())));
    }

    /** For a classic campaign, which has no updates. */
    static HistoryExcerpt of(History history) {
        if (!history.complete()) {
            return new HistoryExcerpt(history.events(), List.of(), 0, Optional.empty(), List.of());
        }
        List<Remarks> remarks = BackerList.of(history).rows().stream()
                .map(row -> new Remarks(row.name(), row.message(), row.refunded()))
                .toList();
        return new HistoryExcerpt(
                history.events(), List.of(), 0, Optional.of(Backing.of(history, remarks.size())), remarks);
    }

    boolean isWhole() {
        return backing.isPresent();
    }
}
