/** The sheet on which a campaign becomes a web page. */
@API(status = API.Status.INTERNAL)
@NullMarked
package groundswell.app.ui.publish;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
