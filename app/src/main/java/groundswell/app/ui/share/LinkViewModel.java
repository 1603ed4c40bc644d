package groundswell.app.ui.share;

import groundswell.app.session.Networks;
import groundswell.app.session.ShareLink;
import groundswell.app.session.Target;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Place;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.words.Words;
import groundswell.wallet.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;

/** Follows a link. No network is switched to, and no contract is read, until the person has said so. */
final class LinkViewModel {
    /** What the person is asked before a link can be followed. */
    interface Questions {
        /** With no {@code networks}, the link's chain is unknown. */
        void whichNetwork(ShareLink link, List<Target> networks);

        void whetherToConnect(ShareLink link);
    }

    private final Services services;
    private final Scope scope;
    private final Questions questions;
    private Optional<ShareLink> waiting = Optional.empty();

    LinkViewModel(Services services, Scope scope, Questions questions) {
        this.services = services;
        this.scope = scope;
        this.questions = questions;
        scope.watch(
                () -> services.background().publish(this::resume),
                services.live().snapshot().map(Optional::isPresent));
    }

    void open(String pasted) {
        try {
            open(ShareLink.parse(pasted));
        } catch (Refusal broken) {
            services.dialogs().report(broken);
        }
    }

    void open(ShareLink link) {
        if (link.isOn(services.session())) {
            waiting = Optional.of(link);
            resume();
            if (waiting.isPresent()) {
                services.dialogs().announce(Words.text("link.waiting"));
            }
            return;
        }
        waiting = Optional.empty();
        services.background()
                .fetch(
                        () -> Stream.<Target>concat(Stream.of(new Target.Embedded()), networks().all().stream())
                                .filter(link::isOn)
                                .toList(),
                        found -> {
                            if (scope.isOpen()) {
                                questions.whichNetwork(link, found);
                            }
                        },
                        services.dialogs()::report);
    }

    /** Why the network cannot be left now; empty if it can. */
    ObservableValue<String> obstacleToSwitching(Scope sheet) {
        ObservableValue<List<Live.Pending>> pending = services.live().pending();
        return sheet.derive(() -> pending.getValue().isEmpty() ? "" : Words.text("networks.pending"), pending);
    }

    String presentNetwork() {
        return services.session().networkName();
    }

    void switchTo(Target target, ShareLink link) {
        services.background()
                .run(
                        () -> networks().remember(target),
                        () -> {
                            services.host().openAfterSwitch(link);
                            services.host().switchTo(target);
                        },
                        services.dialogs()::report);
    }

    void addNetwork(ShareLink link) {
        services.host().openAfterSwitch(link);
        services.place().set(Place.Section.SETTINGS);
    }

    void connect(ShareLink link) {
        services.background()
                .run(
                        () -> {
                            services.session().contracts().follow(link);
                            services.live().catchUp();
                        },
                        () -> go(link),
                        services.dialogs()::report);
    }

    /** Which contracts are known can be told only from a reading. */
    private void resume() {
        if (waiting.isEmpty()
                || !scope.isOpen()
                || services.live().snapshot().getValue().isEmpty()) {
            return;
        }
        ShareLink link = waiting.get();
        waiting = Optional.empty();
        if (services.live().funds().stream().anyMatch(fund -> fund.address().equals(link.contract()))) {
            go(link);
        } else {
            questions.whetherToConnect(link);
        }
    }

    private void go(ShareLink link) {
        services.place().set(Place.page(link.kind(), link.contract(), link.number()));
    }

    private Networks networks() {
        return new Networks(services.session().folder());
    }
}
