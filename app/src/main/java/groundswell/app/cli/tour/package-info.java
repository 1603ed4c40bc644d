/** The demo as a terminal shows it. */
@API(status = API.Status.INTERNAL)
@NullMarked
package groundswell.app.cli.tour;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
