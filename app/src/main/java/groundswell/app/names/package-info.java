/** Basenames: which names can be shown and typed, and what the chain says of them. */
@API(status = API.Status.INTERNAL)
@NullMarked
package groundswell.app.names;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
