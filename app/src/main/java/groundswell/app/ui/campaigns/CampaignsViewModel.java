package groundswell.app.ui.campaigns;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.Campaigns;
import groundswell.app.funding.Fund;
import groundswell.app.store.HiddenFile.Choices;
import groundswell.app.ui.lists.ListState;
import groundswell.app.ui.model.Basket;
import groundswell.app.ui.model.Catalogue;
import groundswell.app.ui.model.Hidden;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Loader;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Standing;
import groundswell.wallet.Address;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** The campaigns of all connected contracts, searched, filtered and sorted. */
final class CampaignsViewModel {
    enum Filter {
        ALL,
        OPEN,
        UPCOMING,
        IN_STAGES,
        ENDED,
        MINE
    }

    enum Order {
        FEATURED,
        NEWEST,
        ENDING_SOON,
        NEARLY_FUNDED,
        MOST_FUNDED,
        MOST_BACKERS
    }

    /** {@code picked} says whether it is in the basket, and is empty if it cannot be. */
    record Entry(String creator, Standing standing, Optional<Boolean> picked) {}

    private final Hidden hidden;
    private final Basket basket;
    private final Live live;
    private final StringProperty search = new SimpleStringProperty("");
    private final ObjectProperty<Filter> filter = new SimpleObjectProperty<>(Filter.ALL);
    private final ObjectProperty<Order> order = new SimpleObjectProperty<>(Order.FEATURED);
    private final Loader<CampaignQuery.Result> selected;
    private final ObservableValue<List<Campaign>> listed;
    private final ObservableValue<?> wording;
    private final ObservableValue<ListState> state;

    CampaignsViewModel(Live live, Hidden hidden, Basket basket, Scope scope, Browsing browsing) {
        search.set(browsing.search);
        filter.set(browsing.filter);
        order.set(browsing.order);
        scope.onClose(() -> {
            browsing.search = search.get();
            browsing.filter = filter.get();
            browsing.order = order.get();
        });
        this.hidden = hidden;
        this.basket = basket;
        this.live = live;
        ObservableValue<CampaignQuery> selection = scope.derive(
                this::selection,
                live.snapshot(),
                live.now(),
                live.account(),
                live.accounts(),
                search,
                filter,
                order,
                hidden.choices());
        this.selected = new Loader<>(live, scope, selection, CampaignQuery::result, CampaignQuery::isQuick);
        this.listed = scope.derive(
                () -> result().map(CampaignQuery.Result::listed).orElse(List.of()), selected.value(), live.snapshot());
        this.wording = scope.derive(
                () -> List.of(
                        live.now().getValue(),
                        live.names(),
                        live.nameChanges().getValue(),
                        live.epoch(),
                        basket.items().getValue()),
                live.now(),
                live.snapshot(),
                live.account(),
                live.accounts(),
                live.nameChanges(),
                basket.items());
        this.state = scope.derive(this::judge, selected.value(), live.snapshot(), live.trouble(), hidden.choices());
    }

    StringProperty search() {
        return search;
    }

    ObjectProperty<Filter> filter() {
        return filter;
    }

    ObjectProperty<Order> order() {
        return order;
    }

    ObservableValue<List<Campaign>> listed() {
        return listed;
    }

    /** Changes whenever {@link #describe} may give something else for the same campaign. */
    ObservableValue<?> wording() {
        return wording;
    }

    Entry describe(Campaign campaign) {
        Instant now = live.now().getValue();
        return new Entry(
                CampaignQuery.creatorOf(campaign, live.names()),
                Standing.of(campaign, now),
                Optional.of(basket.has(campaign))
                        .filter(picked ->
                                Campaigns.obstacleToBasket(campaign, now).isEmpty()));
    }

    ObservableValue<ListState> state() {
        return state;
    }

    void showAll() {
        search.set("");
        filter.set(Filter.ALL);
    }

    void togglePick(Campaign campaign) {
        if (basket.has(campaign)) {
            basket.remove(campaign);
        } else {
            basket.add(campaign, "");
        }
    }

    private CampaignQuery selection() {
        return new CampaignQuery(
                live.catalogue(),
                hidden.choices().getValue().orElse(Choices.NONE),
                live.knownNames(),
                search.get().strip(),
                filter.get(),
                order.get(),
                live.now().getValue());
    }

    /** Never one of another account's, or from before the first reading. */
    private Optional<CampaignQuery.Result> result() {
        return selected.value()
                .getValue()
                .filter(result -> viewer(result.from()).equals(viewer(live.catalogue())));
    }

    private static Optional<Address> viewer(Catalogue campaigns) {
        return campaigns.all().stream().findFirst().map(Campaign::viewer);
    }

    private ListState judge() {
        if (hidden.choices().getValue().isEmpty()) {
            return ListState.LOADING;
        }
        return ListState.whyNone(live, Fund.Kind.CAMPAIGNS)
                .or(() -> result().map(CampaignsViewModel::judge))
                .orElse(ListState.LOADING);
    }

    private static ListState judge(CampaignQuery.Result result) {
        if (result.allHidden()) {
            return ListState.ALL_HIDDEN;
        }
        return result.listed().isEmpty() ? ListState.NO_MATCH : ListState.LISTED;
    }
}
