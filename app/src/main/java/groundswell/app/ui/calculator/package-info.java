/** The screen that works out a round from a file of gifts. */
@API(status = API.Status.INTERNAL)
@NullMarked
package groundswell.app.ui.calculator;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
