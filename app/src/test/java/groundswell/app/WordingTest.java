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
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A missing key throws only when its sentence is needed, which for an error may be long after a release. */
class WordingTest {
    private static final ResourceBundle BUNDLE = ResourceBundle.getBundle("groundswell.messages");

    @Test
    void everyKeyThatTheSourceNamesExists() throws IOException {
        Set<String> keys = BUNDLE.keySet();
        List<String> named = keysIn("(?:Words\\.text|[bB]utton|titledPanel)\\(\\s*\"([\\w.]+)\"\\s*[,)]", "");
        named.addAll(keysIn("Words\\.(?:refusal|failure)\\(\\s*\"([\\w.]+)\"", "error."));

        assertThat(named).hasSizeGreaterThan(100);
        // A key may also be the group under which an enum's constants are worded.
        assertThat(named.stream()
                        .filter(key -> !keys.contains(key))
                        .filter(key ->
                                keys.stream().noneMatch(known -> known.matches(Pattern.quote(key) + "\\.[A-Z_]+"))))
                .isEmpty();
    }

    @Test
    void everyPatternIsWellFormedAndLosesNoApostrophe() {
        assertThat(BUNDLE.keySet()).allSatisfy(key -> {
            String pattern = BUNDLE.getString(key);
            assertThat(new MessageFormat(pattern).toPattern()).as(key).isNotEmpty();
            assertThat(pattern).as(key).doesNotContain("'");
        });
    }

    private static List<String> keysIn(String call, String prefix) throws IOException {
        List<String> keys = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Pattern.compile(call)
                        .matcher(Files.readString(file))
                        .results()
                        .forEach(match -> keys.add(prefix + match.group(1)));
            }
        }
        return keys;
    }
}
