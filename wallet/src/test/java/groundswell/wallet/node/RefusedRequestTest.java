package groundswell.wallet.node;

import static groundswell.wallet.node.Stub.error;
import static groundswell.wallet.node.Stub.result;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import groundswell.wallet.Address;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** When a refusal is about one request, and when it is about the endpoint. */
@Timeout(60)
class RefusedRequestTest {
    private static final ReplyLimits HASTY = new ReplyLimits(Duration.ofSeconds(30), Duration.ofSeconds(3), 10_000);
    private static final String TX = "0x" + "ab".repeat(32);

    @AutoClose
    private final Stub first = new Stub();

    @AutoClose
    private final Stub second = new Stub();

    private final Node alone = node(first);
    private final Node both = node(first, second);

    @Test
    void aMethodThatOneEndpointLacksIsAskedOfTheOtherAndTheFirstStaysInUse() {
        first.answer = request -> {
            boolean offered = isFor(request, "eth_chainId");
            first.status = offered ? 200 : 403;
            return offered ? result("0x1") : error(-32601, "rpc method is unsupported");
        };

        assertThat(both.minedCount(Address.ZERO)).isOne();
        assertThat(both.endpointKey()).isEqualTo(first.endpoint());
        assertThat(first.methods()).containsExactly("eth_chainId", "eth_getTransactionCount");
    }

    @Test
    void aTipThatIsNotOfferedIsWorkedOutFromTheGasPrice() {
        first.answers(
                error(-32601, "rpc method is unsupported"),
                result("0xa"),
                result(Map.of(
                        "number",
                        "0x9",
                        "timestamp",
                        "0x1",
                        "hash",
                        "0x",
                        "parentHash",
                        "0x",
                        "baseFeePerGas",
                        "0x7")));

        assertThat(alone.suggestedTip()).isEqualTo(3);
    }

    @Test
    void aLogQueryThatGetsNoReplyInTimeIsTooWide() {
        first.answer = request -> isFor(request, "eth_getLogs") ? Stub.STALL : result("0x1");

        assertThatThrownBy(() -> alone.logs(Address.ZERO, 0, 9_999)).isInstanceOf(TooWide.class);
        assertThat(first.methods()).containsOnlyOnce("eth_getLogs");
    }

    @ParameterizedTest
    @ValueSource(ints = {408, 504, 524})
    void aLogQueryThatAGatewayGivesUpIsTooWide(int status) {
        first.status = status;
        first.answers("<html>");

        assertThatThrownBy(() -> alone.logs(Address.ZERO, 0, 9_999)).isInstanceOf(TooWide.class);
    }

    @Test
    void anEndpointThatAnswersNothingAnyMoreIsLeftForTheNext() {
        first.answers(result("0x1"), Stub.STALL, "<html>");
        second.answers(result("0x1"), result(List.of()));

        assertThat(both.logs(Address.ZERO, 0, 9_999)).isEmpty();
        assertThat(both.endpointKey()).isEqualTo(second.endpoint());
    }

    @Test
    void aQueryForFewBlocksThatTimesOutGetsOneMoreTry() {
        first.answers(error(-32002, "request timed out"), result(List.of()), error(-32002, "request timed out"));

        assertThat(alone.logs(Address.ZERO, 0, 9)).isEmpty();
        assertThatThrownBy(() -> alone.logs(Address.ZERO, 0, 9)).isInstanceOf(TooWide.class);
        assertThat(first.requests).hasSize(4);
    }

    @Test
    void aPrunedReceiptIsNone() {
        first.status = 403;
        first.answers(error(-32602, "Archive requests require a personal token"));

        assertThat(alone.receipt(TX)).isEmpty();
    }

    @Test
    void aReceiptWithABlockHashOfZeroCountsOnlyOnceItsBlockHoldsIt() {
        String receipt = result(Map.of(
                "transactionHash", TX,
                "status", "0x1",
                "blockNumber", "0x9",
                "blockHash", "0x" + "00".repeat(32),
                "gasUsed", "0x1",
                "effectiveGasPrice", "0x1",
                "logs", List.of()));
        first.answers(
                receipt,
                result(FailoverService.JSON.nullNode()),
                receipt,
                result(Map.of("transactions", List.of())),
                receipt,
                result(Map.of("transactions", List.of(TX))));

        assertThat(alone.receipt(TX)).isEmpty();
        assertThat(alone.receipt(TX)).isEmpty();
        assertThat(alone.receipt(TX)).isPresent();
    }

    private static boolean isFor(JsonNode request, String method) {
        return request.path("method").asText().equals(method);
    }

    private static Node node(Stub... stubs) {
        return new Node(FailoverService.to(
                Stream.of(stubs).map(Stub::endpoint).toList(), OptionalLong.empty(), HASTY, new FakeTicker()));
    }
}
