package groundswell.app.cli.support;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.app.words.Untrusted;
import groundswell.wallet.Address;
import groundswell.wallet.Failure;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Results go to standard output, as text or as JSON. Everything else goes to standard error. No control
 * character gets through, wherever it came from. */
public final class Output {
    // As ASCII, JSON arrives intact in every locale.
    private static final JsonMapper JSON =
            JsonMapper.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    @FunctionalInterface
    public interface JsonWriting {
        void writeTo(JsonGenerator json) throws IOException;
    }

    private final GlobalOptions options;
    private final Terminal terminal;

    public Output(GlobalOptions options, Terminal terminal) {
        this.options = options;
        this.terminal = terminal;
    }

    public static ObjectNode object() {
        return JSON.createObjectNode();
    }

    public static ArrayNode array(Stream<? extends JsonNode> items) {
        ArrayNode array = JSON.createArrayNode();
        items.forEach(array::add);
        return array;
    }

    public static ObjectNode address(Address address) {
        return object().put("address", address.toString());
    }

    /** The text is made only if it is wanted, since it may ask the node for more than the JSON holds. */
    public void result(JsonNode json, Supplier<String> text) {
        terminal.out(options.json ? write(json) : Untrusted.fragment(text.get()));
    }

    /** A result in JSON that may be too long to hold. The writer may pass trees to {@link #append}. */
    public void stream(JsonWriting writing) {
        Writer out = terminal.asciiOut();
        try (JsonGenerator json = JSON.createGenerator(out)) {
            // Closing must not make a result that broke off look whole.
            json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
                    .disable(JsonGenerator.Feature.AUTO_CLOSE_JSON_CONTENT);
            try {
                writing.writeTo(json);
            } finally {
                json.writeRaw(System.lineSeparator());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static void append(JsonGenerator json, JsonNode item) {
        try {
            item.serialize(json, JSON.getSerializerProviderInstance());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether a result would carry this text with no letter replaced. */
    public boolean printsExactly(String text) {
        return options.json || terminal.canPrint(text);
    }

    /** Text that comes bit by bit, ahead of a result whose JSON says the same. */
    public void narrate(String text) {
        if (!options.json) {
            terminal.out(Untrusted.fragment(text));
        }
    }

    public void note(String text) {
        terminal.err(Untrusted.fragment(text));
    }

    public void failure(Failure failure) {
        String message = Untrusted.line(failure.getMessage());
        if (options.json) {
            terminal.out(write(object().put("error", failure.name()).put("message", message)));
        } else {
            terminal.err(message);
        }
    }

    private static String write(JsonNode json) {
        try {
            return JSON.writeValueAsString(json);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
