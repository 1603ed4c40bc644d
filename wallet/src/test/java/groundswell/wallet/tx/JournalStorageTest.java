package groundswell.wallet.tx;

import static groundswell.testing.Failures.assertFails;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import groundswell.testing.BareAnvil;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Endpoint;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.Receipt;
import groundswell.wallet.tx.Fate.State;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.web3j.crypto.Hash;

/** What the journal keeps, and what it does when its files or its chain are not as it left them. */
class JournalStorageTest extends OnJournal {
    @Test
    void whatIsSignedIsWhatWasReviewedAndIsOnDiskBeforeItLeaves() {
        Plan plan = plan(wallet, "1");
        List<String> onDisk = new ArrayList<>();
        node.once(SEND, request -> {
            start().tracker().transactions().forEach(tx -> onDisk.add(tx.signed()));
            return request.forward();
        });

        Receipt receipt = send(wallet, plan);

        JsonNode sent = rpc.result("eth_getTransactionByHash", receipt.tx());
        assertThat(onDisk).map(Hash::sha3).containsExactly(receipt.tx());
        assertThat(sent.get("to").asText()).isEqualTo(payee.hex());
        assertThat(number(sent, "value")).isEqualTo(Asset.ETH.of("1").units());
        assertThat(number(sent, "gas").multiply(number(sent, "maxFeePerGas")))
                .isEqualTo(plan.highestFee().units());
        assertThat(newest().title()).isEqualTo(titleOf(plan));
        assertThat(newest().fate().fee()).isEqualTo(receipt.fee());
    }

    @Test
    void nothingIsSentIfTheJournalCannotBeWritten() throws IOException {
        Path file = Files.writeString(journal.resolve("not-a-folder"), "");
        Pipeline unwritable = Pipeline.through(wallet.node(), Journal.in(file));

        assertFails("CannotWrite", () -> pay(unwritable, "1"));
        assertThat(node.requests(SEND)).isZero();
    }

    @Test
    void aDamagedEntryIsReportedAndKeptAndStopsNothing() throws IOException {
        pay(wallet, "1");
        Path file;
        try (Stream<Path> files = Files.list(journal)) {
            file = files.filter(found -> found.toString().endsWith(".json"))
                    .findFirst()
                    .orElseThrow();
        }
        String whole = Files.readString(file);
        for (String damaged : List.of(
                "",
                "null",
                whole.substring(0, 90),
                whole.replace("\"format\" : 1", "\"format\" : 2"),
                whole.replace("\"0x02f8", "\"0x02f9"))) {
            Files.writeString(file, damaged);
            assertThat(start().tracker().damaged()).containsExactly(file);
        }
        String kept = Files.readString(file);

        pay(start(), "2");

        assertThat(file).hasContent(kept);
        assertPaid("3");
    }

    @Test
    void paymentsOfAChainThatWasResetAreNotMadeAgainOnTheNewOne() {
        pay(wallet, "1");

        try (BareAnvil reset = new BareAnvil(CHAIN_ID, "--timestamp=1700000000")) {
            setEth(reset.rpc(), payer, "100");
            wallet = Pipeline.through(new Node(Endpoint.parse(reset.rpc().url())), Journal.in(journal));

            pay(wallet, "2");

            assertThat(states()).containsExactly(State.CONFIRMED);
            assertThat(wallet.node().balance(payee)).isEqualTo(Asset.ETH.of("2"));
        }
    }

    @Test
    void anotherChainWithTheSameIdLeavesAWaitingPaymentAlone() {
        journalledOnly();
        node.on(
                "eth_getBlockByNumber",
                request -> request.param(0).asText().equals("0x0")
                        ? request.result(Map.of("hash", "0x" + "ab".repeat(32)))
                        : request.forward());
        assertThat(states()).isEmpty();
        assertPaid("0");

        node.heal();
        wallet.tracker().refresh();

        await().until(() -> states().equals(List.of(State.CONFIRMED)));
        assertPaid("1");
    }

    private static BigInteger number(JsonNode json, String field) {
        return new BigInteger(json.get(field).asText().substring(2), 16);
    }
}
