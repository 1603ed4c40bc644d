package groundswell.app.ui.campaign;

import groundswell.app.funding.Campaign;
import groundswell.app.index.Activity;
import groundswell.app.index.History;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.words.Times;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** A campaign's activity, backers, updates and funding curve, kept up with its trail. */
final class HistoryViewModel {
    private static final int FIRST_ROWS = 6;
    private static final int MORE_ROWS = 30;
    private static final int CURVE_POINTS = 200;

    record Line(Optional<Address> account, String text, String quote, String when) {}

    record Backer(Address account, String name, String pledge) {}

    record Update(String when, String text) {}

    record Curve(Campaign campaign, List<History.Total> totals, Instant until) {}

    /** The first rows of a list, and whether there are more. */
    record Rows<T>(List<T> shown, boolean more) {
        static <T> Rows<T> of(List<T> all, int limit) {
            return new Rows<>(all.stream().limit(limit).toList(), all.size() > limit);
        }
    }

    private final Services services;
    private final Scope scope;
    private final Live live;
    private final ObservableValue<Campaign> campaign;
    private final ObjectProperty<History> history = new SimpleObjectProperty<>(new History(List.of(), false));
    private final StringProperty status = new SimpleStringProperty(Words.text("common.loading"));
    private final IntegerProperty activityRows = new SimpleIntegerProperty(FIRST_ROWS);
    private final IntegerProperty backerRows = new SimpleIntegerProperty(FIRST_ROWS);
    private boolean loading;
    private boolean outdated;

    HistoryViewModel(Services services, Scope scope, ObservableValue<Campaign> campaign) {
        this.services = services;
        this.scope = scope;
        this.live = services.live();
        this.campaign = campaign;
        scope.watch(this::load, campaign, live.trouble(), scope.derive(live::epoch, live.snapshot()));
    }

    /** Why the history is not all there; empty once it is. */
    ObservableValue<String> status() {
        return status;
    }

    ObservableValue<Rows<Line>> activity() {
        return scope.derive(this::lines, history, activityRows, live.now(), live.account());
    }

    /** A partial history would give wrong sums, so it gives no backers and no curve. */
    ObservableValue<Rows<Backer>> backers() {
        return scope.derive(
                () -> {
                    Rows<History.Backer> rows = Rows.of(whole().backers(), backerRows.get());
                    return new Rows<>(
                            rows.shown().stream()
                                    .map(backer -> new Backer(
                                            backer.account(),
                                            live.nameOf(backer.account()),
                                            Words.amounts().exact(backer.pledge())))
                                    .toList(),
                            rows.more());
                },
                history,
                backerRows,
                live.account());
    }

    ObservableValue<List<Update>> updates() {
        return scope.derive(
                () -> newestFirst().stream()
                        .filter(event -> event.type().equals("Update"))
                        .map(event -> new Update(Times.day(event.time()), event.text()))
                        .toList(),
                history);
    }

    ObservableValue<Curve> curve() {
        ObservableValue<List<History.Total>> totals = scope.derive(() -> thin(whole().totals()), history);
        return scope.derive(
                () -> {
                    Instant minute =
                            Instant.ofEpochSecond((live.now().getValue().getEpochSecond() / 60 + 1) * 60);
                    Campaign shown = campaign.getValue();
                    return new Curve(shown, totals.getValue(), Collections.min(List.of(minute, shown.end())));
                },
                totals,
                campaign,
                live.now());
    }

    void moreActivity() {
        activityRows.set(activityRows.get() + MORE_ROWS);
    }

    void moreBackers() {
        backerRows.set(backerRows.get() + MORE_ROWS);
    }

    /** One load at a time; changes that come meanwhile are covered by one more. */
    private void load() {
        outdated = loading;
        if (loading || !scope.isOpen()) {
            return;
        }
        loading = true;
        Campaign shown = campaign.getValue();
        services.background()
                .fetch(
                        () -> services.session().index().history(shown),
                        loaded -> {
                            history.set(loaded);
                            finish(loaded.complete() ? "" : Words.text("history.incomplete"));
                        },
                        failure -> finish(Words.text("history.failed", failure.getMessage())));
    }

    private void finish(String remark) {
        status.set(remark);
        loading = false;
        if (outdated) {
            load();
        }
    }

    private History whole() {
        return history.get().complete() ? history.get() : new History(List.of(), false);
    }

    private List<Activity> newestFirst() {
        List<Activity> events = new ArrayList<>(history.get().events());
        Collections.reverse(events);
        return events;
    }

    private Rows<Line> lines() {
        List<Activity> events = history.get().events();
        List<Line> lines = new ArrayList<>();
        String quote = "";
        for (int i = events.size() - 1; i >= 0 && lines.size() <= activityRows.get(); i--) {
            Activity event = events.get(i);
            // A note follows its pledge, and is shown with it.
            if (event.type().equals("Note")) {
                quote = Words.text(
                        event.name().isEmpty() ? "history.quote" : "history.signedQuote", event.text(), event.name());
            } else {
                boolean isPledge = event.type().equals("Pledge");
                lines.add(line(event, isPledge ? quote : ""));
                quote = isPledge ? "" : quote;
            }
        }
        return Rows.of(lines, activityRows.get());
    }

    private Line line(Activity event, String quote) {
        String text = Words.text(
                "activity." + event.type(),
                event.account().map(live::nameOf).orElse(""),
                event.amount().map(Words.amounts()::exact).orElse(""));
        return new Line(
                event.account(), text, quote, Times.ago(event.time(), live.now().getValue()));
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
