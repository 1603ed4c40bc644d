package groundswell.bench;

import groundswell.app.Main;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** Opens the one campaign of a chain with an empty index, and stays until its backers are shown. Argument: URL. */
final class OpenPage {
    private OpenPage() {}

    public static void main(String[] args) {
        Path data = DataFolders.remote(Path.of("data"), args[0]);
        Onlooker.watch(Onlooker.CARD, OpenPage::play);
        Main.main(new String[] {DataFolders.REMOTE, "--data-dir=" + data});
    }

    private static void play(Onlooker onlooker) throws ReflectiveOperationException, InterruptedException {
        TimeUnit.SECONDS.sleep(1);
        TaskClock clock = new TaskClock(onlooker.scene(), "open");
        long start = System.nanoTime();
        onlooker.open("no. 1");
        onlooker.see(shown -> shown.lookup("#backers") != null);
        Figure.since("page", start);

        clock.begin("sync");
        onlooker.see(shown -> shown.lookup(".backer-line") != null);
        Figure.since("backers", start);
        TimeUnit.MILLISECONDS.sleep(500);
        clock.print();
    }
}
