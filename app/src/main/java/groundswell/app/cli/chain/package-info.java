/** The commands under {@code deploy} and {@code devnet}. */
@API(status = API.Status.INTERNAL)
@NullMarked
package groundswell.app.cli.chain;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
