/** The user’s accounts. */
@API(status = API.Status.INTERNAL)
@NullMarked
package groundswell.app.ui.wallet;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
