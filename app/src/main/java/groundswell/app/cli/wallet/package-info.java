/** The commands under {@code wallet}, {@code tx} and {@code money}. */
@API(status = API.Status.INTERNAL)
@NullMarked
package groundswell.app.cli.wallet;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
