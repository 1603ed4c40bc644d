package groundswell.app.ui.share;

import groundswell.app.session.Networks;
import groundswell.app.session.Session;
import groundswell.app.session.ShareLink;
import groundswell.app.session.Target;
import groundswell.app.ui.model.Dialogs;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Scope;
import groundswell.app.words.Words;
import groundswell.wallet.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;

/** Follows a link. No network is switched to, and no contract is read, until the person has said so. */
final class LinkViewModel {
    /** Asks what must be asked before a link can be followed, and then shows its page. */
    interface Listener {
        /** With no {@code networks}, the link's chain is unknown. */
        void askWhichNetwork(ShareLink link, List<Target> networks);

        void askToConnect(ShareLink link);

        void show(ShareLink link);
    }

    private final Session session;
    private final Live live;
    private final Dialogs dialogs;
    private final Scope scope;
    private final Listener listener;
    private Optional<ShareLink> waiting = Optional.empty();

    LinkViewModel(Session session, Live live, Dialogs dialogs, Scope scope, Listener listener) {
        this.session = session;
        this.live = live;
        this.dialogs = dialogs;
        this.scope = scope;
        this.listener = listener;
        scope.watch(
                () -> live.background().publish(this::resume), live.snapshot().map(Optional::isPresent));
    }

    void open(String pasted) {
        try {
            open(ShareLink.parse(pasted));
        } catch (Refusal broken) {
            dialogs.report(broken);
        }
    }

    void open(ShareLink link) {
        if (link.isOn(session)) {
            waiting = Optional.of(link);
            resume();
            if (waiting.isPresent()) {
                dialogs.announce(Words.text("link.waiting"));
            }
            return;
        }
        waiting = Optional.empty();
        live.background()
                .fetch(
                        () -> Stream.<Target>concat(Stream.of(new Target.Embedded()), networks().all().stream())
                                .filter(link::isOn)
                                .toList(),
                        found -> {
                            if (scope.isOpen()) {
                                listener.askWhichNetwork(link, found);
                            }
                        },
                        dialogs::report);
    }

    /** Why the network cannot be left now; empty if it can. */
    ObservableValue<String> obstacleToSwitching(Scope sheet) {
        ObservableValue<List<Live.Pending>> pending = live.pending();
        return sheet.derive(() -> pending.getValue().isEmpty() ? "" : Words.text("networks.pending"), pending);
    }

    void remember(Target target, Runnable done) {
        live.background().run(() -> networks().remember(target), done, dialogs::report);
    }

    void connect(ShareLink link) {
        live.change(() -> session.contracts().follow(link), () -> listener.show(link), dialogs::report);
    }

    /** Which contracts are known can be told only from a reading. */
    private void resume() {
        if (waiting.isEmpty() || !scope.isOpen() || live.snapshot().getValue().isEmpty()) {
            return;
        }
        ShareLink link = waiting.get();
        waiting = Optional.empty();
        if (live.funds().stream().anyMatch(fund -> fund.address().equals(link.contract()))) {
            listener.show(link);
        } else {
            listener.askToConnect(link);
        }
    }

    private Networks networks() {
        return new Networks(session.folder());
    }
}
