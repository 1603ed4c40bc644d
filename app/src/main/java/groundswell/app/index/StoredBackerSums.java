package groundswell.app.index;

import groundswell.app.index.History.Backer;
import groundswell.wallet.Address;
import groundswell.wallet.money.Asset;
import java.math.BigInteger;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * A campaign's backers and curve: the sums of all its pledges that the index holds, kept in step as events come and go.
 * Sums take changes in any order, so a history can come newest first. They mean something only while it is whole.
 */
record StoredBackerSums(String contract, long id) {
    private static final int CHANGES_A_STEP = 10_000;

    private record Head(long backers, int doublings) {}

    private record Place(long block, long position) {}

    static StoredBackerSums of(HistoryLocation location) {
        return new StoredBackerSums(location.contract(), location.id());
    }

    /** Call it before the events are stored: those that the index holds already are left out. */
    static void addNew(StoreStatements sql, List<LogEntry> entries) throws SQLException {
        Map<StoredBackerSums, List<PledgeChange>> byCampaign = new HashMap<>();
        for (LogEntry entry : entries) {
            PledgeChange.of(entry)
                    .ifPresent(change -> byCampaign
                            .computeIfAbsent(
                                    new StoredBackerSums(entry.log().contract().hex(), entry.id()),
                                    first -> new ArrayList<>())
                            .add(change));
        }
        for (Map.Entry<StoredBackerSums, List<PledgeChange>> campaign : byCampaign.entrySet()) {
            campaign.getKey().add(sql, campaign.getKey().notHeld(sql, campaign.getValue()));
        }
    }

    /** For an index that has events and no sums. */
    static void addAll(StoreStatements sql) throws SQLException {
        for (StoredBackerSums sums : campaigns(sql, "SELECT DISTINCT contract, id FROM event")) {
            sums.addAfter(sql, 0, UnaryOperator.identity());
        }
    }

    /** Call it before the later events are deleted. */
    static void rollBackTo(StoreStatements sql, long block) throws SQLException {
        for (StoredBackerSums sums : campaigns(sql, "SELECT contract, id FROM summed")) {
            sums.addAfter(sql, block, PledgeChange::undone);
        }
        // What began after the block now sums to nothing.
        sql.run("DELETE FROM backer WHERE block > ?", block);
        sql.run("DELETE FROM curve WHERE block > ?", block);
        sql.run("DELETE FROM summed WHERE (contract, id) NOT IN (SELECT contract, id FROM curve)");
    }

    Backing backing(StoreStatements sql, Asset asset, int most) throws SQLException {
        List<Backer> top = new ArrayList<>();
        eachBacker(sql, most, stake -> top.add(new Backer(new Address(stake.account()), asset.units(stake.units()))));
        Head head = head(sql);
        return new Backing(List.copyOf(top), head.backers(), curve(sql, head).points(asset));
    }

    /** The largest pledge first, each at the place of its backer's first. All of them if {@code most} is negative. */
    void eachBacker(StoreStatements sql, int most, StoreStatements.Sink<PledgeChange> sink) throws SQLException {
        sql.each("""
                SELECT block, position, time, account, pledge, 1 FROM backer WHERE contract = ? AND id = ? AND pledge > '0'
                ORDER BY length(pledge) DESC, pledge DESC, block, position LIMIT ?""", PledgeChange::read, sink, contract, id, most);
    }

    private static List<StoredBackerSums> campaigns(StoreStatements sql, String query) throws SQLException {
        return sql.list(query, row -> new StoredBackerSums(row.getString(1), row.getLong(2)));
    }

    private List<PledgeChange> notHeld(StoreStatements sql, List<PledgeChange> changes) throws SQLException {
        LongSummaryStatistics blocks =
                changes.stream().mapToLong(PledgeChange::block).summaryStatistics();
        Set<Place> seen = new HashSet<>(sql.list(
                "SELECT block, position FROM event WHERE contract = ? AND id = ? AND block BETWEEN ? AND ?",
                row -> new Place(row.getLong(1), row.getLong(2)),
                contract,
                id,
                blocks.getMin(),
                blocks.getMax()));
        List<PledgeChange> fresh = new ArrayList<>();
        for (PledgeChange change : changes) {
            if (seen.add(new Place(change.block(), change.position()))) {
                fresh.add(change);
            }
        }
        return fresh;
    }

    private void addAfter(StoreStatements sql, long block, UnaryOperator<PledgeChange> as) throws SQLException {
        List<PledgeChange> step = new ArrayList<>();
        sql.each(
                PledgeChange.SELECT + "contract = ? AND id = ? AND block > ?",
                PledgeChange::read,
                change -> {
                    step.add(as.apply(change));
                    if (step.size() == CHANGES_A_STEP) {
                        add(sql, step);
                        step.clear();
                    }
                },
                contract,
                id,
                block);
        add(sql, step);
    }

    private void add(StoreStatements sql, List<PledgeChange> changes) throws SQLException {
        if (changes.isEmpty()) {
            return;
        }
        Head head = head(sql);
        HistoryCurveBuilder curve = curve(sql, head);
        Set<HistoryCurveBuilder.Change> before = Set.copyOf(curve.changes());
        Map<String, PledgeChange> byAccount = new HashMap<>();
        for (PledgeChange change : changes) {
            byAccount.merge(change.account(), change, PledgeChange::and);
            curve.add(new HistoryCurveBuilder.Change(change.block(), change.epochSecond(), change.units()));
        }
        long backers = head.backers() + addToStakes(sql, byAccount);
        replace(sql, before, Set.copyOf(curve.changes()));
        sql.run("INSERT OR REPLACE INTO summed VALUES (?, ?, ?, ?)", contract, id, backers, curve.doublings());
    }

    /** Gives the change in the number of backers. */
    private long addToStakes(StoreStatements sql, Map<String, PledgeChange> byAccount) throws SQLException {
        List<PledgeChange> held = sql.list(
                """
                SELECT block, position, time, account, pledge, 1 FROM backer
                WHERE contract = ? AND id = ? AND account IN (SELECT value FROM json_each(?))""",
                PledgeChange::read,
                contract,
                id,
                byAccount.keySet().stream().collect(Collectors.joining("\",\"", "[\"", "\"]")));
        held.forEach(stake -> byAccount.merge(stake.account(), stake, PledgeChange::and));
        for (PledgeChange stake : byAccount.values()) {
            sql.queue(
                    "INSERT OR REPLACE INTO backer VALUES (?, ?, ?, ?, ?, ?, ?)",
                    contract,
                    id,
                    stake.account(),
                    stake.units().toString(),
                    stake.block(),
                    stake.position(),
                    stake.epochSecond());
        }
        return backersAmong(byAccount.values()) - backersAmong(held);
    }

    private static long backersAmong(Collection<PledgeChange> stakes) {
        return stakes.stream().filter(stake -> stake.units().signum() > 0).count();
    }

    private void replace(
            StoreStatements sql, Set<HistoryCurveBuilder.Change> before, Set<HistoryCurveBuilder.Change> after)
            throws SQLException {
        for (HistoryCurveBuilder.Change span : before) {
            if (!after.contains(span)) {
                sql.run(
                        "DELETE FROM curve WHERE contract = ? AND id = ? AND time = ?",
                        contract,
                        id,
                        span.epochSecond());
            }
        }
        for (HistoryCurveBuilder.Change span : after) {
            if (!before.contains(span)) {
                sql.queue(
                        "INSERT INTO curve VALUES (?, ?, ?, ?, ?)",
                        contract,
                        id,
                        span.epochSecond(),
                        span.block(),
                        span.units().toString());
            }
        }
    }

    private Head head(StoreStatements sql) throws SQLException {
        return sql.first(
                        "SELECT backers, doublings FROM summed WHERE contract = ? AND id = ?",
                        row -> new Head(row.getLong(1), row.getInt(2)),
                        contract,
                        id)
                .orElse(new Head(0, 0));
    }

    private HistoryCurveBuilder curve(StoreStatements sql, Head head) throws SQLException {
        return new HistoryCurveBuilder(
                head.doublings(),
                sql.list(
                        "SELECT block, time, change FROM curve WHERE contract = ? AND id = ?",
                        row -> new HistoryCurveBuilder.Change(
                                row.getLong(1), row.getLong(2), new BigInteger(row.getString(3))),
                        contract,
                        id));
    }
}
