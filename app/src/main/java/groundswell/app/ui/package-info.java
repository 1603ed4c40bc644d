/** Opens the window and wires its screens. */
@API(status = API.Status.INTERNAL)
@NullMarked
package groundswell.app.ui;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
