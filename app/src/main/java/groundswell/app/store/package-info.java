/** The data folder, and the small versioned files in it. */
@API(status = API.Status.INTERNAL)
@NullMarked
package groundswell.app.store;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
