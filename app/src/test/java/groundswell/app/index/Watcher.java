package groundswell.app.index;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.Chain;
import groundswell.app.funding.Fund;
import groundswell.app.index.Feed.Snapshot;
import groundswell.app.testing.PublicEndpoint;
import groundswell.wallet.Failure;
import groundswell.wallet.node.Endpoint;
import groundswell.wallet.node.Node;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** Stands in for a window: an index and a feed, and all that the feed has said. */
final class Watcher implements Feed.Listener, AutoCloseable {
    record Told(Snapshot snapshot, Instant time) {}

    final List<Told> current = new CopyOnWriteArrayList<>();
    final List<Told> cached = new CopyOnWriteArrayList<>();
    final List<Failure> failures = new CopyOnWriteArrayList<>();
    final Index index;
    final Feed feed;

    private final Node node;

    Watcher(Path folder, List<Fund> funds, String... urls) {
        node = new Node(Stream.of(urls).map(Endpoint::parse).toList(), PublicEndpoint.CHAIN_ID);
        index = new Index(node, folder.resolve("index.sqlite"));
        feed = new Feed(Chain.through(node, PublicEndpoint.CHAIN_ID), index, () -> funds, this);
    }

    Told last() {
        return current.get(current.size() - 1);
    }

    List<Campaign> campaigns() {
        return last().snapshot().board().campaigns();
    }

    void poll(int times) {
        for (int i = 0; i < times; i++) {
            feed.tick();
        }
    }

    @Override
    public void current(Snapshot snapshot, Instant chainTime) {
        current.add(new Told(snapshot, chainTime));
    }

    @Override
    public void cached(Snapshot snapshot, Instant asOf) {
        cached.add(new Told(snapshot, asOf));
    }

    @Override
    public void stale(Failure cause) {
        failures.add(cause);
    }

    @Override
    public void close() {
        feed.close();
        index.close();
        node.close();
    }
}
