/** What surrounds every screen: side bar, top bar and devnet strip. */
@API(status = API.Status.INTERNAL)
@NullMarked
package groundswell.app.ui.frame;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
