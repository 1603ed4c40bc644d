/** A campaign's tiers, as cards to pick from. */
@API(status = API.Status.INTERNAL)
@NullMarked
package groundswell.app.ui.tiers;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
