/** The entry point. */
@API(status = API.Status.INTERNAL)
@NullMarked
package groundswell.app;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
