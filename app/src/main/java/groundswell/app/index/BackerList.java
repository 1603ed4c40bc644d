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
    private static final List<String> HEADER =
            List.of("address", "pledged", "currency", "refunded", "first_pledge", "stated_name", "message");

    /** The name and the message are the last that the backer gave, each on one line, or empty. */
    public record Row(Address account, Amount pledge, boolean refunded, Instant since, String name, String message) {}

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
                            said.message());
                })
                .toList());
    }

    /** As CSV. Blocks. */
    public void save(Path file) {
        CsvExport.write(
                file,
                HEADER,
                rows.stream()
                        .map(row -> List.<Object>of(
                                row.account(),
                                row.pledge().wholeTokens(),
                                row.pledge().asset().symbol(),
                                row.refunded(),
                                row.since(),
                                row.name(),
                                row.message()))
                        .toList());
    }
}
