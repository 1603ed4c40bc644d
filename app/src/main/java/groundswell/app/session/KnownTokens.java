package groundswell.app.session;

import groundswell.app.funding.AddressLinks;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.money.Asset;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tokens that the app itself lists for a session's network, whose symbols can therefore be believed. */
public record KnownTokens(Session session) implements Predicate<Address> {
    /** What could be a symbol, and is no beginning of an address. */
    private static final Pattern SYMBOL = Pattern.compile("(?!0[xX])[\\w.+-]{2,17}");

    @Override
    public boolean test(Address token) {
        return session.listedTokens().contains(token);
    }

    /** The token that a person named by its address, a link, or the symbol of one of these. Zero for ETH. Blocks. */
    public Address named(String typed) {
        String text = Address.unwrap(typed);
        if (text.equalsIgnoreCase(Asset.ETH.symbol())) {
            return Address.ZERO;
        }
        if (!SYMBOL.matcher(text).matches()) {
            return AddressLinks.parse(text);
        }
        List<Asset> known = session.listedTokens().stream()
                .flatMap(token -> session.chain().funds().asset(token).stream())
                .toList();
        return known.stream()
                .filter(asset -> asset.symbol().equalsIgnoreCase(text))
                .map(Asset::token)
                .findFirst()
                .orElseThrow(() -> Words.refusal(
                        "BadAddress.symbol",
                        Stream.concat(known.stream(), Stream.of(Asset.ETH))
                                .map(Asset::symbol)
                                .collect(Collectors.joining(", "))));
    }
}
