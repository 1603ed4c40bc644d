package groundswell.app.ui.campaigns.detail;

import groundswell.app.funding.Campaign;
import groundswell.app.index.Activity;
import groundswell.app.index.BackerExport;
import groundswell.app.index.Backing;
import groundswell.app.index.History;
import groundswell.app.index.Index;
import groundswell.app.index.Remarks;
import groundswell.app.tiers.Tier;
import groundswell.app.ui.model.Dialogs;
import groundswell.app.ui.model.FilePicker;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Loader;
import groundswell.app.ui.model.Paged;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Timeline;
import groundswell.app.words.Notes;
import groundswell.app.words.Words;
import groundswell.contracts.CrowdFundOptions;
import groundswell.contracts.Phase;
import groundswell.wallet.Address;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** A campaign's activity, backers and funding curve, kept up with its trail. */
final class HistoryViewModel {
    private static final int FIRST_BACKERS = 6;

    /** Only {@code note} is the backer's own text. It and {@code tier} may be empty. */
    record Backer(Address account, String name, List<String> badges, String pledge, String tier, String note) {}

    record Curve(Campaign campaign, List<History.Total> totals, Instant until, boolean open) {}

    private final Index index;
    private final Scope scope;
    private final Live live;
    private final ObservableValue<Campaign> campaign;
    private final ObjectProperty<Integer> depth = new SimpleObjectProperty<>(Paged.needed(FIRST_BACKERS));
    private final ObservableValue<HistoryExcerpt> excerpt;
    private final ObservableValue<String> status;

    /** Fetching waits for {@code pageBuilt}. */
    HistoryViewModel(
            Live live, Index index, Scope scope, ObservableValue<Campaign> campaign, CompletableFuture<?> pageBuilt) {
        this.index = index;
        this.scope = scope;
        this.live = live;
        this.campaign = campaign;
        Loader<HistoryExcerpt> loader;
        ObservableValue<String> progress;
        if (campaign.getValue().fund().isClassic()) {
            ClassicScan scan = new ClassicScan(live, index, scope, campaign);
            loader = scan.loader();
            progress = scan.progress(scope);
            this.excerpt = loader.value().map(loaded -> loaded.orElse(HistoryExcerpt.NONE));
        } else {
            HistorySync sync = new HistorySync(live, index, scope, campaign, depth, pageBuilt);
            loader = sync.loader();
            progress = sync.progress(scope);
            this.excerpt = sync.excerpt(scope);
        }
        this.status = scope.firstOf(List.of(progress, Timeline.status(scope, loader, HistoryExcerpt::isWhole)));
    }

    ObservableValue<HistoryExcerpt> excerpt() {
        return excerpt;
    }

    /** Keeps the excerpt deep enough for a list that is made from it. */
    <T> Paged<T> supply(Paged<T> list) {
        ObservableValue<Integer> needed = list.needed();
        scope.watch(() -> depth.set(Math.max(depth.get(), needed.getValue())), needed);
        return list;
    }

    /** Why the history is not all there; empty once it is. */
    ObservableValue<String> status() {
        return status;
    }

    /** For a classic contract, which keeps no count. */
    ObservableValue<String> countedBackers() {
        return excerpt.map(read -> read.backing()
                .map(backing -> Words.text("standing.backers", backing.backers()))
                .orElseGet(() -> Words.text("standing.uncounted")));
    }

    /** Gives the title for a tier's number. */
    ObservableValue<LongFunction<String>> tierTitles() {
        return campaign.map(
                shown -> number -> shown.tier((int) number).map(Tier::title).orElse(""));
    }

    /** Empty unless the last events show that the deadline is that of an early close. State alone cannot tell. */
    ObservableValue<String> closingNotice() {
        return scope.derive(
                () -> {
                    Campaign shown = campaign.getValue();
                    boolean isClosing = shown.phase(live.now().getValue()) == Phase.OPEN
                            && excerpt.getValue().events().stream()
                                    .anyMatch(event -> event.kind() == Activity.Kind.CLOSE_NOTICE
                                            && event.time()
                                                    .plus(CrowdFundOptions.NOTICE)
                                                    .equals(shown.end()));
                    return isClosing ? Words.text("page.closing", shown.end()) : "";
                },
                excerpt,
                campaign,
                live.now());
    }

    Paged<Backer> backers() {
        return supply(new Paged<>(
                scope,
                FIRST_BACKERS,
                () -> IntStream.range(0, top().size())
                        .mapToObj(place -> describe(
                                top().get(place), excerpt.getValue().remarks().get(place))),
                excerpt,
                live.nameChanges(),
                live.account()));
    }

    /** By the contract's count where there is one, so that an export can be tried while the history is partial. */
    ObservableValue<Boolean> hasBackers() {
        return scope.derive(
                () -> !top().isEmpty() || campaign.getValue().backers().orElse(0) > 0, excerpt, campaign);
    }

    void export(FilePicker files, Dialogs dialogs) {
        if (!status.getValue().isEmpty()) {
            dialogs.report(Words.refusal("HistoryIncomplete"));
            return;
        }
        Campaign shown = campaign.getValue();
        String name = Words.text("backers.file", Long.toString(shown.number()));
        files.save(Words.text("backers.export"), name)
                .ifPresent(file -> live.background()
                        .fetch(
                                () -> BackerExport.save(file, shown, sink -> index.eachBacker(shown, sink)),
                                saved -> dialogs.announce(Words.text("backers.saved", saved, file.getFileName())),
                                dialogs::report));
    }

    private List<History.Backer> top() {
        return excerpt.getValue().backing().map(Backing::top).orElse(List.of());
    }

    private Backer describe(History.Backer row, Remarks remarks) {
        List<String> badges = new ArrayList<>();
        if (row.account().equals(campaign.getValue().creator())) {
            badges.add(Words.text("page.creator"));
        }
        remarks.leftWith().ifPresent(amount -> badges.add(Words.text("backers.left", amount)));
        if (remarks.refunded()) {
            badges.add(Words.text("backers.refunded"));
        }
        return new Backer(
                row.account(),
                live.nameOf(row.account()),
                List.copyOf(badges),
                Words.amounts().exact(row.pledge()),
                campaign.getValue()
                        .tier(remarks.tier())
                        .map(tier -> Words.text("page.heldTier", tier.title()))
                        .orElse(""),
                Notes.sentence(remarks.name(), remarks.message()));
    }

    ObservableValue<Curve> curve() {
        ObservableValue<List<History.Total>> totals = scope.derive(
                () -> excerpt.getValue().backing().map(Backing::curve).orElse(List.of()), excerpt);
        return scope.derive(
                () -> {
                    Instant minute = live.now()
                            .getValue()
                            .truncatedTo(ChronoUnit.MINUTES)
                            .plus(1, ChronoUnit.MINUTES);
                    Campaign shown = campaign.getValue();
                    return new Curve(
                            shown,
                            totals.getValue(),
                            Collections.min(List.of(minute, shown.end())),
                            shown.phase(live.now().getValue()) == Phase.OPEN);
                },
                totals,
                campaign,
                live.now());
    }
}
