package groundswell.wallet;

import static groundswell.wallet.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AddressTest {
    private static final String CHECKSUMMED = "0x036CbD53842c5426634e7929541eC2318f3dCF7e";

    @Test
    void isTheSameInOneCaseOrWithItsChecksum() {
        assertThat(Address.parse(" " + CHECKSUMMED + "\n"))
                .isEqualTo(Address.parse(CHECKSUMMED.toLowerCase(Locale.ROOT)))
                .isEqualTo(Address.parse(CHECKSUMMED.toUpperCase(Locale.ROOT)));
    }

    @Test
    void isShownWithItsChecksum() {
        Address address = new Address(CHECKSUMMED.toLowerCase(Locale.ROOT));
        assertThat(address).hasToString(CHECKSUMMED);
        assertThat(address.brief()).isEqualTo("0x036C…CF7e");
    }

    @Test
    void aMistypedDigitFailsTheChecksum() {
        assertRefused("BadAddress", () -> Address.parse(CHECKSUMMED.replace("842", "843")))
                .contains("checksum");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0x", "036cbd53842c5426634e7929541ec2318f3dcf7e", CHECKSUMMED + "0", "alice.eth"})
    void otherShapesAreRefused(String typed) {
        assertRefused("BadAddress", () -> Address.parse(typed)).contains("40");
    }

    @Test
    void aPastedKeyIsNotRepeated() {
        assertRefused("BadAddress", () -> Address.parse("0x" + "c4".repeat(32))).doesNotContain("c4c4");
    }
}
