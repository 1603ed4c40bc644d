package groundswell.app.ui.emoji;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class EmojiTest {
    @Test
    void findsWholeSequencesAndLeavesSignsAsText() {
        assertThat(Emoji.in("© ™ → 1 # ☀\uFE0E 𝄞 字")).isEmpty();
        assertThat(Emoji.in("a👍🏿b")).containsExactly(new Emoji(1, 5, "1f44d-1f3ff"));
        assertThat(Emoji.in("❤ ❤️ ©️ 1️⃣ 🏳️‍🌈 🇯🇵🇰🇪"))
                .extracting(Emoji::name)
                .containsExactly("2764", "2764", "a9", "31-20e3", "1f3f3-200d-1f308", "1f1ef-1f1f5", "1f1f0-1f1ea");
    }

    @Test
    void anUnknownSequenceIsDrawnAsItsFirstPartAndAFloodIsBounded() {
        assertThat(Emoji.in("🐝\u200D🍯")).containsExactly(new Emoji(0, 5, "1f41d"));
        assertThat(Emoji.in("🐝".repeat(4_000))).hasSize(300);
    }
}
