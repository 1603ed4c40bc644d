package groundswell.wallet.keys;

import static groundswell.wallet.Refusals.assertRefused;
import static groundswell.wallet.keys.Fixtures.ADDRESS;
import static groundswell.wallet.keys.Fixtures.KEY;
import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TEN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.security.SignatureException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.web3j.crypto.Credentials;
import org.web3j.crypto.Hash;
import org.web3j.crypto.RawTransaction;
import org.web3j.crypto.Sign;
import org.web3j.crypto.SignedRawTransaction;
import org.web3j.crypto.TransactionDecoder;
import org.web3j.crypto.TransactionEncoder;
import org.web3j.utils.Numeric;

class KeyTest {
    @Test
    void generatedKeysDiffer() {
        assertThat(Key.generate().address()).isNotEqualTo(Key.generate().address());
    }

    @ParameterizedTest
    @ValueSource(strings = {"%s", "0x%s", "0X%S", "  0x%s\r\n\r\n", "\u00a0%s\t"})
    void readsAKeyFile(String layout) {
        assertThat(Key.fromHex(String.format(Locale.ROOT, layout, KEY)).address())
                .isEqualTo(ADDRESS);
    }

    @Test
    void readsAKeyWrappedOverLines() {
        assertThat(Key.fromHex(KEY.substring(0, 32) + "\n" + KEY.substring(32)).address())
                .isEqualTo(ADDRESS);
    }

    @Test
    void refusesOtherTextWithoutRepeatingIt() {
        for (String text : new String[] {"", KEY.substring(1), KEY + "0", KEY + "\n" + KEY, KEY.replace('a', 'g')}) {
            assertRefused("BadKey", () -> Key.fromHex(text)).doesNotContain("38891");
        }
    }

    @Test
    void acceptsOnlyNumbersBelowTheCurvesOrder() {
        BigInteger order = Sign.CURVE_PARAMS.getN();
        byte[] largest = Numeric.toBytesPadded(order.subtract(ONE), 32);
        assertThat(Key.fromBytes(largest).secret()).isEqualTo(largest);
        assertRefused("BadKey", () -> Key.fromBytes(Numeric.toBytesPadded(order, 32)));
        assertRefused("BadKey", () -> Key.fromBytes(new byte[32]));
        assertRefused("BadKey", () -> Key.fromBytes(new byte[] {1}));
    }

    @Test
    void outlivesTheBytesItWasMadeFrom() {
        byte[] bytes = HexFormat.of().parseHex(KEY);
        Key key = Key.fromBytes(bytes);
        Arrays.fill(bytes, (byte) 0);
        assertThat(key.secret()).asHexString().isEqualToIgnoringCase(KEY);
    }

    @Test
    void showsOnlyItsAddress() {
        assertThat(Key.fromHex(KEY)).hasToString(ADDRESS.toString());
    }

    // Also proves that Web3j needs none of the libraries that the pom excludes.
    @ParameterizedTest
    @ValueSource(longs = {1, 31_337, 84_532})
    void signsAnEip1559Transaction(long chainId) throws SignatureException {
        RawTransaction unsigned =
                RawTransaction.createTransaction(chainId, ONE, TEN, ADDRESS.hex(), TEN, "0xabcd", ONE, TEN);
        byte[] digest = Hash.sha3(TransactionEncoder.encode(unsigned));
        byte[] signed = TransactionEncoder.encode(unsigned, Key.fromHex(KEY).sign(chainId, digest));

        assertThat(signed).isEqualTo(TransactionEncoder.signMessage(unsigned, Credentials.create(KEY)));
        SignedRawTransaction decoded = (SignedRawTransaction) TransactionDecoder.decode(Numeric.toHexString(signed));
        assertThat(decoded.getFrom()).isEqualTo(ADDRESS.hex());
    }

    @Test
    void signsOnlyDigests() {
        assertThatIllegalArgumentException().isThrownBy(() -> Key.fromHex(KEY).sign(1, new byte[33]));
    }

    @Test
    void aClosedKeyNoLongerSigns() {
        Key key = Key.fromHex(KEY);
        key.close();
        assertRefused("Locked", () -> key.sign(1, new byte[32]));
        assertRefused("Locked", key::secret);
    }
}
