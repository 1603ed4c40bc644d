package groundswell.app.ui.campaign;

import groundswell.app.funding.Campaign;
import groundswell.app.index.History;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Loader;
import groundswell.app.ui.model.Paged;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.ui.model.Timeline;
import groundswell.app.words.Times;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** A campaign's activity, backers, updates and funding curve, kept up with its trail. */
final class HistoryViewModel {
    private static final int FIRST_BACKERS = 6;
    private static final int CURVE_POINTS = 200;

    record Backer(Address account, String name, String pledge) {}

    record Update(String when, String text) {}

    record Curve(Campaign campaign, List<History.Total> totals, Instant until) {}

    private final Scope scope;
    private final Live live;
    private final ObservableValue<Campaign> campaign;
    private final Timeline timeline;
    private final ObservableValue<String> status;

    HistoryViewModel(Services services, Scope scope, ObservableValue<Campaign> campaign) {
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
                scope,
                FIRST_BACKERS,
                () -> whole().backers().stream()
                        .map(backer -> new Backer(
                                backer.account(),
                                live.nameOf(backer.account()),
                                Words.amounts().exact(backer.pledge()))),
                timeline.history(),
                live.account());
    }

    /** The newest first. */
    ObservableValue<List<Update>> updates() {
        return timeline.history().map(history -> {
            List<Update> updates = new ArrayList<>();
            history.events().stream()
                    .filter(event -> event.type().equals("Update"))
                    .forEach(event -> updates.add(0, new Update(Times.day(event.time()), event.text())));
            return updates;
        });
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
                    return new Curve(shown, totals.getValue(), Collections.min(List.of(minute, shown.end())));
                },
                totals,
                campaign,
                live.now());
    }

    /** A partial history would give wrong sums, so it gives no backers and no curve. */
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
