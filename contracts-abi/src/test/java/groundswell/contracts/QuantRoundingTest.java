package groundswell.contracts;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;

@PropertyDefaults(tries = 300)
class QuantRoundingTest {
    private static final BigInteger WORD_MAX = BigInteger.TWO.pow(256).subtract(ONE);

    @Provide
    Arbitrary<Quant> quants() {
        return Arbitraries.oneOf(
                        Arbitraries.integers().between(0, 77).map(BigInteger.TEN::pow),
                        Arbitraries.integers().between(0, 255).map(BigInteger.TWO::pow),
                        Arbitraries.bigIntegers().between(ONE, WORD_MAX))
                .map(CrowdFund::quant);
    }

    @Provide
    Arbitrary<BigInteger> values() {
        return Arbitraries.bigIntegers().between(ZERO, WORD_MAX);
    }

    @Property(seed = "1")
    void floorAndRemainderSplitAValue(@ForAll("quants") Quant quant, @ForAll("values") BigInteger value) {
        assertThat(quant.floor(value).add(quant.remainder(value))).isEqualTo(value);
        assertThat(quant.floor(value).mod(quant.step())).isZero();
        assertThat(quant.remainder(value)).isNotNegative().isLessThan(quant.step());
    }

    @Property(seed = "2")
    void theCeilingIsTheNextMultipleUp(@ForAll("quants") Quant quant, @ForAll("values") BigInteger value) {
        BigInteger floor = quant.floor(value);

        assertThat(quant.ceiling(value)).isEqualTo(floor.equals(value) ? value : floor.add(quant.step()));
        assertThat(quant.ceiling(floor)).isEqualTo(floor);
    }

    @Property(seed = "3")
    void aRoundedValueIsRefusedOnlyForItsSize(@ForAll("quants") Quant quant, @ForAll("values") BigInteger value) {
        assertThat(quant.fault(quant.floor(value).min(quant.max()), ZERO)).isEmpty();
        assertThat(quant.fault(quant.ceiling(value).add(quant.max()).add(quant.step()), ZERO))
                .contains(Quant.Fault.OVERFLOW);
    }

    @Property(seed = "4")
    void theLargestAmountIsAPositiveMultipleThatFitsAWord(@ForAll("quants") Quant quant) {
        assertThat(quant.max()).isBetween(quant.step(), WORD_MAX);
        assertThat(quant.remainder(quant.max())).isZero();
    }
}
