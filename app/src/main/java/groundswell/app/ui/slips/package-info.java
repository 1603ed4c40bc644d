/** Delivery details: a backer's slip, and the creator's list of who gets what. */
@API(status = API.Status.INTERNAL)
@NullMarked
package groundswell.app.ui.slips;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
