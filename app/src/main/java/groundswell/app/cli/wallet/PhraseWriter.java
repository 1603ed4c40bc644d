package groundswell.app.cli.wallet;

import static java.nio.charset.StandardCharsets.UTF_8;

import groundswell.app.cli.support.Keyboard;
import groundswell.app.cli.support.Prompts;
import groundswell.app.words.Words;
import groundswell.wallet.keys.Phrase;
import groundswell.wallet.keys.SecretFiles;
import java.nio.CharBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Gives a recovery phrase to its owner: on their terminal or in a file, and never in a command's output. */
final class PhraseWriter {
    private static final int PER_ROW = 4;

    private PhraseWriter() {}

    static void show(Keyboard person, Phrase phrase) {
        StringBuilder text = new StringBuilder(Words.text("cli.phrase.heading") + "\n");
        List<String> words = phrase.words();
        for (int i = 0; i < words.size(); i++) {
            text.append(i % PER_ROW == 0 ? "\n" : "")
                    .append(String.format(Locale.ROOT, "%4d. %-10s", i + 1, words.get(i)));
        }
        text.append("\n\n" + Words.text("cli.phrase.advice") + "\n")
                .append(phrase.hasPassphrase() ? Words.text("cli.phrase.passphrase") + "\n" : "")
                .append(Words.text("cli.prompt.hide") + " ");
        person.reveal(text.toString());
    }

    /** Shows it, and asks for some of its words until they are right. */
    static void showAndCheck(Keyboard person, Phrase phrase) {
        show(person, phrase);
        for (int place : phrase.placesToCheck()) {
            while (!matches(person, phrase, place)) {
                String answer = person.line(Words.text("cli.prompt.wrongWord", place) + " ")
                        .orElse("n");
                if (answer.strip().toLowerCase(Locale.ROOT).startsWith("n")) {
                    throw Words.refusal("NotConfirmed.backup");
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
                person.secret(Words.text("cli.prompt.word", place) + " ")
                        .orElseThrow(() -> Words.refusal("NotConfirmed.backup")),
                typed -> phrase.hasWord(place, CharBuffer.wrap(typed)));
    }
}
