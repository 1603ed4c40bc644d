package groundswell.app.funding;

import groundswell.contracts.Page;
import groundswell.contracts.Query;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.NodeFailure;
import groundswell.wallet.node.Reverted;
import groundswell.wallet.node.TooWide;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One of a contract's paged views, in one block. Places count from 1. */
record PagedView<T>(Node node, long block, Fund fund, View<T> view) {
    static final int PAGE_SIZE = 100;

    @FunctionalInterface
    interface View<T> {
        Query<Page<T>> page(long first, int limit);
    }

    Optional<T> at(long place) {
        return place < 1 ? Optional.empty() : read(place, 1).stream().findFirst();
    }

    /** Shorter than {@link #PAGE_SIZE} only at the end. */
    List<T> from(long place) {
        return read(place, PAGE_SIZE);
    }

    List<T> all() {
        return read(1, Integer.MAX_VALUE);
    }

    /** A page that is too heavy is halved. After one that is not, the next is a little longer. */
    private List<T> read(long first, int most) {
        List<T> items = new ArrayList<>();
        int width = PAGE_SIZE;
        while (true) {
            int limit = Math.min(width, most - items.size());
            try {
                Query<Page<T>> query = view.page(first + items.size(), limit);
                Page<T> page = query.read(node.readAt(block, fund.address(), query.data()))
                        .orElseThrow(NodeFailure::garbled);
                items.addAll(page.items());
                if (page.items().isEmpty() || items.size() >= most || first + items.size() > page.total()) {
                    return items;
                }
                width = Math.min(PAGE_SIZE, width + width / 4 + 1);
            } catch (Reverted | TooWide tooHeavy) {
                // A page has no reason to revert but gas: full tiers make a campaign dear to view, and an organiser can
                // make a round so for one account.
                if (limit == 1) {
                    throw tooHeavy;
                }
                width = limit / 2;
            }
        }
    }
}
