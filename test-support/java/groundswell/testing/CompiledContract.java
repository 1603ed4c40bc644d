package groundswell.testing;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Reads the contracts that {@code tools/artifacts.js} writes for the tests, each from beside a class. */
public final class CompiledContract {
    private CompiledContract() {}

    public static String creationCode(Class<?> beside, String name) {
        return field(beside, name, "creationCode");
    }

    public static String runtimeCode(Class<?> beside, String name) {
        return field(beside, name, "runtimeCode");
    }

    private static String field(Class<?> beside, String name, String field) {
        try (InputStream in = beside.getResourceAsStream(name + ".json")) {
            return RawRpc.JSON.readTree(in).get(field).asText();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
