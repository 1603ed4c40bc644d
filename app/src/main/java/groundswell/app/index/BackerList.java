package groundswell.app.index;

import groundswell.app.csv.CsvExport;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A campaign's backers with all that its history says of each, the largest pledge first. */
public record BackerList(List<Row> rows) {
    private static final List<String> HEADER = List.of(
            "address", "pledged", "currency", "refunded", "first_pledge", "stated_name", "message", "tier", "left");
    private static final int PLAIN_COLUMNS = HEADER.indexOf("tier");

    /**
     * The name and the message are the last that the backer gave, each on one line, or empty.
     *
     * @param tier the one that they hold, counted from 1; zero for none
     */
    public record Row(
            Address account,
            Amount pledge,
            boolean refunded,
            Instant since,
            String name,
            String message,
            int tier,
            boolean left) {
        public Row(Address account, Amount pledge, boolean refunded, Instant since, String name, String message) {
            this(account, pledge, refunded, since, name, message, 0, false);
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
                            said.left());
                })
                .toList());
    }

    /** As CSV, whose last two columns are there only if somebody holds a tier or has left. Blocks. */
    public void save(Path file) {
        int columns = rows.stream().anyMatch(row -> row.tier() != 0 || row.left()) ? HEADER.size() : PLAIN_COLUMNS;
        CsvExport.write(
                file,
                HEADER.subList(0, columns),
                rows.stream()
                        .map(row -> List.<Object>of(
                                        row.account(),
                                        row.pledge().wholeTokens(),
                                        row.pledge().asset().symbol(),
                                        row.refunded(),
                                        row.since(),
                                        row.name(),
                                        row.message(),
                                        row.tier() == 0 ? "" : Integer.toString(row.tier()),
                                        row.left())
                                .subList(0, columns))
                        .toList());
    }
}
