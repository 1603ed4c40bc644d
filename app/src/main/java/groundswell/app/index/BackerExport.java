package groundswell.app.index;

import groundswell.app.csv.CsvExport;
import groundswell.app.funding.Campaign;
import groundswell.app.tiers.Tier;
import groundswell.wallet.money.Amount;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Writes a campaign's backers as CSV, one row at a time. */
@API(status = API.Status.INTERNAL)
public final class BackerExport {
    private static final List<String> HEADER =
            List.of("address", "pledged", "currency", "refunded", "first_pledge", "stated_name", "message");
    private static final List<String> OPTIONS_HEADER = List.of("tier", "tier_title", "left_with");

    private BackerExport() {}

    /** {@code rows} hands each to a sink. Blocks, and gives their number. */
    public static long save(Path file, Campaign campaign, Consumer<Consumer<BackerList.Row>> rows) {
        return save(file, Optional.of(campaign), rows);
    }

    /** A campaign with tiers or stages gets three more columns. */
    static long save(Path file, Optional<Campaign> campaign, Consumer<Consumer<BackerList.Row>> rows) {
        Optional<List<Tier>> tiers = campaign.filter(known -> !known.tiers().isEmpty() || known.hasStages())
                .map(Campaign::tiers);
        return CsvExport.stream(
                file,
                joined(HEADER, tiers.isPresent() ? OPTIONS_HEADER : List.of()),
                sink -> rows.accept(row -> sink.accept(joined(
                        cells(row), tiers.map(all -> optionCells(row, all)).orElse(List.of())))));
    }

    private static List<Object> cells(BackerList.Row row) {
        return List.of(
                row.account(),
                row.pledge().wholeTokens(),
                row.pledge().asset().symbol(),
                row.refunded(),
                row.since(),
                row.name(),
                row.message());
    }

    private static List<Object> optionCells(BackerList.Row row, List<Tier> tiers) {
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
