package groundswell.app.index;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.funding.Campaign;
import groundswell.app.testing.Scene;
import groundswell.wallet.node.Endpoint;
import groundswell.wallet.node.Node;
import java.util.List;
import org.junit.jupiter.api.Test;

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

    private void read(LogReader reader, int windows) {
        for (int i = 0; i < windows; i++) {
            reader.endingAt(scene.fund(), 0, on.head());
        }
    }
}
