package groundswell.app.index;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.funding.Chain;
import groundswell.app.funding.Fund;
import groundswell.app.testing.TestChain;
import groundswell.app.words.Words;
import groundswell.wallet.Failure;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FeedClosingTest {
    @Test
    void aListenerThatClosingInterruptsIsNotLoggedAsAFault(@TempDir Path folder) throws InterruptedException {
        List<String> logged = new CopyOnWriteArrayList<>();
        Logger log = Logger.getLogger(Feed.class.getName());
        log.setFilter(entry -> !logged.add(entry.getMessage()));
        CountDownLatch atWork = new CountDownLatch(1);
        Feed.Listener recovering = new Feed.Listener() {
            @Override
            public void current(Feed.Snapshot snapshot, Instant chainTime) {}

            @Override
            public void stale(Failure cause) {
                atWork.countDown();
                try {
                    new CountDownLatch(1).await();
                } catch (InterruptedException closed) {
                    throw new CancellationException();
                }
            }
        };
        Supplier<List<Fund>> unreadable = () -> {
            throw Words.failure("Unexpected");
        };
        Chain chain = TestChain.shared().chain();
        try (Index index = new Index(chain.node(), folder.resolve("index"));
                Feed feed = new Feed(chain, index, unreadable, recovering)) {
            feed.start(Duration.ofMillis(50));
            atWork.await();
        } finally {
            log.setFilter(null);
        }

        assertThat(logged).isEmpty();
    }
}
