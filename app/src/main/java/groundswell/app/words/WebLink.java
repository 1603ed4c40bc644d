package groundswell.app.words;

import java.net.IDN;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A stranger's address that may be offered to the browser. It is all ASCII, so that look-alike letters show. */
public record WebLink(URI address) {
    private static final int LONGEST = 2_000;
    private static final int BRIEF = 40;
    // No user name, which would let “bank.example@” stand before the real host.
    private static final Pattern SHAPE = Pattern.compile("(?i)(https?)://([^/?#@:\\\\]+)(:\\d{1,5})?([/?#].*)?");

    /** Empty for all but a well-formed http or https address. */
    public static Optional<WebLink> parse(String text) {
        Matcher parts = SHAPE.matcher(text);
        if (text.length() > LONGEST || !parts.matches()) {
            return Optional.empty();
        }
        try {
            String host = IDN.toASCII(parts.group(2), IDN.USE_STD3_ASCII_RULES);
            String site = (parts.group(1) + "://" + host).toLowerCase(Locale.ROOT);
            URI address = new URI(new URI(site + text.substring(parts.end(2))).toASCIIString());
            return address.getHost() == null ? Optional.empty() : Optional.of(new WebLink(address));
        } catch (URISyntaxException | IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }

    public String host() {
        return address.getHost();
    }

    /** Short enough for a line of text. A long host keeps its end, which says whose it is. */
    public String brief() {
        String host = host();
        if (host.length() > BRIEF) {
            return "…" + host.substring(host.length() - BRIEF);
        }
        return Untrusted.excerpt(
                address.toString().substring(address.getScheme().length() + "://".length()), BRIEF);
    }
}
