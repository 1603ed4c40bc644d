package groundswell.app.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Proposal;
import groundswell.app.funding.Samples;
import groundswell.app.index.Board;
import groundswell.app.index.Feed;
import groundswell.app.session.Account;
import groundswell.app.session.Network;
import groundswell.app.session.Session;
import groundswell.app.store.DataFolder;
import groundswell.wallet.Address;
import groundswell.wallet.Failure;
import groundswell.wallet.keys.Key;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Endpoint;
import groundswell.wallet.node.Receipt;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * What a view model stands on, with no window and no chain. The test says what the chain shows, background work waits
 * until {@link #settle}, and reviews are noted instead of shown. Closing it fails if anything called the node.
 */
public final class ViewModelFixture implements Background, Dialogs, AutoCloseable {
    public static final Fund FUND = Samples.fund("0.01");

    /** A review that was asked for. */
    public record Asked(Object subject, Runnable prepare, Consumer<Receipt> confirmed) {}

    public final List<Asked> reviews = new ArrayList<>();
    public final List<String> announced = new ArrayList<>();
    public final List<Failure> reported = new ArrayList<>();
    public final Scope scope = new Scope();
    public final Session session;
    public final Live live;

    private final Deque<Runnable> waiting = new ArrayDeque<>();
    private final ServerSocketChannel node;

    public ViewModelFixture(Path folder) throws IOException {
        node = ServerSocketChannel.open().bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
        node.configureBlocking(false);
        Endpoint endpoint = Endpoint.parse("http://localhost:" + node.socket().getLocalPort());
        session = Session.open(
                new DataFolder(folder),
                new Network("none", "None", 1234, List.of(endpoint), Optional.empty(), List.of(), List.of(), false));
        live = new Live(session, this);
    }

    /** Acts as a new account that has a key here, under the password "correct horse". */
    public Address signIn() {
        return use(session.accounts()
                .wallet()
                .add(Optional.empty(), keystores -> keystores.add(Key.generate(), "correct horse".toCharArray())));
    }

    /** Acts as an account without a key, which is quicker to make. */
    public Address watch(char digit) {
        return use(session.accounts().wallet().watch(Samples.address(digit), Optional.empty()));
    }

    /** Has the present account see these campaigns and hold that much. */
    public void show(Instant now, String usdc, Campaign... campaigns) {
        show(now, usdc, List.of(FUND), campaigns);
    }

    /** The same with these contracts connected. */
    public void show(Instant now, String usdc, List<Fund> funds, Campaign... campaigns) {
        live.listener.current(
                new Feed.Snapshot(
                        funds,
                        viewer(),
                        new Board(List.of(campaigns), List.of(), 1, 0),
                        List.of(Asset.ETH.of("1"), Samples.USDC.of(usdc))),
                now);
        settle();
    }

    /** In which the present account has pledged {@code mine}, and nobody else anything. */
    public Campaign campaign(long number, String mine) {
        return Samples.campaign(FUND, number, viewer(), Samples.USDC.of(mine), Samples.USDC.of(mine));
    }

    public void loseTheNode(Failure cause) {
        live.listener.stale(cause);
        settle();
    }

    /** Does the background work that waits, and all that follows from it. */
    public void settle() {
        while (!waiting.isEmpty()) {
            waiting.remove().run();
        }
    }

    @Override
    public <T> void fetch(Supplier<T> work, Consumer<T> done, Consumer<Failure> failed) {
        waiting.add(() -> {
            try {
                T result = work.get();
                publish(() -> done.accept(result));
            } catch (Failure failure) {
                publish(() -> failed.accept(failure));
            }
        });
    }

    @Override
    public void publish(Runnable onJavaFxThread) {
        waiting.add(onJavaFxThread);
    }

    @Override
    @SuppressWarnings("ReturnValueIgnored") // The tests note what is proposed.
    public void review(Object subject, Supplier<Proposal> proposal, Consumer<Receipt> confirmed) {
        reviews.add(new Asked(subject, proposal::get, confirmed));
    }

    @Override
    @SuppressWarnings("ReturnValueIgnored")
    public void reviewAll(Object subject, Supplier<List<Proposal>> proposals, Runnable confirmed) {
        reviews.add(new Asked(subject, proposals::get, receipt -> confirmed.run()));
    }

    @Override
    public void announce(String news) {
        announced.add(news);
    }

    @Override
    public void report(Failure failure) {
        reported.add(failure);
    }

    @Override
    public void close() throws IOException {
        scope.close();
        live.close();
        session.close();
        try (node) {
            assertThat(node.accept()).as("a call to the node").isNull();
        }
    }

    private Address viewer() {
        return live.account().getValue().map(Account::address).orElse(Address.ZERO);
    }

    /** The account before it goes, since choosing between two would wait for the chain. */
    private Address use(Account account) {
        live.account()
                .getValue()
                .ifPresent(before -> session.accounts().wallet().remove(before.address()));
        live.reloadAccounts(this::report);
        settle();
        return account.address();
    }
}
