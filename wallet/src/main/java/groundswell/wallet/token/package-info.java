/** ERC-20 tokens: what they are, who holds them, and how a contract is allowed to take them. */
@API(status = API.Status.STABLE)
@NullMarked
package groundswell.wallet.token;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
