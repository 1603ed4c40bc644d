package groundswell.app.webpage;

import groundswell.app.session.Networks;
import groundswell.app.session.Session;
import groundswell.app.web.WalletNetwork;
import groundswell.app.words.WebLink;
import groundswell.app.words.Words;
import groundswell.wallet.node.Endpoint;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The RPC URLs that a page holds for all to read. A URL of the user's is among them only if they named it for that. */
public record PublicNodes(List<URI> urls) {
    /** A policy has no way to name an IPv6 address, and a browser sends no request with a password in its URL. */
    public static URI parse(String typed) {
        return WebLink.parse(typed.strip())
                .map(WebLink::address)
                .filter(url -> url.getFragment() == null)
                .orElseThrow(() -> Words.refusal("BadUrl.publicRpc"));
    }

    /** Those of the chain's preset, which everybody knows. */
    public static PublicNodes usual(Session session) {
        return new PublicNodes(
                session.publicNetwork().rpcUrls().stream().map(URI::create).toList());
    }

    /** Refuses a URL that is on another chain. Blocks. */
    public static PublicNodes named(Session session, List<URI> urls) {
        if (urls.isEmpty()) {
            return usual(session);
        }
        List<Endpoint> endpoints =
                urls.stream().map(url -> Endpoint.parse(url.toString())).toList();
        long found = new Networks(session.folder()).test(endpoints).chainId();
        if (found != session.chainId()) {
            throw Words.refusal("WrongChain.publicRpc", Long.toString(found), Long.toString(session.chainId()));
        }
        return new PublicNodes(urls.stream().distinct().toList());
    }

    /** What a creator should know before they put the page on a host. It repeats no more of a URL than its host. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (urls.isEmpty()) {
            warnings.add(Words.text("publish.warning.noNode"));
        }
        for (URI url : urls) {
            if (url.getRawPath().length() > 1 || url.getRawQuery() != null) {
                warnings.add(Words.text("publish.warning.key", url.getHost()));
            }
            if (WalletNetwork.isOnThisComputer(url)) {
                warnings.add(Words.text("publish.warning.local", url.getHost()));
            } else if (url.getScheme().equals("http")) {
                warnings.add(Words.text("publish.warning.http", url.getHost()));
            }
        }
        return List.copyOf(warnings);
    }

    /** As a content security policy names them: with no query, and none of its own punctuation. */
    List<String> sources() {
        return urls.stream()
                .map(url -> url.getScheme() + "://" + url.getRawAuthority()
                        + url.getRawPath().replace(";", "%3B").replace(",", "%2C"))
                .toList();
    }

    @Override
    public String toString() {
        return urls.stream().map(URI::getHost).collect(Collectors.joining(", "));
    }
}
