/** Draws emoji as pictures, since JavaFX cannot draw the colour fonts of Linux and Windows. */
@API(status = API.Status.INTERNAL)
@NullMarked
package groundswell.app.ui.emoji;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
