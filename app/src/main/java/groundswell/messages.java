package groundswell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.ListResourceBundle;
import java.util.Objects;
import java.util.Properties;
import org.jspecify.annotations.NullMarked;

/** Joins the wording that is being written to the main bundle. */
@NullMarked
public final class messages extends ListResourceBundle {
    @Override
    protected Object[][] getContents() {
        Properties all = new Properties();
        for (String part : List.of("", "speed")) {
            String name = (part.isEmpty() ? "messages" : "wording/" + part) + ".properties";
            try (Reader in =
                    new InputStreamReader(Objects.requireNonNull(messages.class.getResourceAsStream(name)), UTF_8)) {
                all.load(in);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return all.entrySet().stream()
                .map(e -> new Object[] {e.getKey(), e.getValue()})
                .toArray(Object[][]::new);
    }
}
