package groundswell.app.index;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.Fund;
import groundswell.app.index.StoredScanRanges.BlockRange;
import groundswell.app.testing.Classic;
import groundswell.app.testing.TestChain;
import groundswell.testing.FaultyNode;
import groundswell.wallet.Signer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HistoryScanTurnTest {
    private final TestChain on = TestChain.shared();
    private final Fund fund = Classic.FIXTURE.deploy(on, on.token());
    private final Signer creator = on.account();
    private final FaultyNode node = on.proxy();

    @TempDir
    Path folder;

    @AfterEach
    void closeProxy() {
        node.close();
    }

    @Test
    void searchesNewestFirstAndResumesAfterARestart() {
        Campaign campaign = Classic.open(on, fund, creator, "100");
        Signer early = on.backer(campaign, "5");
        on.rpc().result("anvil_mine", 500);
        Signer late = on.backer(campaign, "7");
        node.on(
                "eth_getLogs",
                request -> bound(request, "toBlock") - bound(request, "fromBlock") >= 25
                        ? request.error(-32614, "eth_getLogs is limited to a 25 range")
                        : request.forward());

        try (Index index = index()) {
            Scan first = index.scan(campaign);
            assertThat(first.goesOn()).isTrue();
            assertThat(first.history().complete()).isFalse();
            assertThat(first.history().events())
                    .extracting(Activity::account)
                    .containsExactly(Optional.of(late.address()));
        }
        try (Index index = index()) {
            Scan second = index.scan(campaign);
            assertThat(second.goesOn())
                    .as("one turn is too few to start again from the head")
                    .isFalse();
            assertThat(second.history().complete()).isTrue();
            assertThat(second.history().backers())
                    .extracting(History.Backer::account)
                    .containsExactly(late.address(), early.address());
            assertThat(index.sync(campaign, Progress.UNWATCHED)).isTrue();
            assertThat(index.newest(campaign, 1))
                    .extracting(Activity::account)
                    .containsExactly(Optional.of(late.address()));
            Backing backing = index.backing(campaign, 1, Progress.UNWATCHED).orElseThrow();
            assertThat(backing.top()).extracting(History.Backer::account).containsExactly(late.address());
            assertThat(backing.backers()).isEqualTo(2);
        }
    }

    @Test
    void aHistoryThatDoesNotAddUpIsIncompleteAndIsSearchedAgain() {
        Campaign campaign = Classic.open(on, fund, creator, "100");
        Signer backer = on.account(on.token().of("5"));
        long hidden = on.pledge(backer, campaign, "5").block();
        on.rpc().result("anvil_mine", 160);
        node.on("eth_getLogs", request -> {
            JsonNode reply = request.forward();
            ((ArrayNode) reply.get("result"))
                    .removeIf(log -> Long.decode(log.get("blockNumber").asText()) == hidden);
            return reply;
        });

        try (Index index = index()) {
            History partial = index.history(campaign);
            assertThat(partial.events()).extracting(Activity::type).containsExactly("Launch");
            assertThat(partial.complete()).isFalse();

            node.heal();
            History whole = index.history(campaign);
            assertThat(whole.events()).extracting(Activity::type).containsExactly("Launch", "Pledge");
            assertThat(whole.complete()).isTrue();
        }
    }

    @Test
    void theBoardFollowsACancellationAndTheHistoryStillNamesTheCreator() {
        Campaign campaign = on.launch(fund, creator, "100");
        try (Index index = index()) {
            assertThat(index.board(List.of(fund), creator.address()).campaigns())
                    .containsExactly(campaign);
            on.sign(creator, on.campaigns().cancel(campaign));

            Campaign deleted =
                    index.board(List.of(fund), creator.address()).campaigns().get(0);
            History history = index.history(deleted);

            assertThat(deleted.isDeleted()).isTrue();
            assertThat(history.complete()).isTrue();
            assertThat(history.events())
                    .hasSize(2)
                    .allMatch(event -> event.account().equals(Optional.of(creator.address())));
        }
    }

    @Test
    void aRollbackLeavesTheBlocksAfterItToBeSearchedAgain() {
        try (StoreDatabase database = new StoreDatabase(folder.resolve("index.db"))) {
            Optional<BlockRange> gap = database.write(sql -> {
                StoredScanRanges.add(sql, fund, new BlockRange(80, 100));
                StoredScanRanges.add(sql, fund, new BlockRange(10, 60));
                StoredCheckpoints.rollBackTo(sql, 50);
                return StoredScanRanges.newestGap(sql, fund, new BlockRange(0, 100));
            });

            assertThat(gap).contains(new BlockRange(51, 100));
        }
    }

    private Index index() {
        return new Index(node.client(), folder.resolve("index.db"));
    }

    private static long bound(FaultyNode.Request request, String name) {
        return Long.decode(request.body().path("params").path(0).path(name).asText());
    }
}
