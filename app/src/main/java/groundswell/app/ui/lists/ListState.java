package groundswell.app.ui.lists;

import groundswell.app.funding.Fund;
import groundswell.app.ui.model.Live;
import java.util.List;
import java.util.Optional;

/** Whether a list shows its cards, or why it does not. */
public enum ListState {
    LOADING,
    UNREACHABLE,
    NO_CONTRACT,
    EMPTY,
    NO_MATCH,
    ALL_HIDDEN,
    LISTED;

    /** Why there is nothing of this kind to choose from; empty if there is something. */
    public static Optional<ListState> whyNone(Live live, Fund.Kind kind) {
        if (live.snapshot().getValue().isEmpty()) {
            return Optional.of(live.trouble().getValue().isPresent() ? UNREACHABLE : LOADING);
        }
        if (live.funds(kind).isEmpty()) {
            return Optional.of(NO_CONTRACT);
        }
        List<?> all = kind == Fund.Kind.ROUNDS ? live.rounds() : live.campaigns();
        return all.isEmpty() ? Optional.of(EMPTY) : Optional.empty();
    }
}
