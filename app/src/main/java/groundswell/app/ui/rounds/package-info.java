/** The list of rounds, and the form that creates one. */
@API(status = API.Status.INTERNAL)
@NullMarked
package groundswell.app.ui.rounds;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
