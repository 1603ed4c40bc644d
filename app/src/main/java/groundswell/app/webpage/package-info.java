/** A campaign as one HTML file that anyone with a browser wallet can back it from. */
@API(status = API.Status.INTERNAL)
@NullMarked
package groundswell.app.webpage;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
