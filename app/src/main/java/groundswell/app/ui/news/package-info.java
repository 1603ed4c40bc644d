/** Notifications about the campaigns that the account backs or made. */
@API(status = API.Status.INTERNAL)
@NullMarked
package groundswell.app.ui.news;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
