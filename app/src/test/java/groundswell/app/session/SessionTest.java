package groundswell.app.session;

import static groundswell.testing.Failures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import groundswell.app.devnet.SampleAccount;
import groundswell.app.funding.Fund;
import groundswell.app.store.DataFolder;
import groundswell.app.testing.TestChain;
import groundswell.testing.FaultyNode;
import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import groundswell.wallet.keys.Key;
import groundswell.wallet.money.Asset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SessionTest {
    private final TestChain on = TestChain.shared();

    @TempDir
    Path folder;

    @Test
    void aUrlThatServesAnotherChainThanTheNamedNetworkIsRefused() {
        Target target = new Networks(new DataFolder(folder))
                .target(Optional.of("base-sepolia"), Optional.of(on.devnet().url()));

        try (Session session = Session.open(new DataFolder(folder), target)) {
            assertRefused("WrongChain", () -> session.chain().node().head()).contains("31337", "84532");
        }
    }

    @Test
    void anUnknownNetworkIsRefusedWithTheKnownOnes() {
        assertRefused(
                        "UnknownNetwork",
                        () -> new Networks(new DataFolder(folder)).target(Optional.of("nowhere"), Optional.empty()))
                .contains("base-sepolia");
    }

    @Test
    void sampleAccountsAreNotOfferedOnAnyOtherNode() {
        try (Session session = remote(on.devnet().url())) {
            assertThat(session.accounts().all()).isEmpty();
            assertThat(session.accounts().signer(SampleAccount.PLAYABLE.get(0).address()))
                    .isEmpty();
        }
    }

    @Test
    void theSecretPartsOfAUrlReachNoMessage() {
        String url;
        try (FaultyNode node = on.proxy()) {
            url = node.url().replace("//", "//me:secret-one@") + "/v2/secret-two?key=secret-three";
            try (Session session = remote(url)) {
                assertThat(session.networkName()).contains(node.url()).doesNotContain("secret");
            }
            node.on("eth_chainId", request -> request.error(-32000, "Unknown key in " + url));
            assertThat(catchThrowable(() -> remote(url)))
                    .hasMessageContaining("Unknown key")
                    .hasMessageNotContaining("secret")
                    .hasNoCause();
            node.on("eth_chainId", FaultyNode.Request::hangUp);
            assertThat(catchThrowable(() -> remote(url)))
                    .hasMessageContaining(node.url())
                    .hasMessageNotContaining("secret")
                    .hasNoCause();
        }
        assertThat(new Networks(new DataFolder(folder))
                        .target(Optional.empty(), Optional.of(url))
                        .toString())
                .doesNotContain("secret");
        assertRefused("BadUrl", () -> remote(url + " x")).doesNotContain("secret");
    }

    @Test
    void connectedContractsAreRememberedWithTheLatestFirst() {
        Fund first = on.fund(Asset.ETH);
        Fund second = on.fund(on.token());
        try (Session session = remote(on.devnet().url())) {
            assertThat(session.contracts().usual(Fund.Kind.CAMPAIGNS))
                    .extracting(Fund::asset)
                    .isEqualTo(Asset.ETH);
            session.contracts().connect(first.address());
            session.contracts().connect(second.address());
            assertRefused(
                    "UnknownContract",
                    () -> session.contracts().connect(on.token().token()));
        }

        try (Session session = remote(on.devnet().url())) {
            assertThat(session.contracts().all()).startsWith(second, first);
            session.contracts().disconnect(second);
            assertThat(session.contracts().usual(Fund.Kind.CAMPAIGNS)).isEqualTo(first);
        }
    }

    @Test
    void aResetForgetsTheContractsOfTheOldDevnet() {
        try (Session session = Session.open(new DataFolder(folder), new Target.Embedded())) {
            List<Fund> builtIn = session.contracts().all();
            session.contracts()
                    .connect(new TestChain(session.devnet().orElseThrow())
                            .fund(Asset.ETH)
                            .address());

            session.resetDevnet();

            assertThat(session.contracts().all()).isEqualTo(builtIn).hasSize(8);
            assertThat(session.contracts().usual(Fund.Kind.CAMPAIGNS))
                    .isEqualTo(session.devnet().orElseThrow().newestFund(Fund.Kind.CAMPAIGNS));
        }
    }

    @Test
    void closingWipesAKeyHoweverOftenItWasUnlocked() {
        List<Signer> signers;
        try (Session session = remote(on.devnet().url())) {
            Accounts accounts = session.accounts();
            Address address = accounts.keystores().add(Key.generate(), "a long password".toCharArray());
            assertThat(accounts.signer(address)).isEmpty();
            char[] password = "a long password".toCharArray();

            signers = List.of(
                    accounts.unlock(address, password), accounts.unlock(address, "a long password".toCharArray()));

            assertThat(password).containsOnly('\0');
            assertThat(signers).allMatch(signer -> signer.sign(1, new byte[32]).getR().length == 32);
        }
        assertThat(signers)
                .allSatisfy(signer -> assertThat(catchThrowable(() -> signer.sign(1, new byte[32])))
                        .isNotNull());
    }

    private Session remote(String url) {
        return Session.open(
                new DataFolder(folder),
                new Networks(new DataFolder(folder)).target(Optional.empty(), Optional.of(url)));
    }
}
