/** Makes a picture into a cover that fits on the chain, and decodes a stranger's. */
@API(status = API.Status.INTERNAL)
@NullMarked
package groundswell.app.cover;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
