package groundswell.app.ui.model;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.CampaignId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** The campaigns that the person means to back together. It lasts while the window is on this network. */
public final class Basket {
    /** A campaign as it was when it was added, and the amount as it is typed. */
    public record Item(Campaign campaign, StringProperty amount) {}

    private final Live live;
    private final ObjectProperty<List<Item>> items = new SimpleObjectProperty<>(List.of());
    private final Map<CampaignId, Campaign> reviewed = new HashMap<>();

    public Basket(Live live, Scope scope) {
        this.live = live;
        scope.watch(this::prune, live.snapshot());
    }

    public ObservableValue<List<Item>> items() {
        return items;
    }

    public boolean has(Campaign campaign) {
        return find(campaign).isPresent();
    }

    /** An amount that is not blank replaces the one that it had. */
    public void add(Campaign campaign, String amount) {
        if (!has(campaign)) {
            items.set(Stream.concat(items.get().stream(), Stream.of(new Item(campaign, new SimpleStringProperty(""))))
                    .toList());
        }
        if (!amount.isBlank()) {
            find(campaign).orElseThrow().amount().set(amount);
        }
    }

    public void remove(Campaign campaign) {
        reviewed.remove(campaign.id());
        items.set(items.get().stream()
                .filter(item -> !item.campaign().id().equals(campaign.id()))
                .toList());
    }

    /**
     * Each of these leaves the basket once the chain shows a larger pledge. So if only some of the transactions go
     * through, what remains is what has not been paid.
     */
    public void expectPledges(List<Campaign> campaigns) {
        campaigns.forEach(campaign -> reviewed.put(campaign.id(), campaign));
    }

    /** The item's campaign as it is now. After a reset, the one with its number is another. */
    public Optional<Campaign> current(Item item) {
        return live.campaigns().stream()
                .filter(found -> found.id().equals(item.campaign().id())
                        && found.state().launchedAt() == item.campaign().state().launchedAt())
                .findFirst();
    }

    private Optional<Item> find(Campaign campaign) {
        return items.get().stream()
                .filter(item -> item.campaign().id().equals(campaign.id()))
                .findFirst();
    }

    private void prune() {
        if (live.snapshot().getValue().isPresent()) {
            items.get().stream()
                    .filter(item -> current(item).map(this::wasPaid).orElse(true))
                    .forEach(item -> remove(item.campaign()));
        }
    }

    private boolean wasPaid(Campaign campaign) {
        Campaign before = reviewed.get(campaign.id());
        return before != null
                && before.viewer().equals(campaign.viewer())
                && campaign.mine().exceeds(before.mine());
    }
}
