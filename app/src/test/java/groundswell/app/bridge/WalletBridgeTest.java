package groundswell.app.bridge;

import static groundswell.testing.Failures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import groundswell.testing.RawRpc;
import groundswell.wallet.Refusal;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The bridge's own rules, with the tab's part played here and a clock that the test moves. */
class WalletBridgeTest {
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    private final AtomicReference<Instant> now = new AtomicReference<>(Instant.EPOCH);
    private final List<URI> opened = new CopyOnWriteArrayList<>();
    private final WalletBridge bridge = new WalletBridge(
            new WalletBridge.Limits(Duration.ofMillis(10), Duration.ofSeconds(12), Duration.ofMinutes(5)), now::get);
    private String token = "";

    @BeforeEach
    void listen() {
        bridge.openWith(opened::add);
    }

    @AfterEach
    void stop() {
        bridge.close();
    }

    @Test
    void aTabGetsLeaveToPromptOnceSoAReloadCannotPayTwice() throws Exception {
        CompletableFuture<JsonNode> answer = ask();
        String id = openTab();

        assertThat(begin("another")).isFalse();
        assertThat(begin(id)).isTrue();
        assertThat(begin(id)).isFalse();
        post("/answer", Map.of("id", "another", "result", "0x1"));
        post("/answer", Map.of("id", id, "result", "0x2"));

        assertThat(answer.get().get("result").asText()).isEqualTo("0x2");
    }

    @Test
    void aResultWithoutLeaveIsNotBelieved() throws Exception {
        CompletableFuture<JsonNode> answer = ask();

        post("/answer", Map.of("id", openTab(), "result", "0x2"));

        assertRefused("WalletUnavailable", () -> WalletBridge.await(answer));
    }

    @Test
    void afterFiveMinutesItGivesUpAndTheTabMayNoLongerPrompt() throws Exception {
        CompletableFuture<JsonNode> answer = ask();
        String id = openTab();

        now.set(now.get().plusSeconds(301));

        assertRefused("WalletUnavailable", () -> WalletBridge.await(answer))
                .contains("five minutes", "Nothing was sent");
        assertThat(begin(id)).isFalse();
    }

    @Test
    void aTabThatFallsSilentDuringAPromptLeavesItOpenWhetherItWasSent() throws Exception {
        CompletableFuture<JsonNode> answer = ask();
        begin(openTab());

        now.set(now.get().plusSeconds(13));

        assertThatThrownBy(() -> WalletBridge.await(answer))
                .isNotInstanceOf(Refusal.class)
                .hasMessageContaining("did not say whether");
    }

    @Test
    void oneRequestRunsAtATimeAndALiveTabIsUsedAgain() throws Exception {
        CompletableFuture<JsonNode> first = ask();
        String id = openTab();
        assertRefused("WalletUnavailable", () -> WalletBridge.await(ask())).contains("something else");
        post("/answer", Map.of("id", id, "reason", "declined"));
        assertRefused("Declined", () -> WalletBridge.await(first));

        assertThat(ask()).isNotDone();
        assertThat(opened).hasSize(1);
    }

    @Test
    void aTabThatWasClosedEarlierIsReplaced() throws Exception {
        CompletableFuture<JsonNode> first = ask();
        openTab();
        post("/leave", Map.of());
        assertRefused("WalletUnavailable", () -> WalletBridge.await(first)).contains("Nothing was sent");

        assertThat(ask()).isNotDone();
        assertThat(opened).hasSize(2).doesNotHaveDuplicates();
    }

    private CompletableFuture<JsonNode> ask() {
        return bridge.ask("send", "Pay", JsonNodeFactory.instance.objectNode());
    }

    /** Gives the id of the request that it finds. */
    private String openTab() throws Exception {
        token = opened.get(0).getFragment();
        token = post("/open", Map.of()).asText();
        return post("/next", Map.of("known", "")).get("id").asText();
    }

    private boolean begin(String id) throws Exception {
        return post("/begin", Map.of("id", id)).asBoolean();
    }

    private JsonNode post(String path, Map<String, String> body) throws Exception {
        String origin = "http://" + opened.get(0).getAuthority();
        HttpRequest request = HttpRequest.newBuilder(URI.create(origin + path))
                .headers("Origin", origin, "X-Groundswell", token)
                .POST(HttpRequest.BodyPublishers.ofString(RawRpc.JSON.writeValueAsString(body)))
                .build();
        return RawRpc.JSON.readTree(
                HTTP.send(request, HttpResponse.BodyHandlers.ofString()).body());
    }
}
