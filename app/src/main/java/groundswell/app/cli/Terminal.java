package groundswell.app.cli;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The standard streams, written in characters that the user's locale can show. */
final class Terminal {
    private final PrintStream out;
    private final PrintStream err;
    private final Charset charset;
    private final Optional<Keyboard> keyboard;

    Terminal(OutputStream out, OutputStream err, Charset charset, Optional<Keyboard> keyboard) {
        this.out = new PrintStream(out, true, charset);
        this.err = new PrintStream(err, true, charset);
        this.charset = charset;
        this.keyboard = keyboard;
    }

    static Terminal system() {
        Charset charset = systemCharset();
        return new Terminal(System.out, System.err, charset, Keyboard.system(prompt -> showable(prompt, charset)));
    }

    Optional<Keyboard> keyboard() {
        return keyboard;
    }

    void out(String text) {
        lines(text).forEach(out::println);
    }

    void err(String text) {
        lines(text).forEach(err::println);
    }

    private Stream<String> lines(String text) {
        return showable(text + "\n", charset).lines();
    }

    private static String showable(String text, Charset charset) {
        CharsetEncoder encoder = charset.newEncoder();
        return text.codePoints()
                .mapToObj(Character::toString)
                .map(letter -> encoder.canEncode(letter) ? letter : plainer(letter))
                .collect(Collectors.joining());
    }

    /** Whatever is still beyond the charset comes out as a question mark. */
    private static String plainer(String letter) {
        return switch (letter) {
            case "“", "”" -> "\"";
            case "‘", "’" -> "'";
            case "–", "—", "−" -> "-";
            case "→" -> "->";
            default -> Normalizer.normalize(letter, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
        };
    }

    // Not the default charset, which the launcher sets to UTF-8 whatever the locale.
    private static Charset systemCharset() {
        String locales = System.getProperty("sun.stdout.encoding", System.getProperty("native.encoding"));
        try {
            return Charset.forName(System.getProperty("stdout.encoding", locales));
        } catch (IllegalArgumentException unknown) {
            return StandardCharsets.US_ASCII;
        }
    }
}
