package groundswell.app.index;

import static groundswell.testing.Failures.assertFails;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.Draft;
import groundswell.app.funding.Fund;
import groundswell.app.testing.TestChain;
import groundswell.contracts.Cover;
import groundswell.contracts.CrowdFund;
import groundswell.testing.FaultyNode;
import groundswell.wallet.Signer;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Call;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The index against nodes that limit, repeat or withhold logs. */
@Timeout(120)
class IndexTest {
    private static final String LOGS = "eth_getLogs";

    private final TestChain on = TestChain.shared();
    private final FaultyNode node = on.proxy();
    private final Fund fund = on.fund(Asset.ETH);
    private final Signer creator = on.account();
    private final Signer backer = on.account();
    private final Campaign campaign = on.launch(fund, creator, "10");
    private Index index;

    @BeforeEach
    void open(@TempDir Path folder) {
        index = new Index(node.client(), folder.resolve("index.sqlite"));
    }

    @AfterEach
    void close() {
        index.close();
        node.close();
    }

    @Test
    void theBoardNeedsNoLogsAndShowsEachViewerTheirOwnPledge() {
        on.pledge(backer, campaign, "2");

        assertThat(current()).isEqualTo(on.seenBy(backer, campaign));
        assertThat(index.board(List.of(fund), creator.address()).campaigns())
                .containsExactly(on.seenBy(creator, campaign));
        assertThat(node.requests(LOGS)).isZero();
    }

    @Test
    void aHistoryTellsWhoMovedWhatInOrder() {
        current();
        on.pledge(backer, campaign, "7");
        Signer other = on.backer(campaign, "6");
        on.sign(backer, on.campaigns().unpledge(current(), eth("2")));
        on.skipPast(campaign.end());
        on.sign(creator, on.campaigns().claim(campaign));

        History history = index.history(current());

        assertThat(history.complete()).isTrue();
        assertThat(history.events())
                .extracting(
                        Activity::type,
                        event -> event.account().orElse(null),
                        event -> event.amount().orElseThrow())
                .containsExactly(
                        tuple("Launch", creator.address(), eth("10")),
                        tuple("Pledge", backer.address(), eth("7")),
                        tuple("Pledge", other.address(), eth("6")),
                        tuple("GoalReached", null, eth("13")),
                        tuple("Unpledge", backer.address(), eth("2")),
                        tuple("Claim", creator.address(), eth("11")));
        assertThat(history.totals()).map(History.Total::pledged).containsExactly(eth("7"), eth("13"), eth("11"));
        assertThat(history.backers())
                .containsExactly(
                        new History.Backer(other.address(), eth("6")), new History.Backer(backer.address(), eth("5")));
    }

    @Test
    void aHistoryAndAStoryNeedNoBoardFirst() {
        Cover cover = new Cover(new byte[] {1, 2, 3});
        Campaign told = on.launch(
                fund,
                creator,
                new Draft(
                        "Told",
                        "Once\033 upon a time",
                        cover,
                        eth("1"),
                        Optional.empty(),
                        on.inDays(1),
                        Optional.empty(),
                        false,
                        false));

        assertThat(index.description(told)).isEqualTo(new Description("Once upon a time", cover));
        assertThat(index.description(campaign)).isEqualTo(Description.NONE);
        on.pledge(backer, campaign, "1");
        assertThat(index.history(on.seenBy(backer, campaign)).complete()).isTrue();
    }

    @Test
    void aHistoryFollowsTheTrailThroughNarrowWindowsInsteadOfScanning() {
        for (int i = 0; i < 3; i++) {
            on.rpc().result("anvil_mine", 40);
            on.pledge(backer, campaign, "1");
        }
        node.on(LOGS, request -> {
            long first = Long.decode(request.param(0).get("fromBlock").asText());
            long last = Long.decode(request.param(0).get("toBlock").asText());
            return last - first < 4 ? request.forward() : request.error(-32614, "eth_getLogs is limited to a 4 range");
        });

        History history = index.history(current());

        assertThat(history.complete()).isTrue();
        assertThat(history.events()).hasSize(4);
        // Five calls find the limit, and there is one for each block with an event. A scan would take thirty.
        assertThat(node.requests(LOGS)).isLessThanOrEqualTo(9);
    }

    @Test
    void severalPledgesInOneBlockAllCount() {
        CrowdFund.Share share = new CrowdFund.Share(campaign.number(), eth("1").units());
        String data = CrowdFund.pledgeMany(List.of(share, share), "Ann", "Good luck");
        on.send(backer, new Call(fund.address(), eth("2").units(), data));

        History history = index.history(current());

        assertThat(history.complete()).isTrue();
        assertThat(history.backers()).containsExactly(new History.Backer(backer.address(), eth("2")));
        assertThat(history.events()).extracting(Activity::name, Activity::text).contains(tuple("Ann", "Good luck"));
    }

    @Test
    void theSameLogTwiceCountsOnce() {
        node.on(LOGS, request -> {
            JsonNode reply = request.forward();
            ArrayNode logs = (ArrayNode) reply.get("result");
            logs.addAll(logs.deepCopy());
            return reply;
        });
        current();
        on.pledge(backer, campaign, "3");

        assertThat(current().pledged()).isEqualTo(eth("3"));
        assertThat(index.history(current()).totals())
                .map(History.Total::pledged)
                .containsExactly(eth("3"));
    }

    @Test
    void aLogWithoutATimeGetsItsBlocks() {
        node.on(LOGS, request -> {
            JsonNode reply = request.forward();
            reply.get("result").forEach(log -> ((ObjectNode) log).remove("blockTimestamp"));
            return reply;
        });

        assertThat(index.history(current()).events()).map(Activity::time).containsExactly(campaign.start());
    }

    @Test
    void emptyLogsLeaveAHistoryIncompleteUntilTheNodeHasThem() {
        on.pledge(backer, campaign, "3");
        node.on(LOGS, request -> request.result(List.of()));

        assertThat(current().pledged()).isEqualTo(eth("3"));
        assertThat(index.history(current())).isEqualTo(new History(List.of(), false));
        assertFails("HistoryMissing", () -> index.description(current()));

        node.heal();
        assertThat(index.history(current()).complete()).isTrue();
    }

    @Test
    void aNodeThatRefusesLogsStillGivesFigures() {
        current();
        node.on(LOGS, request -> request.error(4444, "pruned history unavailable"));
        on.pledge(backer, campaign, "3");

        assertThat(current().pledged()).isEqualTo(eth("3"));
        assertThat(index.history(current()).complete()).isFalse();
    }

    @Test
    void aNodeThatDeniesItsOwnHeadIsReportedInsteadOfAskedForEver() {
        node.on(
                "eth_getBlockByNumber",
                request -> request.param(0).asText().equals("latest") ? request.forward() : request.result(null));

        assertFails("NodeGarbled", this::current);
    }

    private Campaign current() {
        return index.board(List.of(fund), backer.address()).campaigns().get(0);
    }

    private static Amount eth(String amount) {
        return Asset.ETH.of(amount);
    }
}
