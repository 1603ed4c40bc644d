package groundswell.bench;

import groundswell.app.session.Network;
import groundswell.app.session.Networks;
import groundswell.app.session.Session;
import groundswell.app.session.Target;
import groundswell.app.store.DataFolder;
import groundswell.wallet.Address;
import groundswell.wallet.node.Endpoint;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Data folders for a window to open on. */
final class DataFolders {
    static final String REMOTE = "--network=remote";
    static final String DEVNET = "--network=devnet";

    private static final Address WATCHED = new Address("0x" + "1".repeat(40));

    private DataFolders() {}

    /** With the demo's campaigns and rounds on its devnet. */
    static Path demo() throws IOException {
        Path folder = Folders.empty("demo");
        try (Session session = Session.open(new DataFolder(folder), new Target.Embedded())) {
            session.devnet().orElseThrow().fill(done -> {});
        }
        return folder;
    }

    /** With a network that was added by its URL, and an account. */
    static Path remote(Path folder, String url) {
        DataFolder data = new DataFolder(folder);
        Network network = new Networks(data).add("Remote", List.of(Endpoint.parse(url)), Optional.empty());
        try (Session session = Session.open(data, network)) {
            session.accounts().wallet().watch(WATCHED, Optional.empty());
            session.accounts().choose(WATCHED);
        }
        return folder;
    }
}
