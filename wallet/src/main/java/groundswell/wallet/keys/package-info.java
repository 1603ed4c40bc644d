/** Private keys: where they come from, and the encrypted files that hold them. No message here repeats a secret. */
@API(status = API.Status.STABLE)
@NullMarked
package groundswell.wallet.keys;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
