/** One round’s page. */
@API(status = API.Status.INTERNAL)
@NullMarked
package groundswell.app.ui.rounds.detail;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
