package groundswell.app.ui.rounds.detail;

import groundswell.app.csv.CsvExport;
import groundswell.app.funding.Project;
import groundswell.app.funding.Standings;
import groundswell.app.ui.model.Background;
import groundswell.app.ui.model.Dialogs;
import groundswell.app.ui.model.FilePicker;
import groundswell.app.words.Words;
import groundswell.wallet.money.Amount;
import java.math.BigInteger;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;

/** Gifts and match for each project, as a table, a chart and a file. */
final class ResultsViewModel {
    private static final int MOST_BARS = 12;
    private static final List<String> COLUMNS =
            List.of("number", "project", "payout", "donors", "donated", "match", "total", "currency");

    /** The lengths are shares of the longest bar. */
    record Bar(String title, double gifts, double match, String total) {}

    private final Background background;
    private final FilePicker files;
    private final Dialogs dialogs;
    private final ObservableValue<Optional<Standings>> standings;

    ResultsViewModel(Background background, FilePicker files, Dialogs dialogs, RoundViewModel page) {
        this.background = background;
        this.files = files;
        this.dialogs = dialogs;
        this.standings = page.reading.map(found -> found.map(RoundViewModel.Reading::standings));
    }

    ObservableValue<List<Standings.Row>> rows() {
        return standings.map(found -> found.map(Standings::rows).orElse(List.of()));
    }

    /** The projects that get most. */
    ObservableValue<List<Bar>> bars() {
        return rows().map(rows -> {
            List<Standings.Row> top = rows.stream()
                    .sorted(Comparator.comparing(Standings.Row::total).reversed())
                    .limit(MOST_BARS)
                    .toList();
            return top.stream()
                    .map(row -> new Bar(
                            row.project().title(),
                            share(row.project().donated(), top.get(0).total()),
                            share(row.match(), top.get(0).total()),
                            Words.amounts().brief(row.total())))
                    .toList();
        });
    }

    /** Whether the figures are final, and what is left of the pool. */
    ObservableValue<String> summary() {
        return standings.map(found -> found.map(ResultsViewModel::summarise).orElse(""));
    }

    void export() {
        standings
                .getValue()
                .ifPresent(shown -> files.save(
                                Words.text("results.export"),
                                "round-" + shown.round().number() + ".csv")
                        .ifPresent(file -> write(shown, file)));
    }

    private void write(Standings shown, Path file) {
        background.run(
                () -> CsvExport.write(
                        file,
                        COLUMNS,
                        shown.rows().stream().map(ResultsViewModel::cells).toList()),
                () -> dialogs.announce(Words.text("results.exported", file.getFileName())),
                dialogs::report);
    }

    private static String summarise(Standings shown) {
        // Each match is rounded down, which leaves up to a base unit a project: not worth a sentence.
        BigInteger dust = BigInteger.valueOf(shown.rows().size());
        boolean allMatched = !shown.spent().isZero() && shown.unspent().units().compareTo(dust) <= 0;
        return Words.text(
                allMatched ? "results.allMatched" : "results.summary",
                shown.round().state().outcome(),
                shown.spent(),
                shown.unspent());
    }

    private static List<Object> cells(Standings.Row row) {
        Project project = row.project();
        return List.of(
                project.number(),
                project.title(),
                project.payout().toString(),
                project.donors(),
                project.donated().wholeTokens(),
                row.match().wholeTokens(),
                row.total().wholeTokens(),
                row.match().asset().symbol());
    }

    private static double share(Amount part, Amount whole) {
        return whole.isZero()
                ? 0
                : part.wholeTokens()
                        .divide(whole.wholeTokens(), MathContext.DECIMAL32)
                        .doubleValue();
    }
}
