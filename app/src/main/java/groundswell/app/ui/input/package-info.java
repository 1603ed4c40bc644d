/** What stands behind the fields that several forms share. */
@API(status = API.Status.INTERNAL)
@NullMarked
package groundswell.app.ui.input;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
