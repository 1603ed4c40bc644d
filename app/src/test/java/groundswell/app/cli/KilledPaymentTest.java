package groundswell.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import groundswell.app.Main;
import groundswell.app.cli.support.GlobalOptions;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.Chain;
import groundswell.app.funding.Fund;
import groundswell.app.session.Session;
import groundswell.app.session.Target;
import groundswell.app.store.DataFolder;
import groundswell.testing.FaultyNode;
import groundswell.testing.RawRpc;
import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import groundswell.wallet.keys.Key;
import groundswell.wallet.node.Endpoint;
import groundswell.wallet.tx.Progress;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.web3j.crypto.Hash;
import org.web3j.crypto.Sign;

/** Kills a real process in the middle of a pledge, and then gives the same command to a new one. */
@Timeout(240)
class KilledPaymentTest extends OnDevnet {
    private static final String SEND = "eth_sendRawTransaction";
    private static final String PASSWORD = "a sample password";
    private static final String KEY = "0x" + "42".repeat(32);
    private static final Address PAYER = Key.fromHex(KEY).address();

    enum Stage {
        SIGNED,
        JOURNALLED,
        SENT,
        MINED
    }

    private final RawRpc rpc = new RawRpc(devnet.url());

    @AutoClose
    private final FaultyNode node = new FaultyNode(devnet.url());

    @BeforeAll
    static void importPayer() {
        Shell shell = new Shell(folder);
        shell.json(
                "wallet import --key-file ? --password-file ?",
                shell.file("key", KEY),
                shell.file("password", PASSWORD));
        devnet.giveTestMoney(PAYER);
    }

    @ParameterizedTest
    @EnumSource
    void thePaymentIsMadeOnceAndTheJournalAgreesWithTheChain(Stage stage) throws Exception {
        long id = launch("--account ?", CREATOR);
        long nonce = nonce(PAYER);
        List<String> pledge = List.of(
                "campaign",
                "pledge",
                Long.toString(id),
                "5",
                "--yes",
                "--json",
                "--account",
                PAYER.hex(),
                "--password-file",
                folder.resolve("password").toString(),
                "--data-dir",
                folder.toString());

        Optional<String> firstBytes = killAt(stage, id, pledge);
        rpc.result("evm_setAutomine", true);
        rpc.result("evm_mine");
        assertThat(nonce(PAYER) - nonce).isEqualTo(stage.compareTo(Stage.SENT) < 0 ? 0 : 1);
        Process again = java(Main.class, pledge);
        String printed = new String(again.getInputStream().readAllBytes(), UTF_8);

        assertThat(again.waitFor()).as(printed).isZero();
        assertThat(onChain(id).pledged()).isEqualTo(usdc("5"));
        assertThat(nonce(PAYER)).isEqualTo(nonce + 1);
        JsonNode journal = shell.json("tx list --rpc ? --account ?", node.url(), PAYER);
        assertThat(journal).hasSize((int) nonce + 1).allSatisfy(entry -> {
            JsonNode receipt =
                    rpc.result("eth_getTransactionReceipt", entry.get("tx").asText());
            assertThat(entry.get("status").asText()).isIn("confirmed", "final");
            assertThat(entry.get("block").asLong())
                    .isEqualTo(Long.decode(receipt.get("blockNumber").asText()));
        });
        String hash = journal.get(0).get("tx").asText();
        assertThat(printed).contains(hash);
        firstBytes.ifPresent(bytes -> assertThat(Hash.sha3(bytes)).isEqualTo(hash));
    }

    /** Gives the bytes that the process tried to send, if it got so far. */
    private Optional<String> killAt(Stage stage, long id, List<String> pledge) throws Exception {
        if (stage == Stage.SIGNED) {
            Process process = java(StopsOnceSigned.class, List.of(folder.toString(), fund(), Long.toString(id)));
            assertThat(process.inputReader(UTF_8).readLine()).isEqualTo("signed");
            process.destroyForcibly().waitFor();
            return Optional.empty();
        }
        CompletableFuture<Process> process = new CompletableFuture<>();
        CompletableFuture<String> bytes = new CompletableFuture<>();
        Function<FaultyNode.Request, JsonNode> kill = request -> {
            process.join().destroyForcibly().onExit().join();
            return request.hangUp();
        };
        rpc.result("evm_setAutomine", stage != Stage.SENT);
        node.once(SEND, request -> {
            bytes.complete(request.param(0).asText());
            if (stage == Stage.JOURNALLED) {
                return kill.apply(request);
            }
            node.once("eth_getTransactionReceipt", kill);
            JsonNode reply = request.forward();
            await().until(() -> stage == Stage.SENT
                    || !rpc.result("eth_getTransactionReceipt", reply.get("result"))
                            .isNull());
            return reply;
        });
        process.complete(java(Main.class, pledge));
        assertThat(process.join().waitFor()).isNotIn(0, 1, 2);
        return Optional.of(bytes.join());
    }

    private static String fund() {
        return session.contracts().usual(Fund.Kind.CAMPAIGNS).address().hex();
    }

    private Process java(Class<?> main, List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
        command.addAll(arguments);
        if (main == Main.class) {
            command.addAll(List.of("--contract", fund()));
        }
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put(GlobalOptions.RPC_VARIABLE, node.url());
        return builder.start();
    }

    /** Between the signature and the journal nothing reaches the node, so this stage is held from inside. */
    static final class StopsOnceSigned {
        private StopsOnceSigned() {}

        public static void main(String[] args) {
            Target target = new Target.Url(Endpoint.parse(System.getenv(GlobalOptions.RPC_VARIABLE)));
            Chain chain = Session.open(new DataFolder(Path.of(args[0])), target).chain();
            Fund fund = chain.funds().at(new Address(args[1]));
            Campaign campaign = chain.campaigns().find(fund, Long.parseLong(args[2]), PAYER);
            AtomicInteger signatures = new AtomicInteger();
            Signer stopping = new Signer() {
                @Override
                public Address address() {
                    return PAYER;
                }

                @Override
                public Sign.SignatureData sign(long chainId, byte[] digest) {
                    Sign.SignatureData signature = Key.fromHex(KEY).sign(chainId, digest);
                    // The first is the permit.
                    if (signatures.incrementAndGet() == 2) {
                        System.out.println("signed");
                        new CompletableFuture<Void>().join();
                    }
                    return signature;
                }
            };
            chain.campaigns().pledge(campaign, fund.asset().of("5")).send(chain.sender(), stopping, Progress.UNWATCHED);
        }
    }
}
