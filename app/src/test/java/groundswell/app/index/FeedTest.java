package groundswell.app.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import groundswell.app.funding.Campaign;
import groundswell.app.testing.TestChain;
import groundswell.testing.FaultyNode;
import groundswell.wallet.Failure;
import groundswell.wallet.Signer;
import groundswell.wallet.money.Asset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingDeque;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FeedTest {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final TestChain on = TestChain.shared();
    private final FaultyNode node = on.proxy();
    private final Campaign campaign = on.launch(on.fund(Asset.ETH), on.account(), "10");
    private final BlockingDeque<Feed.Snapshot> snapshots = new LinkedBlockingDeque<>();
    private final BlockingDeque<Failure> failures = new LinkedBlockingDeque<>();
    private volatile Runnable whenStale = () -> {};
    private Index index;
    private Feed feed;

    @BeforeEach
    void open(@TempDir Path folder) {
        index = new Index(node.client(), folder.resolve("index.sqlite"));
        feed = new Feed(TestChain.through(node), index, () -> List.of(campaign.fund()), new Feed.Listener() {
            @Override
            public void current(Feed.Snapshot snapshot, Instant chainTime) {
                snapshots.add(snapshot);
            }

            @Override
            public void stale(Failure cause) {
                failures.add(cause);
                whenStale.run();
            }
        });
    }

    @AfterEach
    void close() {
        feed.close();
        index.close();
        node.close();
    }

    @Test
    void aPledgeByAnotherProgramAppearsUnasked() throws Exception {
        feed.refresh();
        feed.start(Duration.ofMillis(50));
        String stranger = on.rpc().result("eth_accounts").get(0).asText();
        String wei = Asset.ETH.of("2").units().toString();
        Path program = Path.of(System.getProperty("groundswell.home"), "node_modules", ".groundswell", "cast");

        Process cast = new ProcessBuilder(
                        program.toString(),
                        "send",
                        "--async",
                        "--unlocked",
                        "--from=" + stranger,
                        "--rpc-url=" + on.devnet().url(),
                        "--value=" + wei,
                        campaign.fund().address().hex(),
                        "pledge(uint256,uint256)",
                        Long.toString(campaign.number()),
                        wei)
                .redirectErrorStream(true)
                .start();
        String output = new String(cast.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(cast.waitFor()).as(output).isZero();
        await().atMost(PATIENCE)
                .untilAsserted(() -> assertThat(shown().pledged()).isEqualTo(Asset.ETH.of("2")));
    }

    @Test
    void pledgesAndBalancesFollowTheViewer() {
        Signer backer = on.backer(campaign, "3");
        feed.refresh();
        assertThat(shown().mine().isZero()).isTrue();
        assertThat(snapshots.getLast().balances()).isEmpty();

        feed.viewAs(backer.address());
        feed.refresh();

        assertThat(shown().mine()).isEqualTo(Asset.ETH.of("3"));
        assertThat(snapshots.getLast().balances()).containsExactly(on.balance(Asset.ETH, backer.address()));
    }

    @Test
    void aSilentNodeIsReportedAndOutlastedEvenIfTheListenerFails() {
        whenStale = () -> {
            node.heal();
            throw new IllegalStateException("A listener's own fault");
        };
        node.on("eth_getBlockByNumber", FaultyNode.Request::hangUp);

        feed.start(Duration.ofMillis(50));

        await().atMost(PATIENCE).until(() -> !snapshots.isEmpty());
        assertThat(failures).map(Failure::name).containsExactly("NodeUnreachable");
    }

    @Test
    void closingReleasesWhoeverWaitsForARefresh() {
        CompletableFuture<Void> release = new CompletableFuture<>();
        node.on("eth_getBlockByNumber", request -> {
            release.join();
            return request.hangUp();
        });
        Thread waiter = new Thread(feed::refresh);
        waiter.setDaemon(true);
        try {
            feed.start(Duration.ofMillis(50));
            await().atMost(PATIENCE).until(() -> node.requests("eth_getBlockByNumber") > 0);
            waiter.start();
            await().atMost(PATIENCE).until(() -> waiter.getState() == Thread.State.WAITING);

            feed.close();

            await().atMost(PATIENCE).until(() -> !waiter.isAlive());
            feed.refresh();
            assertThat(snapshots).isEmpty();
        } finally {
            release.complete(null);
        }
    }

    private Campaign shown() {
        return snapshots.getLast().board().campaigns().get(0);
    }
}
