package groundswell.app.index;

import groundswell.app.words.Untrusted;
import groundswell.contracts.Cover;
import groundswell.wallet.Address;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Log;
import java.math.BigInteger;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The events of campaigns and rounds in the index. Storing one twice changes nothing. */
final class StoredEvents {
    private static final String SELECT =
            "SELECT type, project, account, amount, name, text, time, block, tx, number FROM ";
    private static final String UPDATES = "event INDEXED BY updates WHERE type = 'Update' AND";
    private static final String COMMENTS = "event INDEXED BY comments WHERE type = 'Comment' AND";

    private StoredEvents() {}

    static void store(StoreStatements sql, List<LogEntry> entries) throws SQLException {
        StoredBackerSums.addNew(sql, entries);
        for (LogEntry entry : entries) {
            store(sql, entry);
        }
    }

    /** Of a whole campaign or round, up to the block that its figures are from, so that both agree. */
    static List<Activity> activity(StoreStatements sql, HistoryLocation location) throws SQLException {
        List<Activity> events = new ArrayList<>();
        each(sql, location, events::add);
        return events;
    }

    static void each(StoreStatements sql, HistoryLocation location, StoreStatements.Sink<Activity> sink)
            throws SQLException {
        sql.each(
                SELECT + "event WHERE contract = ? AND id = ? AND block <= ? ORDER BY block, position",
                row -> activity(row, location.fund().asset()),
                sink,
                location.contract(),
                location.id(),
                location.lastBlock());
    }

    /** Whether it is before the location's last block or after. Zero if there is none. */
    static long newestBlock(StoreStatements sql, HistoryLocation location) throws SQLException {
        return sql.list(
                        "SELECT max(block) FROM event WHERE contract = ? AND id = ?",
                        row -> row.getLong(1),
                        location.contract(),
                        location.id())
                .get(0);
    }

    /** The last of the same, the newest first. */
    static List<Activity> newest(StoreStatements sql, HistoryLocation location, int most) throws SQLException {
        return newest(sql, "event WHERE", location, most);
    }

    static List<Activity> updates(StoreStatements sql, HistoryLocation location, int most) throws SQLException {
        return newest(sql, UPDATES, location, most);
    }

    static List<Activity> comments(StoreStatements sql, HistoryLocation location, int most, Collection<Address> except)
            throws SQLException {
        return sql.list(
                SELECT + COMMENTS
                        + " contract = ? AND id = ? AND block <= ? AND instr(?, account) = 0 ORDER BY block DESC, position DESC LIMIT ?",
                row -> activity(row, location.fund().asset()),
                location.contract(),
                location.id(),
                location.lastBlock(),
                joined(except),
                most);
    }

    static List<Address> commenters(StoreStatements sql, HistoryLocation location, Collection<Address> among)
            throws SQLException {
        return sql.list(
                "SELECT DISTINCT account FROM " + COMMENTS
                        + " contract = ? AND id = ? AND block <= ? AND instr(?, account) > 0 ORDER BY account",
                row -> new Address(row.getString(1)),
                location.contract(),
                location.id(),
                location.lastBlock(),
                joined(among));
    }

    static int updateCount(StoreStatements sql, HistoryLocation location) throws SQLException {
        return count(sql, UPDATES, location);
    }

    static int commentCount(StoreStatements sql, HistoryLocation location) throws SQLException {
        return count(sql, COMMENTS, location);
    }

    /** The oldest first. */
    static List<StoryVersion> revisions(StoreStatements sql, HistoryLocation location, long fromBlock, long toBlock)
            throws SQLException {
        return sql.list(
                "SELECT time, story, cover FROM revision WHERE contract = ? AND id = ? AND block BETWEEN ? AND ? ORDER BY block, position",
                row -> new StoryVersion(
                        Instant.ofEpochSecond(row.getLong(1)),
                        new Description(Untrusted.paragraphs(row.getString(2)), cover(row.getBytes(3)))),
                location.contract(),
                location.id(),
                fromBlock,
                toBlock);
    }

    /** What one account's notes, refunds, tiers and leaving come to. */
    static Remarks remarks(StoreStatements sql, HistoryLocation location, Address account) throws SQLException {
        List<Activity> events = sql.list(
                SELECT + """
                event INDEXED BY remarks WHERE type IN ('Note', 'Refund', 'Leave', 'ChooseTier')
                AND contract = ? AND id = ? AND account = ? AND block <= ? ORDER BY block, position""",
                row -> activity(row, location.fund().asset()),
                location.contract(),
                location.id(),
                account.hex(),
                location.lastBlock());
        Remarks remarks = Remarks.NONE;
        for (Activity event : events) {
            remarks = remarks.and(event);
        }
        return remarks;
    }

    static Optional<Long> launchBlock(StoreStatements sql, HistoryLocation location) throws SQLException {
        return sql.first(
                "SELECT block FROM event INDEXED BY launches WHERE type = 'Launch' AND contract = ? AND id = ? ORDER BY block",
                row -> row.getLong(1),
                location.contract(),
                location.id());
    }

    /** Empty until the trail's first block has been read. */
    static Optional<Description> description(StoreStatements sql, HistoryLocation location) throws SQLException {
        return sql.first(
                """
                        SELECT story, cover FROM trail LEFT JOIN description USING (contract, id, project)
                        WHERE contract = ? AND id = ? AND project = ? AND previous = 0""",
                row -> row.getString(1) == null
                        ? Description.NONE
                        : new Description(Untrusted.paragraphs(row.getString(1)), cover(row.getBytes(2))),
                location.contract(),
                location.id(),
                location.project());
    }

    /** One parameter for any number of accounts, so that the statement can be kept. */
    private static String joined(Collection<Address> accounts) {
        return accounts.stream().map(Address::hex).collect(Collectors.joining(","));
    }

    private static int count(StoreStatements sql, String source, HistoryLocation location) throws SQLException {
        return sql.list(
                        "SELECT count(*) FROM " + source + " contract = ? AND id = ? AND block <= ?",
                        row -> row.getInt(1),
                        location.contract(),
                        location.id(),
                        location.lastBlock())
                .get(0);
    }

    private static List<Activity> newest(StoreStatements sql, String source, HistoryLocation location, int most)
            throws SQLException {
        return sql.list(
                SELECT + source + " contract = ? AND id = ? AND block <= ? ORDER BY block DESC, position DESC LIMIT ?",
                row -> activity(row, location.fund().asset()),
                location.contract(),
                location.id(),
                location.lastBlock(),
                most);
    }

    private static void store(StoreStatements sql, LogEntry entry) throws SQLException {
        Log log = entry.log();
        String contract = log.contract().hex();
        if (entry.content() instanceof LogEntry.Link link) {
            // Only a block's first action points to an earlier block.
            if (link.previousBlock() < log.block()) {
                sql.queue(
                        "INSERT OR IGNORE INTO trail VALUES (?, ?, ?, ?, ?)",
                        contract,
                        entry.id(),
                        link.project(),
                        log.block(),
                        link.previousBlock());
            }
        } else if (entry.content() instanceof LogEntry.Story story) {
            sql.queue(
                    "INSERT OR IGNORE INTO description VALUES (?, ?, ?, ?, ?, ?)",
                    contract,
                    entry.id(),
                    story.project(),
                    log.block(),
                    story.text(),
                    story.cover().bytes());
        } else if (entry.content() instanceof LogEntry.Revision revision) {
            sql.queue(
                    "INSERT OR IGNORE INTO revision VALUES (?, ?, ?, ?, ?, ?, ?)",
                    contract,
                    entry.id(),
                    log.block(),
                    log.index(),
                    entry.time().getEpochSecond(),
                    revision.story(),
                    revision.cover().bytes());
            store(
                    sql,
                    new LogEntry(
                            log,
                            entry.time(),
                            entry.id(),
                            new LogEntry.Action("Revise", LogEntry.WHOLE, null, null, "", "")));
        } else if (entry.content() instanceof LogEntry.Action action) {
            sql.queue(
                    "INSERT OR IGNORE INTO event VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                    contract,
                    entry.id(),
                    action.project(),
                    log.block(),
                    log.index(),
                    entry.time().getEpochSecond(),
                    log.tx(),
                    action.type(),
                    action.account(),
                    action.amount() == null ? null : action.amount().toString(),
                    action.name(),
                    action.text(),
                    action.number());
        }
    }

    /** From a row of {@link #SELECT}. Columns go by number, since a look-up by name costs as much as the reading. */
    private static Activity activity(ResultSet row, Asset asset) throws SQLException {
        long project = row.getLong(2);
        return new Activity(
                row.getString(1),
                project == LogEntry.WHOLE ? OptionalLong.empty() : OptionalLong.of(project),
                Optional.ofNullable(row.getString(3)).map(Address::new),
                Optional.ofNullable(row.getString(4)).map(units -> asset.units(new BigInteger(units))),
                Untrusted.line(row.getString(5)),
                Untrusted.paragraphs(row.getString(6)),
                Instant.ofEpochSecond(row.getLong(7)),
                row.getLong(8),
                row.getString(9),
                row.getObject(10) == null ? OptionalLong.empty() : OptionalLong.of(row.getLong(10)));
    }

    private static Cover cover(byte @Nullable [] bytes) {
        return bytes == null ? Cover.NONE : new Cover(bytes);
    }
}
