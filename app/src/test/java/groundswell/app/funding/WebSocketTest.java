package groundswell.app.funding;

import static groundswell.testing.Failures.assertFails;
import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.testing.PublicEndpoint;
import groundswell.wallet.node.Endpoint;
import groundswell.wallet.node.Node;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The node client over anvil's WebSocket. */
@Timeout(60)
class WebSocketTest {
    @AutoClose
    private static final PublicEndpoint on = new PublicEndpoint();

    private final List<Socket> relayed = new CopyOnWriteArrayList<>();

    @Test
    void callsAndBatchesAreAnsweredUntilTheNodeIsClosed() {
        Node node = node(on.webSocketUrl());

        assertThat(node.readAllAt(node.head().number(), PublicEndpoint.FEE_ORACLE, Collections.nCopies(30, "0x")))
                .hasSize(30)
                .containsOnly("0x%064x".formatted(on.l1Fee().units()));
        node.close();
        assertFails("NodeUnreachable", node::head);
    }

    @Test
    void newBlocksAreHeardAgainAfterTheConnectionWasCut() throws Exception {
        BlockingQueue<Long> heads = new LinkedBlockingQueue<>();
        try (ServerSocket relay = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());
                Node node = node("ws://127.0.0.1:" + relay.getLocalPort())) {
            assertThat(node.onNewBlock(() -> heads.add(on.head()))).isTrue();
            for (int connection = 0; connection < 2; connection++) {
                passOn(relay.accept());
                heads.take();
                long subscribedAt = on.head();
                on.mine(1);
                // A prompt may come with no new block, so there can be others before the one that counts.
                long heard = heads.take();
                while (heard <= subscribedAt) {
                    heard = heads.take();
                }
                assertThat(heard).isEqualTo(on.head());
                for (Socket socket : relayed) {
                    socket.close();
                }
            }
        }
    }

    @Test
    void httpHasNoSubscription() {
        assertThat(node(on.url()).onNewBlock(() -> {})).isFalse();
    }

    private void passOn(Socket client) throws IOException {
        Socket anvil = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(on.webSocketUrl()).getPort());
        relayed.addAll(List.of(client, anvil));
        new Thread(() -> copy(client, anvil)).start();
        new Thread(() -> copy(anvil, client)).start();
    }

    private static void copy(Socket from, Socket to) {
        try {
            from.getInputStream().transferTo(to.getOutputStream());
        } catch (IOException cut) {
            // That is how the relay ends.
        }
    }

    private static Node node(String url) {
        return new Node(List.of(Endpoint.parse(url)), PublicEndpoint.CHAIN_ID);
    }
}
