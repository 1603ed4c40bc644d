package groundswell.app.funding;

import static groundswell.testing.Failures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import groundswell.app.testing.TestChain;
import groundswell.contracts.CrowdFund;
import groundswell.wallet.Address;
import groundswell.wallet.money.Asset;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.web3j.utils.Numeric;

class FundsTest {
    private final TestChain on = TestChain.shared();
    private final Funds funds = on.chain().funds();

    @Test
    void recognisesOurContractWithItsAssetAndStep() {
        Fund binary = funds.at(on.deploy(CrowdFund.creation(on.token().token().hex(), BigInteger.valueOf(1024))));
        Fund eth = funds.at(on.devnet().contracts().get(1));

        assertThat(binary.step()).isEqualTo(on.token().of("0.001024"));
        assertThat(binary.max()).isEqualTo(Funds.largestWith(Fund.Kind.CAMPAIGNS, binary.step()));
        assertThat(eth.step()).isEqualTo(Asset.ETH.of("0.000000001"));
    }

    @Test
    void refusesAWalletAndAToken() {
        assertRefused("NoContract", () -> funds.at(on.account().address()));
        assertRefused("UnknownContract", () -> funds.at(on.token().token()));
    }

    @Test
    void refusesCodeThatStopsOnAnInvalidOpcode() {
        assertRefused("UnknownContract", () -> funds.at(holding(new byte[] {(byte) 0xfe})));
    }

    @Test
    void refusesOurCodeWithOneByteChanged() {
        byte[] code = ourCode();
        assertThat(funds.at(holding(code)).asset()).isEqualTo(on.token());

        for (int place : List.of(1, code.length / 2, code.length - 1)) {
            assertRefused("UnknownContract", () -> funds.at(holding(flipped(code, place))));
        }
    }

    @Test
    void refusesOurCodeWithAnyOneUseOfAnImmutableChanged() throws IOException {
        byte[] code = ourCode();
        List<JsonNode> places;
        try (InputStream in = CrowdFund.class.getResourceAsStream("v1/CrowdFund.json")) {
            places = new ObjectMapper()
                    .readTree(in)
                    .get("immutables")
                    .valueStream()
                    .flatMap(JsonNode::valueStream)
                    .toList();
        }

        assertThat(places)
                .isNotEmpty()
                .allSatisfy(place ->
                        assertRefused("UnknownContract", () -> funds.at(holding(flipped(code, place.asInt() + 31)))));
    }

    @Test
    void deploysNothingForAnImpossibleStepOrAnAbsentToken() {
        Address from = on.account().address();
        Asset absent = new Asset(from, "NONE", 6);

        assertRefused("ZeroStep", () -> funds.deploy(Fund.Kind.CAMPAIGNS, from, Asset.ETH.zero()));
        assertRefused(
                "Overflow", () -> funds.deploy(Fund.Kind.CAMPAIGNS, from, Asset.ETH.units(BigInteger.TWO.pow(256))));
        assertRefused("NotAToken", () -> funds.deploy(Fund.Kind.CAMPAIGNS, from, absent.of("1")));
        assertRefused("NotAToken", () -> on.chain().tokens().describe(from));
    }

    private byte[] ourCode() {
        return Numeric.hexStringToByteArray(
                on.chain().node().code(on.devnet().contracts().get(0)));
    }

    private Address holding(byte[] code) {
        Address address = on.account().address();
        on.rpc().result("anvil_setCode", address.hex(), Numeric.toHexString(code));
        return address;
    }

    private static byte[] flipped(byte[] code, int place) {
        byte[] changed = code.clone();
        changed[place] ^= 1;
        return changed;
    }
}
