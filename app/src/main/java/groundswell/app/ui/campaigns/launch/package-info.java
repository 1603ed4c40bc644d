/** The form that launches a campaign. */
@API(status = API.Status.INTERNAL)
@NullMarked
package groundswell.app.ui.campaigns.launch;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
