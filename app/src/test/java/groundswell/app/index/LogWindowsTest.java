package groundswell.app.index;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.funding.Campaign;
import groundswell.app.testing.Scene;
import groundswell.testing.FaultyNode;
import groundswell.wallet.node.Endpoint;
import groundswell.wallet.node.Node;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two endpoints, with other limits and other gaps. */
class LogWindowsTest extends OnPublicEndpoint {
    @Test
    void eachEndpointsWindowShrinksAndGrowsByItself() {
        on.jump(100_000);
        try (Node node = new Node(
                List.of(Endpoint.parse(base.url()), Endpoint.parse(on.second().url())))) {
            LogReader usual = new LogReader(node);
            LogReader other = usual.elsewhere().orElseThrow();

            read(usual, 1);
            read(other, 1);
            assertThat(List.of(usual.width(), other.width())).containsExactly(200L, 10_000L);

            base.limitLogsTo(50);
            read(usual, 1);
            assertThat(usual.width()).isEqualTo(50);

            base.limitLogsTo(200);
            read(usual, 20);
            assertThat(usual.width()).isEqualTo(200);

            base.forgetCalls();
            read(usual, 60);
            assertThat(base.calls(LOGS)).as("with its tries at growing").isBetween(61L, 63L);
        }
    }

    @Test
    void whatTheUsualEndpointHasPrunedComesFromTheOther() {
        for (int i = 0; i < 3; i++) {
            on.jump(1_000);
            scene.pledge(backer, 1, "1");
        }
        base.pruneBefore(on.head());
        restart(base.url(), on.second().url());
        window.poll(1);

        History history = window.index.history(window.campaigns().get(0));

        assertThat(history.complete()).isTrue();
        assertThat(history.events()).hasSize(5);
        assertThat(on.second().calls(LOGS)).isEqualTo(1);
    }

    @Test
    void soDoesAStoryThatItRefuses() {
        base.proxy().on(LOGS, request -> request.error(4444, "pruned history unavailable"));
        restart(base.url(), on.second().url());
        window.poll(1);

        assertThat(window.index.description(window.campaigns().get(0)))
                .isEqualTo(new Description("About A mural", Scene.COVER));
    }

    @Test
    void whatNeitherHasIsFetchedLaterAndTheRestNotAgain() {
        on.jump(1_000);
        scene.pledge(backer, 1, "1");
        base.pruneBefore(on.head());
        on.second().pruneBefore(on.head());
        restart(base.url(), on.second().url());
        window.poll(1);
        Campaign campaign = window.campaigns().get(0);

        History partial = window.index.history(campaign);
        assertThat(partial.complete()).isFalse();
        assertThat(partial.events()).hasSize(1);

        base.heal();
        base.forgetCalls();
        assertThat(window.index.history(campaign).complete()).isTrue();
        assertThat(base.calls(LOGS)).isEqualTo(1);
    }

    @Test
    void anEndpointThatForbidsOldLogsGivesTheRecentOnesAndTheOtherTheRest() {
        on.jump(1_000);
        scene.pledge(backer, 1, "1");
        long recent = on.head() - 100;
        base.proxy()
                .on(
                        LOGS,
                        request -> block(request, "fromBlock") < recent
                                ? request.error(403, -32602, "Archive requests require a personal token")
                                : request.forward());
        window.poll(1);

        History alone = window.index.history(window.campaigns().get(0));
        assertThat(alone.events()).hasSize(1);

        restart(base.url(), on.second().url());
        window.poll(1);
        assertThat(window.index.history(window.campaigns().get(0)).complete()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            408 | 30     | Request timeout on the free tier
            200 | -32002 | request timed out
            200 | -32600 | this block range should work: [0x1, 0x2710]
            """)
    void aQueryThatTimesOutOrIsToldToKeepItsWidthIsHalved(int status, int code, String text) {
        on.jump(100_000);
        List<Long> widths = new CopyOnWriteArrayList<>();
        base.proxy().on(LOGS, request -> {
            long width = block(request, "toBlock") - block(request, "fromBlock") + 1;
            widths.add(width);
            return width > 2_000 ? request.error(status, code, text) : request.result(List.of());
        });

        try (Node node = new Node(Endpoint.parse(base.url()))) {
            read(new LogReader(node), 2);
        }

        assertThat(widths).containsExactly(10_000L, 5_000L, 2_500L, 1_250L, 1_250L);
    }

    private static long block(FaultyNode.Request logs, String end) {
        return Long.decode(logs.param(0).path(end).asText());
    }

    private void read(LogReader reader, int windows) {
        for (int i = 0; i < windows; i++) {
            reader.endingAt(scene.fund(), 0, on.head());
        }
    }
}
