/** What a creator’s campaigns say about them. */
@API(status = API.Status.INTERNAL)
@NullMarked
package groundswell.app.creators;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
