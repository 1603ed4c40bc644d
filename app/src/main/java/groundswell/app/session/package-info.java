/** Wires a data folder and a network into the objects that the window and the command line share. */
@API(status = API.Status.STABLE)
@NullMarked
package groundswell.app.session;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
