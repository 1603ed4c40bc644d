/** The commands under {@code round}, and {@code match}. */
@API(status = API.Status.INTERNAL)
@NullMarked
package groundswell.app.cli.round;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
