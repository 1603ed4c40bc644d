package groundswell.app.cli.support;

import groundswell.app.words.Words;
import java.nio.file.Path;
import java.util.Optional;

/** Text that will be on the chain for good. */
public final class TypedText {
    private static final char UNDECODED = 0xFFFD;

    private TypedText() {}

    /** Refuses an argument whose letters Java has lost. */
    public static String intact(String option, String typed) {
        if (typed.indexOf(UNDECODED) >= 0) {
            throw Words.refusal(option.equals("--text") ? "BadEncoding.update" : "BadEncoding.option", option);
        }
        return typed.strip();
    }

    /** What {@code --text} or a file gives, of which the caller has seen to it that there is one at most. */
    public static Optional<String> from(Optional<String> text, Optional<Path> file) {
        return text.map(typed -> intact("--text", typed)).or(() -> file.map(DescriptionOptions::read));
    }
}
