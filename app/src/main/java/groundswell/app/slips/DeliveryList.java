package groundswell.app.slips;

import groundswell.app.csv.CsvExport;
import groundswell.app.tiers.Tier;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Who gets what, and what was not counted.
 *
 * @param rows every backer: first those who have answered, then those who have not, then those who get nothing
 * @param provisional whether the campaign is still open, so that pledges and tiers can change
 */
public record DeliveryList(List<Row> rows, List<Refused> refused, boolean provisional) {
    /** Its name in lower case is what scripts see. */
    public enum Status {
        ANSWERED,
        UNANSWERED,
        NO_TIER,
        LEFT,
        REFUND_DUE,
        REFUNDED
    }

    /**
     * One backer.
     *
     * @param tier what they get, as the chain has it
     * @param slip the one that counts
     */
    public record Row(Address backer, Amount pledge, Status status, Optional<Tier> tier, Optional<Slip> slip) {
        public DeliveryDetails details() {
            return slip.map(Slip::details).orElse(DeliveryDetails.NONE);
        }
    }

    /**
     * A slip or a file that is not counted. Its details are not kept.
     *
     * @param backer whom it claims to be from, if it can be read
     */
    public record Refused(String source, Optional<Address> backer, SlipFault fault) {}

    /** Those who get a tier. */
    public List<Row> recipients() {
        return rows.stream().filter(row -> row.tier().isPresent()).toList();
    }

    public List<Row> with(Status status) {
        return rows.stream().filter(row -> row.status() == status).toList();
    }

    /** How many have answered, and how many of each tier are owed. */
    public String summary() {
        List<Row> recipients = recipients();
        if (recipients.isEmpty()) {
            return Words.text("slips.nobody");
        }
        Map<Tier, Long> counts = recipients.stream()
                .flatMap(row -> row.tier().stream())
                .collect(Collectors.groupingBy(
                        tier -> tier,
                        () -> new TreeMap<>(Comparator.comparingInt(Tier::number)),
                        Collectors.counting()));
        return Words.text(
                "slips.summary",
                with(Status.ANSWERED).size(),
                recipients.size(),
                counts.entrySet().stream()
                        .map(count -> Words.text(
                                "slips.count", count.getValue(), count.getKey().title()))
                        .collect(Collectors.joining(", ")));
    }

    /** As CSV. Blocks. */
    public void save(Path file) {
        List<String> header =
                new ArrayList<>(List.of("address", "pledged", "currency", "tier", "tier_title", "status"));
        Stream.of(DeliveryField.values()).forEach(field -> header.add("delivery_" + Words.scriptName(field)));
        header.addAll(List.of("slip_made", "refused_slips"));
        Map<Optional<Address>, List<Refused>> byBacker =
                refused.stream().collect(Collectors.groupingBy(Refused::backer));
        CsvExport.write(
                file,
                header,
                rows.stream()
                        .map(row -> cells(row, byBacker.getOrDefault(Optional.of(row.backer()), List.of())))
                        .toList());
    }

    private static List<Object> cells(Row row, List<Refused> inTheirName) {
        List<Object> cells = new ArrayList<>(List.of(
                row.backer(),
                row.pledge().wholeTokens(),
                row.pledge().asset().symbol(),
                row.tier().<Object>map(Tier::number).orElse(""),
                CsvExport.verbatim(row.tier().map(Tier::title).orElse("")),
                Words.scriptName(row.status())));
        Stream.of(DeliveryField.values())
                .forEach(field -> cells.add(CsvExport.verbatim(row.details().get(field))));
        cells.add(row.slip().map(slip -> slip.made().toString()).orElse(""));
        cells.add(inTheirName.stream()
                .map(slip -> Words.scriptName(slip.fault()))
                .distinct()
                .collect(Collectors.joining(" ")));
        return cells;
    }
}
