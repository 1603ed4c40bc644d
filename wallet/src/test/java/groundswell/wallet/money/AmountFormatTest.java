package groundswell.wallet.money;

import static groundswell.wallet.money.AmountTest.USDC;
import static groundswell.wallet.money.AmountTest.token;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Locale;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AmountFormatTest {
    private static final String SEED = "20261221";
    private static final AmountFormat ENGLISH = new AmountFormat(Locale.US);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # amount    | exact       | brief    | roughly
            0           | 0           | 0        | 0
            1304.5      | 1,304.50    | 1,304.50 | 1,400
            200000      | 200,000     | 200,000  | 200,000
            0.000001    | 0.000001    | 0.000001 | 0.000001
            0.00123456  | 0.00123456  | 0.001234 | 0.0013
            0.0991      | 0.0991      | 0.0991   | 0.10
            1.23456     | 1.23456     | 1.234    | 1.30
            9999.999987 | 9,999.999987 | 9,999.99 | 10,000
            """)
    void showsEachForm(String value, String exact, String brief, String roughly) {
        Amount amount = Asset.ETH.of(value);
        assertThat(ENGLISH.number(amount)).isEqualTo(exact);
        assertThat(ENGLISH.exact(amount)).isEqualTo(exact + " ETH");
        assertThat(ENGLISH.brief(amount)).isEqualTo(brief + " ETH");
        assertThat(ENGLISH.roughly(amount)).isEqualTo(roughly + " ETH");
    }

    @Test
    void usesTheLocalesMarks() {
        AmountFormat german = new AmountFormat(Locale.GERMANY);
        assertThat(german.exact(USDC.of("1304.5"))).isEqualTo("1.304,50 USDC");
        assertThat(german.editable(USDC.of("1304.5"), 0)).isEqualTo("1304,5");
    }

    @Test
    void padsNoFurtherThanTheAssetGoes() {
        assertThat(ENGLISH.editable(USDC.of("10"), 2)).isEqualTo("10.00");
        assertThat(ENGLISH.editable(token("SEAT", 0).of("10"), 2)).isEqualTo("10");
        assertThat(ENGLISH.exact(token("DIME", 1).of("1.5"))).isEqualTo("1.5 DIME");
    }

    @Test
    void everyLocaleReadsWhatItShows() {
        for (Locale locale : Locale.getAvailableLocales()) {
            for (String value : new String[] {"1000", "1.125", "1234567.5"}) {
                whatIsShownReadsBack(USDC.of(value), locale, 3);
            }
        }
    }

    @Property(seed = SEED, edgeCases = EdgeCasesMode.NONE)
    void whatIsShownReadsBack(
            @ForAll("amounts") Amount amount,
            @ForAll("locales") Locale locale,
            @ForAll @IntRange(max = 20) int minDecimals) {
        AmountFormat format = new AmountFormat(locale);
        AmountParser parser = AmountParser.forWindow(locale);
        assertThat(parser.parse(format.editable(amount, minDecimals), amount.asset()))
                .as("%s", locale)
                .isEqualTo(amount);
        assertThat(parser.parse(format.exact(amount), amount.asset()))
                .as("%s", locale)
                .isEqualTo(amount);
    }

    @Property(seed = SEED)
    void theCommandLineReadsPlainAmounts(@ForAll("amounts") Amount amount) {
        assertThat(AmountParser.forCommandLine().parse(amount.plain(), amount.asset()))
                .isEqualTo(amount);
    }

    @Property(seed = SEED)
    void aBalanceIsNeverOverstatedAndAFeeNeverUnderstated(@ForAll("amounts") Amount amount) {
        AmountParser parser = AmountParser.forWindow(Locale.US);
        Amount balance = parser.parse(ENGLISH.brief(amount), amount.asset());
        assertThat(balance).isLessThanOrEqualTo(amount);
        assertThat(balance.isZero()).isEqualTo(amount.isZero());
        assertThat(parser.parse(ENGLISH.roughly(amount), amount.asset())).isGreaterThanOrEqualTo(amount);
    }

    @Provide
    Arbitrary<Amount> amounts() {
        Arbitrary<BigInteger> digits = Arbitraries.oneOf(
                Arbitraries.integers().between(0, 999_999).map(BigInteger::valueOf),
                Arbitraries.bigIntegers().between(BigInteger.ZERO, BigInteger.TWO.pow(190)));
        return Combinators.combine(
                        Arbitraries.of(0, 1, 2, 3, 6, 18),
                        digits,
                        Arbitraries.integers().between(0, 18))
                .as((decimals, number, zeros) ->
                        token("TKN", decimals).units(number.multiply(BigInteger.TEN.pow(zeros))));
    }

    @Provide
    Arbitrary<Locale> locales() {
        return Arbitraries.of("en-US", "de-DE", "fr-FR", "de-CH", "en-IN", "tr-TR", "ar-EG", "fa-IR", "mr-IN", "ja-JP")
                .map(Locale::forLanguageTag);
    }
}
