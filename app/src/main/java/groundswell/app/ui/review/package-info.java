/** The sheet that comes before every signature. */
@API(status = API.Status.INTERNAL)
@NullMarked
package groundswell.app.ui.review;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
