/** CSV files: read as people really save them, and written so that a spreadsheet can safely open them. */
@API(status = API.Status.INTERNAL)
@NullMarked
package groundswell.app.csv;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
