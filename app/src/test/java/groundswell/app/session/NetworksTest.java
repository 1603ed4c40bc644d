package groundswell.app.session;

import static groundswell.testing.Failures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.store.DataFolder;
import groundswell.app.testing.PublicEndpoint;
import groundswell.app.testing.TestChain;
import groundswell.wallet.Address;
import groundswell.wallet.node.Endpoint;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NetworksTest {
    private static PublicEndpoint sepolia;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() {
        sepolia = new PublicEndpoint();
    }

    @AfterAll
    static void stop() {
        sepolia.close();
    }

    @Test
    void thePresetHasTwoEndpointsAnExplorerFaucetsAndUsdc() {
        Network preset = (Network) networks().target(Optional.of("base-sepolia"), Optional.empty());

        assertThat(preset.chainId()).isEqualTo(PublicEndpoint.CHAIN_ID);
        assertThat(preset.endpoints()).hasSize(2);
        assertThat(preset.faucets()).hasSize(2);
        assertThat(preset.tokens()).containsExactly(PublicEndpoint.USDC.token());
        assertThat(preset.realMoney()).isFalse();
        assertThat(preset.linkTo(Address.ZERO))
                .contains(URI.create("https://sepolia.basescan.org/address/" + Address.ZERO));
    }

    @Test
    void aUrlGivenWithAPresetIsTheOnlyOneUsed() {
        Network network = (Network) networks().target(Optional.of("base-sepolia"), Optional.of(sepolia.url()));

        assertThat(network.endpoints()).containsExactly(Endpoint.parse(sepolia.url()));
    }

    @Test
    void anAddedNetworkIsKeptForItsOwnerAloneAndLearnsFromThePresetOfItsChain() throws IOException {
        Endpoint secret = Endpoint.parse(sepolia.url() + "/v2/my-secret-key");
        Network added = networks().add("My Node!", List.of(secret), Optional.empty());

        assertThat(networks().target(Optional.of("my-node"), Optional.empty())).isEqualTo(added);
        assertThat(added.endpoints()).containsExactly(secret);
        assertThat(added.tokens()).containsExactly(PublicEndpoint.USDC.token());
        assertThat(added.toString()).doesNotContain("my-secret-key");
        assertThat(Files.getPosixFilePermissions(new DataFolder(folder).networks()))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
        assertRefused("BadNetworkName", () -> networks().nameFor("my node"));
    }

    @Test
    void theWindowGoesBackToTheDevnetOnceItsLastNetworkIsRemoved() {
        assertThat(networks().lastUsed()).isEqualTo(new Target.Embedded());
        Network added = networks().add("Mine", List.of(Endpoint.parse(sepolia.url())), Optional.empty());

        networks().remember(added);
        assertThat(networks().lastUsed()).isEqualTo(added);
        networks().remove(added);
        assertThat(networks().lastUsed()).isEqualTo(new Target.Embedded());
    }

    @Test
    void twoUrlsOfDifferentChainsAreRefused() {
        List<Endpoint> mixed = List.of(
                Endpoint.parse(sepolia.url()),
                Endpoint.parse(TestChain.shared().devnet().url()));

        assertRefused("WrongChain", () -> networks().add("Mixed", mixed, Optional.empty()))
                .contains("84532", "31337");
        assertThat(networks().all()).hasSize(1);
    }

    @Test
    void aWebSocketCanBeTested() {
        assertThat(networks().test(List.of(Endpoint.parse(sepolia.webSocketUrl()))))
                .isEqualTo(new Networks.Probe(PublicEndpoint.CHAIN_ID, sepolia.head(), false));
    }

    @Test
    void anExplorerIsAPlainWebAddress() {
        for (String typed : List.of("file:///etc", "javascript:alert(1)", "https://a.test/?key=1", "not a url")) {
            assertRefused("BadUrl", () -> Networks.explorer(typed));
        }
    }

    private Networks networks() {
        return new Networks(new DataFolder(folder));
    }
}
