/** A wallet in the browser, as an account. {@code WalletBridge} passes requests to a tab, and {@code BrowserSigner} makes them. */
@API(status = API.Status.INTERNAL)
@NullMarked
package groundswell.app.bridge;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
