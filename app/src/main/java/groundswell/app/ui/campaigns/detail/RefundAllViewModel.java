package groundswell.app.ui.campaigns.detail;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.OptionAction;
import groundswell.app.funding.Proposal;
import groundswell.app.index.Activity;
import groundswell.app.index.History;
import groundswell.app.stages.Schedule;
import groundswell.app.ui.model.Dialogs;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Loader;
import groundswell.app.ui.model.Offer;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Timeline;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The one button that sends every backer their refund. Only the history tells who they are, and what has gone back. */
final class RefundAllViewModel {
    private static final int MOST_NAMED = 5;

    /** What takes the node or the index. Each method blocks. */
    interface Refunds {
        History history(Campaign campaign);

        List<Proposal> propose(Campaign campaign, List<Address> backers);

        /** Those of the backers whom the contract owes a refund now. */
        List<Address> stillDue(Campaign campaign, List<Address> backers);
    }

    private record Reading(boolean isWhole, List<Address> backers, Amount sent) {}

    final ObservableValue<Offer> offer;

    /** What the button does; empty while it cannot be pressed. */
    final ObservableValue<String> remark;

    /** Who got nothing when it was last pressed; empty if everybody was paid. */
    final ObservableValue<String> unreached;

    private final Live live;
    private final Dialogs dialogs;
    private final Refunds refunds;
    private final ObservableValue<Campaign> campaign;
    private final ObservableValue<Optional<Reading>> reading;
    private final ObjectProperty<List<Address>> passedOver = new SimpleObjectProperty<>(List.of());

    RefundAllViewModel(Live live, Dialogs dialogs, Refunds refunds, Scope scope, ObservableValue<Campaign> campaign) {
        this.live = live;
        this.dialogs = dialogs;
        this.refunds = refunds;
        this.campaign = campaign;
        ObservableValue<Optional<Campaign>> refunding = scope.derive(
                () -> Optional.of(campaign.getValue())
                        .filter(shown ->
                                OptionAction.REFUND_ALL.isOpen(shown, live.now().getValue())),
                campaign,
                live.now());
        Loader<Optional<Reading>> loader =
                new Loader<>(live, scope, refunding, asked -> asked.map(this::read), Optional::isEmpty);
        reading = loader.value().map(loaded -> loaded.orElse(Optional.empty()));
        ObservableValue<String> obstacle = Timeline.status(
                scope, loader, loaded -> loaded.map(Reading::isWhole).orElse(true));
        ObservableValue<Amount> waiting = scope.derive(this::waiting, campaign, live.now(), reading);
        offer = scope.derive(
                () -> new Offer(
                        refunding.getValue().isPresent()
                                && live.account().getValue().isPresent()
                                && (reading.getValue().isPresent()
                                        || !loader.problem().getValue().isEmpty())
                                // Their own button does as much for somebody who is the last to wait.
                                && waiting.getValue()
                                        .exceeds(campaign.getValue()
                                                .refundable(live.now().getValue())),
                        Words.text("action", OptionAction.REFUND_ALL),
                        obstacle.getValue()),
                refunding,
                waiting,
                obstacle,
                reading,
                live.account());
        remark = scope.derive(
                () -> offer.getValue().shown() && offer.getValue().obstacle().isEmpty()
                        ? Words.text("refundAll.waiting", waiting.getValue())
                        : "",
                offer,
                waiting);
        unreached = scope.derive(
                () -> waiting.getValue().isZero() ? "" : name(passedOver.get()), passedOver, waiting, live.account());
    }

    void refundAll() {
        Campaign shown = campaign.getValue();
        reading.getValue()
                .filter(Reading::isWhole)
                .map(Reading::backers)
                .ifPresent(backers -> dialogs.reviewAll(
                        shown.id(),
                        () -> refunds.propose(shown, backers),
                        () -> live.background()
                                .fetch(() -> refunds.stillDue(shown, backers), passedOver::set, dialogs::report)));
    }

    /** What has become the backers' again, and has not been sent. */
    private Amount waiting() {
        Schedule schedule = campaign.getValue().schedule(live.now().getValue());
        Amount due = schedule.isRunning()
                ? schedule.total(Schedule.State.RETURNED)
                : campaign.getValue().pledged();
        return reading.getValue().map(read -> due.minusOrZero(read.sent())).orElse(due);
    }

    private Reading read(Campaign asked) {
        History history = refunds.history(asked);
        return new Reading(
                history.complete(),
                history.backers().stream().map(History.Backer::account).toList(),
                history.events().stream()
                        .filter(event -> event.kind() == Activity.Kind.REFUND)
                        .flatMap(event -> event.amount().stream())
                        .reduce(asked.fund().asset().zero(), Amount::plus));
    }

    private String name(List<Address> backers) {
        String names = backers.stream().limit(MOST_NAMED).map(live::nameOf).collect(Collectors.joining(", "));
        return backers.isEmpty()
                ? ""
                : Words.text("refundAll.unreached", names, Math.max(0, backers.size() - MOST_NAMED));
    }
}
