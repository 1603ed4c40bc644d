/** Links to campaigns and rounds, and hiding them. */
@API(status = API.Status.INTERNAL)
@NullMarked
package groundswell.app.ui.share;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
