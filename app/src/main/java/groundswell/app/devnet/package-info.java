/** The embedded chain, its sample accounts and its demo content. */
@API(status = API.Status.STABLE)
@NullMarked
package groundswell.app.devnet;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
