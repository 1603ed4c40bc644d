package groundswell.app.ui.campaign;

import groundswell.app.funding.Campaign;
import groundswell.app.index.BackerList;
import groundswell.app.index.History;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Loader;
import groundswell.app.ui.model.Paged;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.ui.model.Timeline;
import groundswell.app.words.Notes;
import groundswell.app.words.Words;
import groundswell.contracts.Phase;
import groundswell.wallet.Address;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** A campaign's activity, backers and funding curve, kept up with its trail. */
final class HistoryViewModel {
    private static final int FIRST_BACKERS = 6;
    private static final int CURVE_POINTS = 200;

    /** Only {@code note} is the backer's own text. */
    record Backer(Address account, String name, List<String> badges, String pledge, String note) {}

    record Curve(Campaign campaign, List<History.Total> totals, Instant until, boolean open) {}

    private final Services services;
    private final Scope scope;
    private final Live live;
    private final ObservableValue<Campaign> campaign;
    private final Timeline timeline;
    private final ObservableValue<List<BackerList.Row>> backers;
    private final ObservableValue<String> status;

    HistoryViewModel(Services services, Scope scope, ObservableValue<Campaign> campaign) {
        this.services = services;
        this.scope = scope;
        this.live = services.live();
        this.campaign = campaign;
        Optional<ClassicScan> scan = campaign.getValue().fund().isClassic()
                ? Optional.of(new ClassicScan(services, scope, campaign))
                : Optional.empty();
        Loader<History> loader = scan.map(ClassicScan::loader)
                .orElseGet(() -> new Loader<>(
                        services, scope, campaign, services.session().index()::history));
        this.timeline = new Timeline(services, scope, loader, new SimpleObjectProperty<>(noProject -> ""));
        this.status = scan.map(running -> scope.firstOf(List.of(running.progress(scope), timeline.status())))
                .orElse(timeline.status());
        this.backers = scope.derive(
                () -> timeline.history().getValue().complete()
                        ? BackerList.of(timeline.history().getValue()).rows()
                        : List.of(),
                timeline.history());
    }

    /** Why the history is not all there; empty once it is. */
    ObservableValue<String> status() {
        return status;
    }

    /** For a classic contract, which keeps no count. */
    ObservableValue<String> countedBackers() {
        return timeline.history()
                .map(history -> history.complete()
                        ? Words.text("standing.backers", history.backers().size())
                        : Words.text("standing.uncounted"));
    }

    Timeline timeline() {
        return timeline;
    }

    Paged<Backer> backers() {
        return new Paged<>(
                scope, FIRST_BACKERS, () -> backers.getValue().stream().map(this::describe), backers, live.account());
    }

    /** By the contract's count where there is one, so that an export can be tried while the history is partial. */
    ObservableValue<Boolean> hasBackers() {
        return scope.derive(
                () -> !backers.getValue().isEmpty()
                        || campaign.getValue().backers().orElse(0) > 0,
                backers,
                campaign);
    }

    void export() {
        if (!status.getValue().isEmpty()) {
            services.dialogs().report(Words.refusal("HistoryIncomplete"));
            return;
        }
        String name =
                Words.text("backers.file", Long.toString(campaign.getValue().number()));
        services.files().save(Words.text("backers.export"), name).ifPresent(file -> {
            BackerList list = new BackerList(backers.getValue());
            services.background()
                    .run(
                            () -> list.save(file),
                            () -> services.dialogs()
                                    .announce(Words.text(
                                            "backers.saved", list.rows().size(), file.getFileName())),
                            services.dialogs()::report);
        });
    }

    private Backer describe(BackerList.Row row) {
        List<String> badges = new ArrayList<>();
        if (row.account().equals(campaign.getValue().creator())) {
            badges.add(Words.text("page.creator"));
        }
        if (row.refunded()) {
            badges.add(Words.text("backers.refunded"));
        }
        return new Backer(
                row.account(),
                live.nameOf(row.account()),
                List.copyOf(badges),
                Words.amounts().exact(row.pledge()),
                Notes.sentence(row.name(), row.message()));
    }

    ObservableValue<Curve> curve() {
        ObservableValue<List<History.Total>> totals = scope.derive(() -> thin(whole().totals()), timeline.history());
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

    /** A partial history would give wrong sums, so it gives no curve. */
    private History whole() {
        History history = timeline.history().getValue();
        return history.complete() ? history : new History(List.of(), false);
    }

    private static List<History.Total> thin(List<History.Total> totals) {
        int stride = totals.size() / CURVE_POINTS + 1;
        List<History.Total> kept = new ArrayList<>();
        for (int i = (totals.size() - 1) % stride; i >= 0 && i < totals.size(); i += stride) {
            kept.add(totals.get(i));
        }
        return kept;
    }
}
