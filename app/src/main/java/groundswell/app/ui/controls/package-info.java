/** The pieces that several screens share. */
@API(status = API.Status.INTERNAL)
@NullMarked
package groundswell.app.ui.controls;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
