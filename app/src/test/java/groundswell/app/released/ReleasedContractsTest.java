package groundswell.app.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import groundswell.app.devnet.Devnet;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Funds;
import groundswell.app.funding.Rewards;
import groundswell.contracts.CrowdFund;
import groundswell.wallet.Address;
import groundswell.wallet.money.Asset;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.web3j.crypto.Hash;
import org.web3j.utils.Numeric;

/** People's money is at these addresses, in this code. The literals agree with {@code cast}. Never change one. */
class ReleasedContractsTest {
    private static final Path ARTIFACTS =
            Releases.HOME.resolve("contracts-abi/src/main/resources/groundswell/contracts");
    private static final Address DEVNET_TOKEN = new Address("0xaA146D3cF7a73c303b24D486c67338ed275Fd8a3");
    private static final Asset DEVNET_USDC = new Asset(DEVNET_TOKEN, "USDC", 6);
    private static final Asset BASE_SEPOLIA_USDC =
            new Asset(new Address("0x036CbD53842c5426634e7929541eC2318f3dCF7e"), "USDC", 6);

    @ParameterizedTest
    @CsvSource(textBlock = """
            v1/CrowdFund,     creationCode, 0xa9aa7c8dc736cb474a93b2cc3ec48030c2ab6326d6063292576b2898c36e6f74
            v1/CrowdFund,     runtimeCode,  0xf627f51ea40fdfe5930170ac43236bade89b7b96cc1961ab0e171f72ebc76ba2
            v1/QuadraticFund, creationCode, 0x0019f2e32756cbbfbd36dd617b6832aeb96de7cbf41b17f307b1f34ace575305
            v1/QuadraticFund, runtimeCode,  0x709319cb4543ed652f587a2f87a4210fc8fb1d132b1dcfffe33d91b100267e44
            v1/RewardLocker,  creationCode, 0x2e93e18556fc633f080d36e928f3ee0e9c1a5f0b37ecaccd39f84109fbe89b57
            v1/RewardLocker,  runtimeCode,  0xeb4c16aa818e2c9159cbc41c5b73c1747a2ac325e2804d4173e14906cef7f7ca
            v1/TestToken,     creationCode, 0x4dedb9a67a15032838a98a9801bfa01ffc9254d467213687c4f3d2dee9033317
            v1/TestToken,     runtimeCode,  0x3814340cc6fc8aa6bb783bb83242ec994651365d6d9e4c55b770704295a40289
            """)
    void theShippedCodeHasItsReleasedHash(String artifact, String code, String hash) throws IOException {
        try (InputStream in = CrowdFund.class.getResourceAsStream(artifact + ".json")) {
            JsonNode json = new ObjectMapper().readTree(in);
            assertThat(Hash.sha3(json.get(code).asText())).isEqualTo(hash);
        }
    }

    @Test
    void theCommonAddressesStay() {
        assertCommon(Fund.Kind.CAMPAIGNS, Asset.ETH, "0xeA878ce0Fa6Fc80811CEBdC2BA9e986cE4e359e4");
        assertCommon(Fund.Kind.CAMPAIGNS, BASE_SEPOLIA_USDC, "0x1eD6d3fEC3a1EC15E09E77c2A3807969AF5145Ed");
        assertCommon(Fund.Kind.CAMPAIGNS, DEVNET_USDC, "0x999fB2de458c4b5dB74bdf2b5283651bea0F77A2");
        assertCommon(Fund.Kind.ROUNDS, Asset.ETH, "0x63F2f2dc07ccAf13E778a6F827998FDF0fb0e7a6");
        assertCommon(Fund.Kind.ROUNDS, BASE_SEPOLIA_USDC, "0x36c095Acf8bD62AFed8a5869f30f56d953dA14aE");
        assertCommon(Fund.Kind.ROUNDS, DEVNET_USDC, "0x57Dd734b4fF74CE2c8A7394a299FaE50A33527e8");
        assertThat(Rewards.CONTRACT).isEqualTo(new Address("0x716937b5c315E1F7C98aA34A4F4478c5DC74eDe8"));
    }

    @Test
    void aNewDevnetHasItsTokenWhereItsCommonAddressesExpectIt(@TempDir Path folder) {
        try (Devnet devnet = Devnet.open(folder, false)) {
            assertThat(devnet.token()).isEqualTo(DEVNET_USDC);
        }
    }

    /** This holds the ABI and the places of the immutables too, and tells tools/artifacts.js what is released. */
    @Test
    void noReleasedArtifactChangesInAnyByte() throws IOException {
        Listing now = new Listing();
        try (Stream<Path> files = Files.walk(ARTIFACTS)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                now.add(
                        file.getParent().getFileName() + "/" + file.getFileName(),
                        List.of("sha256 " + Numeric.toHexStringNoPrefix(Hash.sha256(Files.readAllBytes(file)))));
            }
        }

        Releases.hold("contracts.txt", released -> released.missingFrom(now), () -> now);
    }

    private static void assertCommon(Fund.Kind kind, Asset asset, String address) {
        assertThat(Funds.common(kind, asset).address())
                .as("%s in %s", kind, asset)
                .isEqualTo(new Address(address));
    }
}
