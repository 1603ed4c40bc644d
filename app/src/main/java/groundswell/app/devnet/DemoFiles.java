package groundswell.app.devnet;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.ObjectMapper;
import groundswell.contracts.Cover;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;

/** The sample content in {@code groundswell/demo}. */
final class DemoFiles {
    private DemoFiles() {}

    /** A list or a text that an entry leaves out is empty. */
    static <T> List<T> list(String name, Class<T> type) {
        try {
            return new ObjectMapper()
                    .setDefaultSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY))
                    .readerForListOf(type)
                    .readValue(bytes(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Cover cover(String name) {
        return new Cover(bytes(name));
    }

    private static byte[] bytes(String name) {
        try (InputStream in = DemoFiles.class.getResourceAsStream("/groundswell/demo/" + name)) {
            return Objects.requireNonNull(in, name).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
