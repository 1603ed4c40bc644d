/** The commands under {@code campaign} and {@code reward}. */
@API(status = API.Status.INTERNAL)
@NullMarked
package groundswell.app.cli.campaign;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
