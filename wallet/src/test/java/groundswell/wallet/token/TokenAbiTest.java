package groundswell.wallet.token;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.wallet.Address;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TokenAbiTest {
    private static final String USDC = "55534443" + "00".repeat(28);

    @Test
    void textIsAStringOrOnePaddedWord() {
        assertThat(TokenAbi.text("0x" + word("20") + word("4") + USDC)).contains("USDC");
        assertThat(TokenAbi.text("0x" + USDC)).contains("USDC");
    }

    @ParameterizedTest
    @CsvSource({"20, 21", "20, 7fffffff", "20, ffffffff", "20, 40000000", "60, 4", "ffffffff, 4", "7fffffff, 4"})
    void textThatPointsOutsideTheReplyIsNone(String offset, String length) {
        assertThat(TokenAbi.text("0x" + word(offset) + word(length) + USDC)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0x", "0x06"})
    void lessThanAWordIsNothing(String reply) {
        assertThat(TokenAbi.number(reply)).isEmpty();
        assertThat(TokenAbi.text(reply)).isEmpty();
    }

    @Test
    void theDomainOfUsdcOnBaseSepoliaHasItsPublishedSeparator() {
        PermitDomain usdc =
                new PermitDomain("USDC", "2", 84_532, new Address("0x036CbD53842c5426634e7929541eC2318f3dCF7e"));

        assertThat(usdc.separator().toString(16))
                .isEqualTo("71f17a3b2ff373b803d70a5a07c046c1a2bc8e89c09ef722fcb047abe94c9818");
    }

    private static String word(String hex) {
        return "0".repeat(64 - hex.length()) + hex;
    }
}
