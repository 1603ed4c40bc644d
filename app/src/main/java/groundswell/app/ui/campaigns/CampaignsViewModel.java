package groundswell.app.ui.campaigns;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.CampaignAction;
import groundswell.app.funding.Campaigns;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Milestone;
import groundswell.app.ui.model.Basket;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Place;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.ui.model.Standing;
import groundswell.app.words.Search;
import groundswell.app.words.Words;
import groundswell.contracts.Cover;
import groundswell.contracts.Phase;
import java.time.Instant;
import java.util.Comparator;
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

    enum State {
        LOADING,
        UNREACHABLE,
        NO_CONTRACT,
        NO_CAMPAIGNS,
        NO_MATCH,
        ALL_HIDDEN,
        LISTED
    }

    /** {@code picked} says whether it is in the basket, and is empty if it cannot be. */
    record Entry(Campaign campaign, String creator, Standing standing, Optional<Boolean> picked) {}

    private final Services services;
    private final Live live;
    private final StringProperty search = new SimpleStringProperty("");
    private final ObjectProperty<Filter> filter = new SimpleObjectProperty<>(Filter.ALL);
    private final ObjectProperty<Order> order = new SimpleObjectProperty<>(Order.FEATURED);
    private final ObservableValue<List<Entry>> entries;
    private final ObservableValue<State> state;

    CampaignsViewModel(Services services, Scope scope, Browsing browsing) {
        search.set(browsing.search);
        filter.set(browsing.filter);
        order.set(browsing.order);
        scope.onClose(() -> {
            browsing.search = search.get();
            browsing.filter = filter.get();
            browsing.order = order.get();
        });
        this.services = services;
        this.live = services.live();
        this.entries = scope.derive(
                this::select,
                live.snapshot(),
                live.now(),
                live.account(),
                search,
                filter,
                order,
                services.hidden().choices(),
                services.basket().items());
        this.state = scope.derive(
                this::judge,
                entries,
                live.snapshot(),
                live.trouble(),
                services.hidden().choices());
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

    ObservableValue<List<Entry>> entries() {
        return entries;
    }

    ObservableValue<State> state() {
        return state;
    }

    Object coverKey(Campaign campaign) {
        return List.of(campaign.id(), live.epoch());
    }

    /** Blocks. */
    Cover cover(Campaign campaign) {
        return services.session().index().description(campaign).cover();
    }

    void showAll() {
        search.set("");
        filter.set(Filter.ALL);
    }

    void togglePick(Campaign campaign) {
        Basket basket = services.basket();
        if (basket.has(campaign)) {
            basket.remove(campaign);
        } else {
            basket.add(campaign, "");
        }
    }

    void go(Place place) {
        services.place().set(place);
    }

    private List<Entry> select() {
        Instant now = live.now().getValue();
        String wanted = search.get().strip();
        return live.campaigns().stream()
                .filter(campaign -> !services.hidden().covers(campaign))
                .filter(campaign -> passes(campaign, campaign.phase(now)))
                .filter(campaign -> Search.finds(wanted, campaign.title())
                        || Search.finds(wanted, creatorOf(campaign))
                        || campaign.creator().hex().equalsIgnoreCase(wanted))
                .sorted(comparator(now))
                .map(campaign -> new Entry(
                        campaign,
                        creatorOf(campaign),
                        Standing.of(campaign, now),
                        Optional.of(services.basket().has(campaign))
                                .filter(picked -> Campaigns.obstacleToBasket(campaign, now)
                                        .isEmpty())))
                .toList();
    }

    private String creatorOf(Campaign campaign) {
        return campaign.isDeleted() ? Words.text("page.byUnknown") : live.nameOf(campaign.creator());
    }

    private boolean passes(Campaign campaign, Phase phase) {
        return switch (filter.get()) {
            case ALL -> phase != Phase.CANCELLED;
            case OPEN -> phase == Phase.OPEN;
            case UPCOMING -> phase == Phase.UPCOMING;
            case ENDED -> phase != Phase.OPEN && phase != Phase.UPCOMING;
            case MINE -> Milestone.concernsViewer(campaign);
        };
    }

    private Comparator<Campaign> comparator(Instant now) {
        Comparator<Campaign> newest =
                Comparator.comparingLong(campaign -> -campaign.state().launchBlock());
        Comparator<Campaign> runningFirst = Comparator.comparingInt(campaign -> switch (campaign.phase(now)) {
            case OPEN -> 0;
            case UPCOMING -> 1;
            default -> 2;
        });
        Comparator<Campaign> waitingFirst =
                Comparator.comparing(campaign -> !(filter.get() == Filter.MINE && hasMoneyWaiting(campaign)));
        return switch (order.get()) {
            case FEATURED -> waitingFirst.thenComparing(runningFirst).thenComparing(newest);
            case NEWEST -> newest;
            case ENDING_SOON ->
                runningFirst.thenComparingLong(
                        campaign -> Math.abs(campaign.state().endAt() - now.getEpochSecond()));
            case NEARLY_FUNDED ->
                runningFirst
                        .thenComparing(Campaign::goalIsMet)
                        .thenComparing(Campaign::percentFunded, Comparator.reverseOrder());
            case MOST_BACKERS ->
                Comparator.comparingLong(campaign -> -campaign.backers().orElse(0));
            case MOST_FUNDED -> Comparator.comparing(Campaign::percentFunded).reversed();
        };
    }

    private boolean hasMoneyWaiting(Campaign campaign) {
        Instant now = live.now().getValue();
        return CampaignAction.CLAIM.isOpen(campaign, now) || CampaignAction.REFUND.isOpen(campaign, now);
    }

    private State judge() {
        if (services.hidden().choices().getValue().isEmpty()) {
            return State.LOADING;
        }
        if (live.snapshot().getValue().isEmpty()) {
            return live.trouble().getValue().isPresent() ? State.UNREACHABLE : State.LOADING;
        }
        if (live.campaigns().isEmpty()) {
            return live.funds(Fund.Kind.CAMPAIGNS).isEmpty() ? State.NO_CONTRACT : State.NO_CAMPAIGNS;
        }
        if (live.campaigns().stream().allMatch(services.hidden()::covers)) {
            return State.ALL_HIDDEN;
        }
        return entries.getValue().isEmpty() ? State.NO_MATCH : State.LISTED;
    }
}
