/** Appearance, and facts about this installation. */
@API(status = API.Status.INTERNAL)
@NullMarked
package groundswell.app.ui.settings;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
