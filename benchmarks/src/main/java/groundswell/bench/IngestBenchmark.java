package groundswell.bench;

import java.io.File;
import java.util.List;

/** 100,000 pledges from anvil into an empty index. */
final class IngestBenchmark implements Benchmark {
    // About as many logs a call as the index settles on.
    private static final int BLOCKS_A_CALL = 20;
    // Anvil takes less time for a log in a short reply.
    private static final int FEW_BLOCKS = 5;

    @Override
    public String name() {
        return "ingest";
    }

    @Override
    public List<ReportRow> run(Runner runner) throws Exception {
        try (BenchAnvil anvil = SeededChain.withPledges()) {
            String contract = SeededChain.FUND.address().hex();
            long head = Long.decode(anvil.call("eth_blockNumber").asText());
            Trial index = Trial.java("index", Ingest.class, anvil.url(), SeededChain.PLEDGES);
            Trial bytes = Trial.java("bytes", LogBytes.class, anvil.url(), contract, head, BLOCKS_A_CALL);
            Trial narrow = Trial.java("narrow", LogBytes.class, anvil.url(), contract, head, FEW_BLOCKS);
            Trial web3j = Trial.onClassPath(
                    "web3j",
                    Folders.TARGET.resolve("quick/classes") + File.pathSeparator + Folders.TARGET + "/quick/web3j/*",
                    "groundswell.bench.PlainWeb3j",
                    anvil.url(),
                    contract,
                    head,
                    BLOCKS_A_CALL,
                    SeededChain.PLEDGES);
            runner.once(bytes);
            Runner.Results results = runner.interleave(index, bytes, narrow, web3j);

            Timing sync = results.of(index, "sync");
            Timing dropped = results.of(bytes, "fetch");
            Timing decoded = results.of(web3j, "fetch");
            return List.of(
                    ReportRow.judged(
                            "100,000 pledges from anvil into an empty index",
                            sync.toString(),
                            ReportRow.beside("The logs' bytes, dropped", dropped, sync),
                            "At most 1.5 times",
                            sync.over(dropped) <= 1.5),
                    ReportRow.judged(
                            "The same",
                            sync.toString(),
                            ReportRow.beside("Plain Web3j, decoded", decoded, sync),
                            "Faster",
                            sync.over(decoded) < 1),
                    ReportRow.reported(
                            "The same",
                            sync.toString(),
                            ReportRow.beside(
                                    "The bytes in four times as many calls", results.of(narrow, "fetch"), sync)),
                    ReportRow.reported(
                            "Then the top backers and the curve, the first time",
                            results.of(index, "sums").toString(),
                            ""));
        }
    }
}
