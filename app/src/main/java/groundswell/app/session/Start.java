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
 */
public record Start(
        DataFolder folder, Target target, Optional<Address> account, Optional<Address> contract, boolean demo) {}
