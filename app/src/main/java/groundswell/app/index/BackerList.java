package groundswell.app.index;

import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A campaign's backers with all that its history says of each, the largest pledge first. */
public record BackerList(List<Row> rows) {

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
                .map(backer -> row(
                        backer,
                        since.getOrDefault(backer.account(), Instant.EPOCH),
                        remarks.getOrDefault(backer.account(), Remarks.NONE)))
                .toList());
    }

    /** As CSV. Blocks. */
    public void save(Path file) {
        BackerExport.save(file, Optional.empty(), rows::forEach);
    }

    static Row row(History.Backer backer, Instant since, Remarks said) {
        return new Row(
                backer.account(),
                backer.pledge(),
                said.refunded(),
                since,
                said.name(),
                said.message(),
                said.tier(),
                said.leftWith());
    }
}
