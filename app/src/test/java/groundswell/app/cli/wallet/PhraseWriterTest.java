package groundswell.app.cli.wallet;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.cli.support.Keyboard;
import groundswell.wallet.keys.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class PhraseWriterTest {
    @Test
    void aWrongWordShowsThePhraseAgainUntilTheCopyIsRight() {
        Phrase phrase = Phrase.generate();
        List<String> screens = new ArrayList<>();
        List<Integer> asked = new ArrayList<>();

        PhraseWriter.showAndCheck(
                new Keyboard() {
                    @Override
                    public Optional<String> reveal(String text) {
                        screens.add(text);
                        return Optional.of("");
                    }

                    @Override
                    public Optional<String> line(String prompt) {
                        return Optional.of("");
                    }

                    @Override
                    public Optional<char[]> secret(String prompt) {
                        int place = Integer.parseInt(prompt.replaceAll("\\D", ""));
                        asked.add(place);
                        String word = " " + phrase.words().get(place - 1).toUpperCase(Locale.ROOT);
                        return Optional.of((asked.size() == 1 ? word + "q" : word).toCharArray());
                    }
                },
                phrase);

        assertThat(screens).hasSize(2).allSatisfy(screen -> assertThat(screen).containsSubsequence(phrase.words()));
        assertThat(asked).hasSize(4);
        assertThat(asked.subList(1, 4)).doesNotHaveDuplicates().startsWith(asked.get(0));
    }
}
