package groundswell.app.session;

import groundswell.wallet.Address;
import groundswell.wallet.keys.Derivation;
import java.util.Optional;

/**
 * An account that the app can be used as.
 *
 * @param derivation present for the accounts of a recovery phrase
 */
public record Account(Address address, String name, Kind kind, Optional<Derivation> derivation) {
    public enum Kind {
        PHRASE,
        KEY,
        WATCHED,
        SAMPLE,
        /** Its key is in a browser's wallet, which is asked for each signature. */
        BROWSER
    }

    public boolean isSample() {
        return kind == Kind.SAMPLE;
    }

    public boolean isWatchOnly() {
        return kind == Kind.WATCHED;
    }

    public boolean isInBrowser() {
        return kind == Kind.BROWSER;
    }

    /** Whether its key is here, under a password. */
    public boolean hasKeystore() {
        return kind == Kind.PHRASE || kind == Kind.KEY;
    }

    /** The first account of its phrase, which stands for the phrase. */
    public Optional<Address> phrase() {
        return derivation.map(Derivation::phrase);
    }
}
