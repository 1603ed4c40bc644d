/** Delivery slips on the command line: {@code campaign slip}, and {@code campaign deliveries}. */
@API(status = API.Status.INTERNAL)
@NullMarked
package groundswell.app.cli.slips;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
