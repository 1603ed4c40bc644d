/** What the list of campaigns and the list of rounds share. */
@API(status = API.Status.INTERNAL)
@NullMarked
package groundswell.app.ui.lists;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
