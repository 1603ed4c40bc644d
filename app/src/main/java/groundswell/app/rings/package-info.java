/** Matching that looks at who gives together (COCM), and the ring check that is built on it. */
@API(status = API.Status.INTERNAL)
@NullMarked
package groundswell.app.rings;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
