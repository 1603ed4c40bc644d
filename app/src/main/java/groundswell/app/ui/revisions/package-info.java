/** A campaign's story, its correction and its earlier versions. */
@API(status = API.Status.INTERNAL)
@NullMarked
package groundswell.app.ui.revisions;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
