/** Writing tiers, for a launch or for a campaign that is running. */
@API(status = API.Status.INTERNAL)
@NullMarked
package groundswell.app.ui.tiereditor;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
