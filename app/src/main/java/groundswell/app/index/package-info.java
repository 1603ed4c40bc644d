/**
 * From the chain into SQLite, and from there to whoever watches. Start at {@code Index} and {@code Feed}.
 *
 * <p>{@code Head*} keeps the present state current, {@code History*} fetches past events, {@code Log*} reads logs for
 * both, and {@code Store*} is the database. They use each other, so packages of their own would form cycles.
 */
@API(status = API.Status.STABLE)
@NullMarked
package groundswell.app.index;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
