/** What the exported page and the wallet's page share: their documents, and serving them on this computer. The scripts are in {@code app/src/main/web}. */
@API(status = API.Status.INTERNAL)
@NullMarked
package groundswell.app.web;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
