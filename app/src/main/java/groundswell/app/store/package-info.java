/** The data folder, and the small versioned files in it. */
@NullMarked
package groundswell.app.store;

import org.jspecify.annotations.NullMarked;
