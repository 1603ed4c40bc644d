package groundswell.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Speaks HTTP by hand, since a client library will not send a false host. */
class LoopbackServerTest {
    private static final WebDocument PAGE =
            new WebDocument("bridge", "bridge", List.of("'self'"), Html.NONE, Html.NONE, NullNode.instance);

    private final AtomicReference<Instant> now = new AtomicReference<>(Instant.EPOCH);
    private final List<JsonNode> heard = new CopyOnWriteArrayList<>();
    private final LoopbackServer server = start(Duration.ofMinutes(1));
    private final String host = "127.0.0.1:" + server.address().getPort();
    private final String origin = "http://" + host;

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void itListensOnThisComputerOnly() {
        assertThat(server.address().getAddress().getHostAddress()).isEqualTo("127.0.0.1");
    }

    @Test
    void thePageHoldsNoSecretAndCannotBeFramed() throws IOException {
        URI invitation = server.invite();

        assertThat(invitation.toString()).matches(origin + "/#\\p{XDigit}{64}");
        assertThat(send("GET / HTTP/1.1\r\nHost: " + host, ""))
                .startsWith("HTTP/1.1 200")
                .contains("frame-ancestors 'none'")
                .doesNotContain(invitation.getFragment());
    }

    @Test
    void anotherHostNameGetsNothing() throws IOException {
        String token = logIn();

        assertThat(send("GET / HTTP/1.1\r\nHost: localhost:" + server.address().getPort(), ""))
                .startsWith("HTTP/1.1 403");
        assertThat(send(
                        "POST /echo HTTP/1.1\r\nHost: evil.example\r\nOrigin: " + origin + "\r\nX-Groundswell: "
                                + token,
                        "1"))
                .startsWith("HTTP/1.1 403");
        assertThat(heard).isEmpty();
    }

    @Test
    void aPostNeedsTheExactOriginAndTheToken() throws IOException {
        String token = logIn();

        for (String other :
                List.of("https://evil.example", "null", origin + ".evil.example", "http://127.0.0.1:1", "")) {
            assertThat(post("/echo", other, token, "1")).startsWith("HTTP/1.1 403");
        }
        assertThat(post("/echo", origin, "", "1")).startsWith("HTTP/1.1 403");
        assertThat(post("/echo", origin, token.substring(1), "1")).startsWith("HTTP/1.1 403");
        assertThat(heard).isEmpty();
        assertThat(post("/echo", origin, token, "7")).startsWith("HTTP/1.1 200").endsWith("7");
    }

    @Test
    void noAnswerHasACorsHeader() throws IOException {
        String preflight = send(
                "OPTIONS /echo HTTP/1.1\r\nHost: " + host
                        + "\r\nOrigin: https://evil.example\r\nAccess-Control-Request-Method: POST",
                "");

        assertThat(preflight).startsWith("HTTP/1.1 404");
        assertThat(preflight + post("/echo", origin, logIn(), "1")).doesNotContainIgnoringCase("Access-Control");
    }

    @Test
    void aSecretWorksOnceIsNoTokenAndRunsOut() throws IOException {
        String secret = server.invite().getFragment();
        assertThat(post("/echo", origin, secret, "1")).startsWith("HTTP/1.1 403");
        assertThat(post("/open", origin, secret, "")).startsWith("HTTP/1.1 200");
        assertThat(post("/open", origin, secret, "")).startsWith("HTTP/1.1 403");

        String late = server.invite().getFragment();
        now.set(now.get().plus(Duration.ofMinutes(5)).plusSeconds(1));
        assertThat(post("/open", origin, late, "")).startsWith("HTTP/1.1 403");
    }

    @Test
    void aNewInvitationShutsOutTheOldTab() throws IOException {
        String token = logIn();
        server.invite();

        assertThat(post("/echo", origin, token, "1")).startsWith("HTTP/1.1 403");
    }

    @Test
    void aBodyThatIsTooLargeOrNoJsonIsNotPassedOn() throws IOException {
        String token = logIn();

        assertThat(post("/echo", origin, token, '"' + "a".repeat(LoopbackServer.MOST_BYTES) + '"'))
                .startsWith("HTTP/1.1 413");
        assertThat(post("/echo", origin, token, "{")).startsWith("HTTP/1.1 400");
        assertThat(heard).isEmpty();
    }

    @Test
    void aClientThatNeverFinishesIsHungUpOn() throws IOException {
        try (LoopbackServer impatient = start(Duration.ofMillis(50));
                Socket client = new Socket(
                        impatient.address().getAddress(), impatient.address().getPort())) {
            client.setSoTimeout(60_000);
            client.getOutputStream().write("GET / HTTP/1.1\r\nHo".getBytes(StandardCharsets.US_ASCII));

            assertThat(client.getInputStream().read()).isEqualTo(-1);
        }
    }

    @Test
    void itTakesAnotherPortIfItsUsualOneIsTaken() {
        try (LoopbackServer second = new LoopbackServer(server.address().getPort(), PAGE, Map.of())) {
            assertThat(second.address().getPort()).isNotEqualTo(server.address().getPort());
        }
    }

    private LoopbackServer start(Duration longest) {
        UnaryOperator<JsonNode> echo = body -> {
            heard.add(body);
            return body;
        };
        return new LoopbackServer(0, PAGE, Map.of("/echo", echo), now::get, longest);
    }

    private String logIn() throws IOException {
        String reply = post("/open", origin, server.invite().getFragment(), "");
        return reply.substring(reply.indexOf("\r\n\r\n")).strip().replace("\"", "");
    }

    private String post(String path, String from, String token, String body) throws IOException {
        return send(
                "POST " + path + " HTTP/1.1\r\nHost: " + host + (from.isEmpty() ? "" : "\r\nOrigin: " + from)
                        + "\r\nX-Groundswell: " + token,
                body);
    }

    private String send(String head, String body) throws IOException {
        try (Socket client =
                new Socket(server.address().getAddress(), server.address().getPort())) {
            client.getOutputStream()
                    .write((head + "\r\nConnection: close\r\nContent-Length: " + body.length() + "\r\n\r\n" + body)
                            .getBytes(StandardCharsets.UTF_8));
            return new String(client.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
