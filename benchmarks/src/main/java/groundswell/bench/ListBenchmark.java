package groundswell.bench;

import groundswell.contracts.CrowdFund;
import groundswell.wallet.Address;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** {@code campaign list} through the launcher with a new data folder, from the start of the process to its end. */
final class ListBenchmark implements Benchmark {
    static final int PAGE = 100;

    /** The least that a JVM takes. */
    static final class OneLine {
        private OneLine() {}

        public static void main(String[] args) {
            System.out.println("One line");
        }
    }

    @Override
    public String name() {
        return "list";
    }

    @Override
    public List<ReportRow> run(Runner runner) throws Exception {
        List<ReportRow> rows = new ArrayList<>();
        for (int count : List.of(PAGE, 10_000)) {
            try (BenchAnvil anvil = SeededChain.withCampaigns(count)) {
                String contract = SeededChain.FUND.address().hex();
                Trial list = Launcher.list(anvil).printing("no. " + count);
                Trial java = Trial.onClassPath(
                        "java", Folders.TARGET.resolve("quick/classes").toString(), OneLine.class.getName());
                Trial cast = Trial.program(
                        "cast",
                        Folders.tool("cast"),
                        "call",
                        "--rpc-url=" + anvil.url(),
                        contract,
                        "--data=" + CrowdFund.page(1, PAGE, Address.ZERO.hex()).data());
                runner.once(list);
                Runner.Results results = runner.interleave(list, java, cast);
                rows.add(ReportRow.reported(
                        String.format(Locale.ROOT, "`campaign list` of %,d campaigns, whole process", count),
                        results.of(list, Figure.PROCESS).toString(),
                        "`java` printing one line: " + results.of(java, Figure.PROCESS) + "; `cast call` for " + PAGE
                                + ": " + results.of(cast, Figure.PROCESS)));
            }
        }
        return rows;
    }
}
