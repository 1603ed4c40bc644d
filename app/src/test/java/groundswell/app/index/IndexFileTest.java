package groundswell.app.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import groundswell.app.funding.Campaign;
import groundswell.app.store.DataFolder;
import groundswell.app.testing.TestChain;
import groundswell.testing.FaultyNode;
import groundswell.wallet.Signer;
import groundswell.wallet.money.Asset;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The index's file is a cache: whatever happens to it, the figures are the chain's. */
class IndexFileTest {
    private static final int PAGE = 4096;

    private final TestChain on = TestChain.shared();
    private final Campaign campaign = on.launch(on.fund(Asset.ETH), on.account(), "50");
    private final Signer backer = on.backer(campaign, "3");

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void nameTheFile() {
        file = new DataFolder(folder).index("devnet");
    }

    @Test
    void aHistoryIsFetchedOnlyOnceAcrossRuns() {
        assertARunMatchesTheChain();

        try (FaultyNode node = on.proxy();
                Index index = new Index(node.client(), file)) {
            assertMatchesTheChain(index, backer);
            assertThat(node.requests("eth_getLogs")).isZero();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, PAGE, 4 * PAGE})
    void aFileOverwrittenFromAnyPageOnIsRebuilt(int from) throws IOException {
        assertARunMatchesTheChain();
        byte[] bytes = Files.readAllBytes(file);
        Arrays.fill(bytes, from, bytes.length, (byte) 'x');
        Files.write(file, bytes);

        assertARunMatchesTheChain();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2 * PAGE + 100})
    void aFileCutShortIsRebuilt(int length) throws IOException {
        assertARunMatchesTheChain();
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), length));

        assertARunMatchesTheChain();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "DROP TABLE stake; PRAGMA user_version = 99",
                "DROP TABLE trail",
                "UPDATE event SET amount = '3?0'",
                "UPDATE event SET account = 'x'"
            })
    void aFileOfAnotherLayoutOrWithNonsenseInItIsRebuilt(String damage) throws SQLException {
        assertARunMatchesTheChain();
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement statement = connection.createStatement()) {
            statement.executeUpdate(damage);
        }

        assertARunMatchesTheChain();
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "An open file cannot be deleted")
    void aFileDeletedWhileInUseIsNotMissed() throws IOException {
        try (Index index = new Index(on.chain().node(), file)) {
            assertMatchesTheChain(index, backer);
            Files.delete(file);
            on.pledge(backer, campaign, "1");

            assertMatchesTheChain(index, backer);
        }
        assertARunMatchesTheChain();
    }

    @Test
    void twoIndexesShareAFileWhilePledgesArrive() {
        Signer other = on.account();
        AtomicBoolean pledging = new AtomicBoolean(true);
        try (Index window = new Index(on.chain().node(), file);
                Index command = new Index(on.chain().node(), file)) {
            CompletableFuture<Void> polling = CompletableFuture.runAsync(() -> {
                while (pledging.get()) {
                    window.history(read(window, backer));
                }
            });
            try {
                for (int i = 0; i < 4; i++) {
                    on.pledge(other, campaign, "1");
                    assertMatchesTheChain(command, other);
                }
            } finally {
                pledging.set(false);
                polling.join();
            }
            assertMatchesTheChain(window, backer);
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "A name cannot hold a question mark")
    void aFolderMayHaveAnyCharactersInItsName() {
        assumeTrue("UTF-8".equals(System.getProperty("sun.jnu.encoding")), "File names here cannot hold accents");
        file = new DataFolder(folder.resolve("Mes données 100%25 ?mode=ro&a #1")).index("devnet");

        assertARunMatchesTheChain();

        assertThat(file).isNotEmptyFile();
        assertThat(folder.toFile().list()).hasSize(1);
    }

    private void assertARunMatchesTheChain() {
        try (Index index = new Index(on.chain().node(), file)) {
            assertMatchesTheChain(index, backer);
        }
    }

    private void assertMatchesTheChain(Index index, Signer viewer) {
        Campaign indexed = read(index, viewer);
        History history = index.history(indexed);

        assertThat(indexed).isEqualTo(on.seenBy(viewer, campaign));
        assertThat(history.complete()).isTrue();
        assertThat(history.totals()).last().extracting(History.Total::pledged).isEqualTo(indexed.pledged());
    }

    private Campaign read(Index index, Signer viewer) {
        return index.board(List.of(campaign.fund()), viewer.address())
                .campaigns()
                .get(0);
    }

    @Test
    void aFolderOnAWindowsShareIsNamedWithoutAHost() {
        assertThat(StoreDatabase.url(URI.create("file://server/share/a.sqlite")))
                .isEqualTo("jdbc:sqlite:file:////server/share/a.sqlite");
        assertThat(StoreDatabase.url(URI.create("file:///C:/a.sqlite"))).isEqualTo("jdbc:sqlite:file:///C:/a.sqlite");
    }
}
