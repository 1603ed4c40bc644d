package groundswell.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import groundswell.app.index.Feed;
import groundswell.app.session.Networks;
import groundswell.app.session.Session;
import groundswell.app.session.Target;
import groundswell.app.store.DataFolder;
import groundswell.app.testing.Provider;
import groundswell.app.testing.PublicEndpoint;
import groundswell.app.testing.Scene;
import groundswell.wallet.Address;
import groundswell.wallet.Failure;
import groundswell.wallet.money.Asset;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What a new data folder costs on the public endpoint, with all its limits on. The counts are printed for the docs. */
@Timeout(300)
class CallCountTest {
    private static final String LOGS = "eth_getLogs";
    private static final long BLOCKS = 13_000_000;

    private final PublicEndpoint on = new PublicEndpoint();
    private final Provider base = on.base();
    private final Scene scene = Scene.deploy(on);
    private final Address backer = on.account().address();

    @TempDir
    Path folder;

    @AfterEach
    void close() {
        on.close();
    }

    @Test
    void twoHundredOldCampaignsAndTheirRefundsTakeTwentyCallsAndNoLogs() {
        for (int number = 1; number <= 200; number++) {
            scene.launch("Campaign " + number);
        }
        scene.pledge(backer, 170, "2");
        on.jump(BLOCKS);
        on.rpc().result("evm_increaseTime", Duration.ofDays(31).toSeconds());
        on.mine(1);

        JsonNode list = json("campaign list --account " + backer);

        assertThat(list).hasSize(200);
        assertThat(Stream.of("title", "status", "pledged", "mine")
                        .map(name -> list.get(169).get(name).asText()))
                .containsExactly("Campaign 170", "failed", "2", "2");
        assertCheap("campaign list");

        assertThat(firstSnapshot().board().campaigns())
                .hasSize(200)
                .element(169)
                .satisfies(campaign -> {
                    assertThat(campaign.title()).isEqualTo("Campaign 170");
                    assertThat(campaign.mine()).isEqualTo(Asset.ETH.of("2"));
                });
        assertCheap("The window's first reading");
    }

    @Test
    void aHistorySpreadOverThirteenMillionBlocksTakesFortyFiveLogQueries() {
        scene.launch("A mural");
        for (int i = 0; i < 30; i++) {
            on.jump(BLOCKS / 30);
            scene.pledge(backer, 1, "1");
        }

        JsonNode history = json("campaign history 1");

        System.out.println("campaign history: " + base.callsByMethod() + ", over the rate " + base.callsOverTheRate());
        assertThat(history.get("complete").asBoolean()).isTrue();
        assertThat(history.get("events")).hasSize(31);
        assertThat(base.calls(LOGS)).isLessThanOrEqualTo(45);
    }

    private JsonNode json(String command) {
        return new Shell(folder.resolve("command"))
                .json(
                        command + " --network base-sepolia --rpc ? --contract ?",
                        on.url(),
                        scene.fund().address());
    }

    private Feed.Snapshot firstSnapshot() {
        List<Feed.Snapshot> told = new ArrayList<>();
        Feed.Listener listener = new Feed.Listener() {
            @Override
            public void current(Feed.Snapshot snapshot, Instant chainTime) {
                told.add(snapshot);
            }

            @Override
            public void stale(Failure cause) {
                throw new AssertionError(cause);
            }
        };
        Target target = new Networks(new DataFolder(folder)).target(Optional.of("base-sepolia"), Optional.of(on.url()));
        try (Session session = Session.open(new DataFolder(folder.resolve("window")), target);
                Feed feed = new Feed(session.chain(), session.index(), session.contracts()::all, listener)) {
            feed.viewAs(backer);
            feed.refresh();
        }
        return told.get(0);
    }

    private void assertCheap(String what) {
        System.out.println(what + ": " + base.callsByMethod() + ", over the rate " + base.callsOverTheRate());
        assertThat(base.calls()).isLessThanOrEqualTo(20);
        assertThat(base.calls(LOGS)).isZero();
        base.forgetCalls();
    }
}
