package groundswell.wallet.money;

import static groundswell.wallet.Refusals.assertRefused;
import static groundswell.wallet.money.AmountTest.USDC;
import static groundswell.wallet.money.AmountTest.token;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import groundswell.wallet.Refusal;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

class AmountParserTest {
    private static final AmountParser COMMAND_LINE = AmountParser.forCommandLine();
    private static final List<AmountParser> EVERYWHERE = List.of(
            COMMAND_LINE,
            AmountParser.forWindow(Locale.US),
            AmountParser.forWindow(Locale.GERMANY),
            AmountParser.forWindow(Locale.FRANCE),
            AmountParser.forWindow(Locale.forLanguageTag("ar-EG")));

    @ParameterizedTest
    @CsvFileSource(resources = "/groundswell/testing/amounts.txt", delimiter = '|')
    void readsEachCaseOfTheTable(String locale, String typed, String expected) {
        for (AmountParser parser :
                locale.equals("any") ? EVERYWHERE : List.of(AmountParser.forWindow(Locale.forLanguageTag(locale)))) {
            if (Character.isDigit(expected.charAt(0))) {
                assertThat(parser.parse(typed, USDC)).isEqualTo(USDC.of(expected));
            } else {
                assertRefused(expected, () -> parser.parse(typed, USDC));
            }
        }
    }

    @Test
    void onTheCommandLineAPointIsDecimal() {
        assertThat(COMMAND_LINE.parse("1.000", USDC)).isEqualTo(USDC.of("1"));
        assertThat(COMMAND_LINE.parse("10.005", USDC)).isEqualTo(USDC.of("10.005"));
    }

    @Test
    void theCommandLineGivesBothReadingsOfALoneComma() {
        assertRefused("AmbiguousAmount", () -> COMMAND_LINE.parse("1,000", USDC))
                .contains("Write 1000 if", "or 1 if");
        assertRefused("AmbiguousAmount", () -> COMMAND_LINE.parse("12,345", USDC))
                .contains("Write 12345 if", "or 12.345 if");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " ", "25\n30"})
    void refusesWhatIsNoAmount(String typed) {
        for (AmountParser parser : EVERYWHERE) {
            assertRefused("BadAmount", () -> parser.parse(typed, USDC));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {79, 1_000_000})
    void refusesAbsurdLengths(int digits) {
        assertRefused("BadAmount", () -> COMMAND_LINE.parse("9".repeat(digits), USDC))
                .contains("too long");
    }

    @ParameterizedTest
    @ValueSource(strings = {"25 ETH", "$25"})
    void namesItsOwnAssetWhenItRefusesAnother(String typed) {
        for (AmountParser parser : EVERYWHERE) {
            assertRefused("WrongAsset", () -> parser.parse(typed, USDC)).contains("USDC");
        }
    }

    @Test
    void refusesToRound() {
        for (AmountParser parser : EVERYWHERE) {
            assertRefused("TooManyDecimals", () -> parser.parse("0.0000001", USDC))
                    .contains("at most 6 decimals");
            assertRefused("TooManyDecimals", () -> parser.parse("1.5", token("SEAT", 0)))
                    .contains("no decimals");
        }
    }

    @Test
    void aSymbolNeverTakesDigitsFromTheNumber() {
        assertThat(COMMAND_LINE.parse("100", token("00", 6)).plain()).isEqualTo("100");
        assertThat(COMMAND_LINE.parse("21 1INCH", token("1INCH", 6)).plain()).isEqualTo("21");
        assertRefused("WrongAsset", () -> COMMAND_LINE.parse("21INCH", token("1INCH", 6)));
    }

    @Test
    void ignoresInvisibleMarksThatComeWithPastedText() {
        String pasted = Character.toString(0x200E) + "25.5" + Character.toString(0x200B);
        assertThat(COMMAND_LINE.parse(pasted, USDC)).isEqualTo(USDC.of("25.5"));
    }

    @Test
    void aPastedKeyIsNotRepeated() {
        assertRefused("BadAmount", () -> COMMAND_LINE.parse("c4".repeat(32), USDC))
                .doesNotContain("c4c4");
    }

    @Property(seed = "20261221", tries = 5000)
    void anyTextIsRefusedOrKeepsItsDigits(
            @ForAll @StringLength(max = 9) @Chars({'0', '1', '7', '.', ',', ' ', '\'', '-', 'e'}) String typed) {
        for (AmountParser parser : EVERYWHERE) {
            Throwable refusal = catchThrowable(() -> parser.parse(typed, USDC));
            if (refusal == null) {
                assertThat(significant(parser.parse(typed, USDC).plain())).isEqualTo(significant(typed));
            } else {
                assertThat(refusal).isInstanceOf(Refusal.class);
            }
        }
    }

    private static String significant(String text) {
        return text.replaceAll("[., ']", "").replaceAll("^0+|0+$", "");
    }
}
