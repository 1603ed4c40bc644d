package groundswell.wallet.keys;

import groundswell.wallet.Address;

/**
 * Where in a recovery phrase an account comes from.
 *
 * @param phrase the phrase's first account, which stands for the phrase
 */
public record Derivation(Address phrase, int index) {
    public String path() {
        return "m/44'/60'/0'/0/" + index;
    }
}
