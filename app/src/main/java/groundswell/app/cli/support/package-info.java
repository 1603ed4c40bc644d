/** What all commands share: options, input and output, help, and the way from a review to a receipt. */
@API(status = API.Status.INTERNAL)
@NullMarked
package groundswell.app.cli.support;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
