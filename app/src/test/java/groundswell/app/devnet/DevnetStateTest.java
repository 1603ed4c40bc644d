package groundswell.app.devnet;

import static groundswell.testing.Failures.assertFails;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.CampaignReader;
import groundswell.app.funding.Fund;
import groundswell.app.index.Index;
import groundswell.app.testing.TestChain;
import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Call;
import groundswell.wallet.node.Receipt;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What the devnet keeps from one run to the next. */
@Timeout(240)
class DevnetStateTest {
    @TempDir
    Path folder;

    @Test
    void theChainItsLogsAndItsSkippedTimeSurviveARestart() {
        Campaign before;
        Signer backer;
        try (Devnet devnet = Devnet.open(folder, false)) {
            TestChain on = new TestChain(devnet);
            Campaign launched = launch(devnet);
            backer = on.backer(launched, "2");
            before = on.seenBy(backer, launched);
            devnet.skip(Duration.ofDays(20));
        }

        try (Devnet devnet = Devnet.open(folder, false);
                Index index = new Index(devnet.chain().node(), folder.resolve("index.sqlite"))) {
            TestChain on = new TestChain(devnet);
            assertThat(on.seenBy(backer, before)).isEqualTo(before);
            assertDaysAhead(devnet, 20);
            on.pledge(backer, before, "1");
            assertThat(index.history(on.seenBy(backer, before)).totals())
                    .map(total -> total.pledged().plain())
                    .containsExactly("2", "3");
        }
    }

    @Test
    void aTornStateFileGivesWayToTheCopyFromTheLastStartAndTheDemoFillsAgain() throws IOException {
        try (Devnet devnet = Devnet.open(folder, false)) {
            launch(devnet);
        }
        try (Devnet devnet = Devnet.open(folder, false)) {
            launch(devnet);
        }
        ChainFiles files = new ChainFiles(folder);
        files.save(files.facts().orElseThrow().asFilled());
        byte[] torn = tearState();

        try (Devnet devnet = Devnet.open(folder, false)) {
            assertThat(campaigns(devnet, 1)).hasSize(1);
            assertThat(folder.resolve("chain.damaged.json")).hasBinaryContent(torn);
            devnet.fill(progress -> {});
            assertThat(campaigns(devnet, 0))
                    .hasSameSizeAs(DemoCampaign.all().stream()
                            .filter(sample -> !sample.inEth())
                            .toList());
        }
    }

    @Test
    void aTornStateFileWithoutACopyIsReportedAndKeptUntilAReset() throws IOException {
        Devnet.open(folder, false).close();
        byte[] torn = tearState();

        assertFails("DevnetDamaged", () -> Devnet.open(folder, false)).contains("reset");
        assertThat(folder.resolve("chain.json")).hasBinaryContent(torn);

        try (Devnet devnet = Devnet.open(folder, true)) {
            assertThat(launch(devnet).number()).isOne();
        }
    }

    @Test
    void aResetGivesEveryUserAnEmptyChainAtTheComputersTime() {
        try (Devnet devnet = Devnet.open(folder, false);
                Devnet other = Devnet.open(folder, false)) {
            launch(devnet);
            devnet.skip(Duration.ofDays(20));

            devnet.reset();

            assertThat(campaigns(other, 1)).isEmpty();
            assertDaysAhead(other, 0);
        }
    }

    @Test
    void anAnvilThatDiedIsRevivedAtTheSameUrl() throws IOException {
        try (Devnet devnet = Devnet.open(folder, false)) {
            launch(devnet);
            devnet.skip(Duration.ofDays(20));
        }
        try (Devnet devnet = Devnet.open(folder, false)) {
            ProcessHandle first = Anvils.of(folder);
            devnet.revive();
            assertThat(Anvils.of(folder)).isEqualTo(first);
            Anvils.kill(first);

            devnet.revive();

            assertThat(campaigns(devnet, 1)).hasSize(1);
            assertDaysAhead(devnet, 20);
        }
    }

    @Test
    void aTransactionThatWasSavedOutlivesAKillAndOneThatAKillTookIsNotCalledSaved() throws IOException {
        try (Devnet devnet = Devnet.open(folder, false)) {
            SampleAccountDriver driver = new SampleAccountDriver(devnet.chain());
            Receipt saved = driver.send(SampleAccount.FAUCET, Call.of(Address.ZERO, "0x"));
            devnet.save(saved);
            Receipt unknown = TestChain.shared().send(TestChain.shared().account(), Call.of(Address.ZERO, "0x"));
            Anvils.kill(Anvils.of(folder));
            assertFails("DevnetNotSaved", () -> devnet.save(saved));

            devnet.revive();

            assertThat(devnet.chain().node().receipt(saved.tx())).contains(saved);
            assertFails("DevnetNotSaved", () -> devnet.save(unknown));
        }
    }

    private byte[] tearState() throws IOException {
        byte[] whole = Files.readAllBytes(folder.resolve("chain.json"));
        byte[] torn = Arrays.copyOf(whole, whole.length / 2);
        Files.write(folder.resolve("chain.json"), torn);
        return torn;
    }

    private static Campaign launch(Devnet devnet) {
        TestChain on = new TestChain(devnet);
        Fund fund = devnet.chain().funds().at(devnet.contracts().get(1));
        assertThat(fund.asset()).isEqualTo(Asset.ETH);
        return on.launch(fund, on.account(), "10");
    }

    private static List<Campaign> campaigns(Devnet devnet, int contract) {
        Fund fund = devnet.chain().funds().at(devnet.contracts().get(contract));
        return new CampaignReader(devnet.chain().node())
                .allAt(devnet.chain().node().head().number(), fund, Address.ZERO);
    }

    private static void assertDaysAhead(Devnet devnet, int days) {
        assertThat(devnet.chain().node().now())
                .isCloseTo(Instant.now().plus(Duration.ofDays(days)), within(Duration.ofHours(1)));
    }
}
