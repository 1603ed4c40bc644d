package groundswell.app.bridge;

import static groundswell.testing.Failures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import groundswell.app.testing.ScriptedTab;
import groundswell.wallet.Refusal;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The bridge's own rules, with the tab's part played here and a clock that the test moves. */
class WalletBridgeTest {

    private final AtomicReference<Instant> now = new AtomicReference<>(Instant.EPOCH);
    private final List<URI> opened = new CopyOnWriteArrayList<>();
    private final WalletBridge bridge = new WalletBridge(
            new WalletBridge.Limits(Duration.ofMillis(10), Duration.ofSeconds(12), Duration.ofMinutes(5)), now::get);
    private ScriptedTab tab;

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

        assertThat(tab.begin("another")).isFalse();
        assertThat(tab.begin(id)).isTrue();
        assertThat(tab.begin(id)).isFalse();
        tab.answer("another", "0x1");
        tab.answer(id, "0x2");

        assertThat(answer.get().get("result").asText()).isEqualTo("0x2");
    }

    @Test
    void aResultWithoutLeaveIsNotBelieved() throws Exception {
        CompletableFuture<JsonNode> answer = ask();

        String id = openTab();
        tab.answer(id, "0x2");

        assertRefused("WalletUnavailable", () -> WalletBridge.await(answer));
    }

    @Test
    void afterFiveMinutesItGivesUpAndTheTabMayNoLongerPrompt() throws Exception {
        CompletableFuture<JsonNode> answer = ask();
        String id = openTab();

        now.set(now.get().plusSeconds(301));

        assertRefused("WalletUnavailable", () -> WalletBridge.await(answer))
                .contains("five minutes", "Nothing was sent");
        assertThat(tab.begin(id)).isFalse();
    }

    @Test
    void aTabThatFallsSilentDuringAPromptLeavesItOpenWhetherItWasSent() throws Exception {
        CompletableFuture<JsonNode> answer = ask();
        String id = openTab();
        tab.begin(id);

        now.set(now.get().plusSeconds(13));

        assertThatThrownBy(() -> WalletBridge.await(answer))
                .isNotInstanceOf(Refusal.class)
                .hasMessageContaining("did not say whether");
    }

    @Test
    void oneRequestRunsAtATimeAndALiveTabIsUsedAgain() throws Exception {
        CompletableFuture<JsonNode> first = ask();
        openTab();
        assertRefused("WalletUnavailable", () -> WalletBridge.await(ask())).contains("something else");
        tab.decline();
        assertRefused("Declined", () -> WalletBridge.await(first));

        assertThat(ask()).isNotDone();
        assertThat(opened).hasSize(1);
    }

    @Test
    void aTabThatWasClosedEarlierIsReplaced() throws Exception {
        CompletableFuture<JsonNode> first = ask();
        openTab();
        tab.leave();
        assertRefused("WalletUnavailable", () -> WalletBridge.await(first)).contains("Nothing was sent");

        assertThat(ask()).isNotDone();
        assertThat(opened).hasSize(2).doesNotHaveDuplicates();
    }

    private CompletableFuture<JsonNode> ask() {
        return bridge.ask("send", "Pay", JsonNodeFactory.instance.objectNode());
    }

    private String openTab() {
        tab = new ScriptedTab(opened.get(0));
        return tab.id;
    }
}
