package groundswell.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import groundswell.wallet.Refusal;
import groundswell.wallet.keys.Phrase;
import groundswell.wallet.keys.SecretFiles;
import java.nio.CharBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Gives a recovery phrase to its owner: on their terminal or in a file, and never in a command's output. */
final class PhraseHandover {
    private static final int PER_ROW = 4;
    private static final String NOT_SAVED = "Nothing was saved, since the backup was not confirmed.";

    private PhraseHandover() {}

    static void show(Keyboard person, Phrase phrase) {
        StringBuilder text = new StringBuilder("Your recovery phrase:\n");
        List<String> words = phrase.words();
        for (int i = 0; i < words.size(); i++) {
            text.append(i % PER_ROW == 0 ? "\n" : "")
                    .append(String.format(Locale.ROOT, "%4d. %-10s", i + 1, words.get(i)));
        }
        text.append("\n\nWrite the words on paper, in order. Whoever has them can take your money.\n")
                .append(phrase.hasPassphrase() ? "They lead to your accounts only with your passphrase.\n" : "")
                .append("Press Enter to hide them. ");
        person.reveal(text.toString());
    }

    /** Shows it, and asks for some of its words until they are right. */
    static void showAndCheck(Keyboard person, Phrase phrase) {
        show(person, phrase);
        for (int place : phrase.placesToCheck()) {
            while (!matches(person, phrase, place)) {
                String answer = person.line("That is not word " + place + ". Show the phrase again? [Y/n] ")
                        .orElse("n");
                if (answer.strip().toLowerCase(Locale.ROOT).startsWith("n")) {
                    throw new Refusal("NotConfirmed", NOT_SAVED);
                }
                show(person, phrase);
            }
        }
    }

    static void write(Phrase phrase, Path file) {
        byte[] line = (String.join(" ", phrase.words()) + "\n").getBytes(UTF_8);
        try {
            SecretFiles.create(file, line);
        } finally {
            Arrays.fill(line, (byte) 0);
        }
    }

    private static boolean matches(Keyboard person, Phrase phrase, int place) {
        return Prompts.wiping(
                person.secret("Type word " + place + " from your copy (it is not shown): ")
                        .orElseThrow(() -> new Refusal("NotConfirmed", NOT_SAVED)),
                typed -> phrase.hasWord(place, CharBuffer.wrap(typed)));
    }
}
