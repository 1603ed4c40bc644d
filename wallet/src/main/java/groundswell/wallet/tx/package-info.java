/** The way of every transaction: simulate, review, sign, send, follow. */
@API(status = API.Status.STABLE)
@NullMarked
package groundswell.wallet.tx;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
