package groundswell.bench;

import groundswell.wallet.node.Patience;
import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The {@code groundswell} script, and the flags that it gives to Java. */
final class Launcher {
    private static final String MAIN = "groundswell.app.Main";
    private static final String SCRIPT = Folders.HOME.resolve("groundswell").toString();
    private static final File SHARED =
            Folders.HOME.resolve("app/target/quick/shared-classes").toFile();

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

    /** Read from the running process, once the launcher is past whatever it prepares in its first starts. */
    static List<String> flags() throws IOException, InterruptedException {
        try (BenchAnvil anvil = SeededChain.withCampaigns(ListBenchmark.PAGE)) {
            for (int i = 0; i < 2; i++) {
                new Runner(1, false, List.of()).once(list(anvil));
            }
        }
        awaitArchive();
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

    /** Gives the launcher the first start of a window, from which it learns the classes to archive, as for a user. */
    static void learnWindow(Display display) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(SCRIPT, "demo", "--data-dir=" + Folders.empty("first-start"))
                .redirectErrorStream(true)
                .redirectOutput(Redirect.DISCARD);
        builder.environment().putAll(display.environment());
        Process window = builder.start();
        // By then the launcher has made way for Java, and the file is there if it has anything left to learn.
        Figure.require("The window has ended", window.waitFor(2, TimeUnit.SECONDS), false);
        for (File notes : kept().filter(file -> file.getName().equals(window.pid() + ".notes"))
                .toList()) {
            while (!Files.readString(notes.toPath()).contains("groundswell/app/ui/controls/Card ")) {
                Figure.require("The window has ended", window.waitFor(200, TimeUnit.MILLISECONDS), false);
            }
            TimeUnit.SECONDS.sleep(3);
        }
        window.destroy();
        window.waitFor();
        new ProcessBuilder(SCRIPT, "--version")
                .redirectOutput(Redirect.DISCARD)
                .start()
                .waitFor();
        awaitArchive();
    }

    private static void awaitArchive() {
        Optional<Boolean> done =
                Patience.await(Duration.ofMinutes(3), () -> Optional.of(true).filter(any -> !isArchiving()));
        Figure.require("No list of classes is left in " + SHARED, done.isPresent(), true);
    }

    /** The launcher removes its list of classes last, once the archive is in place. */
    private static boolean isArchiving() {
        return kept().anyMatch(file -> file.getName().endsWith(".list"));
    }

    private static Stream<File> kept() {
        return inside(SHARED).flatMap(Launcher::inside);
    }

    private static Stream<File> inside(File folder) {
        return Stream.ofNullable(folder.listFiles()).flatMap(Stream::of);
    }
}
