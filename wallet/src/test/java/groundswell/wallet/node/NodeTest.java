package groundswell.wallet.node;

import static groundswell.wallet.node.Stub.error;
import static groundswell.wallet.node.Stub.result;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.JsonNode;
import groundswell.wallet.Address;
import groundswell.wallet.Failure;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
class NodeTest {
    private static final List<String> CALLS =
            IntStream.range(0, 25).mapToObj("0x%02x"::formatted).toList();

    @AutoClose
    private final Stub first = new Stub();

    @AutoClose
    private final Stub second = new Stub();

    private final FakeTicker ticker = new FakeTicker();
    private final Node node = node(ReplyLimits.USUAL, first.endpoint());
    private final Node both = new Node(FailoverService.to(
            List.of(first.endpoint(), second.endpoint()), OptionalLong.of(1), ReplyLimits.USUAL, ticker));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            200 | NodeGarbled     | <html>Welcome</html>
            200 | NodeGarbled     | {"id": ID, "result": null}
            200 | NodeGarbled     | {"id": ID, "result": "0x"}
            200 | NodeGarbled     | {"id": ID, "result": "12"}
            200 | NodeGarbled     | {"id": 999, "result": "0x1"}
            502 | NodeUnavailable | Bad gateway
            413 | NodeRejected    | Too large
            429 | NodeUnavailable | {"id": ID, "error": {"code": -32016, "message": "over rate limit"}}
            """)
    void anUnusableAnswerIsNamedAndNeverTakenForZero(int status, String name, String body) {
        first.status = status;
        first.answers(body);

        assertThat(nameOf(() -> node.balance(Address.ZERO))).isEqualTo(name);
    }

    @Test
    void garbageAndRateLimitsAreWaitedOut() {
        first.answers("<html>", error(-32016, "over rate limit"), result(12), result("0x7"));

        assertThat(node.chainId()).isEqualTo(7);
        assertThat(ticker.millis()).isPositive();
    }

    @Test
    void secretsAreRemovedFromAnErrorInEveryFormThatTheServerSaw() {
        String basic = Base64.getEncoder().encodeToString("me:pa$$".getBytes(UTF_8));
        first.answers(error(0, "Denied me:pa$$ " + basic + " open%2Bsesame open+sesame"));

        assertThatThrownBy(node(ReplyLimits.USUAL, first.endpoint("me:pa$$@", "/v2?key=open%2Bsesame"))::chainId)
                .hasMessageContaining("Denied")
                .hasMessageNotContainingAny("pa$$", basic, "sesame");
    }

    @Test
    void anAnswerThatStopsHalfwayIsGivenUp() {
        first.answers(Stub.STALL);
        ReplyLimits hasty = new ReplyLimits(Duration.ofMillis(500), Duration.ofMillis(500), 1_000);

        assertThat(nameOf(node(hasty, first.endpoint())::chainId)).isEqualTo("NodeUnreachable");
    }

    @Test
    void anOversizedAnswerIsTooWide() {
        first.answers(result("0x" + "00".repeat(100_000)));
        Node frugal = node(new ReplyLimits(Duration.ofSeconds(30), Duration.ofSeconds(30), 1_000), first.endpoint());

        assertThatThrownBy(() -> frugal.logs(Address.ZERO, 0, 9)).isInstanceOf(TooWide.class);
    }

    @Test
    void aClosedPortIsReportedWithoutAPause() {
        first.close();

        assertThat(nameOf(node::chainId)).isEqualTo("NodeUnreachable");
        assertThat(ticker.millis()).isZero();
    }

    @Test
    void theSecondEndpointStandsInUntilTheFirstIsBack() {
        first.status = 503;
        both.suggestedTip();
        first.status = 200;
        both.suggestedTip();
        assertThat(both.endpointKey()).isEqualTo(second.endpoint());

        ticker.sleep(15_000);
        both.suggestedTip();

        assertThat(second.methods())
                .containsExactly("eth_chainId", "eth_maxPriorityFeePerGas", "eth_maxPriorityFeePerGas");
        assertThat(first.methods()).endsWith("eth_chainId", "eth_maxPriorityFeePerGas");
    }

    @Test
    void elsewhereIsTheOtherEndpoint() {
        both.elsewhere().orElseThrow().suggestedTip();

        assertThat(first.requests).isEmpty();
        assertThat(node.elsewhere()).isEmpty();
    }

    @Test
    void anEndpointOnAnotherChainIsAskedNothingElse() {
        first.answers(result("0x2"));
        assertThat(nameOf(() -> both.send("0x01"))).isEqualTo("WrongChain");

        first.status = 503;
        second.answers(result("0x2"));
        assertThat(nameOf(() -> both.send("0x01"))).isEqualTo("NodeUnavailable");
        assertThat(first.methods()).containsOnly("eth_chainId");
        assertThat(second.methods()).containsOnly("eth_chainId");
    }

    @Test
    void aSendThatMayHaveArrivedIsNeverRejected() {
        first.answers("<html>", result(FailoverService.JSON.nullNode()), error(-32000, "nonce too low"));

        assertThatThrownBy(() -> node.send("0x01")).isExactlyInstanceOf(NodeFailure.class);
        assertThat(first.requests)
                .filteredOn(sent -> sent.path("method").asText().equals("eth_sendRawTransaction"))
                .map(sent -> sent.at("/params/0").asText())
                .containsExactly("0x01", "0x01");
    }

    @Test
    void aLaggingNodesZeroIsNotBelievedAndAConfirmedOneCostsOneCall() {
        first.answers(result("0x0"), result("0x0"), result("0x5"), result("0x"), result("0x60"), result("0x0"));
        assertThat(node.nextNonce(Address.ZERO)).isEqualTo(5);
        assertThat(node.code(Address.ZERO)).isEqualTo("0x60");
        assertThat(node.balance(Address.ZERO).isZero()).isTrue();

        first.requests.clear();
        node.balance(Address.ZERO);
        assertThat(first.requests).hasSize(1);
    }

    @Test
    void batchesAreMatchedByIdAndTheirSizeIsLearnt() {
        first.answer = batch -> batch.size() > 7 ? error(-32014, "maximum 7 calls in 1 batch") : echoReversed(batch);

        assertThat(node.readAllAt(1, Address.ZERO, CALLS)).isEqualTo(CALLS);
        assertThat(first.requests).map(JsonNode::size).containsExactly(20, 7, 7, 7, 4);
    }

    @Test
    void aNodeWithoutBatchesIsAskedOneCallAtATime() {
        first.answer = call -> call.isArray()
                ? error(-32600, "invalid request")
                : result(call.at("/params/0/data").asText());

        assertThat(node.readAllAt(1, Address.ZERO, CALLS)).isEqualTo(CALLS);
    }

    @Test
    void theClockIsTheHeadsWhereThePendingBlockIsMissingOrStale() {
        String head = result(
                Map.of("number", "0x9", "timestamp", "0x64", "hash", "0x", "parentHash", "0x", "baseFeePerGas", "0x1"));
        first.answers(
                error(-32000, "pending is not supported"),
                head,
                result(Map.of("number", "0x2", "timestamp", "0x1")),
                head);

        assertThat(node.now().getEpochSecond()).isEqualTo(100);
        assertThat(node.now().getEpochSecond()).isEqualTo(100);
    }

    private Node node(ReplyLimits limits, Endpoint endpoint) {
        return new Node(FailoverService.to(List.of(endpoint), OptionalLong.empty(), limits, ticker));
    }

    private static String echoReversed(JsonNode batch) {
        List<String> replies = new ArrayList<>();
        batch.forEach(call -> replies.add(
                0,
                result(call.at("/params/0/data")).replace("ID", call.path("id").asText())));
        return replies.toString();
    }

    private static String nameOf(Runnable failing) {
        return catchThrowableOfType(Failure.class, failing::run).name();
    }
}
