/** All that the account has in campaigns and rounds. */
@API(status = API.Status.INTERNAL)
@NullMarked
package groundswell.app.ui.money;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
