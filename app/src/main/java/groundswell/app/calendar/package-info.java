/** A campaign's dates as a file for any calendar. */
@API(status = API.Status.INTERNAL)
@NullMarked
package groundswell.app.calendar;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
