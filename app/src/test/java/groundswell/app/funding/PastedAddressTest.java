package groundswell.app.funding;

import static groundswell.testing.Failures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import groundswell.wallet.Address;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PastedAddressTest {
    private static final String PAYEE = "0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAed";
    private static final String TOKEN = "0x036CbD53842c5426634e7929541eC2318f3dCF7e";
    private static final long BASE_SEPOLIA = 84_532;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "PAYEE\u00a0",
                "\u200ePAYEE\u200b\r\n",
                "“PAYEE”,",
                "basesep:PAYEE",
                "BaseSep: PAYEE\u00a0",
                "ethereum:PAYEE",
                "ethereum:pay-PAYEE@84532?value=1e18",
                "eip155:84532:PAYEE",
                "ethereum:TOKEN@84532/transfer?uint256=5e6&address=PAYEE",
                "https://sepolia.basescan.org/address/PAYEE#tokentxns",
                "explorer.test/address/PAYEE",
                "https://safe.test/home?safe=basesep:PAYEE",
                "https://safe.test/balances?a=1&safe=basesep%3APAYEE"
            })
    void findsThePayeeAndNeverTheToken(String form) {
        assertThat(read(form)).isEqualTo(new Address(PAYEE));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "base:PAYEE | given for Base,",
                "eth:PAYEE | given for Ethereum,",
                "ethereum:PAYEE@10 | given for OP Mainnet,",
                "eip155:5000:PAYEE | given for chain 5000,",
                "ethereum:TOKEN@8453/transfer?address=PAYEE | given for Base,",
                "https://basescan.org/address/PAYEE | given for Base,",
                "https://safe.test/home?safe=gno:PAYEE | given for Gnosis,",
                "zora:PAYEE | “zora:”",
                "basesep:PAYEE@1 | two different networks",
                "ethereum:TOKEN/approve?address=PAYEE | names nobody to pay",
                "ethereum:TOKEN/transfer?uint256=5 | names nobody to pay",
                "https://explorer.test/token/TOKEN?a=PAYEE | link to a token",
                "https://explorer.test/tx/0xab | link to a transaction",
                "basesep:PAYEE0 | has 41 digits",
                "PAYEE TOKEN | more than one",
                "0x5aAe…eAed | shortened",
                "0x5aAeb6O53F3E94C9b9A09f33669435E7Ef1BeAed | an O for a 0",
                "5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAed | lacks the 0x",
                "alice.base.eth | is a name"
            })
    void namesTheTrueCause(String form, String cause) {
        assertRefused("BadAddress", () -> read(form)).contains(cause);
    }

    @Test
    void aRequestForTokensNamesTheTokenWhereATokenIsAskedFor() {
        assertThat(AddressLinks.parse("ethereum:" + TOKEN + "@84532/transfer?address=" + PAYEE + "\u00a0"))
                .isEqualTo(new Address(TOKEN));
    }

    @Test
    void aPastedKeyIsNeverRepeated() {
        for (String form : List.of("KEY", "0xKEY", "basesep:0xKEY", "KEY:PAYEE", "https://node.test/v2/KEY")) {
            assertRefused("BadAddress", () -> read(form.replace("KEY", "c4".repeat(32))))
                    .doesNotContain("c4c4");
        }
    }

    private static Address read(String form) {
        return PastedAddress.parse(form.replace("PAYEE", PAYEE).replace("TOKEN", TOKEN))
                .on(BASE_SEPOLIA);
    }
}
