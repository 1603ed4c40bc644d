package groundswell.app.ui.slips;

import groundswell.app.funding.Campaign;
import groundswell.app.slips.DeliveryList;
import groundswell.app.slips.ReceivedSlip;
import groundswell.app.ui.model.Dialogs;
import groundswell.app.ui.model.FilePicker;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Loader;
import groundswell.app.ui.model.Paged;
import groundswell.app.ui.model.Scope;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Who gets what, checked again whenever the campaign or the slips change. */
final class DeliveryListViewModel {
    enum Tab {
        ANSWERED,
        UNANSWERED,
        REFUSED
    }

    private record Subject(Campaign campaign, List<ReceivedSlip> received) {}

    private record Checked(Subject subject, DeliveryList list) {}

    private static final int FIRST_REFUSED = 20;

    final ObjectProperty<Tab> tab = new SimpleObjectProperty<>(Tab.ANSWERED);

    private final Live live;
    private final FilePicker files;
    private final Dialogs dialogs;
    private final BiFunction<Campaign, List<ReceivedSlip>, DeliveryList> checker;
    private final ObservableValue<Subject> subject;
    private final Loader<Checked> loader;
    private final ObservableValue<DeliveryList> list;
    private final ObservableValue<Boolean> checking;
    private final Paged<DeliveryList.Refused> refused;

    DeliveryListViewModel(
            Live live,
            FilePicker files,
            Dialogs dialogs,
            BiFunction<Campaign, List<ReceivedSlip>, DeliveryList> checker,
            Scope scope,
            ObservableValue<Campaign> campaign,
            ObservableValue<List<ReceivedSlip>> received) {
        this.live = live;
        this.files = files;
        this.dialogs = dialogs;
        this.checker = checker;
        this.subject = scope.derive(() -> new Subject(campaign.getValue(), received.getValue()), campaign, received);
        this.loader = new Loader<>(live, scope, subject, asked -> new Checked(asked, check(asked)));
        this.list = scope.derive(
                () -> loader.value()
                        .getValue()
                        .map(Checked::list)
                        .orElse(new DeliveryList(List.of(), List.of(), false)),
                loader.value());
        this.checking = scope.derive(
                () -> loader.problem().getValue().isEmpty()
                        && !loader.value().getValue().map(Checked::subject).equals(Optional.of(subject.getValue())),
                loader.value(),
                loader.problem(),
                subject);
        this.refused = new Paged<>(scope, FIRST_REFUSED, () -> list.getValue().refused().stream(), list);
    }

    ObservableValue<Boolean> loaded() {
        return loader.value().map(Optional::isPresent);
    }

    ObservableValue<Boolean> checking() {
        return checking;
    }

    ObservableValue<String> problem() {
        return loader.problem();
    }

    ObservableValue<String> summary() {
        return list.map(found -> found.summary() + (found.provisional() ? " " + Words.text("slips.provisional") : ""));
    }

    ObservableValue<String> title(Tab of) {
        return list.map(found -> of == Tab.REFUSED
                ? Words.text(
                        "slips.section",
                        Words.text("slips.refused"),
                        found.refused().size())
                : Words.text(
                        "slips.section",
                        Words.text("slips.status", status(of)),
                        found.with(status(of)).size()));
    }

    ObservableValue<List<DeliveryList.Row>> rows(Tab of) {
        return list.map(found -> found.with(status(of)));
    }

    Paged<DeliveryList.Refused> refused() {
        return refused;
    }

    String nameOf(Address backer) {
        return live.nameOf(backer);
    }

    /** From a check of its own, so that the file is never behind the chain or the slips. */
    void export() {
        Subject asked = subject.getValue();
        files.save(
                        Words.text("slips.export"),
                        Words.text("slips.file", Long.toString(asked.campaign().number())))
                .ifPresent(file -> live.background()
                        .fetch(
                                () -> {
                                    DeliveryList fresh = check(asked);
                                    fresh.save(file);
                                    return fresh.rows().size();
                                },
                                saved -> dialogs.announce(Words.text("backers.saved", saved, file.getFileName())),
                                dialogs::report));
    }

    private DeliveryList check(Subject asked) {
        return checker.apply(asked.campaign(), asked.received());
    }

    private static DeliveryList.Status status(Tab tab) {
        return tab == Tab.ANSWERED ? DeliveryList.Status.ANSWERED : DeliveryList.Status.UNANSWERED;
    }
}
