package groundswell.wallet.keys;

import static groundswell.wallet.Refusals.assertRefused;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The phrases are throwaway ones, and their addresses were derived with Node's crypto module. */
class PhraseTest {
    // A key on its path starts with a zero byte, which some wallets have dropped.
    private static final String PHRASE =
            "duty silly warm brave notable sausage enemy because hammer nerve eyebrow film";
    private static final List<String> WORDS = List.of(PHRASE.split(" "));
    private static final String ADDRESS = "0x7b886261511379945acae6e5e130fc4585d03d0a";

    @ParameterizedTest
    @CsvSource(textBlock = """
            0x3611a84b1427869bd45da6cc3ac32afd50281501, frost school local cactus donor iron total split rhythm \
            manual mention main blame letter tragic
            0x0a41a4e0298d367ae067a4064329b93b4970d398, reason weapon catch sea vault index grace broom rice quarter \
            drift blood torch tip word hard answer trend
            0x7370ac2dd85b22c66a3ac6606ce3b7d60bc9d923, thank traffic loyal staff oil fancy celery loan rhythm ethics \
            will jar catch people same rule piano glance canoe library company
            0x58d8ca90827ac27aab30020f3e0eb4c2bd4ef6e0, delay output switch clinic leisure amused pupil calm honey \
            scene render cherry evoke vintage decide transfer arch cheap since social accuse crane arctic symbol
            """)
    void readsLongerPhrases(String address, String phrase) {
        assertThat(address(phrase, "")).isEqualTo(address);
    }

    @ParameterizedTest
    @ValueSource(strings = {"%2$s ", "%2$S\r\n", " %2$s,\u00a0", "%d. %s\n", "%02d)%s\t", "- \"%2$s\"\n"})
    void ignoresCaseSpacingAndNumbering(String layout) {
        assertThat(address(laidOut(layout, IntStream.rangeClosed(1, 12)), "")).isEqualTo(ADDRESS);
    }

    @Test
    void followsTheNumbersOfASheetCopiedAcrossItsColumns() {
        String copied = laidOut("%d. %s ", IntStream.of(1, 7, 2, 8, 3, 9, 4, 10, 5, 11, 6, 12));
        assertThat(address(copied, "")).isEqualTo(ADDRESS);
    }

    @Test
    void readsLigaturesCopiedFromAPdf() {
        assertThat(address(PHRASE.replace("film", "ﬁlm"), "")).isEqualTo(ADDRESS);
    }

    @ParameterizedTest
    @ValueSource(strings = {" Caf\u00e9 ", " Cafe\u0301 "})
    void aPassphraseKeepsItsCaseAndSpacesButNotItsUnicodeForm(String passphrase) {
        assertThat(address(PHRASE, passphrase)).isEqualTo("0x44e16d1b4b84cd48c7cd57f12329242f8e5c775e");
    }

    @Test
    void namesAWrongWordByItsPositionAlone() {
        assertRefused("BadPhrase", () -> address(PHRASE.replace("sausage", "sausge"), ""))
                .contains("Word 6")
                .doesNotContain("saus")
                .doesNotContain(WORDS);
    }

    @Test
    void countsTheWords() {
        assertRefused("BadPhrase", () -> address(PHRASE.replace(" film", ""), ""))
                .contains("has 11");
        assertRefused("BadPhrase", () -> address("", "")).contains("has 0");
    }

    @Test
    void swappedWordsFailTheChecksum() {
        assertRefused("BadPhrase", () -> address(PHRASE.replace("duty silly", "silly duty"), ""))
                .contains("checksum")
                .doesNotContain(WORDS);
    }

    private static String laidOut(String layout, IntStream positions) {
        return positions
                .mapToObj(position -> String.format(Locale.ROOT, layout, position, WORDS.get(position - 1)))
                .collect(joining());
    }

    private static String address(String phrase, String passphrase) {
        return Key.fromPhrase(phrase, passphrase).address().hex();
    }
}
