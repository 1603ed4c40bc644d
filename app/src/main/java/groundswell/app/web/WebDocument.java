package groundswell.app.web;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import org.web3j.crypto.Hash;

/**
 * One HTML file with its script and its style inside. Its policy allows those two, pictures that it holds, and
 * connections to the given sources, and nothing else.
 */
public final class WebDocument {
    private static final String ICON = resource("icon.svg").strip();

    private final String policy;
    private final Html html;

    /** {@code script} and {@code style} name bundles. {@code head} holds the title. */
    public WebDocument(String script, String style, List<String> connections, Html head, Html body, JsonNode config) {
        String code = resource(script + ".js");
        String css = resource(style + ".css");
        this.policy = String.join(
                "; ",
                "default-src 'none'",
                "script-src " + hash(code),
                "style-src " + hash(css),
                "img-src data:",
                "connect-src " + (connections.isEmpty() ? "'none'" : String.join(" ", connections)),
                "base-uri 'none'",
                "form-action 'none'");
        this.html = Html.of(
                template("document"),
                policy,
                head,
                "data:image/svg+xml;base64,"
                        + Base64.getEncoder().encodeToString(ICON.getBytes(StandardCharsets.UTF_8)),
                Html.trusted(css),
                body,
                // Inside a script element, nothing but this character can end the text.
                Html.trusted(config.toString().replace("<", "\\u003c")),
                Html.trusted(code));
    }

    /** Markup for {@link Html#of}. */
    public static String template(String name) {
        return resource(name + ".html");
    }

    /** The app's mark and name. */
    public static Html brand() {
        return Html.of("<p class=\"brand\">{}Groundswell</p>", Html.trusted(ICON));
    }

    public byte[] bytes() {
        return html.toString().getBytes(StandardCharsets.UTF_8);
    }

    String policy() {
        return policy;
    }

    /** A browser hashes a script after it has made all line ends the same. */
    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(WebDocument.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String hash(String text) {
        return "'sha256-" + Base64.getEncoder().encodeToString(Hash.sha256(text.getBytes(StandardCharsets.UTF_8)))
                + "'";
    }
}
