package groundswell.app.ui.model;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Round;
import groundswell.app.index.Board;
import groundswell.app.index.Feed;
import groundswell.app.index.Feed.Snapshot;
import groundswell.app.session.Account;
import groundswell.app.session.IdleLock;
import groundswell.app.session.Session;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.Failure;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Endpoint;
import groundswell.wallet.node.Node;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The chain as the window knows it now. Its values change on the JavaFX thread only. */
public final class Live implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Live.class.getName());

    /** A transaction that is sent and not yet confirmed. */
    public record Pending(Object subject, String title) {}

    /** The accounts there are, and the one that the feed reads for. */
    private record Viewpoint(List<Account> all, Optional<Account> chosen) {
        Address viewer() {
            return chosen.map(Account::address).orElse(Address.ZERO);
        }
    }

    private final Session session;
    private final Background background;
    private final Feed feed;
    /** Tests hand it readings with no chain. */
    final Feed.Listener listener = new Listener();

    private final Optional<Node> devnetSocket;

    // Made once, so that the names of two moments can be equal.
    private final Function<Address, Optional<String>> requestName;
    private final Function<Address, Optional<String>> knownName;

    private final ObjectProperty<Optional<Snapshot>> snapshot = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Instant> now = new SimpleObjectProperty<>(Instant.EPOCH);
    private final ObjectProperty<Optional<String>> trouble = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<List<Account>> accounts = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<Optional<Account>> account = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<List<Pending>> pending = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<Set<Address>> unlocked = new SimpleObjectProperty<>(Set.of());
    private final IntegerProperty absences = new SimpleIntegerProperty();
    private final IntegerProperty nameChanges = new SimpleIntegerProperty();
    private final IdleLock idleLock = new IdleLock(InstantSource.system(), this::lockForAbsence);

    private Catalogue catalogue = Catalogue.EMPTY;
    private volatile Viewpoint viewpoint = new Viewpoint(List.of(), Optional.empty());

    public Live(Session session, Background background) {
        this.session = session;
        this.background = background;
        this.feed = new Feed(session.chain(), session.index(), session.contracts()::all, listener);
        this.devnetSocket = session.devnet()
                .map(devnet -> new Node(Endpoint.parse(devnet.url().replace("http:", "ws:"))));
        this.requestName = session.names()::request;
        this.knownName = session.names()::known;
        session.names().onChange(() -> background.publish(() -> nameChanges.set(nameChanges.get() + 1)));
        session.accounts()
                .onLockChange(() ->
                        background.publish(() -> unlocked.set(session.accounts().unlocked())));
    }

    /** Blocks, so it is called in the background. Only the devnet is waited for: any other node may be down. */
    public void start(Optional<Address> wanted) {
        switchTo(wanted.or(() -> session.accounts().usual().map(Account::address)), isOnDevnet());
        feed.start(Duration.ofMillis(isOnDevnet() ? 250 : 1_000));
        devnetSocket.ifPresent(feed::pollAfterBlocksOf);
    }

    /** Empty until the chain has been read for the present account. */
    public ObservableValue<Optional<Snapshot>> snapshot() {
        return snapshot;
    }

    /** The chain's clock, which drives every status and countdown. */
    public ObservableValue<Instant> now() {
        return now;
    }

    /** Why what is shown may be out of date. */
    public ObservableValue<Optional<String>> trouble() {
        return trouble;
    }

    public ObservableValue<List<Account>> accounts() {
        return accounts;
    }

    public ObservableValue<Optional<Account>> account() {
        return account;
    }

    public ObservableValue<Set<Address>> unlocked() {
        return unlocked;
    }

    /** Used on the JavaFX thread only. */
    public IdleLock idleLock() {
        return idleLock;
    }

    /** Goes up each time that the person has been away for long enough to lock the wallet. */
    public ObservableValue<Number> absences() {
        return absences;
    }

    public ObservableValue<List<Pending>> pending() {
        return pending;
    }

    /** The transactions about a subject that are not confirmed yet, in words; empty if there are none. */
    public ObservableValue<String> pendingFor(Object subject, Scope scope) {
        return scope.derive(
                () -> pending.get().stream()
                        .filter(sent -> sent.subject().equals(subject))
                        .map(sent -> Words.text("page.pending", sent.title()))
                        .collect(Collectors.joining("\n")),
                pending);
    }

    /** Says that there is no account to sign with; empty while there is one. */
    public ObservableValue<String> accountObstacle(Scope scope) {
        return scope.derive(
                () -> account.get()
                        .map(present -> present.isWatchOnly() ? Words.text("error.WatchOnly", present.name()) : "")
                        .orElseGet(() -> Words.text("missing.account")),
                account);
    }

    public List<Campaign> campaigns() {
        return snapshot.get().map(found -> found.board().campaigns()).orElse(List.of());
    }

    /** The same campaigns. It is another object only if one of them has changed. */
    public Catalogue catalogue() {
        return snapshot.get().isPresent() ? catalogue : Catalogue.EMPTY;
    }

    public List<Round> rounds() {
        return snapshot.get().map(found -> found.board().rounds()).orElse(List.of());
    }

    public List<Fund> funds(Fund.Kind kind) {
        return funds().stream().filter(fund -> fund.holds(kind)).toList();
    }

    public List<Fund> funds() {
        return snapshot.get().map(Snapshot::funds).orElse(List.of());
    }

    /** See {@link Funds#isUnproven}. It was worked out in the background for every listed contract, and is remembered. */
    public boolean isUnproven(Fund fund) {
        return session.chain().funds().isUnproven(fund);
    }

    public List<Amount> balances() {
        return snapshot.get().map(Snapshot::balances).orElse(List.of());
    }

    public Optional<Amount> balance(Asset asset) {
        return balances().stream().filter(held -> held.asset().equals(asset)).findFirst();
    }

    /** Changes when the chain was reorganised or replaced. */
    public long epoch() {
        return snapshot.get().map(found -> found.board().epoch()).orElse(0L);
    }

    /** Each address that it is asked for is looked up in the background, and {@link #nameChanges} tells of the result. */
    public Names names() {
        return new Names(account.get(), accounts.get(), session.accounts(), requestName);
    }

    /** For going through more addresses than are shown. */
    public Names knownNames() {
        return new Names(account.get(), accounts.get(), session.accounts(), knownName);
    }

    public ObservableValue<Number> nameChanges() {
        return nameChanges;
    }

    public String nameOf(Address address) {
        return names().of(address);
    }

    public void actAs(Address address, Consumer<Failure> failed) {
        background.run(
                () -> {
                    session.accounts().choose(address);
                    switchTo(Optional.of(address), true);
                },
                () -> {},
                failed);
    }

    /** Reads the accounts again, which a command may have changed too. If the present one is gone, another takes over. */
    public void reloadAccounts(Consumer<Failure> failed) {
        background.run(this::reload, () -> {}, failed);
    }

    /** Blocks until the window has been handed the chain's present state, so it is called in the background. */
    public void catchUp() {
        feed.refresh();
    }

    /** Does work that changes what is listed, and runs {@code done} once the window has the result. */
    public void change(Runnable work, Runnable done, Consumer<Failure> failed) {
        background.run(
                () -> {
                    work.run();
                    catchUp();
                },
                done,
                failed);
    }

    /** Where its readings are made, and so should be whatever is read beside them. */
    public Background background() {
        return background;
    }

    public void markPending(Pending transaction, boolean isPending) {
        List<Pending> changed = new ArrayList<>(pending.get());
        if (isPending) {
            changed.add(transaction);
        } else {
            changed.remove(transaction);
        }
        pending.set(List.copyOf(changed));
    }

    @Override
    public void close() {
        devnetSocket.ifPresent(Node::close);
        feed.close();
    }

    private boolean isOnDevnet() {
        return session.devnet().isPresent();
    }

    private void lockForAbsence() {
        session.accounts().lockAll();
        absences.set(absences.get() + 1);
    }

    private synchronized void reload() {
        List<Address> known =
                session.accounts().all().stream().map(Account::address).toList();
        session.accounts().unlocked().stream()
                .filter(address -> !known.contains(address))
                .forEach(session.accounts()::lock);
        switchTo(
                viewpoint
                        .chosen()
                        .map(Account::address)
                        .filter(known::contains)
                        .or(() -> session.accounts().usual().map(Account::address)),
                false);
    }

    private synchronized void switchTo(Optional<Address> address, boolean awaitChain) {
        Duration patience = session.accounts().wallet().lockAfter();
        background.publish(() -> idleLock.lockAfter(patience));
        List<Account> all = session.accounts().all();
        Optional<Account> chosen = all.stream()
                .filter(candidate -> address.equals(Optional.of(candidate.address())))
                .findFirst();
        if (address.isPresent() && chosen.isEmpty()) {
            throw Words.refusal("UnknownAccount", address.get());
        }
        viewpoint = new Viewpoint(all, chosen);
        feed.viewAs(viewpoint.viewer());
        if (awaitChain) {
            feed.refresh();
        }
        background.publish(() -> show(snapshot.get()));
    }

    /** The account and its figures change together. Without its own figures it gets none, never another's. */
    private void show(Optional<Snapshot> read) {
        Viewpoint present = viewpoint;
        snapshot.set(read.filter(found -> found.viewer().equals(present.viewer())));
        accounts.set(present.all());
        account.set(present.chosen());
    }

    private final class Listener implements Feed.Listener {
        private volatile Catalogue latest = Catalogue.EMPTY;

        @Override
        public void current(Snapshot read, Instant chainTime) {
            publish(read, chainTime, Optional.empty());
        }

        @Override
        public void cached(Snapshot read, Instant asOf) {
            // The devnet answers at once, and may have been reset since.
            if (!isOnDevnet()) {
                publish(read, asOf, Optional.of(Words.text("top.connecting")));
            }
        }

        private void publish(Snapshot read, Instant time, Optional<String> doubt) {
            read.funds().forEach(Live.this::isUnproven);
            Catalogue sorted = latest.updatedTo(read.board().campaigns());
            latest = sorted;
            Board board = read.board();
            Snapshot shared = new Snapshot(
                    read.funds(),
                    read.viewer(),
                    new Board(sorted.all(), board.rounds(), board.block(), board.epoch()),
                    read.balances());
            background.publish(() -> {
                if (read.viewer().equals(viewpoint.viewer())) {
                    now.set(time);
                    catalogue = sorted;
                    show(Optional.of(shared));
                    trouble.set(doubt);
                }
            });
        }

        @Override
        public void stale(Failure cause) {
            background.publish(() -> trouble.set(Optional.of(cause.getMessage())));
            try {
                session.recover();
            } catch (Failure failure) {
                LOG.log(Level.FINE, "Could not recover yet", failure);
            }
        }
    }
}
