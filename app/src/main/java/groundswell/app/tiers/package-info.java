/** A campaign's tiers, and the rules for a new one. {@code funding} has the actions on them. */
@API(status = API.Status.STABLE)
@NullMarked
package groundswell.app.tiers;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
