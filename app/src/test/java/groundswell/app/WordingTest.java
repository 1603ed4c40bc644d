package groundswell.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A missing key throws only when its sentence is needed, which for an error may be long after a release. */
class WordingTest {
    private static final ResourceBundle BUNDLE = ResourceBundle.getBundle("groundswell.messages");
    private static final Path APP = Path.of("src/main/java");
    private static final Path WALLET = Path.of("../wallet/src/main/java");

    /** A key, or a choice between two. */
    private static final String KEYS = "\\(\\s*(?:[^\";,?]+\\?\\s*\"([\\w.]+)\"\\s*:\\s*)?\"([\\w.]+)\"\\s*[,)]";

    private static final Pattern TOKEN =
            Pattern.compile("(?s)//[^\\n]*|/\\*.*?\\*/|\"\"\".*?\"\"\"|\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:\\\\.|[^'])'|;");
    /** A capitalised word before another word or a value, or else four words in a row. */
    private static final Pattern ENGLISH = Pattern.compile("\\b[A-Z][a-z]*[,:]? (?:[a-z]|\"$)|(?:\\b[a-z]+ ){3}[a-z]");
    /** Logs, exceptions that only a programmer sees, and other programs' words. */
    private static final Pattern NOT_FOR_PEOPLE =
            Pattern.compile("\\.log\\(|new \\w+Exception\\(|\\bPattern \\w+ =|\\.header\\(|\\bcase $");

    @Test
    void everyKeyThatTheSourceNamesExists() throws IOException {
        Set<String> keys = BUNDLE.keySet();
        for (Path module : List.of(APP, WALLET)) {
            List<String> named = keysIn(module, "(?:(?:Words|Sentences)\\.text|[bB]utton|titledPanel)" + KEYS, "");
            named.addAll(keysIn(module, "(?:Words|Sentences)\\.(?:refusal|failure)" + KEYS, "error."));
            named.addAll(keysIn(module, "\"((?:cli|help|label|tour)\\.[\\w.]+)\"", ""));

            assertThat(named).hasSizeGreaterThan(50);
            // A key may also be the group under which an enum's constants are worded.
            assertThat(named.stream()
                            .filter(key -> !keys.contains(key))
                            .filter(key ->
                                    keys.stream().noneMatch(known -> known.matches(Pattern.quote(key) + "\\.[A-Z_]+"))))
                    .isEmpty();
        }
    }

    @Test
    void everyPatternIsWellFormedAndLosesNoApostrophe() {
        assertThat(BUNDLE.keySet()).allSatisfy(key -> {
            String pattern = BUNDLE.getString(key);
            assertThat(new MessageFormat(pattern).toPattern()).as(key).isNotEmpty();
            assertThat(pattern).as(key).doesNotContain("'");
        });
    }

    @Test
    void noSentenceForPeopleIsWrittenInJava() throws IOException {
        List<String> found = new ArrayList<>();
        for (Path module : List.of(APP, WALLET)) {
            for (Path file : sources(module)) {
                // The node client still words its own failures.
                if (file.startsWith(WALLET.resolve("groundswell/wallet/node"))) {
                    continue;
                }
                sentencesIn(Files.readString(file)).forEach(text -> found.add(file.getFileName() + ": " + text));
            }
        }

        assertThat(found).as("text that belongs in messages.properties").isEmpty();
    }

    @Test
    void aSentenceIsToldFromALogLineACommentAndSql() {
        assertThat(sentencesIn("""
                        // "Not this one"
                        LOG.log(Level.FINE, "Nor this one");
                        throw new Refusal("Late", "It is too late.");
                        throw new IllegalStateException("Nor this");
                        sql.run("DELETE FROM stretch WHERE contract = ?");
                        note("Sent " + tx);
                        """)).containsExactly("\"It is too late.\"", "\"Sent \"");
    }

    private static List<String> sentencesIn(String source) {
        List<String> sentences = new ArrayList<>();
        int statement = 0;
        for (MatchResult token : TOKEN.matcher(source).results().toList()) {
            String text = token.group();
            if (text.equals(";")) {
                statement = token.end();
            } else if (text.startsWith("\"")
                    && ENGLISH.matcher(text).find()
                    && !NOT_FOR_PEOPLE
                            .matcher(source.substring(statement, token.start()))
                            .find()) {
                sentences.add(text);
            }
        }
        return sentences;
    }

    private static List<String> keysIn(Path module, String call, String prefix) throws IOException {
        Pattern pattern = Pattern.compile(call);
        List<String> keys = new ArrayList<>();
        for (Path file : sources(module)) {
            pattern.matcher(Files.readString(file)).results().forEach(match -> {
                for (int group = 1; group <= match.groupCount(); group++) {
                    if (match.group(group) != null) {
                        keys.add(prefix + match.group(group));
                    }
                }
            });
        }
        return keys;
    }

    private static List<Path> sources(Path module) throws IOException {
        try (Stream<Path> files = Files.walk(module)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }
}
