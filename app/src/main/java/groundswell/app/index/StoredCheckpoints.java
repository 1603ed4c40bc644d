package groundswell.app.index;

import groundswell.wallet.node.Block;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * Which chain the index was read from. All that it holds is at or before its newest checkpoint, so one block hash
 * vouches for everything. The epoch changes whenever data is thrown away, which tells every thread and process with
 * work under way that theirs may be void.
 */
final class StoredCheckpoints {
    private static final int KEPT = 4_096;

    record Checkpoint(long block, String hash, Instant time) {
        static Checkpoint of(Block block) {
            return new Checkpoint(block.number(), block.hash(), block.time());
        }
    }

    private StoredCheckpoints() {}

    static long epoch(StoreStatements sql) throws SQLException {
        return sql.list("SELECT id FROM epoch", row -> row.getLong(1)).get(0);
    }

    static Optional<Checkpoint> newest(StoreStatements sql) throws SQLException {
        return newest(sql, 1).stream().findFirst();
    }

    /** Events that no checkpoint vouches for would outlive a reorganisation, and must not be stored. */
    static boolean vouchFor(StoreStatements sql, long epoch, long block) throws SQLException {
        return epoch(sql) == epoch
                && newest(sql).filter(checkpoint -> checkpoint.block() >= block).isPresent();
    }

    /** The newest first. */
    static List<Checkpoint> newest(StoreStatements sql, int limit) throws SQLException {
        return sql.list(
                "SELECT block, hash, time FROM checkpoint ORDER BY block DESC LIMIT ?",
                row -> new Checkpoint(row.getLong(1), row.getString(2), Instant.ofEpochSecond(row.getLong(3))),
                limit);
    }

    static List<Checkpoint> all(StoreStatements sql) throws SQLException {
        return newest(sql, KEPT);
    }

    static void add(StoreStatements sql, Block block) throws SQLException {
        sql.run(
                "INSERT OR IGNORE INTO checkpoint VALUES (?, ?, ?)",
                block.number(),
                block.hash(),
                block.time().getEpochSecond());
        sql.run(
                "DELETE FROM checkpoint WHERE block <= (SELECT block FROM checkpoint ORDER BY block DESC LIMIT 1 OFFSET ?)",
                KEPT);
    }

    /** Forgets all that was read after a block, and gives the new epoch. */
    static long rollBackTo(StoreStatements sql, long block) throws SQLException {
        StoredBackerSums.rollBackTo(sql, block);
        for (String table : List.of("checkpoint", "trail", "proof", "event", "description", "revision", "offline")) {
            sql.run("DELETE FROM " + table + " WHERE block > ?", block);
        }
        for (String table : List.of("campaign", "stake", "round")) {
            sql.run("DELETE FROM " + table + " WHERE as_of > ?", block);
        }
        StoredScanRanges.rollBackTo(sql, block);
        sql.run("UPDATE epoch SET id = random()");
        return epoch(sql);
    }
}
