package groundswell.app.index;

import groundswell.app.index.History.Backer;
import groundswell.app.index.History.Total;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import java.math.BigInteger;
import java.sql.SQLException;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * Keeps a campaign's backers and curve in the index, and adds to them only the events that are new. It works in short
 * steps, each of which any process may be the one to take.
 */
record StoredBackerSums(StoreDatabase database, HistoryLocation location) {
    private static final int EVENTS_A_STEP = 2_000;

    /** The last event that is counted in, how many are, and the state after it. */
    private record Mark(long block, long position, long changes, long backers, int doublings) {
        static final Mark START = new Mark(0, -1, 0, 0, 0);
    }

    /** A withdrawal's units are negative. */
    private record Change(long block, long position, Instant time, Address account, BigInteger units) {}

    /** {@code since} is the number of the backer's first change. */
    private record Stake(BigInteger units, long since) {}

    private record Step(long epoch, Mark from, List<Change> changes, Optional<Backing> result) {}

    /** Empty unless the index holds the whole trail, or if it is called off. */
    Optional<Backing> backing(int most, Progress progress) {
        OptionalLong wholeIn = OptionalLong.empty();
        while (true) {
            OptionalLong known = wholeIn;
            Step step = database.read(sql -> next(sql, most, known));
            wholeIn = OptionalLong.of(step.epoch());
            if (step.changes().isEmpty()) {
                return step.result();
            }
            if (!progress.goOn(99 - location.percentAfter(step.from().block()))) {
                return Optional.empty();
            }
            // Reading apart from writing leaves other processes a gap to write in.
            database.write(sql -> {
                boolean stillNext = StoredCheckpoints.epoch(sql) == step.epoch()
                        && mark(sql).equals(step.from());
                if (stillNext) {
                    add(sql, step.from(), step.changes());
                }
                return stillNext;
            });
        }
    }

    /** Sums that took in a later block are worked out again when they are next wanted. */
    static void rollBackTo(StoreStatements sql, long block) throws SQLException {
        for (String table : List.of("backer", "curve", "summed")) {
            sql.run(
                    "DELETE FROM " + table
                            + " WHERE (contract, id) IN (SELECT contract, id FROM summed WHERE block > ?)",
                    block);
        }
    }

    /** A trail that was whole stays so for its epoch. */
    private Step next(StoreStatements sql, int most, OptionalLong wholeIn) throws SQLException {
        long epoch = StoredCheckpoints.epoch(sql);
        Mark mark = mark(sql);
        if (!wholeIn.equals(OptionalLong.of(epoch)) && !HistoryLinkWalker.isWhole(sql, location)) {
            return new Step(epoch, mark, List.of(), Optional.empty());
        }
        List<Change> changes = sql.list(
                """
                SELECT block, position, time, account, amount, type = 'Pledge' FROM event
                WHERE contract = ? AND id = ? AND (block, position) > (?, ?) AND block <= ?
                AND type IN ('Pledge', 'Unpledge') ORDER BY block, position LIMIT ?""",
                row -> {
                    BigInteger units = new BigInteger(row.getString(5));
                    return new Change(
                            row.getLong(1),
                            row.getLong(2),
                            Instant.ofEpochSecond(row.getLong(3)),
                            new Address(row.getString(4)),
                            row.getBoolean(6) ? units : units.negate());
                },
                location.contract(),
                location.id(),
                mark.block(),
                mark.position(),
                location.lastBlock(),
                EVENTS_A_STEP);
        return new Step(
                epoch,
                mark,
                changes,
                changes.isEmpty()
                        ? Optional.of(new Backing(top(sql, most), mark.backers(), points(sql)))
                        : Optional.empty());
    }

    private void add(StoreStatements sql, Mark from, List<Change> changes) throws SQLException {
        List<Total> points = points(sql);
        HistoryCurveBuilder curve = new HistoryCurveBuilder(from.doublings(), points);
        BigInteger total = points.isEmpty()
                ? BigInteger.ZERO
                : points.get(points.size() - 1).pledged().units();
        Map<Address, Stake> stakes = new LinkedHashMap<>();
        long count = from.changes();
        long backers = from.backers();
        for (Change change : changes) {
            Stake before = stakes.get(change.account());
            if (before == null) {
                before = stake(sql, change.account()).orElse(new Stake(BigInteger.ZERO, count));
            }
            BigInteger after = before.units().add(change.units()).max(BigInteger.ZERO);
            stakes.put(change.account(), new Stake(after, before.since()));
            backers += after.signum() - before.units().signum();
            total = total.add(change.units()).max(BigInteger.ZERO);
            curve.add(new Total(change.time(), amount(total)));
            count++;
        }
        Change last = changes.get(changes.size() - 1);
        store(sql, new Mark(last.block(), last.position(), count, backers, curve.doublings()), stakes, curve);
    }

    private void store(StoreStatements sql, Mark mark, Map<Address, Stake> stakes, HistoryCurveBuilder curve)
            throws SQLException {
        for (Map.Entry<Address, Stake> stake : stakes.entrySet()) {
            sql.queue(
                    "INSERT OR REPLACE INTO backer VALUES (?, ?, ?, ?, ?)",
                    location.contract(),
                    location.id(),
                    stake.getKey().hex(),
                    stake.getValue().units().toString(),
                    stake.getValue().since());
        }
        sql.run("DELETE FROM curve WHERE contract = ? AND id = ?", location.contract(), location.id());
        for (Total point : curve.points()) {
            sql.queue(
                    "INSERT INTO curve VALUES (?, ?, ?, ?)",
                    location.contract(),
                    location.id(),
                    point.time().getEpochSecond(),
                    point.pledged().units().toString());
        }
        sql.run(
                "INSERT OR REPLACE INTO summed VALUES (?, ?, ?, ?, ?, ?, ?)",
                location.contract(),
                location.id(),
                mark.block(),
                mark.position(),
                mark.changes(),
                mark.backers(),
                mark.doublings());
    }

    private Mark mark(StoreStatements sql) throws SQLException {
        return sql.first(
                        "SELECT block, position, changes, backers, doublings FROM summed WHERE contract = ? AND id = ?",
                        row -> new Mark(row.getLong(1), row.getLong(2), row.getLong(3), row.getLong(4), row.getInt(5)),
                        location.contract(),
                        location.id())
                .orElse(Mark.START);
    }

    private Optional<Stake> stake(StoreStatements sql, Address account) throws SQLException {
        return sql.first(
                "SELECT pledge, since FROM backer WHERE contract = ? AND id = ? AND account = ?",
                row -> new Stake(new BigInteger(row.getString(1)), row.getLong(2)),
                location.contract(),
                location.id(),
                account.hex());
    }

    private List<Backer> top(StoreStatements sql, int most) throws SQLException {
        return sql.list(
                """
                SELECT account, pledge FROM backer WHERE contract = ? AND id = ? AND pledge <> '0'
                ORDER BY length(pledge) DESC, pledge DESC, since LIMIT ?""",
                row -> new Backer(new Address(row.getString(1)), amount(new BigInteger(row.getString(2)))),
                location.contract(),
                location.id(),
                most);
    }

    private List<Total> points(StoreStatements sql) throws SQLException {
        return sql.list(
                "SELECT time, total FROM curve WHERE contract = ? AND id = ? ORDER BY rowid",
                row -> new Total(Instant.ofEpochSecond(row.getLong(1)), amount(new BigInteger(row.getString(2)))),
                location.contract(),
                location.id());
    }

    private Amount amount(BigInteger units) {
        return location.fund().asset().units(units);
    }
}
