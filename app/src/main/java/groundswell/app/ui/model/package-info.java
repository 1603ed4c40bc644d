/** What every view model builds on. Nothing here knows a scene. */
@API(status = API.Status.INTERNAL)
@NullMarked
package groundswell.app.ui.model;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
