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
import org.junit.jupiter.params.provider.CsvSource;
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
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            25 | 25
            " 25.50 " | 25.5
            .5 | 0.5
            0.1 | 0.1
            3,12 | 3.12
            0,125 | 0.125
            0.125 | 0.125
            1,304.53 | 1304.53
            1.304,53 | 1304.53
            1 304,53 | 1304.53
            1\u00a0304,53 | 1304.53
            1\u202f304,53 | 1304.53
            1 304,531 | 1304.531
            1'304.53 | 1304.53
            1’304.53 | 1304.53
            1,000,000 | 1000000
            1.000.000 | 1000000
            1,00,000 | 100000
            25 USDC | 25
            25usdc | 25
            Usdc 25 | 25
            ２５．５ | 25.5
            ٢٥٫٥ | 25.5
            ١٬٠٠٠ | 1000
            २५.५ | 25.5
            0 | 0
            25. | 25
            25, | 25
            0. | 0
            1,000,000. | 1000000
            1.50000000 | 1.5
            0.004 | 0.004
            10 | 10
            99999999999999999999999999 | 99999999999999999999999999
            """)
    void readsTheSameEverywhere(String typed, String expected) {
        for (AmountParser parser : EVERYWHERE) {
            assertThat(parser.parse(typed, USDC)).isEqualTo(USDC.of(expected));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en-US | 1,000 | 1000
            en-US | 1,000. | 1000
            en-US | 1.000 | 1
            en-US | 10.005 | 10.005
            de-DE | 1.000 | 1000
            de-DE | 1,000 | 1
            fr-FR | 1,000 | 1
            """)
    void theWindowSettlesTwoReadingsByItsLocale(String locale, String typed, String expected) {
        assertThat(AmountParser.forWindow(Locale.forLanguageTag(locale)).parse(typed, USDC))
                .isEqualTo(USDC.of(expected));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fr-FR | 1.000
            de-CH | 1,000
            en-US | 1000,000
            en-US | 1,0000
            de-DE | 1.0000
            """)
    void theWindowRefusesWhatItsLocaleCannotSettle(String locale, String typed) {
        AmountParser parser = AmountParser.forWindow(Locale.forLanguageTag(locale));
        assertRefused("AmbiguousAmount", () -> parser.parse(typed, USDC));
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
    @ValueSource(
            strings = {
                "",
                " ",
                ".",
                "USDC",
                "1,2,3",
                "-5",
                "−5",
                "-5 USDC",
                "(5)",
                "1e3",
                "1E-2",
                "0x10",
                "5k",
                "5²",
                "½",
                "1.5.",
                "1..5",
                "2 5",
                "1,000,00",
                "1,000.000,5",
                "1 000,000.5",
                "0,000,001",
                "NaN",
                "25\n30",
                "5%"
            })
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
    @ValueSource(strings = {"25 ETH", "25eth", "ETH 25", "$25", "25 €", "25 USD", "25 USDC.e", "25 aUSDC"})
    void refusesAnotherAsset(String typed) {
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
