package groundswell.app.cli.support;

import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Optional;
import java.util.stream.Collectors;

/** The standard streams, written in characters that the user's locale can show. */
public final class Terminal {
    private record Channel(OutputStream stream, Charset charset) {
        void print(String text) {
            showable(text + "\n", charset).lines().forEach(new PrintStream(stream, true, charset)::println);
        }
    }

    private final Channel out;
    private final Channel err;
    private final Optional<Keyboard> keyboard;

    public Terminal(OutputStream out, OutputStream err, Charset charset, Optional<Keyboard> keyboard) {
        this(new Channel(out, charset), new Channel(err, charset), keyboard);
    }

    private Terminal(Channel out, Channel err, Optional<Keyboard> keyboard) {
        this.out = out;
        this.err = err;
        this.keyboard = keyboard;
    }

    /** On Windows a console and a file have different code pages, and only one stream may be redirected. */
    public static Terminal system() {
        Charset charset = charsetOf("stdout");
        return new Terminal(
                new Channel(System.out, charset),
                new Channel(System.err, charsetOf("stderr")),
                Keyboard.system(prompt -> showable(prompt, charset)));
    }

    Optional<Keyboard> keyboard() {
        return keyboard;
    }

    public void out(String text) {
        out.print(text);
    }

    /** For a long result that is all ASCII. */
    Writer asciiOut() {
        return new OutputStreamWriter(out.stream(), out.charset());
    }

    boolean canPrint(String text) {
        return out.charset().newEncoder().canEncode(text);
    }

    void err(String text) {
        err.print(text);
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
    private static Charset charsetOf(String stream) {
        String locales = System.getProperty("sun." + stream + ".encoding", System.getProperty("native.encoding"));
        try {
            return Charset.forName(System.getProperty(stream + ".encoding", locales));
        } catch (IllegalArgumentException unknown) {
            return StandardCharsets.US_ASCII;
        }
    }
}
