package groundswell.app.funding;

import static groundswell.testing.Failures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import com.esaulpaugh.headlong.abi.Tuple;
import com.esaulpaugh.headlong.abi.TupleType;
import groundswell.app.testing.Classic;
import groundswell.app.testing.TestChain;
import groundswell.contracts.Create2;
import groundswell.testing.CompiledContract;
import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import groundswell.wallet.money.Asset;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.web3j.utils.Numeric;

class ContractRecogniserTest {
    private static final String ADDRESS = "0x036CbD53842c5426634e7929541eC2318f3dCF7e";

    private final TestChain on = TestChain.shared();
    private final Funds funds = on.chain().funds();

    @ParameterizedTest
    @ValueSource(
            strings = {
                " @ ",
                "https://explorer.test/address/@",
                "explorer.test/address/@/#code",
                "https://explorer.test/token/@?a=0x1111111111111111111111111111111111111111",
                "basesep:@",
                "eip155:84532:@"
            })
    void findsTheAddressInWhatIsPasted(String form) {
        assertThat(AddressLinks.parse(form.replace("@", ADDRESS))).isEqualTo(new Address(ADDRESS));
    }

    @Test
    void refusesALinkWithoutASoundAddressAndNeverRepeatsIt() {
        String hash = "0x" + "ab".repeat(32);

        assertRefused("BadAddress", () -> AddressLinks.parse("https://explorer.test/tx/" + hash))
                .contains("transaction")
                .doesNotContain("abab");
        assertRefused("BadAddress", () -> AddressLinks.parse("https://explorer.test/block/" + hash))
                .contains("no address");
        assertRefused(
                        "BadAddress",
                        () -> AddressLinks.parse("https://explorer.test/address/" + ADDRESS.replace("Cb", "cb")))
                .contains("checksum");
    }

    @Test
    void saysWhatStandsAtAnAddressThatIsNoFund() {
        Address delegated = on.account().address();
        on.rpc()
                .result(
                        "anvil_setCode",
                        delegated.hex(),
                        "0xef0100" + on.devnet().contracts().get(0).hex().substring(2));

        assertRefused("NoContract", () -> funds.at(new Address("0x" + "7e".repeat(20))))
                .contains("nothing at");
        assertRefused("NoContract", () -> funds.at(on.account().address())).contains("is a wallet, not");
        assertRefused("NoContract", () -> funds.at(delegated)).contains("EIP-7702");
        assertRefused("UnknownContract", () -> funds.at(on.token().token())).contains("is a token");
        assertRefused("UnknownContract", () -> funds.at(new Address(Create2.DEPLOYER)))
                .contains("another kind");
    }

    @Test
    void explainsAClassicContractWhoseTokenCannotBeUsed() {
        assertRefused("NotAToken", () -> funds.at(classicFor(Address.ZERO))).contains("without a token");
        assertRefused("NotAToken", () -> funds.at(classicFor(on.account().address())))
                .contains("no ERC-20 token");
        assertRefused("NotAToken", () -> funds.at(classicFor(token("MKR", -1)))).contains("decimals");
    }

    @ParameterizedTest
    @CsvSource({"0, MKR, MKR, 7", "24, '', tokens, 7.000000001", "2, '000 USDC', tokens, 7.01", "18, ETH, tokens, 0.5"})
    void anOddTokenWorksOnBothKindsOfContract(int decimals, String symbol, String shown, String amount) {
        Asset asset = on.chain().tokens().describe(token(symbol, decimals));
        Signer creator = on.account();

        assertThat(asset.symbol()).isEqualTo(shown);
        assertThat(List.of(on.fund(asset), Classic.FIXTURE.deploy(on, asset))).allSatisfy(fund -> {
            Campaign campaign = Classic.open(on, fund, creator, "1000");
            assertThat(on.seenBy(on.backer(campaign, amount), campaign).mine().plain())
                    .isEqualTo(amount);
        });
    }

    private Address classicFor(Address token) {
        return on.deploy(Classic.FIXTURE.creation(token));
    }

    /** Its symbol is a {@code bytes32}. It lacks that function if the symbol is empty, and decimals if negative. */
    private Address token(String symbol, int decimals) {
        byte[] symbolAnswer = Arrays.copyOf(symbol.getBytes(StandardCharsets.UTF_8), symbol.isEmpty() ? 0 : 32);
        byte[] decimalsAnswer = decimals < 0 ? new byte[0] : Numeric.toBytesPadded(BigInteger.valueOf(decimals), 32);
        byte[] arguments = TupleType.parse("(bytes,bytes)")
                .encode(Tuple.of(symbolAnswer, decimalsAnswer))
                .array();
        return on.deploy(
                CompiledContract.creationCode(Classic.class, "LabelledToken") + Numeric.toHexStringNoPrefix(arguments));
    }
}
