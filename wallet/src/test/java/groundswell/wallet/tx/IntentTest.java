package groundswell.wallet.tx;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import groundswell.wallet.node.Call;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.web3j.crypto.Hash;

class IntentTest {
    private static final Address CONTRACT = new Address("0x5FbDB2315678afecb367f032d93F642f64180aa3");

    @Test
    void callsThatAreIdentifiedAlikeAreOnePaymentThoughTheirDataDiffers() {
        Intent first = intent(CONTRACT, 0, "0x01").identifiedBy("0xaa");
        Intent second = intent(CONTRACT, 0, "0x02").identifiedBy("0xaa");

        assertThat(purpose(second)).isEqualTo(purpose(first));
        assertThat(second.call().data()).isEqualTo("0x02");
    }

    @Test
    void anotherContractAmountOrIdentityIsAnotherPayment() {
        assertThat(List.of(
                        intent(CONTRACT, 0, "0x01").identifiedBy("0xaa"),
                        intent(Address.ZERO, 0, "0x01").identifiedBy("0xaa"),
                        intent(CONTRACT, 1, "0x01").identifiedBy("0xaa"),
                        intent(CONTRACT, 0, "0x01").identifiedBy("0xbb")))
                .map(IntentTest::purpose)
                .doesNotHaveDuplicates();
    }

    @Test
    void anyOtherCallKeepsThePurposeThatStoredJournalsHave() {
        assertThat(purpose(intent(CONTRACT, 7, "0x01")))
                .isEqualTo(Hash.sha3String("0x5FbDB2315678afecb367f032d93F642f64180aa3 7 0x01"));
    }

    private static Intent intent(Address to, long wei, String data) {
        return Intent.of(new Call(to, BigInteger.valueOf(wei), data), reason -> new Refusal("Reverted", reason));
    }

    private static String purpose(Intent intent) {
        Plan.Route route = new Plan.Route(List.of(), Optional.empty(), Plan.Simulation.WHOLE);
        Fees fees = new Fees(BigInteger.ONE, BigInteger.ONE, BigInteger.ONE);
        return new Plan(Address.ZERO, intent, route, fees, List.of()).purpose;
    }
}
