package groundswell.app.index;

import groundswell.app.testing.Provider;
import groundswell.app.testing.PublicEndpoint;
import groundswell.app.testing.Scene;
import groundswell.wallet.Address;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A campaign with one pledge of 1 ETH, on a chain of the test's own, and its backer's window, which has not polled. */
@Timeout(240)
abstract class OnPublicEndpoint {
    static final String LOGS = "eth_getLogs";

    final PublicEndpoint on = new PublicEndpoint();
    final Provider base = on.base();
    final Scene scene;
    final Address backer = on.account().address();

    @TempDir
    Path folder;

    Watcher window;

    OnPublicEndpoint() {
        this(UnaryOperator.identity());
    }

    OnPublicEndpoint(UnaryOperator<Scene> change) {
        scene = change.apply(Scene.deploy(on));
    }

    @BeforeEach
    void setTheScene() {
        base.liftRateLimit();
        scene.launch("A mural");
        scene.pledge(backer, 1, "1");
        window = open(base.url());
    }

    @AfterEach
    void close() {
        window.close();
        on.close();
    }

    void restart(String... urls) {
        window.close();
        window = open(urls);
    }

    private Watcher open(String... urls) {
        Watcher opened = new Watcher(folder, scene.funds(), urls);
        opened.feed.viewAs(backer);
        return opened;
    }
}
