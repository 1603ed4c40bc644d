package groundswell.app.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import groundswell.app.testing.PublicEndpoint;
import groundswell.app.testing.Scene;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Times the feed against the clock, so it runs only when named. {@code docs/reading-the-chain.md} has the command. */
class FeedBenchmark {
    private static final int IDLE_SECONDS = 20;
    private static final int PLEDGES = 20;

    @Test
    void idleCallsAndTheDelayOfAPledge(@TempDir Path folder) throws InterruptedException {
        ScheduledExecutorService miner = Executors.newSingleThreadScheduledExecutor();
        try (PublicEndpoint on = new PublicEndpoint()) {
            Scene scene = Scene.deploy(on);
            Address backer = on.account().address();
            scene.launch("A mural");
            Future<?> mining = miner.scheduleAtFixedRate(() -> on.mine(1), 0, 200, TimeUnit.MILLISECONDS);
            try (Watcher window = new Watcher(folder, scene.funds(), on.url())) {
                window.feed.viewAs(backer);
                window.feed.refresh();
                window.feed.start(Duration.ofSeconds(1));
                await().until(() -> window.current.size() > 1);

                on.base().forgetCalls();
                TimeUnit.SECONDS.sleep(IDLE_SECONDS);
                System.out.printf(
                        "Idle for %d s: %d calls, %s%n",
                        IDLE_SECONDS, on.base().calls(), on.base().callsByMethod());

                List<Long> delays = new ArrayList<>();
                for (int i = 0; i < PLEDGES; i++) {
                    // Spreads the pledges evenly over the time between two polls, the worst moment included.
                    TimeUnit.MILLISECONDS.sleep(1_000L * i / PLEDGES);
                    long sent = System.nanoTime();
                    scene.pledge(backer, 1, "1");
                    Amount total = Asset.ETH.of(Integer.toString(i + 1));
                    long shown = await().pollInterval(Duration.ofMillis(10))
                            .until(() -> firstWith(window, total), Optional::isPresent)
                            .orElseThrow();
                    delays.add(TimeUnit.NANOSECONDS.toMillis(shown - sent));
                }
                Collections.sort(delays);
                System.out.printf(
                        "From sending a pledge to its snapshot: median %d ms, longest %d ms, of %d%n",
                        delays.get(PLEDGES / 2), delays.get(PLEDGES - 1), PLEDGES);
                assertThat(mining).isNotDone();
                assertThat(window.failures).isEmpty();
            }
        } finally {
            miner.shutdownNow();
        }
    }

    private static Optional<Long> firstWith(Watcher window, Amount total) {
        return window.current.stream()
                .filter(told ->
                        told.snapshot().board().campaigns().get(0).pledged().equals(total))
                .map(Watcher.Told::atNanos)
                .findFirst();
    }
}
