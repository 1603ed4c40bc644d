/** From the chain into SQLite, and from there to whoever watches. */
@NullMarked
package groundswell.app.index;

import org.jspecify.annotations.NullMarked;
