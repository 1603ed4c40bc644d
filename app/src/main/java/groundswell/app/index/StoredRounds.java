package groundswell.app.index;

import groundswell.app.funding.Fund;
import groundswell.app.funding.Round;
import groundswell.contracts.Formula;
import groundswell.contracts.QuadraticFund;
import groundswell.contracts.RoundOutcome;
import groundswell.contracts.RoundSummary;
import groundswell.wallet.Address;
import java.math.BigInteger;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.sqlite.SQLiteErrorCode;

/** The state of rounds in the index. Each viewer has rows of their own, since what is due depends on all of a row. */
final class StoredRounds {
    private StoredRounds() {}

    /** Another process may have stored a later state meanwhile; that one stays. */
    static void store(StoreStatements sql, Round round, long block) throws SQLException {
        RoundSummary state = round.state();
        QuadraticFund.Terms terms = state.terms();
        RoundSummary.Stake mine = state.mine();
        sql.run(
                """
                INSERT OR REPLACE INTO round
                SELECT ?1, ?2, ?3, ?4, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?
                WHERE NOT EXISTS (
                  SELECT 1 FROM round WHERE contract = ?1 AND account = ?2 AND id = ?3 AND as_of > ?4)""",
                round.fund().address().hex(),
                round.viewer().hex(),
                state.id(),
                block,
                state.organiser(),
                terms.startAt(),
                terms.endAt(),
                terms.formula().name(),
                terms.cap(),
                terms.minGift().toString(),
                state.outcome().name(),
                state.createdAt(),
                state.finalizedAt(),
                state.pool().toString(),
                state.donated().toString(),
                state.spent().toString(),
                state.donors(),
                state.listed(),
                state.applications(),
                state.admitted(),
                mine.funded().toString(),
                mine.given().toString(),
                mine.matched(),
                mine.due().toString(),
                mine.dueOnceLapsed().toString(),
                state.createdBlock(),
                state.lastBlock(),
                state.title(),
                state.details().equals(RoundSummary.Details.NONE) ? null : StoreJson.write(state.details()));
    }

    static List<Round> list(StoreStatements sql, Fund fund, Address viewer) throws SQLException {
        return sql.list(
                "SELECT * FROM round WHERE contract = ? AND account = ? ORDER BY id",
                row -> new Round(fund, viewer, summary(row)),
                fund.address().hex(),
                viewer.hex());
    }

    private static RoundSummary summary(ResultSet row) throws SQLException {
        String details = row.getString("details");
        return new RoundSummary(
                row.getLong("id"),
                row.getString("organiser"),
                new QuadraticFund.Terms(
                        row.getLong("start_at"),
                        row.getLong("end_at"),
                        Formula.valueOf(row.getString("formula")),
                        row.getInt("cap"),
                        units(row, "min_gift")),
                RoundOutcome.valueOf(row.getString("outcome")),
                row.getLong("created_at"),
                row.getLong("finalized_at"),
                units(row, "pool"),
                units(row, "donated"),
                units(row, "spent"),
                row.getLong("donors"),
                row.getLong("listed"),
                row.getLong("applications"),
                row.getLong("admitted"),
                new RoundSummary.Stake(
                        units(row, "funded"),
                        units(row, "given"),
                        row.getBoolean("matched"),
                        units(row, "due"),
                        units(row, "due_once_lapsed")),
                row.getLong("created_block"),
                row.getLong("last_block"),
                row.getString("title"),
                details == null
                        ? RoundSummary.Details.NONE
                        : StoreJson.read(details, RoundSummary.Details.class)
                                .orElseThrow(
                                        () -> new SQLException("Details", null, SQLiteErrorCode.SQLITE_CORRUPT.code)));
    }

    private static BigInteger units(ResultSet row, String column) throws SQLException {
        return new BigInteger(row.getString(column));
    }
}
