package groundswell.wallet.money;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import groundswell.wallet.Address;
import org.junit.jupiter.api.Test;

class AmountTest {
    static final Asset USDC = token("USDC", 6);

    static Asset token(String symbol, int decimals) {
        return new Asset(new Address("0x" + "11".repeat(20)), symbol, decimals);
    }

    @Test
    void addsExactly() {
        assertThat(USDC.of("0.1").plus(USDC.of("0.2")).units()).isEqualTo(300_000);
    }

    @Test
    void subtractionStopsAtZero() {
        assertThat(USDC.of("3").minusOrZero(USDC.of("1.25"))).isEqualTo(USDC.of("1.75"));
        assertThat(USDC.of("1").minusOrZero(USDC.of("3")).isZero()).isTrue();
    }

    @Test
    void exceedsOnlyWhatIsSmaller() {
        assertThat(USDC.of("1.000001").exceeds(USDC.of("1"))).isTrue();
        assertThat(USDC.of("1").exceeds(USDC.of("1"))).isFalse();
    }

    @Test
    void isNeitherNegativeNorFinerThanItsAsset() {
        assertThatIllegalArgumentException().isThrownBy(() -> USDC.of("-1"));
        assertThatExceptionOfType(ArithmeticException.class).isThrownBy(() -> USDC.of("0.0000001"));
    }

    @Test
    void assetsDoNotMix() {
        assertThatIllegalArgumentException().isThrownBy(() -> USDC.of("1").plus(Asset.ETH.of("1")));
        assertThatIllegalArgumentException().isThrownBy(() -> USDC.of("1").exceeds(Asset.ETH.of("1")));
    }

    @Test
    void plainTextHasNoExponentAndNoPadding() {
        assertThat(USDC.of("200000").plain()).isEqualTo("200000");
        assertThat(USDC.zero().plain()).isEqualTo("0");
        assertThat(Asset.ETH.of("0.00000001")).hasToString("0.00000001 ETH");
    }
}
