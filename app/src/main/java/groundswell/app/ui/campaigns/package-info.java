/** The list of campaigns. */
@API(status = API.Status.INTERNAL)
@NullMarked
package groundswell.app.ui.campaigns;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
