/** Sending money, allowances, and the list of transactions. */
@API(status = API.Status.INTERNAL)
@NullMarked
package groundswell.app.ui.payments;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
