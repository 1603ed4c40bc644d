package groundswell.app.session;

import groundswell.app.store.DataFolder;
import groundswell.wallet.Address;
import java.util.Optional;

/**
 * What the window opens on.
 *
 * @param account who to act as, instead of the usual account
 * @param contract a contract to connect to
 * @param demo whether to fill the devnet with the sample campaigns first
 * @param link a campaign or a round to go to, once the person has agreed to whatever that takes
 */
public record Start(
        DataFolder folder,
        Target target,
        Optional<Address> account,
        Optional<Address> contract,
        boolean demo,
        Optional<ShareLink> link) {
    public Start(
            DataFolder folder, Target target, Optional<Address> account, Optional<Address> contract, boolean demo) {
        this(folder, target, account, contract, demo, Optional.empty());
    }
}
