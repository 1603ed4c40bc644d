package groundswell.app.index;

import groundswell.app.csv.CsvExport;
import groundswell.app.funding.Campaign;
import groundswell.app.tiers.Tier;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A campaign's backers with all that its history says of each, the largest pledge first. */
public record BackerList(List<Row> rows) {
    private static final List<String> HEADER =
            List.of("address", "pledged", "currency", "refunded", "first_pledge", "stated_name", "message");
    private static final List<String> OPTIONS_HEADER = List.of("tier", "tier_title", "left_with");

    /**
     * The name and the message are the last that the backer gave, each on one line, or empty.
     *
     * @param tier the one that they hold, counted from 1; zero for none
     * @param leftWith what they took by leaving; empty if they have not left
     */
    public record Row(
            Address account,
            Amount pledge,
            boolean refunded,
            Instant since,
            String name,
            String message,
            int tier,
            Optional<Amount> leftWith) {
        public Row(Address account, Amount pledge, boolean refunded, Instant since, String name, String message) {
            this(account, pledge, refunded, since, name, message, 0, Optional.empty());
        }
    }

    /** Refuses a partial history, which would leave people out and give others wrong sums. */
    public static BackerList of(History history) {
        if (!history.complete()) {
            throw Words.refusal("HistoryIncomplete");
        }
        Map<Address, Instant> since = new HashMap<>();
        Map<Address, Remarks> remarks = new HashMap<>();
        for (Activity event : history.events()) {
            event.account().ifPresent(account -> {
                remarks.put(account, remarks.getOrDefault(account, Remarks.NONE).and(event));
                if (event.kind() == Activity.Kind.PLEDGE) {
                    since.putIfAbsent(account, event.time());
                }
            });
        }
        return new BackerList(history.backers().stream()
                .map(backer -> {
                    Remarks said = remarks.getOrDefault(backer.account(), Remarks.NONE);
                    return new Row(
                            backer.account(),
                            backer.pledge(),
                            said.refunded(),
                            since.getOrDefault(backer.account(), Instant.EPOCH),
                            said.name(),
                            said.message(),
                            said.tier(),
                            said.leftWith());
                })
                .toList());
    }

    /** As CSV. Blocks. */
    public void save(Path file) {
        CsvExport.write(file, HEADER, rows.stream().map(BackerList::cells).toList());
    }

    /** The same, with three more columns if the campaign has tiers or stages. */
    public void save(Path file, Campaign campaign) {
        List<Tier> tiers = campaign.tiers();
        if (tiers.isEmpty() && !campaign.hasStages()) {
            save(file);
        } else {
            CsvExport.write(
                    file,
                    joined(HEADER, OPTIONS_HEADER),
                    rows.stream()
                            .map(row -> joined(cells(row), optionCells(row, tiers)))
                            .toList());
        }
    }

    private static List<Object> cells(Row row) {
        return List.of(
                row.account(),
                row.pledge().wholeTokens(),
                row.pledge().asset().symbol(),
                row.refunded(),
                row.since(),
                row.name(),
                row.message());
    }

    private static List<Object> optionCells(Row row, List<Tier> tiers) {
        Optional<Tier> held =
                tiers.stream().filter(tier -> tier.number() == row.tier()).findFirst();
        return List.of(
                held.<Object>map(Tier::number).orElse(""),
                held.map(Tier::title).orElse(""),
                row.leftWith().<Object>map(Amount::wholeTokens).orElse(""));
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
