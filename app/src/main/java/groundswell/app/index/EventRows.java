package groundswell.app.index;

import groundswell.app.funding.Campaign;
import groundswell.app.index.LogReader.Entry;
import groundswell.app.words.Untrusted;
import groundswell.contracts.CampaignEvent;
import groundswell.contracts.Cover;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import groundswell.wallet.node.Log;
import java.math.BigInteger;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The events of campaigns in the index. Storing one twice changes nothing. */
final class EventRows {
    private record Columns(
            @Nullable String account, @Nullable BigInteger amount, String name, String text) {}

    private EventRows() {}

    static void store(Sql sql, List<Entry> entries) throws SQLException {
        for (Entry entry : entries) {
            store(sql, entry);
        }
    }

    /** The newest block in which something happened to the campaign that the index lacks. */
    static OptionalLong newestGap(Sql sql, Campaign campaign) throws SQLException {
        Map<Long, Long> links = new HashMap<>();
        sql.list(
                        "SELECT block, previous FROM trail WHERE contract = ? AND id = ?",
                        row -> Map.entry(row.getLong(1), row.getLong(2)),
                        contract(campaign),
                        campaign.number())
                .forEach(link -> links.put(link.getKey(), link.getValue()));
        long block = campaign.state().lastBlock();
        while (block != 0) {
            Long previous = links.get(block);
            if (previous == null) {
                return OptionalLong.of(block);
            }
            block = previous;
        }
        return OptionalLong.empty();
    }

    /** Up to the block that the campaign's figures are from, so that both agree. */
    static List<Activity> activity(Sql sql, Campaign campaign) throws SQLException {
        return sql.list(
                "SELECT * FROM event WHERE contract = ? AND id = ? AND block <= ? ORDER BY block, position",
                row -> activity(row, campaign),
                contract(campaign),
                campaign.number(),
                campaign.state().lastBlock());
    }

    /** Empty until the block of the launch has been read. */
    static Optional<Description> description(Sql sql, Campaign campaign) throws SQLException {
        return sql
                .list(
                        """
                        SELECT story, cover FROM trail LEFT JOIN description USING (contract, id)
                        WHERE contract = ? AND id = ? AND previous = 0""",
                        row -> row.getString(1) == null
                                ? Description.NONE
                                : new Description(Untrusted.paragraphs(row.getString(1)), cover(row.getBytes(2))),
                        contract(campaign),
                        campaign.number())
                .stream()
                .findFirst();
    }

    private static void store(Sql sql, Entry entry) throws SQLException {
        Log log = entry.log();
        CampaignEvent event = entry.event();
        String contract = log.contract().hex();
        if (event instanceof CampaignEvent.Trail trail) {
            // Only a block's first action points to an earlier block.
            if (trail.previousBlock() < log.block()) {
                sql.run(
                        "INSERT OR IGNORE INTO trail VALUES (?, ?, ?, ?)",
                        contract,
                        event.id(),
                        log.block(),
                        trail.previousBlock());
            }
        } else if (event instanceof CampaignEvent.Described described) {
            sql.run(
                    "INSERT OR IGNORE INTO description VALUES (?, ?, ?, ?, ?)",
                    contract,
                    event.id(),
                    log.block(),
                    described.story(),
                    described.cover().bytes());
        } else {
            Columns columns = columns(event);
            sql.run(
                    "INSERT OR IGNORE INTO event VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                    contract,
                    event.id(),
                    log.block(),
                    log.index(),
                    entry.time().getEpochSecond(),
                    log.tx(),
                    event.type(),
                    columns.account(),
                    columns.amount() == null ? null : columns.amount().toString(),
                    columns.name(),
                    columns.text());
        }
    }

    private static Columns columns(CampaignEvent event) {
        if (event instanceof CampaignEvent.Movement movement) {
            return new Columns(movement.backer(), movement.amount(), "", "");
        } else if (event instanceof CampaignEvent.Launch launch) {
            return new Columns(launch.creator(), launch.goal(), "", "");
        } else if (event instanceof CampaignEvent.GoalReached reached) {
            return new Columns(null, reached.pledged(), "", "");
        } else if (event instanceof CampaignEvent.Note note) {
            return new Columns(note.backer(), null, note.name(), note.message());
        } else if (event instanceof CampaignEvent.Update update) {
            return new Columns(null, null, "", update.text());
        }
        return new Columns(null, null, "", "");
    }

    private static Activity activity(ResultSet row, Campaign campaign) throws SQLException {
        String type = row.getString("type");
        Optional<Address> account =
                Optional.ofNullable(row.getString("account")).map(Address::new);
        Optional<Amount> amount = Optional.ofNullable(row.getString("amount"))
                .map(units -> campaign.fund().asset().units(new BigInteger(units)));
        // Some events leave out what the campaign itself says.
        if (type.equals("Claim")) {
            account = Optional.of(campaign.beneficiary());
            amount = Optional.of(campaign.pledged());
        } else if (account.isEmpty() && !type.equals("GoalReached")) {
            account = Optional.of(campaign.creator());
        }
        return new Activity(
                type,
                account,
                amount,
                Untrusted.line(row.getString("name")),
                Untrusted.paragraphs(row.getString("text")),
                Instant.ofEpochSecond(row.getLong("time")),
                row.getLong("block"),
                row.getString("tx"));
    }

    private static Cover cover(byte @Nullable [] bytes) {
        return bytes == null ? Cover.NONE : new Cover(bytes);
    }

    private static String contract(Campaign campaign) {
        return campaign.fund().address().hex();
    }
}
