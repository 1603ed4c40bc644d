package groundswell.bench;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.List;

/** The {@code groundswell} script, and the flags that it gives to Java. */
final class Launcher {
    private static final String MAIN = "groundswell.app.Main";
    static final String SCRIPT = Folders.HOME.resolve("groundswell").toString();

    private Launcher() {}

    /** With a new data folder. */
    static Trial list(BenchAnvil anvil) {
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

    /** Read from the running process. */
    static List<String> flags() throws IOException, InterruptedException {
        Process process = new ProcessBuilder(SCRIPT, "--help")
                .redirectOutput(Redirect.DISCARD)
                .start();
        List<String> arguments;
        do {
            Figure.require("The launcher has yet to end", process.isAlive(), true);
            arguments = List.of(process.info().arguments().orElse(new String[0]));
        } while (!arguments.contains(MAIN));
        process.waitFor();
        return arguments.subList(0, arguments.indexOf("-cp"));
    }
}
