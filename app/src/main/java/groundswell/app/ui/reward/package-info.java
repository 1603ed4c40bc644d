/** The tokens that a creator locks for a campaign’s backers. */
@API(status = API.Status.INTERNAL)
@NullMarked
package groundswell.app.ui.reward;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
