package groundswell.app.funding;

import groundswell.app.words.Words;
import groundswell.wallet.Address;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/**
 * Somebody's address as wallets and explorers hand it out, with the chain that it was given for. A Safe on one chain
 * need not exist on another, so that chain matters. A refusal never repeats the text.
 */
@API(status = API.Status.STABLE)
public record PastedAddress(Address address, Optional<Long> chainId) {
    /** basesep:0x…, eip155:84532:0x…, and payment requests (EIP-681) such as ethereum:0x…@84532/transfer?address=0x…. */
    static final Pattern PREFIXED =
            Pattern.compile("(?<prefix>[\\w:-]{1,40}):\\h?(?:pay-)?(?<address>0[xX]\\p{XDigit}+)"
                    + "(?:@(?<chain>\\d{1,18}))?(?:/(?<function>\\w*))?(?:\\?(?<query>\\S*))?");

    private static final Pattern CAIP_10 = Pattern.compile("(?i)eip155:(\\d{1,18})");
    private static final Pattern PAYEE = Pattern.compile("(?:^|&)address=([^&]*)");
    private static final Pattern SAFE_PAGE = Pattern.compile("[?&]safe=([^&#]+)");
    private static final Pattern EXPLORER_PAGE =
            Pattern.compile("(?:https?://)?(?:www\\.)?([^/]+)/(?:[^?#]*/)?address/(0[xX]\\p{XDigit}+)(?:[/?#].*)?");

    public static PastedAddress parse(String pasted) {
        String text = Address.unwrap(pasted);
        Matcher prefixed = PREFIXED.matcher(text);
        if (prefixed.matches()) {
            return new PastedAddress(payee(prefixed), chainOf(prefixed));
        }
        return text.contains("/") ? inLink(text) : new PastedAddress(Address.parse(text), Optional.empty());
    }

    /** The address, unless it was given for another chain. */
    public Address on(long presentChain) {
        chainId.filter(named -> named != presentChain).ifPresent(named -> {
            throw Words.refusal("BadAddress.otherChain", KnownChain.nameOf(named));
        });
        return address;
    }

    /** In a request for tokens, the first address is the token's. */
    private static Address payee(Matcher request) {
        String function = Objects.requireNonNullElse(request.group("function"), "");
        if (function.isEmpty()) {
            return Address.parse(request.group("address"));
        }
        Matcher payee = PAYEE.matcher(Objects.requireNonNullElse(request.group("query"), ""));
        if (!function.equals("transfer") || !payee.find()) {
            throw Words.refusal("BadAddress.call");
        }
        return Address.parse(payee.group(1));
    }

    private static Optional<Long> chainOf(Matcher prefixed) {
        String prefix = prefixed.group("prefix");
        Optional<Long> numbered = Optional.ofNullable(prefixed.group("chain")).map(Long::valueOf);
        // The scheme of every chain's requests. Without a number it means the one that the wallet is on.
        if (prefix.equalsIgnoreCase("ethereum")) {
            return numbered;
        }
        Matcher caip = CAIP_10.matcher(prefix);
        long named = caip.matches()
                ? Long.parseLong(caip.group(1))
                : KnownChain.byPrefix(prefix).orElseThrow(() -> Words.refusal("BadAddress.prefix", prefix));
        if (numbered.filter(other -> other != named).isPresent()) {
            throw Words.refusal("BadAddress.twoChains");
        }
        return Optional.of(named);
    }

    private static PastedAddress inLink(String link) {
        Matcher safe = SAFE_PAGE.matcher(link);
        if (safe.find()) {
            return parse(safe.group(1).replaceAll("(?i)%3A", ":"));
        }
        Matcher page = EXPLORER_PAGE.matcher(link);
        if (page.matches()) {
            return new PastedAddress(Address.parse(page.group(2)), KnownChain.byExplorer(page.group(1)));
        }
        if (link.contains("/token/")) {
            throw Words.refusal("BadAddress.tokenPage");
        }
        throw link.contains("/tx/") ? Words.refusal("BadAddress.transaction") : Words.refusal("BadAddress.link");
    }
}
