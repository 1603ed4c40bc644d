package groundswell.wallet.node;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import groundswell.wallet.Address;
import groundswell.wallet.Failure;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Base64;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Answers that anvil never gives, from a stub on the loopback address. */
class RpcTest {
    private HttpServer server;

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            200 | NodeGarbled     | <html>Welcome</html>
            200 | NodeGarbled     | {"id": 1, "result": null}
            200 | NodeGarbled     | {"id": 1, "result": "0x"}
            200 | NodeGarbled     | {"id": 1, "result": "12"}
            200 | NodeGarbled     | {"id": 2, "result": "0x1"}
            502 | NodeUnavailable | Bad gateway
            429 | NodeRejected    | {"id": 1, "error": {"code": -32016, "message": "over rate limit"}}
            200 | Reverted        | {"id": 1, "error": {"code": 3, "message": "execution reverted", "data": "0x12"}}
            200 | Reverted        | {"id": 1, "error": {"code": -32000, "message": "invalid opcode: INVALID"}}
            200 | Reverted        | {"id": 1, "error": {"code": -32000, "message": "invalid jump destination"}}
            """)
    void anUnusableAnswerIsNamedAndNeverTakenForZero(int status, String name, String body) {
        Node node = new Node(answering("", "/", status, body));

        assertThat(catchThrowableOfType(Failure.class, () -> node.balance(Address.ZERO))
                        .name())
                .isEqualTo(name);
    }

    @Test
    void secretsAreRemovedFromAnErrorInEveryFormThatTheServerSaw() {
        String basic = Base64.getEncoder().encodeToString("me:pa$$".getBytes(UTF_8));
        String echo = "me:pa$$ " + basic + " open%2Bsesame open+sesame";
        Node node = new Node(answering(
                "me:pa$$@", "/v2?key=open%2Bsesame", 401, "{\"error\": {\"message\": \"Denied " + echo + "\"}}"));

        assertThatThrownBy(node::chainId)
                .hasMessageContaining("Denied")
                .hasMessageNotContainingAny("pa$$", basic, "sesame");
    }

    @Test
    @Timeout(60)
    void anAnswerThatStopsHalfwayIsGivenUp() {
        Endpoint endpoint = serving("", "/", exchange -> {
            exchange.sendResponseHeaders(200, 100);
            exchange.getResponseBody().write('{');
            exchange.getResponseBody().flush();
        });

        assertThatThrownBy(() -> new Rpc(endpoint, Duration.ofSeconds(1)).request("eth_chainId"))
                .isInstanceOf(NodeFailure.class)
                .hasMessageContaining("does not answer");
    }

    private Endpoint answering(String user, String path, int status, String body) {
        return serving(user, path, exchange -> {
            try (exchange) {
                exchange.sendResponseHeaders(status, 0);
                exchange.getResponseBody().write(body.getBytes(UTF_8));
            }
        });
    }

    private Endpoint serving(String user, String path, HttpHandler handler) {
        server.createContext("/", handler);
        return Endpoint.parse(
                "http://" + user + "127.0.0.1:" + server.getAddress().getPort() + path);
    }
}
