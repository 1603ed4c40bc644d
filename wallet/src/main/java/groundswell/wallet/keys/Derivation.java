package groundswell.wallet.keys;

import groundswell.wallet.Address;
import groundswell.wallet.keys.AccountPath.Scheme;

/**
 * Where in a recovery phrase an account comes from.
 *
 * @param phrase the phrase's first account, which stands for the phrase even if it is not in the wallet
 */
public record Derivation(Address phrase, int index, Scheme scheme) {
    public Derivation(Address phrase, int index) {
        this(phrase, index, Scheme.STANDARD);
    }

    public String path() {
        return new AccountPath(scheme, index).toString();
    }
}
