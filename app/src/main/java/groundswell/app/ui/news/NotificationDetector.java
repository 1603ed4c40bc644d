package groundswell.app.ui.news;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.CampaignId;
import groundswell.app.funding.Milestone;
import groundswell.app.index.Feed;
import groundswell.app.index.Index;
import groundswell.app.index.Progress;
import groundswell.app.ui.model.Catalogue;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.ui.model.Tone;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Compares each reading of the chain with the one before. The first reading for an account, or of a campaign, is only
 * something to compare with, so nothing that happened earlier is told.
 */
final class NotificationDetector {
    private static final Duration RETRY = Duration.ofMinutes(1);
    private static final int MOST_UPDATES = 50;

    /** {@code mark} tells apart those that can happen again: a deadline, or an update's transaction. */
    private record Told(Address viewer, CampaignId campaign, long launched, Object what, Object mark) {}

    /** What is known since the account, or the chain's past, last changed. */
    private static final class Watch {
        final Address viewer;
        final long epoch;
        final Map<CampaignId, Long> updatesReadTo = new HashMap<>();
        final Map<CampaignId, Instant> busyUntil = new HashMap<>();
        Catalogue last = Catalogue.EMPTY;
        Instant time = Instant.EPOCH;

        Watch(Address viewer, long epoch) {
            this.viewer = viewer;
            this.epoch = epoch;
        }
    }

    private final Services services;
    private final Scope scope;
    private final Live live;
    private final Consumer<Notification> listener;
    private final Set<Told> told = new HashSet<>();
    private Watch watch = new Watch(Address.ZERO, -1);

    NotificationDetector(Services services, Scope scope, Consumer<Notification> listener) {
        this.services = services;
        this.scope = scope;
        this.live = services.live();
        this.listener = listener;
    }

    void start() {
        // The clock, the figures and the word that they are stale change one after another; this waits for all three.
        scope.watch(() -> services.background().publish(this::look), live.snapshot(), live.now(), live.trouble());
        scope.watch(() -> watch = new Watch(Address.ZERO, -1), live.account());
    }

    private void look() {
        Optional<Address> viewer = live.snapshot().getValue().map(Feed.Snapshot::viewer);
        if (!scope.isOpen()
                || live.trouble().getValue().isPresent()
                || viewer.isEmpty()
                || viewer.get().equals(Address.ZERO)) {
            return;
        }
        if (!watch.viewer.equals(viewer.get()) || watch.epoch != live.epoch()) {
            watch = new Watch(viewer.get(), live.epoch());
        }
        Instant now = live.now().getValue();
        Catalogue before = watch.last;
        watch.last = live.catalogue();
        Set<CampaignId> reading = new HashSet<>();
        for (Campaign campaign : watch.last.relevant()) {
            before.find(campaign.id())
                    .filter(known -> Milestone.concernsViewer(campaign))
                    .ifPresent(earlier -> {
                        compare(earlier, campaign, now);
                        if (!campaign.isViewersOwn()
                                && !campaign.fund().isClassic()
                                && !services.hidden().covers(campaign)) {
                            reading.add(campaign.id());
                            watch.updatesReadTo.putIfAbsent(
                                    campaign.id(), earlier.state().lastBlock());
                            readUpdates(campaign, now);
                        }
                    });
        }
        watch.updatesReadTo.keySet().retainAll(reading);
        watch.time = now;
    }

    private void compare(Campaign earlier, Campaign campaign, Instant now) {
        for (Milestone milestone : Milestone.values()) {
            if (milestone.wasPassed(earlier, watch.time, campaign, now)
                    && (milestone.isAboutMoneyDue() || !services.hidden().covers(campaign))) {
                Tone tone = switch (milestone) {
                    case GOAL_REACHED, CLAIM_READY -> Tone.SUCCESS;
                    case DEADLINE_NEAR, REFUND_READY -> Tone.WARNING;
                    case EXTENDED -> Tone.ACCENT;
                };
                Object mark = milestone == Milestone.GOAL_REACHED ? "" : campaign.end();
                tell(campaign, milestone, mark, milestone.describe(campaign, now), tone);
            }
        }
    }

    /** An update leaves no trace in the figures but a new last block, so the history is asked. */
    private void readUpdates(Campaign campaign, Instant now) {
        Watch asking = watch;
        CampaignId id = campaign.id();
        long lastBlock = campaign.state().lastBlock();
        long readTo = asking.updatesReadTo.getOrDefault(id, lastBlock);
        if (readTo >= lastBlock || now.isBefore(asking.busyUntil.getOrDefault(id, now))) {
            return;
        }
        asking.busyUntil.put(id, Instant.MAX);
        services.background()
                .fetch(
                        () -> {
                            Index index = services.session().index();
                            index.sync(campaign, Progress.UNWATCHED);
                            return index.updates(campaign, MOST_UPDATES);
                        },
                        updates -> {
                            asking.busyUntil.remove(id);
                            asking.updatesReadTo.put(id, lastBlock);
                            if (asking.equals(watch) && scope.isOpen()) {
                                updates.stream()
                                        .filter(event -> event.block() > readTo)
                                        .forEach(event -> tell(
                                                campaign,
                                                event.type(),
                                                event.tx(),
                                                Words.text("news.update"),
                                                Tone.ACCENT));
                                services.background().publish(this::look);
                            }
                        },
                        failure ->
                                asking.busyUntil.put(id, live.now().getValue().plus(RETRY)));
    }

    private void tell(Campaign campaign, Object what, Object mark, String text, Tone tone) {
        if (told.add(new Told(campaign.viewer(), campaign.id(), campaign.state().launchedAt(), what, mark))) {
            listener.accept(new Notification(
                    campaign.id(), campaign.title(), text, tone, live.now().getValue()));
        }
    }
}
