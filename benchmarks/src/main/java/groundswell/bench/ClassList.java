package groundswell.bench;

import groundswell.app.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javafx.event.ActionEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Writes {@code tools/classes.txt}: what the main screens and commands load, for the launcher's archive of classes. */
final class ClassList {
    /** Goes through the main screens of the demo. It takes the app's own arguments. */
    static final class Screens {
        private Screens() {}

        public static void main(String[] args) {
            Onlooker.watch(Onlooker.CARD, Screens::play);
            Main.main(args);
        }

        private static void play(Onlooker onlooker) {
            onlooker.open("Know Your River");
            see(onlooker, ".backer-line");
            onlooker.fire(
                    "#page-amount",
                    new KeyEvent(KeyEvent.KEY_TYPED, "5", "", KeyCode.UNDEFINED, false, false, false, false));
            press(onlooker, "#page-pledge", ".modal-sheet .figure");
            onlooker.fire(
                    ".scrim", new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ESCAPE, false, false, false, false));
            press(onlooker, "#go-campaigns", Onlooker.CARD);
            press(onlooker, "#list-launch", "#launch-review");
            press(onlooker, "#go-rounds", Onlooker.CARD);
            onlooker.open("");
            see(onlooker, ".project-title");
            for (String section : List.of("money", "calculator", "contracts", "wallet", "settings")) {
                press(onlooker, "#go-" + section, ".page");
            }
        }

        private static void press(Onlooker onlooker, String button, String result) {
            onlooker.fire(button, new ActionEvent());
            see(onlooker, result);
        }

        private static void see(Onlooker onlooker, String selector) {
            onlooker.see(shown -> shown.lookup(selector) != null);
        }
    }

    private ClassList() {}

    static void write(Runner runner) throws IOException, InterruptedException {
        Set<String> lines = new LinkedHashSet<>();
        Path notes = Folders.empty("classes-loaded").resolve("list");
        try (Display display = Display.open();
                BenchAnvil anvil = SeededChain.withCampaigns(ListBenchmark.PAGE)) {
            String demo = "--data-dir=" + DataFolders.demo();
            String remote = "--data-dir=" + DataFolders.remote(Folders.empty("remote"), anvil.url());
            Trial start = Trial.java("remote", StartBenchmark.FirstList.class, DataFolders.REMOTE, remote)
                    .on(display);
            // The second start finds a cached list.
            List<Trial> trials = new ArrayList<>(List.of(
                    start,
                    start,
                    Trial.java("screens", Screens.class, DataFolders.DEVNET, demo)
                            .on(display)));
            for (String command : List.of(
                    "campaign list",
                    "campaign show 1",
                    "campaign history 1 --json",
                    "campaign launch --title Kiln --goal 5 --end 1d --yes",
                    "round list",
                    "money")) {
                trials.add(Trial.java(
                        command,
                        Main.class,
                        Stream.concat(Stream.of(command.split(" ", -1)), Stream.of(demo))
                                .toArray()));
            }
            for (Trial trial : trials) {
                runner.once(trial.withFlag("-XX:DumpLoadedClassList=" + notes));
                Files.readAllLines(notes).stream()
                        .filter(line -> !line.startsWith("#") && !line.contains("groundswell/bench/"))
                        .map(line -> line.replaceFirst(" id: .*", ""))
                        .forEach(lines::add);
            }
        }
        Files.write(Folders.HOME.resolve("tools/classes.txt"), lines);
    }
}
