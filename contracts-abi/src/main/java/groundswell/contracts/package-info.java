/** The contracts as Java sees them. This is the wire level: addresses, call data and code are 0x-prefixed hex. */
@API(status = API.Status.STABLE)
@NullMarked
package groundswell.contracts;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
