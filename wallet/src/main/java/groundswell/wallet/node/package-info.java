/** The JSON-RPC client. Hashes, data and code are 0x-prefixed hex in lower case. */
@API(status = API.Status.STABLE)
@NullMarked
package groundswell.wallet.node;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
