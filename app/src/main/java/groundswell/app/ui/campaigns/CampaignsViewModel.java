package groundswell.app.ui.campaigns;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.CampaignAction;
import groundswell.app.funding.Fund;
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
        MOST_FUNDED
    }

    enum State {
        LOADING,
        UNREACHABLE,
        NO_CONTRACT,
        NO_CAMPAIGNS,
        NO_MATCH,
        LISTED
    }

    record Entry(Campaign campaign, Standing standing) {}

    private final Services services;
    private final Live live;
    private final StringProperty search = new SimpleStringProperty("");
    private final ObjectProperty<Filter> filter = new SimpleObjectProperty<>(Filter.ALL);
    private final ObjectProperty<Order> order = new SimpleObjectProperty<>(Order.FEATURED);
    private final ObservableValue<List<Entry>> entries;
    private final ObservableValue<State> state;
    private final ObservableValue<Long> waiting;

    CampaignsViewModel(Services services, Scope scope) {
        this.services = services;
        this.live = services.live();
        this.entries = scope.derive(this::select, live.snapshot(), live.now(), search, filter, order);
        this.state = scope.derive(this::judge, entries, live.snapshot(), live.trouble());
        this.waiting = scope.derive(
                () -> live.campaigns().stream().filter(this::hasMoneyWaiting).count(), live.snapshot(), live.now());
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

    /** Says that there is money to claim or get back; empty if there is none. */
    ObservableValue<String> reminder() {
        return waiting.map(count -> count == 0 ? "" : Words.text("list.waiting", count));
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

    void showMine() {
        search.set("");
        filter.set(Filter.MINE);
    }

    void go(Place place) {
        services.place().set(place);
    }

    private List<Entry> select() {
        Instant now = live.now().getValue();
        String wanted = search.get().strip();
        return live.campaigns().stream()
                .filter(campaign -> passes(campaign, campaign.phase(now)))
                .filter(campaign -> Search.finds(wanted, campaign.title())
                        || campaign.creator().hex().equalsIgnoreCase(wanted))
                .sorted(comparator(now))
                .map(campaign -> new Entry(campaign, Standing.of(campaign, now)))
                .toList();
    }

    private boolean passes(Campaign campaign, Phase phase) {
        return switch (filter.get()) {
            case ALL -> phase != Phase.CANCELLED;
            case OPEN -> phase == Phase.OPEN;
            case UPCOMING -> phase == Phase.UPCOMING;
            case ENDED -> phase != Phase.OPEN && phase != Phase.UPCOMING;
            case MINE ->
                campaign.isViewersOwn()
                        || !campaign.mine().isZero()
                        || campaign.beneficiary().equals(campaign.viewer());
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
            case MOST_FUNDED -> Comparator.comparing(Campaign::percentFunded).reversed();
        };
    }

    private boolean hasMoneyWaiting(Campaign campaign) {
        Instant now = live.now().getValue();
        return CampaignAction.CLAIM.isOpen(campaign, now) || CampaignAction.REFUND.isOpen(campaign, now);
    }

    private State judge() {
        if (live.snapshot().getValue().isEmpty()) {
            return live.trouble().getValue().isPresent() ? State.UNREACHABLE : State.LOADING;
        }
        if (live.campaigns().isEmpty()) {
            return live.funds(Fund.Kind.CAMPAIGNS).isEmpty() ? State.NO_CONTRACT : State.NO_CAMPAIGNS;
        }
        return entries.getValue().isEmpty() ? State.NO_MATCH : State.LISTED;
    }
}
