package groundswell.app.index;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.devnet.Devnet;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.Fund;
import groundswell.app.store.DataFolder;
import groundswell.app.testing.StoredFolder;
import groundswell.app.testing.TestChain;
import groundswell.testing.FaultyNode;
import groundswell.wallet.Address;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReleasedIndexTest {
    private static final Address VIEWER = new Address("0x17c5185167401eD00cF5F5b2fc97D9BBfDb7D025");

    @TempDir
    Path root;

    @Test
    void whatTheReleaseIndexedOutlivesANodeThatHasPrunedItsLogs() throws IOException, SQLException {
        StoredFolder.unpack("fec33ec-index", root);
        DataFolder folder = StoredFolder.unpack("fec33ec", root);
        Path kept = folder.index("devnet");
        Path fresh = root.resolve("fresh.sqlite");

        try (Devnet devnet = Devnet.open(folder.devnet(), false);
                FaultyNode pruned = new TestChain(devnet).proxy();
                Index old = new Index(pruned.client(), kept);
                Index anew = new Index(devnet.chain().node(), fresh)) {
            pruned.on("eth_getLogs", request -> request.result(List.of()));
            List<Fund> funds =
                    devnet.contracts().stream().map(devnet.chain().funds()::at).toList();
            List<Campaign> campaigns = anew.board(funds, VIEWER).campaigns();

            assertThat(old.kept(VIEWER).orElseThrow().snapshot().board().campaigns())
                    .isEqualTo(campaigns);
            assertThat(old.board(funds, VIEWER).campaigns()).isEqualTo(campaigns);
            assertThat(campaigns).hasSize(4).allSatisfy(campaign -> {
                assertThat(old.history(campaign))
                        .isEqualTo(anew.history(campaign))
                        .matches(History::complete);
                assertThat(old.backing(campaign, 9, Progress.UNWATCHED))
                        .contains(Backing.of(anew.history(campaign), 9));
                assertThat(old.description(campaign)).isEqualTo(anew.description(campaign));
            });
        }
        assertThat(layout(kept)).isEqualTo(layout(fresh));
    }

    /** Each table's columns in their order, and each index's definition. */
    private static List<String> layout(Path file) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery("""
                        SELECT name, CASE type WHEN 'index' THEN sql
                          ELSE (SELECT group_concat(c.name || ' ' || c.type) FROM pragma_table_info(s.name) c) END
                        FROM sqlite_schema s ORDER BY name""")) {
            List<String> lines = new ArrayList<>();
            while (rows.next()) {
                lines.add(rows.getString(1) + ": " + rows.getString(2));
            }
            return lines;
        }
    }
}
