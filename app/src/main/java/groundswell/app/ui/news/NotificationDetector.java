package groundswell.app.ui.news;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.CampaignId;
import groundswell.app.funding.Milestone;
import groundswell.app.funding.OptionMilestone;
import groundswell.app.index.Board;
import groundswell.app.index.Feed;
import groundswell.app.index.Index;
import groundswell.app.index.Progress;
import groundswell.app.index.SeenCampaigns;
import groundswell.app.ui.model.Catalogue;
import groundswell.app.ui.model.Hidden;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Tone;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Compares each reading of the chain with the one before. The first is compared with what the account last saw, which the
 * index keeps, so that what happened while the window was closed is told too. Of a campaign that the account has never
 * seen, only a stage that is about to open is told.
 */
final class NotificationDetector {
    private static final Duration RETRY = Duration.ofMinutes(1);

    /** {@code occasion} tells apart those that can happen again: a deadline, or an update's transaction. */
    private record Key(Address viewer, CampaignId campaign, long launched, Object what, Object occasion) {}

    /** What is known since the account, or the chain's past, last changed. */
    private static final class Baseline {
        final Address viewer;
        final long epoch;
        final Map<CampaignId, Long> updatesReadTo = new HashMap<>();
        final Map<CampaignId, Instant> busyUntil = new HashMap<>();
        Function<CampaignId, Optional<Campaign>> last = id -> Optional.empty();
        Instant time = Instant.EPOCH;
        boolean recalled;
        List<Campaign> kept = List.of();
        int toldWhenKept;
        boolean keeping;

        Baseline(Address viewer, long epoch) {
            this.viewer = viewer;
            this.epoch = epoch;
        }
    }

    private final Live live;
    private final Index index;
    private final Hidden hidden;
    private final Scope scope;
    private final Consumer<Notification> listener;
    private final Set<Key> told = new HashSet<>();
    private Baseline baseline = new Baseline(Address.ZERO, -1);

    NotificationDetector(Live live, Index index, Hidden hidden, Scope scope, Consumer<Notification> listener) {
        this.live = live;
        this.index = index;
        this.hidden = hidden;
        this.scope = scope;
        this.listener = listener;
    }

    void start() {
        // The clock, the figures and the word that they are stale change one after another; this waits for all three.
        scope.watch(() -> live.background().publish(this::detect), live.snapshot(), live.now(), live.trouble());
        scope.watch(() -> baseline = new Baseline(Address.ZERO, -1), live.account());
    }

    private void detect() {
        Optional<Address> viewer = live.snapshot().getValue().map(Feed.Snapshot::viewer);
        if (!scope.isOpen()
                || live.trouble().getValue().isPresent()
                || viewer.isEmpty()
                || viewer.get().equals(Address.ZERO)) {
            return;
        }
        if (!baseline.viewer.equals(viewer.get()) || baseline.epoch != live.epoch()) {
            baseline = new Baseline(viewer.get(), live.epoch());
            recall(baseline);
        }
        if (baseline.recalled) {
            compareWith(live.catalogue(), live.now().getValue());
            keep(baseline);
        }
    }

    private void recall(Baseline fresh) {
        Consumer<Optional<SeenCampaigns>> start = found -> {
            found.ifPresent(seen -> {
                Map<CampaignId, Campaign> byId =
                        seen.campaigns().stream().collect(Collectors.toMap(Campaign::id, campaign -> campaign));
                fresh.last = id -> Optional.ofNullable(byId.get(id));
                seen.updatesReadTo().forEach(mark -> fresh.updatesReadTo.put(mark.campaign(), mark.block()));
                fresh.time = Instant.ofEpochSecond(seen.epochSecond());
            });
            fresh.recalled = true;
            detect();
        };
        live.background().fetch(() -> index.seen(fresh.viewer), start, failure -> start.accept(Optional.empty()));
    }

    /** Time alone matters only once it has brought news. One write runs at a time, so that none overtakes a later one. */
    private void keep(Baseline known) {
        List<Campaign> relevant = live.catalogue().relevant();
        if (known.keeping || (relevant.equals(known.kept) && told.size() == known.toldWhenKept)) {
            return;
        }
        known.keeping = true;
        known.kept = relevant;
        known.toldWhenKept = told.size();
        Board board = live.snapshot().getValue().orElseThrow().board();
        SeenCampaigns seen = new SeenCampaigns(
                relevant.stream().filter(Milestone::concernsViewer).toList(),
                known.updatesReadTo.entrySet().stream()
                        .map(mark -> new SeenCampaigns.ReadTo(mark.getKey(), mark.getValue()))
                        .toList(),
                known.time.getEpochSecond());
        Runnable done = () -> {
            known.keeping = false;
            detect();
        };
        live.background().run(() -> index.keepSeen(known.viewer, board, seen), done, failure -> done.run());
    }

    private void compareWith(Catalogue catalogue, Instant now) {
        Function<CampaignId, Optional<Campaign>> before = baseline.last;
        baseline.last = catalogue::find;
        Set<CampaignId> reading = new HashSet<>();
        for (Campaign campaign : catalogue.relevant()) {
            compareOptions(before.apply(campaign.id()), campaign, now);
            before.apply(campaign.id())
                    .filter(known -> Milestone.concernsViewer(campaign))
                    .ifPresent(earlier -> {
                        compare(earlier, campaign, now);
                        if (!campaign.isViewersOwn() && !campaign.fund().isClassic() && !hidden.covers(campaign)) {
                            reading.add(campaign.id());
                            baseline.updatesReadTo.putIfAbsent(
                                    campaign.id(), earlier.state().lastBlock());
                            readUpdates(campaign, now);
                        }
                    });
        }
        baseline.updatesReadTo.keySet().retainAll(reading);
        baseline.time = now;
    }

    private void compare(Campaign earlier, Campaign campaign, Instant now) {
        for (Milestone milestone : Milestone.values()) {
            if (milestone.wasPassed(earlier, baseline.time, campaign, now)
                    && (milestone.isAboutMoneyDue() || !hidden.covers(campaign))) {
                Tone tone = switch (milestone) {
                    case GOAL_REACHED, CLAIM_READY -> Tone.SUCCESS;
                    case DEADLINE_NEAR, REFUND_READY -> Tone.WARNING;
                    case EXTENDED -> Tone.ACCENT;
                };
                tell(campaign, milestone, milestone.occasion(campaign, now), milestone.describe(campaign, now), tone);
            }
        }
    }

    private void compareOptions(Optional<Campaign> earlier, Campaign campaign, Instant now) {
        for (OptionMilestone milestone : OptionMilestone.values()) {
            // Hiding never applies to money, and these two are the last chances to get some back.
            boolean urgent = milestone == OptionMilestone.STAGE_NEAR || milestone == OptionMilestone.CLOSING_EARLY;
            milestone
                    .news(earlier, campaign, now)
                    .filter(text -> urgent || !hidden.covers(campaign))
                    .ifPresent(text -> tell(
                            campaign,
                            milestone,
                            milestone.occasion(campaign, now),
                            text,
                            urgent ? Tone.WARNING : Tone.ACCENT));
        }
    }

    /** An update leaves no trace in the figures but a new last block, so the history is asked. Only the newest is told. */
    private void readUpdates(Campaign campaign, Instant now) {
        Baseline asked = baseline;
        CampaignId id = campaign.id();
        long lastBlock = campaign.state().lastBlock();
        long readTo = asked.updatesReadTo.getOrDefault(id, lastBlock);
        if (readTo >= lastBlock || now.isBefore(asked.busyUntil.getOrDefault(id, now))) {
            return;
        }
        asked.busyUntil.put(id, Instant.MAX);
        live.background()
                .fetch(
                        () -> {
                            index.sync(campaign, Progress.UNWATCHED);
                            return index.updates(campaign, 1);
                        },
                        updates -> {
                            asked.busyUntil.remove(id);
                            asked.updatesReadTo.put(id, lastBlock);
                            if (asked.equals(baseline) && scope.isOpen()) {
                                updates.stream()
                                        .filter(event -> event.block() > readTo)
                                        .findFirst()
                                        .ifPresent(event -> tell(
                                                campaign,
                                                event.kind(),
                                                event.tx(),
                                                Words.text("news.update"),
                                                Tone.ACCENT));
                                live.background().publish(this::detect);
                            }
                        },
                        failure -> asked.busyUntil.put(id, live.now().getValue().plus(RETRY)));
    }

    private void tell(Campaign campaign, Object what, Object occasion, String text, Tone tone) {
        if (told.add(new Key(campaign.viewer(), campaign.id(), campaign.state().launchedAt(), what, occasion))) {
            listener.accept(new Notification(
                    campaign.id(), campaign.title(), text, tone, live.now().getValue()));
        }
    }
}
