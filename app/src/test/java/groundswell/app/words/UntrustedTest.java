package groundswell.app.words;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.testing.Hostile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UntrustedTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Tiếng Việt",
                "မြွှို့",
                "שָׁלוֹם",
                "1\uFE0F\u20E3 ❤\uFE0F\u200D🔥 👍🏽",
                "10\u00A0km",
                "全角\u3000空白"
            })
    void honestTextComesBackAsTyped(String text) {
        assertThat(Untrusted.line(text + Hostile.HONEST)).isEqualTo(text + Hostile.HONEST);
    }

    @Test
    void aTitleCanNeitherSteerNorPushWhatFollowsOutOfSight() {
        assertThat(Untrusted.line(Hostile.TITLE)).isEqualTo("Evil[2J twin");
        assertThat(Untrusted.line("a" + " \u200B\u3164".repeat(20) + "b")).isEqualTo("a b");
        assertThat(Untrusted.line("\u200B\u3164\u2800")).isEmpty();
        assertThat(Untrusted.line("a" + "\u0301\u202E".repeat(500))).hasSize(9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"You", "ＹＯＵ", "y\u200Bo u", "The creator ✓", "0x9b4B…19bF", "5,000 USDC", "$900", "2 ETH"})
    void aNameThatPosesAsTheAppsOwnWordsIsNotRepeated(String name) {
        assertThat(Notes.sentence(name, "Hi")).isEqualTo("“Hi”, signed with a name that could mislead");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Youssef", "Class of 1974", "Creators’ club", "李雷", "🐝"})
    void anyOtherNameIsASignature(String name) {
        assertThat(Notes.sentence(name, "")).isEqualTo("Signed " + name);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "javascript:alert(1)",
                "file:///etc/hosts",
                "//a.invalid",
                "https://",
                "https://bank.invalid@thief.invalid",
                "https://bank.invalid:1@thief.invalid",
                "https://bank.invalid\\.thief.invalid",
                "https://bank.invalid／.thief.invalid",
                "https://a.invalid/\" --flag"
            })
    void onlyAPlainWebAddressIsALink(String address) {
        assertThat(WebLink.parse(address)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "HTTPS://Example.invalid:8443/A?b=c#d, https://example.invalid:8443/A?b=c#d",
        "https://\u0430pple.invalid/é\u202E, https://xn--pple-43d.invalid/%C3%A9%E2%80%AE"
    })
    void aLinkIsShownInAscii(String typed, String shown) {
        assertThat(WebLink.parse(typed).orElseThrow().address()).hasToString(shown);
    }

    @Test
    void aLongHostKeepsItsEnd() {
        String address = "https://bank.invalid." + "a".repeat(50) + ".thief.invalid/x";

        assertThat(WebLink.parse(address).orElseThrow().brief()).endsWith(".thief.invalid");
    }
}
