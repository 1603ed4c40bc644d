package groundswell.bench;

import groundswell.app.Main;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;

/** From before the process until the campaign list is on screen, with a data folder that has been used. */
final class StartBenchmark implements Benchmark {
    private static final double MOST = 2.5;

    /** The app, with its own arguments. */
    static final class FirstList {
        private FirstList() {}

        public static void main(String[] args) {
            Onlooker.watch(Onlooker.CARD, onlooker -> {});
            Main.main(args);
        }
    }

    /** The least that a JavaFX window takes. */
    static final class EmptyWindow {
        private EmptyWindow() {}

        public static void main(String[] args) {
            Onlooker.watch(".root", onlooker -> {});
            Platform.startup(() -> {
                Stage stage = new Stage();
                stage.setScene(new Scene(new StackPane(), 1280, 720));
                stage.show();
            });
        }
    }

    @Override
    public String name() {
        return "start";
    }

    @Override
    public List<ReportRow> run(Runner runner) throws Exception {
        try (Display display = Display.open();
                BenchAnvil anvil = SeededChain.withCampaigns(ListBenchmark.PAGE)) {
            String data = "--data-dir=" + DataFolders.remote(Folders.empty("remote"), anvil.url());
            Trial remote = Trial.java("remote", FirstList.class, DataFolders.REMOTE, data)
                    .on(display);
            Trial devnet = Trial.java("devnet", FirstList.class, DataFolders.DEVNET, "--data-dir=" + DataFolders.demo())
                    .on(display);
            Trial empty = Trial.java("empty", EmptyWindow.class).on(display);
            Trial unshared = Trial.onClassPath(
                            "unshared", System.getProperty("java.class.path"), EmptyWindow.class.getName())
                    .on(display);
            runner.once(remote);
            runner.once(devnet);
            Runner.Results results = runner.interleave(remote, devnet, empty, unshared);

            Timing least = results.of(empty, "ready");
            Timing cached = results.of(remote, "ready");
            return List.of(
                    judge(
                            "Start until the cached list of a remote network is on screen, on " + display.name(),
                            cached,
                            least),
                    judge("The same on the devnet, with starting anvil", results.of(devnet, "ready"), least),
                    ReportRow.reported(
                            "The remote network again",
                            cached.toString(),
                            ReportRow.beside(
                                    "An empty window with no archive of JavaFX's classes",
                                    results.of(unshared, "ready"),
                                    cached)));
        }
    }

    private static ReportRow judge(String what, Timing start, Timing empty) {
        return ReportRow.judged(
                what,
                start.toString(),
                ReportRow.beside("An empty window", empty, start),
                "At most 2.5 times",
                start.over(empty) <= MOST);
    }
}
