/** Deploying and connecting to contracts. */
@API(status = API.Status.INTERNAL)
@NullMarked
package groundswell.app.ui.contracts;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
