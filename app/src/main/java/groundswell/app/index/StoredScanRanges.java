package groundswell.app.index;

import groundswell.app.funding.Fund;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;

/** Which blocks were searched for a classic contract's events. All its campaigns share them, and none overlap. */
final class StoredScanRanges {
    /** Both ends are included. */
    record BlockRange(long first, long last) {}

    private StoredScanRanges() {}

    /** The newest blocks within a range that were not searched. */
    static Optional<BlockRange> newestGap(StoreStatements sql, Fund fund, BlockRange within) throws SQLException {
        long last = within.last();
        long first = within.first();
        for (BlockRange done : all(sql, fund)) {
            if (done.last() < last) {
                first = Math.max(first, done.last() + 1);
                break;
            }
            last = Math.min(last, done.first() - 1);
        }
        return first <= last ? Optional.of(new BlockRange(first, last)) : Optional.empty();
    }

    static void add(StoreStatements sql, Fund fund, BlockRange searched) throws SQLException {
        long first = searched.first();
        long last = searched.last();
        for (BlockRange done : all(sql, fund)) {
            if (done.first() <= searched.last() + 1 && done.last() >= searched.first() - 1) {
                first = Math.min(first, done.first());
                last = Math.max(last, done.last());
            }
        }
        String contract = fund.address().hex();
        sql.run("DELETE FROM stretch WHERE contract = ? AND first_block BETWEEN ? AND ?", contract, first, last);
        sql.run("INSERT INTO stretch VALUES (?, ?, ?)", contract, first, last);
    }

    /** So that they are searched again. The events that were found stay. */
    static void forget(StoreStatements sql, Fund fund) throws SQLException {
        sql.run("DELETE FROM stretch WHERE contract = ?", fund.address().hex());
    }

    static void rollBackTo(StoreStatements sql, long block) throws SQLException {
        sql.run("DELETE FROM stretch WHERE first_block > ?", block);
        sql.run("UPDATE stretch SET last_block = ?1 WHERE last_block > ?1", block);
    }

    /** The newest first. */
    private static List<BlockRange> all(StoreStatements sql, Fund fund) throws SQLException {
        return sql.list(
                "SELECT first_block, last_block FROM stretch WHERE contract = ? ORDER BY first_block DESC",
                row -> new BlockRange(row.getLong(1), row.getLong(2)),
                fund.address().hex());
    }
}
