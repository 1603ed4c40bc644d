package groundswell.app.index;

import groundswell.app.csv.CsvExport;
import groundswell.app.words.Untrusted;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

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
        Map<Address, String> names = new HashMap<>();
        Map<Address, String> messages = new HashMap<>();
        Set<Address> refunded = new HashSet<>();
        for (Activity event : history.events()) {
            event.account().ifPresent(account -> {
                switch (event.type()) {
                    case "Pledge" -> since.putIfAbsent(account, event.time());
                    case "Refund" -> refunded.add(account);
                    case "Note" -> {
                        names.merge(account, event.name(), BackerList::later);
                        messages.merge(account, event.text(), BackerList::later);
                    }
                    default -> {}
                }
            });
        }
        return new BackerList(history.backers().stream()
                .map(backer -> new Row(
                        backer.account(),
                        backer.pledge(),
                        refunded.contains(backer.account()),
                        since.getOrDefault(backer.account(), Instant.EPOCH),
                        names.getOrDefault(backer.account(), ""),
                        Untrusted.line(messages.getOrDefault(backer.account(), ""))))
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

    private static String later(String before, String after) {
        return after.isEmpty() ? before : after;
    }
}
