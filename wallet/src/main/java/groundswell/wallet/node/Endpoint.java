package groundswell.wallet.node;

import groundswell.wallet.Sentences;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** A node's URL. Providers put API keys in the path, the query or the user part, so only the host is ever shown. */
public final class Endpoint {
    private static final Set<String> SCHEMES = Set.of("http", "https", "ws", "wss");

    private final URI uri;

    private Endpoint(URI uri) {
        this.uri = uri;
    }

    public static Endpoint parse(String url) {
        try {
            URI uri = new URI(url.strip());
            String scheme = String.valueOf(uri.getScheme()).toLowerCase(Locale.ROOT);
            if (uri.getHost() != null && uri.getPort() <= 65_535 && SCHEMES.contains(scheme)) {
                return new Endpoint(uri);
            }
        } catch (URISyntaxException e) {
            // Not passed on as the cause: its message repeats the URL.
        }
        throw Sentences.refusal("BadUrl");
    }

    /** The whole URL, secrets included. It is for saving in the settings, never for showing or logging. */
    public String reveal() {
        return uri.toString();
    }

    boolean isWebSocket() {
        return uri.getScheme().toLowerCase(Locale.ROOT).startsWith("ws");
    }

    URI uri() {
        return uri;
    }

    /** The user part, encoded for HTTP basic authentication. */
    Optional<String> credentials() {
        return Optional.ofNullable(uri.getUserInfo())
                .map(user -> Base64.getEncoder().encodeToString(user.getBytes(StandardCharsets.UTF_8)));
    }

    /** Removes this URL's secret parts from text that a server may have echoed them in. */
    String redact(String text) {
        String raw = uri.getRawUserInfo() + "/" + uri.getRawPath() + "/" + uri.getRawQuery();
        String decoded = uri.getUserInfo() + "/" + uri.getPath() + "/" + uri.getQuery();
        String clean = credentials()
                .map(encoded -> text.replace(encoded, "…").replace(uri.getUserInfo(), "…"))
                .orElse(text);
        for (String part : (raw + "/" + decoded).split("[/:&=]", -1)) {
            // Shorter parts are words such as "v2" or "key".
            if (part.length() >= 6) {
                clean = clean.replace(part, "…");
            }
        }
        return clean;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Endpoint endpoint && uri.equals(endpoint.uri);
    }

    @Override
    public int hashCode() {
        return uri.hashCode();
    }

    @Override
    public String toString() {
        return uri.getScheme() + "://" + uri.getHost() + (uri.getPort() < 0 ? "" : ":" + uri.getPort());
    }
}
