package groundswell.app.cli.support;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The text files that come with the command line. */
public final class BundledText {
    private BundledText() {}

    public static String text(String name) {
        try (InputStream in =
                Objects.requireNonNull(BundledText.class.getResourceAsStream("/groundswell/app/cli/" + name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
