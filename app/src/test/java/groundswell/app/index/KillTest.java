package groundswell.app.index;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Funds;
import groundswell.wallet.Address;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Endpoint;
import groundswell.wallet.node.Node;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class KillTest extends OnPublicEndpoint {
    private static final int CUTS = 24;

    /** The other process: reads without end, and prints the length of each whole history. */
    static final class Reader {
        private Reader() {}

        public static void main(String[] args) {
            List<Fund> funds = List.of(Funds.common(Fund.Kind.CAMPAIGNS, Asset.ETH));
            try (Index index = new Index(new Node(Endpoint.parse(args[0])), Path.of(args[1]))) {
                while (!System.out.checkError()) {
                    History history = index.history(
                            index.board(funds, Address.ZERO).campaigns().get(0));
                    System.out.println(history.complete() ? history.events().size() : 0);
                }
            }
        }
    }

    /** All writes go to the end of SQLite's log, so a kill leaves the file and some first part of that log. */
    @Test
    void theIndexResumesFromAKillAtAnyPointOfItsWriting() throws IOException {
        for (int i = 0; i < 3; i++) {
            on.jump(1_000);
            scene.pledge(backer, 1, "1");
        }
        assertMatchesTheChain(window, 5);
        scene.pledge(backer, 1, "1");
        assertMatchesTheChain(window, 6);
        byte[] log = Files.readAllBytes(folder.resolve("index.sqlite-wal"));
        long queries = -1;

        for (int cut = 0; cut <= CUTS; cut++) {
            Path left = Files.createDirectory(folder.resolve("cut" + cut));
            Files.copy(folder.resolve("index.sqlite"), left.resolve("index.sqlite"));
            Files.write(left.resolve("index.sqlite-wal"), Arrays.copyOf(log, log.length * cut / CUTS));
            base.forgetCalls();
            try (Watcher next = new Watcher(left, scene.funds(), base.url())) {
                next.feed.viewAs(backer);
                assertMatchesTheChain(next, 6);
            }
            queries = base.calls(LOGS);
        }

        assertThat(queries).as("with the whole log, nothing is fetched again").isZero();
    }

    @Test
    void anotherProcessSharesTheFileAndIsKilledAtWork() throws IOException {
        Process other = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Reader.class.getName(),
                        on.second().url(),
                        folder.resolve("index.sqlite").toString())
                .redirectErrorStream(true)
                .start();
        try (BufferedReader output = other.inputReader(StandardCharsets.UTF_8)) {
            for (int events = 3; events < 8; events++) {
                scene.pledge(backer, 1, "1");
                assertMatchesTheChain(window, events);
                assertThat(output.lines().anyMatch(Integer.toString(events)::equals))
                        .isTrue();
            }
            scene.pledge(backer, 1, "1");
            other.destroyForcibly().onExit().join();
        } finally {
            other.destroyForcibly();
        }

        assertMatchesTheChain(window, 8);
        restart(base.url());
        assertMatchesTheChain(window, 8);
    }

    private void assertMatchesTheChain(Watcher watcher, int events) {
        watcher.feed.refresh();
        Campaign campaign = watcher.campaigns().get(0);
        History history = watcher.index.history(campaign);

        assertThat(watcher.campaigns()).isEqualTo(scene.campaigns(backer));
        assertThat(history.complete()).isTrue();
        assertThat(history.events()).hasSize(events);
    }
}
