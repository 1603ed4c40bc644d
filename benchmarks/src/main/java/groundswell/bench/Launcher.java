package groundswell.bench;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The {@code groundswell} script, and the flags that it gives to Java. */
final class Launcher {
    private static final String MAIN = "groundswell.app.Main";
    private static final String SCRIPT = Folders.HOME.resolve("groundswell").toString();

    private Launcher() {}

    /** With a new data folder. */
    static Trial list(Anvil anvil) {
        return Trial.program(
                "list",
                SCRIPT,
                "campaign",
                "list",
                "--json",
                "--data-dir=data",
                "--rpc=" + anvil.url(),
                "--contract=" + SeededChain.FUND.address().hex());
    }

    /** Read from the running process, once the launcher is past whatever it prepares in its first starts. */
    static List<String> flags() throws IOException, InterruptedException {
        try (Anvil anvil = SeededChain.withCampaigns(ListBenchmark.PAGE)) {
            for (int i = 0; i < 2; i++) {
                new Runner(1, false, List.of()).once(list(anvil));
            }
        }
        while (ProcessHandle.allProcesses().anyMatch(Launcher::isArchiving)) {
            TimeUnit.MILLISECONDS.sleep(100);
        }
        Process process = new ProcessBuilder(SCRIPT, "--help")
                .redirectOutput(Redirect.DISCARD)
                .start();
        List<String> arguments;
        do {
            Figure.require("The launcher has yet to end", process.isAlive(), true);
            arguments = List.of(process.info().arguments().orElse(new String[0]));
        } while (!arguments.contains(MAIN));
        process.waitFor();
        return arguments.subList(0, arguments.indexOf("-cp")).stream()
                .filter(flag -> !flag.startsWith("-XX:DumpLoadedClassList"))
                .toList();
    }

    private static boolean isArchiving(ProcessHandle process) {
        return process.info()
                .commandLine()
                .filter(line -> line.contains("-Xshare:dump") && line.contains(Folders.HOME.toString()))
                .isPresent();
    }
}
