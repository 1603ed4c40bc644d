/** A campaign's stages: how they are planned, and how they stand. {@code funding} has the actions on them. */
@API(status = API.Status.STABLE)
@NullMarked
package groundswell.app.stages;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
