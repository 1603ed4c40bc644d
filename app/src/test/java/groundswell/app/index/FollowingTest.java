package groundswell.app.index;

import static groundswell.app.testing.PublicEndpoint.USDC;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import groundswell.app.index.Watcher.Told;
import groundswell.wallet.Failure;
import groundswell.wallet.money.Asset;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The feed on a fast chain, behind nodes that lag. Each poll stands for a second. */
class FollowingTest extends OnPublicEndpoint {
    @Test
    void anIdlePollMakesThreeCallsAtMostAndChangesNothingButTheClock() {
        window.poll(1);
        List<Long> calls = new ArrayList<>();

        for (int second = 0; second < 24; second++) {
            on.mine(5);
            base.forgetCalls();
            window.poll(1);
            calls.add(base.calls());
        }

        assertThat(calls).allMatch(count -> count <= 3);
        assertThat(window.current)
                .hasSize(25)
                .map(Told::snapshot)
                .containsOnly(window.last().snapshot());
        assertThat(window.last().time()).isEqualTo(on.direct().node().head().time());
    }

    @Test
    void aPledgeShowsAtTheNextPollAndMoneyFromElsewhereInItsTurn() {
        window.poll(1);
        for (int turn = 0; turn < 4; turn++) {
            on.mine(5);
            scene.pledge(backer, 1, "1");
            window.poll(1);
            assertThat(window.campaigns()).isEqualTo(scene.campaigns(backer));
        }
        window.poll(1);

        on.give(backer, USDC.of("7"));
        window.poll(8);

        assertThat(window.last().snapshot().balances())
                .containsExactly(USDC.of("7"), on.direct().node().balance(backer));
    }

    @Test
    void theClockOfAChainThatMakesNoBlocksStillMoves() {
        window.poll(1);
        Instant later = window.last().time().plus(Duration.ofDays(2));

        on.rpc().result("evm_setTime", later.getEpochSecond());
        window.poll(1);

        assertThat(window.last().time()).isAfterOrEqualTo(later.minusSeconds(1));
    }

    @Test
    void aHeadThatMovesBackChangesNothing() {
        window.poll(1);
        long before = on.head();
        scene.pledge(backer, 1, "2");
        scene.launch("A garden");
        window.feed.refresh();
        Told newest = window.last();
        window.current.clear();

        base.stickAt(before);
        window.poll(8);
        window.feed.refresh();

        assertThat(window.current).hasSize(9).allSatisfy(told -> {
            assertThat(told.snapshot()).isEqualTo(newest.snapshot());
            assertThat(told.time()).isEqualTo(newest.time());
        });
        assertThat(window.failures).isEmpty();

        restart(base.url());
        window.poll(1);
        assertThat(window.campaigns()).isEqualTo(scene.campaigns(backer));
        assertThat(window.last().snapshot().board().epoch())
                .isEqualTo(newest.snapshot().board().epoch());
    }

    @Test
    void aNodeThatLacksBlocksBelowTheHeadJustReportedCausesNoRollbackAndNoZero() {
        window.poll(1);
        Told first = window.last();
        base.proxy()
                .on(
                        "eth_getBlockByNumber",
                        request ->
                                request.param(0).asText().startsWith("0x") ? request.result(null) : request.forward());
        base.proxy()
                .on(
                        "eth_getBalance",
                        request ->
                                request.param(1).asText().startsWith("0x") ? request.result("0x0") : request.forward());

        for (int second = 0; second < 8; second++) {
            on.mine(5);
            window.poll(1);
        }

        assertThat(window.current).hasSize(9).map(Told::snapshot).containsOnly(first.snapshot());
    }

    @Test
    void aNodeThatStaysBehindIsReportedUntilItCatchesUp() {
        window.poll(1);
        base.lag(1);

        window.poll(31);
        assertThat(window.failures).map(Failure::name).containsExactly("NodeBehind");

        base.heal();
        scene.pledge(backer, 1, "2");
        window.poll(1);
        assertThat(window.campaigns()).isEqualTo(scene.campaigns(backer));
    }

    @Test
    void logsThatComeLateAreFoundByTheNextPoll() {
        window.poll(4);
        scene.pledge(backer, 1, "2");
        base.emptyLogs(1);
        window.poll(1);
        assertThat(window.campaigns().get(0).pledged()).isEqualTo(Asset.ETH.of("1"));

        on.mine(5);
        window.poll(1);

        assertThat(window.campaigns().get(0).pledged()).isEqualTo(Asset.ETH.of("3"));
    }

    @Test
    void whatANodeNeverSendsLogsForStillReachesTheBoard() {
        window.poll(1);
        base.emptyLogs(Integer.MAX_VALUE);
        scene.pledge(backer, 1, "2");
        scene.launch("A garden");

        window.poll(4 * scene.funds().size());

        assertThat(window.campaigns()).isEqualTo(scene.campaigns(backer));
    }

    @Test
    void aReorganisationIsNoticedWhileIdle() {
        scene.pledge(backer, 1, "2");
        window.poll(1);
        on.mine(2);
        window.poll(1);

        on.rpc().result("anvil_reorg", 3, List.of());
        on.mine(2);
        window.poll(4);

        assertThat(window.campaigns().get(0).pledged()).isEqualTo(Asset.ETH.of("1"));
    }

    @Test
    void onAWebSocketANewBlockBringsThePollForward() {
        restart(on.webSocketUrl());

        window.feed.start(Duration.ofHours(1));

        // The second poll is due in an hour.
        await().atMost(Duration.ofMinutes(1)).until(() -> {
            on.mine(1);
            return window.current.size() == 2;
        });
        assertThat(window.failures).isEmpty();
    }
}
