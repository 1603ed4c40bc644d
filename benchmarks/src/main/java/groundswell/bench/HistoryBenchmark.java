package groundswell.bench;

import groundswell.app.Main;
import groundswell.app.funding.Round;
import groundswell.app.index.Board;
import groundswell.app.index.Index;
import groundswell.wallet.Address;
import groundswell.wallet.node.Endpoint;
import groundswell.wallet.node.Node;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What is read from a long history: all of it as a stream, and a round's page only as far as it shows. */
final class HistoryBenchmark implements Benchmark {
    private static final int FEW_GIFTS = 2_000;

    /** Reads into an empty index all that the page of round 1 shows at first. Argument: URL. */
    static final class RoundPage {
        private static final int ROWS = 37;

        private RoundPage() {}

        public static void main(String[] args) {
            long start = System.nanoTime();
            try (Node node = new Node(Endpoint.parse(args[0]));
                    Index index = new Index(node, Path.of("index.sqlite").toAbsolutePath())) {
                Board board = index.board(List.of(SeededChain.ROUNDS), Address.ZERO);
                Round round = board.rounds().get(0);
                index.projects(round);
                index.description(round);
                Figure.require("The last events have no gap", index.syncNewest(round, ROWS), true);
                Figure.require("Events", index.newest(round, ROWS).size(), ROWS);
                Figure.since("page", start);
            }
        }
    }

    @Override
    public String name() {
        return "history";
    }

    @Override
    public List<ReportRow> run(Runner runner) throws Exception {
        try (BenchAnvil pledges = SeededChain.withPledges();
                BenchAnvil many = SeededChain.withGifts(SeededChain.PLEDGES);
                BenchAnvil few = SeededChain.withGifts(FEW_GIFTS)) {
            Path data = Folders.empty("indexed");
            Trial history = command(pledges, data, "history").printing("\"complete\":true");
            Trial show = command(pledges, data, "show");
            Trial backers =
                    command(pledges, data, "backers", "--out=backers.csv").printing("10,000 backers saved");
            Trial large = Trial.java("large", RoundPage.class, many.url());
            Trial small = Trial.java("small", RoundPage.class, few.url());
            runner.once(history);
            Runner.Results results = runner.interleave(history, show, backers, large, small);

            Timing streamed = results.of(history, Figure.PROCESS);
            Timing shown = results.of(show, Figure.PROCESS);
            Timing page = results.of(large, "page");
            Timing smallPage = results.of(small, "page");
            return List.of(
                    ReportRow.judged(
                            "`campaign history --json` of 100,000 indexed pledges, in a 64 MB heap",
                            streamed.toString(),
                            ReportRow.beside("`campaign show`", shown, streamed),
                            "At most 2 times",
                            streamed.over(shown) <= 2),
                    ReportRow.reported(
                            "Its 10,000 backers as CSV and JSON, in the same heap",
                            results.of(backers, Figure.PROCESS).toString(),
                            ""),
                    ReportRow.judged(
                            "What the page of a round with 100,000 gifts reads, into an empty index",
                            page.toString(),
                            ReportRow.beside("2,000 gifts", smallPage, page),
                            "At most 1.5 times",
                            page.over(smallPage) <= 1.5));
        }
    }

    private static Trial command(BenchAnvil anvil, Path data, String name, String... more) {
        Stream<String> words = Stream.of(
                "campaign",
                name,
                "1",
                "--json",
                "--data-dir=" + data,
                "--rpc=" + anvil.url(),
                "--contract=" + SeededChain.FUND.address().hex());
        return Trial.java(
                        name, Main.class, Stream.concat(words, Stream.of(more)).toArray())
                .withFlag("-Xmx64m");
    }
}
