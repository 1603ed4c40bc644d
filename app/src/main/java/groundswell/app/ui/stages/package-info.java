/** A campaign's stages, as a timeline. */
@API(status = API.Status.INTERNAL)
@NullMarked
package groundswell.app.ui.stages;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
