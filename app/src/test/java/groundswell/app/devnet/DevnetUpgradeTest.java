package groundswell.app.devnet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import groundswell.app.funding.Draft;
import groundswell.app.funding.Fund;
import groundswell.app.testing.StoredFolder;
import groundswell.app.testing.TestChain;
import groundswell.wallet.money.Asset;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** How a devnet that version 0.1.0 made gains the newer contracts. */
@Timeout(240)
class DevnetUpgradeTest {
    @TempDir
    Path root;

    private Path folder;
    private ChainFiles files;
    private ChainFiles.Facts oldFacts;
    private byte[] oldChain;
    private long oldHead;

    @BeforeEach
    void unpack() throws IOException {
        folder = StoredFolder.unpack("fec33ec", root).devnet();
        files = new ChainFiles(folder);
        oldFacts = files.facts().orElseThrow();
        oldChain = Files.readAllBytes(files.state());
        oldHead = new ObjectMapper().readTree(oldChain).get("best_block_number").asLong();
    }

    @Test
    void aProgramThatComesMeanwhileWaitsAndEachContractIsDeployedOnce() throws Exception {
        Process program = DevnetUser.start(folder);
        try {
            await().atMost(Anvils.PATIENCE)
                    .pollInterval(Duration.ofMillis(10))
                    .until(() -> Files.exists(folder.resolve("running.json")));
            try (Devnet devnet = Devnet.open(folder, false)) {
                assertComplete(devnet);
                assertThat(program.inputReader(UTF_8).readLine()).startsWith("0x");
                // The last is the other program's skip.
                assertThat(newBlocks(devnet)).isEqualTo(5);
            }
        } finally {
            program.getOutputStream().close();
            program.waitFor();
        }
    }

    @Test
    void aKillLosesNothingAndWhateverIsLeftUndoneIsDoneAtTheNextStart() throws IOException {
        String head;
        try (Devnet devnet = Devnet.open(folder, false)) {
            head = devnet.chain().node().head().hash();
            Anvils.kill(Anvils.of(folder));
        }
        // As after a crash between saving the chain and noting its contracts.
        files.save(oldFacts);
        try (Devnet devnet = Devnet.open(folder, false)) {
            assertComplete(devnet);
            assertThat(devnet.chain().node().head().hash()).isEqualTo(head);
        }
        // As when the copy from an earlier start stands in for a damaged chain.
        Files.write(files.state(), oldChain);
        try (Devnet devnet = Devnet.open(folder, false)) {
            assertComplete(devnet);
            assertThat(newBlocks(devnet)).isEqualTo(4);
        }
    }

    @Test
    void aChainWhoseFaucetIsEmptyStillOpensAndIsCompletedByWhoeverJoinsOnceItCanPay() throws IOException {
        ObjectMapper json = new ObjectMapper();
        String faucet = SampleAccount.FAUCET.address().hex();
        JsonNode state = json.readTree(oldChain);
        state.withObject("/accounts/" + faucet).put("balance", "0x0");
        json.writeValue(files.state().toFile(), state);

        try (Devnet first = Devnet.open(folder, false)) {
            assertThat(files.facts()).contains(oldFacts);
            assertThat(newBlocks(first)).isZero();

            new TestChain(first).setEth(SampleAccount.FAUCET.address(), Asset.ETH.of("1"));
            try (Devnet second = Devnet.open(folder, false)) {
                assertComplete(second);
            }
        }
    }

    @Test
    void samplesOnVersion1AreNotAddedASecondTime() {
        try (Devnet devnet = Devnet.open(folder, false)) {
            TestChain on = new TestChain(devnet);
            Draft sample =
                    Draft.plain(DemoCampaign.all().get(0).title(), on.token().of("1"), on.inDays(1));
            on.launch(devnet.fund(Fund.Kind.CAMPAIGNS), on.account(), sample);

            devnet.fill(progress -> {});

            assertThat(on.chain().funds().hasCampaigns(devnet.newestFund(Fund.Kind.CAMPAIGNS)))
                    .isFalse();
        }
    }

    private void assertComplete(Devnet devnet) {
        List<Fund> funds =
                devnet.contracts().stream().map(devnet.chain().funds()::at).toList();
        assertThat(funds).map(Fund::version).containsExactly(1, 1, 1, 1, 2, 2, 2, 2);
        assertThat(files.facts().orElseThrow().contracts())
                .startsWith(oldFacts.contracts().toArray(String[]::new));
    }

    private long newBlocks(Devnet devnet) {
        return devnet.chain().node().head().number() - oldHead;
    }
}
