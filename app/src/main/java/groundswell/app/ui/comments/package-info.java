/** What backers and the creator say under a campaign. */
@API(status = API.Status.INTERNAL)
@NullMarked
package groundswell.app.ui.comments;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
