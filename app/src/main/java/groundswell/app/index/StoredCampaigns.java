package groundswell.app.index;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.Fund;
import groundswell.contracts.BackerState;
import groundswell.contracts.CampaignDetails;
import groundswell.contracts.Outcome;
import groundswell.contracts.Summary;
import groundswell.wallet.Address;
import java.math.BigInteger;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.sqlite.SQLiteErrorCode;

/** The state of campaigns in the index. */
final class StoredCampaigns {
    private StoredCampaigns() {}

    /** Another process may have stored a later state meanwhile; that one stays. */
    static void store(StoreStatements sql, Campaign campaign, long block) throws SQLException {
        Summary state = campaign.state();
        String contract = campaign.fund().address().hex();
        sql.run(
                """
                INSERT OR REPLACE INTO campaign SELECT ?1, ?2, ?3, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?
                WHERE NOT EXISTS (SELECT 1 FROM campaign WHERE contract = ?1 AND id = ?2 AND as_of > ?3)""",
                contract,
                state.id(),
                block,
                state.creator(),
                state.beneficiary(),
                state.goal().toString(),
                state.pledged().toString(),
                state.backers(),
                state.launchedAt(),
                state.startAt(),
                state.endAt(),
                state.keepWhatYouRaise(),
                state.mayCloseEarly(),
                state.outcome().name(),
                state.launchBlock(),
                state.lastBlock(),
                state.title(),
                state.details().equals(CampaignDetails.NONE) ? null : StoreJson.write(state.details()));
        sql.run(
                """
                INSERT INTO stake VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO UPDATE
                SET as_of = excluded.as_of, amount = excluded.amount, pledge = excluded.pledge, tier = excluded.tier,
                left_before = excluded.left_before, refunded_stages = excluded.refunded_stages
                WHERE excluded.as_of >= as_of""",
                contract,
                campaign.viewer().hex(),
                state.id(),
                block,
                state.mine().toString(),
                state.backer().pledge().toString(),
                state.backer().tier(),
                state.backer().leftBefore(),
                state.backer().refundedStages());
    }

    /** Only those for which the viewer's pledge is known: an unknown one is not zero. */
    static List<Campaign> list(StoreStatements sql, Fund fund, Address viewer) throws SQLException {
        return list(sql, fund, viewer, 0, Integer.MAX_VALUE);
    }

    /** At most so many of the same, of those after a number. */
    static List<Campaign> list(StoreStatements sql, Fund fund, Address viewer, long after, int most)
            throws SQLException {
        return sql.list(
                """
                SELECT campaign.*, stake.amount AS mine, pledge, tier, left_before, refunded_stages
                FROM campaign JOIN stake USING (contract, id)
                WHERE contract = ? AND account = ? AND id > ? ORDER BY id LIMIT ?""",
                row -> new Campaign(fund, viewer, summary(row)),
                fund.address().hex(),
                viewer.hex(),
                after,
                most);
    }

    private static Summary summary(ResultSet row) throws SQLException {
        String details = row.getString("details");
        return new Summary(
                row.getLong("id"),
                row.getString("creator"),
                row.getString("beneficiary"),
                new BigInteger(row.getString("goal")),
                new BigInteger(row.getString("pledged")),
                new BigInteger(row.getString("mine")),
                row.getLong("backers"),
                row.getLong("launched_at"),
                row.getLong("start_at"),
                row.getLong("end_at"),
                row.getBoolean("keep"),
                row.getBoolean("may_close"),
                Outcome.valueOf(row.getString("outcome")),
                row.getLong("launch_block"),
                row.getLong("last_block"),
                row.getString("title"),
                details == null
                        ? CampaignDetails.NONE
                        : StoreJson.read(details, CampaignDetails.class)
                                .orElseThrow(
                                        () -> new SQLException("details", "", SQLiteErrorCode.SQLITE_CORRUPT.code)),
                new BackerState(
                        new BigInteger(row.getString("pledge")),
                        row.getInt("tier"),
                        row.getInt("left_before"),
                        row.getInt("refunded_stages")));
    }
}
