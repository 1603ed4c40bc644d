package groundswell.app.store;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.app.words.Words;
import groundswell.wallet.AtomicFiles;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apiguardian.api.API;

/** A record kept as JSON with a format number. A damaged file, or one of a later format, is reported and left alone. */
public final class JsonFile<T extends Record> {
    private static final String FORMAT = "format";
    private static final ObjectMapper JSON = new ObjectMapper()
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .setDefaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL))
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    private final Path file;
    private final Class<T> type;
    private final int format;
    private final Consumer<JsonNode> complete;

    public JsonFile(Path file, Class<T> type, int format) {
        this(file, type, format, json -> {});
    }

    /** {@code complete} fills in the fields that were added within the format, which an older file lacks. */
    @API(status = API.Status.INTERNAL)
    public JsonFile(Path file, Class<T> type, int format, Consumer<JsonNode> complete) {
        this.complete = complete;
        this.file = file;
        this.type = type;
        this.format = format;
    }

    static ObjectNode treeOf(Record value) {
        return JSON.valueToTree(value);
    }

    /** Empty if there is no such file. */
    public Optional<T> read() {
        try {
            JsonNode json = JSON.readTree(AtomicFiles.read(file));
            int found = json.path(FORMAT).asInt();
            if (found != format) {
                throw Words.failure(found > format ? "NewerFormat" : "DamagedFile", file);
            }
            complete.accept(json);
            return Optional.of(JSON.treeToValue(json, type));
        } catch (NoSuchFileException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw Words.failure("DamagedFile", file);
        }
    }

    /** Reads, changes and writes under a lock, so that two processes do not undo each other. */
    public void update(Path lock, Supplier<T> changed) {
        Locks.holding(lock, () -> {
            T value = changed.get();
            write(value);
            return value;
        });
    }

    public void write(T value) {
        ObjectNode json = JSON.createObjectNode().put(FORMAT, format);
        json.setAll(treeOf(value));
        try {
            AtomicFiles.write(file, JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(json));
        } catch (IOException e) {
            throw Words.failure("CannotWrite", file, e);
        }
    }
}
