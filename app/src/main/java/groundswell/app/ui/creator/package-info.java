/** What a creator has launched, and how it went. */
@API(status = API.Status.INTERNAL)
@NullMarked
package groundswell.app.ui.creator;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
