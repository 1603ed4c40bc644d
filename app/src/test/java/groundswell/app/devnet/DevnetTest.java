package groundswell.app.devnet;

import static groundswell.testing.Failures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Round;
import groundswell.app.testing.OddToken;
import groundswell.app.testing.TestChain;
import groundswell.app.testing.TestRound;
import groundswell.contracts.Formula;
import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import groundswell.wallet.keys.Key;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.NodeFailure;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DevnetTest {
    private final TestChain on = TestChain.shared();
    private final Devnet devnet = on.devnet();

    @Test
    void listensOnTheLoopbackAddressAlone() throws IOException {
        Path sockets = Path.of("/proc/net/tcp");
        assumeTrue(Files.exists(sockets), "Only Linux lists its sockets in a file");
        List<String> rows = new ArrayList<>(Files.readAllLines(sockets));
        if (Files.exists(sockets.resolveSibling("tcp6"))) {
            rows.addAll(Files.readAllLines(sockets.resolveSibling("tcp6")));
        }
        String port = ":%04X".formatted(URI.create(devnet.url()).getPort());

        // The second column is the local address, and state 0A is listening.
        assertThat(rows.stream().map(row -> row.strip().split(" +", -1)))
                .filteredOn(row -> row[1].endsWith(port) && row[3].equals("0A"))
                .map(row -> row[1])
                .containsExactly("0100007F" + port);
    }

    @Test
    void stopsAnvilEvenIfItsFolderWasDeletedMeanwhile(@TempDir Path folder) throws IOException {
        Devnet own = Devnet.open(folder, false);
        Files.delete(folder.resolve("running.json"));

        own.close();

        assertThatExceptionOfType(NodeFailure.class)
                .isThrownBy(() -> own.chain().node().chainId());
    }

    @Test
    void grantsAWebPageNoCrossOriginRequest() throws Exception {
        HttpClient browser =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        for (String method : List.of("OPTIONS", "POST")) {
            HttpRequest request = HttpRequest.newBuilder(URI.create(devnet.url()))
                    .header("Origin", "https://example.org")
                    .header("Access-Control-Request-Method", "POST")
                    .header("Content-Type", "application/json")
                    .method(
                            method,
                            HttpRequest.BodyPublishers.ofString(
                                    "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"eth_chainId\"}"))
                    .build();

            assertThat(browser.send(request, HttpResponse.BodyHandlers.discarding())
                            .headers()
                            .map()
                            .keySet())
                    .noneMatch(name -> name.startsWith("access-control-"));
        }
    }

    @Test
    void testMoneyArrivesAsAnnounced() {
        Address account = Key.generate().address();

        assertThat(devnet.giveTestMoney(account))
                .containsExactly(on.token().of("10000"), Asset.ETH.of("10"))
                .allMatch(gift -> on.balance(gift.asset(), account).equals(gift));
    }

    @Test
    void aSkipMinesABlockAtTheNewTime() {
        Instant target = on.inDays(2);

        devnet.skipTo(target);

        assertThat(on.chain().node().head().time()).isBetween(target, target.plus(Duration.ofHours(1)));
    }

    @Test
    void theClockNeitherGoesBackNorPastWhatTheContractsCanCount() {
        for (Duration span : List.of(
                Duration.ZERO, Duration.ofDays(-1), Duration.ofDays(40_000), Duration.ofSeconds(Long.MAX_VALUE))) {
            assertRefused("BadTime", () -> devnet.skip(span));
        }
    }

    @Test
    void aSampleAccountSignsForNoOtherChain() {
        assertThat(SampleAccount.ALL)
                .allSatisfy(account -> assertRefused("DevnetOnly", () -> account.sign(84_532, new byte[32])));
    }

    @Test
    void theCrowdBacksOpenCampaignsInTheDevnetsOwnAssets() {
        Signer creator = on.account();
        for (Asset asset : List.of(on.token(), Asset.ETH)) {
            Fund fund = on.fund(asset);
            Campaign open = on.launch(fund, creator, asset.isEth() ? "5000000" : "500000000");
            on.sign(creator, on.campaigns().callOff(on.launch(fund, creator, "10")));

            devnet.crowd(List.of(fund)).pledge(new Random(1));

            assertThat(on.seenBy(creator, open).state().backers()).isOne();
            assertThat(on.balance(asset, fund.address()))
                    .isEqualTo(on.seenBy(creator, open).pledged());
        }
    }

    @Test
    void theCrowdGivesInOpenRoundsWithoutClosingAListOfDonors() {
        for (Asset asset : List.of(on.token(), Asset.ETH)) {
            Fund fund = on.rounds(asset);
            TestRound open = TestRound.open(on, fund);
            open.project();
            TestRound.open(on, fund);
            TestRound.open(on, fund, Formula.STANDARD, 0, List.of(fund.address()))
                    .project();

            devnet.crowd(List.of(fund)).pledge(new Random(1));

            Round round = open.seenBy(open.organiser());
            assertThat(round.state().donors()).isOne();
            assertThat(open.held()).isEqualTo(round.donated());
        }
    }

    @Test
    void theCrowdLeavesAloneWhatItHasNoMoneyFor() {
        Signer creator = on.account();
        Campaign foreign = on.launch(on.fund(OddToken.NO_PERMIT.deploy(on)), creator, "10");
        Campaign coarse = on.launch(on.fund(on.token().of("2000000")), creator, "4000000");
        long head = on.chain().node().head().number();

        devnet.crowd(List.of(foreign.fund(), coarse.fund())).pledge(new Random(1));

        assertThat(on.chain().node().head().number()).isEqualTo(head);
    }
}
