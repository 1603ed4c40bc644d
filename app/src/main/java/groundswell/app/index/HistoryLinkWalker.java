package groundswell.app.index;

import java.sql.SQLException;
import java.util.List;

/** Walks the links of a trail that the index holds. A trail that was found whole is not walked that far again. */
final class HistoryLinkWalker {
    /** What a trail's first link points to. */
    static final long END = 0;

    private static final int LINKS_A_STEP = 2_000;

    private record Link(long block, long previous) {}

    private HistoryLinkWalker() {}

    static boolean isWhole(StoreStatements sql, HistoryLocation location) throws SQLException {
        long from;
        long to = location.lastBlock();
        do {
            from = to;
            to = step(sql, location, from);
        } while (to != from);
        return to == END;
    }

    /** Goes some way back from a block. It stays there if that is the end, or a block that the index lacks. */
    static long step(StoreStatements sql, HistoryLocation location, long from) throws SQLException {
        long proven = proven(sql, location);
        // For a block in the proven part, its own link is enough.
        List<Link> links = sql.list(
                """
                SELECT block, previous FROM trail WHERE contract = ? AND id = ? AND project = ? AND block BETWEEN ? AND ?
                ORDER BY block DESC LIMIT ?""",
                row -> new Link(row.getLong(1), row.getLong(2)),
                location.contract(),
                location.id(),
                location.project(),
                Math.min(proven, from),
                from,
                LINKS_A_STEP);
        long block = from;
        for (Link link : links) {
            if (link.block() == block) {
                block = block <= proven ? END : link.previous();
            }
        }
        return block;
    }

    /** The block up to which the trail is known to be whole. */
    static long proven(StoreStatements sql, HistoryLocation location) throws SQLException {
        return sql.first(
                        "SELECT block FROM proof WHERE contract = ? AND id = ? AND project = ?",
                        row -> row.getLong(1),
                        location.contract(),
                        location.id(),
                        location.project())
                .orElse(END);
    }

    static void prove(StoreStatements sql, HistoryLocation location) throws SQLException {
        sql.run(
                "INSERT INTO proof VALUES (?, ?, ?, ?) ON CONFLICT DO UPDATE SET block = max(block, excluded.block)",
                location.contract(),
                location.id(),
                location.project(),
                location.lastBlock());
    }
}
