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
        return place < 1 ? Optional.empty() : read(place, 1).items().stream().findFirst();
    }

    List<T> from(long place) {
        return read(place, PAGE_SIZE).items();
    }

    List<T> all() {
        List<T> items = new ArrayList<>();
        Page<T> page;
        do {
            page = read(items.size() + 1L, PAGE_SIZE);
            items.addAll(page.items());
        } while (!page.items().isEmpty() && items.size() < page.total());
        return items;
    }

    private Page<T> read(long first, int limit) {
        Query<Page<T>> query = view.page(first, limit);
        try {
            return query.read(node.readAt(block, fund.address(), query.data())).orElseThrow(NodeFailure::garbled);
        } catch (Reverted | TooWide tooHeavy) {
            // A page has no reason to revert but gas: an organiser can make a round dear to view for one account.
            if (limit == 1) {
                throw tooHeavy;
            }
            return read(first, limit / 2);
        }
    }
}
