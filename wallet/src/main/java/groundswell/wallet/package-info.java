/** The values that every part of the wallet shares. */
@API(status = API.Status.STABLE)
@NullMarked
package groundswell.wallet;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
