package groundswell.bench;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** 100,000 pledges from anvil into an empty index, in two shapes. */
final class IngestBenchmark implements Benchmark {
    // In pledges. The last is about what the index settles on; anvil takes less time for a log in a short reply.
    private static final List<Integer> CALL_SIZES = List.of(500, 1_000, 2_000);

    @Override
    public String name() {
        return "ingest";
    }

    @Override
    public List<ReportRow> run(Runner runner) throws Exception {
        List<ReportRow> rows = new ArrayList<>();
        try (BenchAnvil anvil = SeededChain.withPledges()) {
            rows.addAll(measure(
                    runner, anvil, "100,000 pledges from anvil into an empty index", SeededChain.PLEDGES_A_BLOCK));
        }
        try (BenchAnvil anvil = SeededChain.withBatches()) {
            rows.addAll(measure(runner, anvil, "With 500 pledges a transaction", SeededChain.PLEDGES_A_BATCH));
        }
        return rows;
    }

    private static List<ReportRow> measure(Runner runner, BenchAnvil anvil, String what, int pledgesABlock)
            throws IOException, InterruptedException {
        String contract = SeededChain.FUND.address().hex();
        long head = Long.decode(anvil.call("eth_blockNumber").asText());
        Trial index = Trial.java("index", Ingest.class, anvil.url(), SeededChain.PLEDGES);
        List<Trial> fetches = CALL_SIZES.stream()
                .map(size ->
                        Trial.java("bytes-" + size, LogBytes.class, anvil.url(), contract, head, size / pledgesABlock))
                .toList();
        Trial web3j = Trial.onClassPath(
                "web3j",
                Folders.TARGET.resolve("quick/classes") + File.pathSeparator + Folders.TARGET + "/quick/web3j/*",
                "groundswell.bench.PlainWeb3j",
                anvil.url(),
                contract,
                head,
                Collections.max(CALL_SIZES) / pledgesABlock,
                SeededChain.PLEDGES);
        runner.once(fetches.get(0));
        Runner.Results results = runner.interleave(
                Stream.concat(Stream.of(index, web3j), fetches.stream()).toArray(Trial[]::new));

        Timing sync = results.of(index, "sync");
        Timing fastest = fetches.stream()
                .map(fetch -> results.of(fetch, "fetch"))
                .min(Comparator.comparingLong(Timing::median))
                .orElseThrow();
        Timing decoded = results.of(web3j, "fetch");
        return List.of(
                ReportRow.judged(
                        what,
                        sync.toString(),
                        ReportRow.beside("The fastest fetch of the logs' bytes", fastest, sync),
                        "At most 1.5 times",
                        sync.over(fastest) <= 1.5),
                ReportRow.judged(
                        "The same",
                        sync.toString(),
                        ReportRow.beside("Plain Web3j, decoded", decoded, sync),
                        "Faster",
                        sync.over(decoded) < 1));
    }
}
