package groundswell.contracts;

import java.util.Optional;
import java.util.function.Function;

/** A read-only call, and how to read its reply. */
public final class Query<T> {
    private final String data;
    private final Function<String, T> reader;

    Query(String data, Function<String, T> reader) {
        this.data = data;
        this.reader = reader;
    }

    public String data() {
        return data;
    }

    /** Empty for a reply of another shape, such as the {@code 0x} that comes from an address without code. */
    public Optional<T> read(String reply) {
        try {
            return Optional.of(reader.apply(reply));
        } catch (RuntimeException malformed) {
            return Optional.empty();
        }
    }
}
