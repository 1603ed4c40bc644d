package groundswell.app.ui.news;

import groundswell.app.session.Account;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Scope;
import groundswell.app.words.Times;
import groundswell.wallet.Address;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The present account's recent notices. Each account keeps its own while the window is on this network. */
final class NewsViewModel {
    private static final int KEPT = 50;

    /** The newest first. */
    private record Inbox(List<Notification> notices, int unread) {
        static final Inbox EMPTY = new Inbox(List.of(), 0);
    }

    private final Live live;
    private final Map<Optional<Address>, Inbox> inboxes = new HashMap<>();
    private final ObjectProperty<Inbox> inbox = new SimpleObjectProperty<>(Inbox.EMPTY);

    NewsViewModel(Live live, Scope scope) {
        this.live = live;
        scope.watch(() -> inbox.set(inboxes.getOrDefault(owner(), Inbox.EMPTY)), live.account());
    }

    ObservableValue<List<Notification>> notices() {
        return inbox.map(Inbox::notices);
    }

    ObservableValue<Integer> unread() {
        return inbox.map(Inbox::unread);
    }

    String age(Notification notice) {
        return Times.ago(notice.time(), live.now().getValue());
    }

    void add(Notification notice) {
        List<Notification> all = Stream.concat(Stream.of(notice), inbox.get().notices().stream())
                .limit(KEPT)
                .toList();
        keep(new Inbox(all, Math.min(KEPT, inbox.get().unread() + 1)));
    }

    void markRead() {
        keep(new Inbox(inbox.get().notices(), 0));
    }

    private void keep(Inbox changed) {
        inboxes.put(owner(), changed);
        inbox.set(changed);
    }

    private Optional<Address> owner() {
        return live.account().getValue().map(Account::address);
    }
}
