/** Finds the accounts of a recovery phrase that have been used on a chain. */
@API(status = API.Status.INTERNAL)
@NullMarked
package groundswell.app.discovery;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
