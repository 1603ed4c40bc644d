package groundswell.app.web;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A network as a browser wallet is told of it.
 *
 * @param rpcUrls for a wallet that has yet to add it. None is secret, so there may be none.
 */
public record WalletNetwork(long id, String name, List<String> rpcUrls, Optional<URI> explorer) {
    public static boolean isOnThisComputer(URI url) {
        return Set.of("localhost", "127.0.0.1").contains(url.getHost());
    }

    public ObjectNode json() {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("id", id)
                .put("name", name)
                .put("explorer", explorer.map(URI::toString).orElse(null));
        rpcUrls.forEach(json.putArray("rpcUrls")::add);
        return json;
    }
}
