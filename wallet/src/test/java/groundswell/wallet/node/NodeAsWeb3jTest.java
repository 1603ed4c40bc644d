package groundswell.wallet.node;

import static groundswell.wallet.node.Stub.error;
import static groundswell.wallet.node.Stub.result;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.web3j.protocol.core.DefaultBlockParameterName.LATEST;

import com.fasterxml.jackson.databind.JsonNode;
import groundswell.wallet.Address;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.web3j.crypto.Hash;
import org.web3j.protocol.Web3j;
import org.web3j.protocol.core.BatchResponse;
import org.web3j.protocol.core.methods.request.EthFilter;
import org.web3j.protocol.core.methods.request.Transaction;
import org.web3j.protocol.core.methods.response.EthLog;

/** What another program gets from {@link Node#web3j}. */
class NodeAsWeb3jTest {
    private static final Transaction CALL = Transaction.createEthCallTransaction(null, Address.ZERO.hex(), "0x");
    private static final String BUSY = error(-32016, "over rate limit");

    @AutoClose
    private final Stub server = new Stub();

    @AutoClose
    private final Node node = new Node(
            FailoverService.to(List.of(server.endpoint()), OptionalLong.empty(), ReplyLimits.USUAL, new FakeTicker()));

    private final Web3j web3j = node.web3j();

    @Test
    void aRateLimitIsWaitedOutAndNeverTakenForARevert() throws IOException {
        server.answers(BUSY, result("0x2a"));

        assertThat(web3j.ethCall(CALL, LATEST).send().getValue()).isEqualTo("0x2a");
    }

    @Test
    void aRevertKeepsItsData() {
        server.answers("{\"id\": ID, \"error\": {\"code\": 3, \"message\": \"reverted\", \"data\": \"0xabcd\"}}");

        assertThatThrownBy(web3j.ethCall(CALL, LATEST)::send)
                .isInstanceOfSatisfying(
                        Reverted.class, reverted -> assertThat(reverted.data()).isEqualTo("0xabcd"));
    }

    @Test
    void aResultOfTheWrongShapeIsAskedForAgain() throws IOException {
        server.answers(result("0x1"), result(List.of(1)), result(Map.of("number", "0x9")));

        assertThat(web3j.ethGetBlockByNumber(LATEST, false).send().getBlock().getNumber())
                .isEqualTo(9);
    }

    @Test
    void logsComeWithTheFieldsThatTheIndexDrops() throws IOException {
        server.answers(result(List.of(Map.of("blockHash", "0xab"))));

        Object log = web3j.ethGetLogs(new EthFilter()).send().getLogs().get(0);

        assertThat(((EthLog.LogObject) log).getBlockHash()).isEqualTo("0xab");
    }

    @Test
    void aBatchIsMatchedByIdAndWhatItLeavesOutIsAskedAlone() throws IOException {
        server.answer = request -> request.isArray()
                ? List.of(item(request, 2, "0x3"), item(request, 0, "0x1")).toString()
                : result("0x2");

        BatchResponse batch = web3j.newBatch()
                .add(web3j.ethChainId())
                .add(web3j.ethGasPrice())
                .add(web3j.ethBlockNumber())
                .send();

        assertThat(batch.getResponses()).map(each -> (String) each.getResult()).containsExactly("0x1", "0x2", "0x3");
        assertThat(server.methods()).containsExactly("", "eth_gasPrice");
    }

    @Test
    void aSignedTransactionThatArrivedIsNotSentAgain() throws IOException {
        server.answers("<html>", result(Map.of("hash", Hash.sha3("0x01"))));

        assertThat(web3j.ethSendRawTransaction("0x01").send().getTransactionHash())
                .isEqualTo(Hash.sha3("0x01"));
        assertThat(server.methods()).containsExactly("eth_sendRawTransaction", "eth_getTransactionByHash");
    }

    @Test
    void aTransactionForTheNodeToSignIsNeverRepeatedEvenInABatch() {
        server.answers("<html>");

        assertThatThrownBy(web3j.newBatch().add(web3j.ethSendTransaction(CALL)).add(web3j.ethChainId())::send)
                .isInstanceOf(NodeFailure.class);
        assertThat(server.methods()).containsExactly("eth_sendTransaction");
    }

    @Test
    void anAsynchronousCallKeepsNoProcessAlive() {
        AtomicBoolean onDaemon = new AtomicBoolean();
        Ticker watching = new FakeTicker() {
            @Override
            public void sleep(long millis) {
                onDaemon.set(Thread.currentThread().isDaemon());
            }
        };
        server.answers("<html>", result("0x7"));

        try (Node other = new Node(
                FailoverService.to(List.of(server.endpoint()), OptionalLong.empty(), ReplyLimits.USUAL, watching))) {
            assertThat(other.web3j().ethChainId().sendAsync().join().getChainId())
                    .isEqualTo(7);
        }
        assertThat(onDaemon).isTrue();
    }

    private static String item(JsonNode batch, int place, String value) {
        return result(value).replace("ID", batch.get(place).path("id").asText());
    }
}
