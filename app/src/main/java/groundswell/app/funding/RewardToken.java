package groundswell.app.funding;

import groundswell.app.words.Words;
import groundswell.wallet.money.Asset;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A token that is offered as a reward. Its maker chose its name and symbol, so only its address says what it is.
 *
 * @param asset never has a borrowed symbol: such a token is counted in plain "tokens"
 * @param name safe to show; empty if it has none
 * @param known whether the app lists it for this network
 * @param borrowed the symbol of well-known money, if the token uses one without being known
 */
public record RewardToken(Asset asset, String name, boolean known, Optional<String> borrowed) {
    private static final Pattern MONEY =
            Pattern.compile(".*U[S5]D.*|(W|CB|R|W?ST)?(ETH(ER)?|BTC|DA[IL1]|EUR[CO0]?)([.+_-].*|\\d*)");

    static RewardToken of(Asset stated, String name, boolean known, Asset currency) {
        if (known || !passesForMoney(stated, currency)) {
            return new RewardToken(stated, name, known, Optional.empty());
        }
        Asset plain = new Asset(stated.token(), Words.text("reward.tokens"), stated.decimals());
        return new RewardToken(plain, name, false, Optional.of(stated.symbol()));
    }

    static boolean passesForMoney(Asset token, Asset currency) {
        String upper = token.symbol().toUpperCase(Locale.ROOT);
        return MONEY.matcher(upper).matches()
                || upper.replaceAll("[.+_-]", "").contains("USD")
                || (token.symbol().equalsIgnoreCase(currency.symbol())
                        && !token.token().equals(currency.token()));
    }

    /** What can be said of it, in a sentence or two. */
    public String introduction() {
        if (borrowed.isPresent()) {
            return Words.text("reward.token.borrowed", borrowed.get());
        }
        if (known) {
            return Words.text("reward.token.known", asset.symbol());
        }
        return name.isEmpty() ? Words.text("reward.token.nameless") : Words.text("reward.token.named", name);
    }
}
