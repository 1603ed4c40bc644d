/** Amounts of money: what they are, how people type them, and how they are shown. */
@API(status = API.Status.STABLE)
@NullMarked
package groundswell.wallet.money;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
