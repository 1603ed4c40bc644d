/** The ring check of a round, and withholding a match from there. */
@API(status = API.Status.INTERNAL)
@NullMarked
package groundswell.app.ui.rings;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
