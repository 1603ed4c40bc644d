/** The entry point. */
@NullMarked
package groundswell.app;

import org.jspecify.annotations.NullMarked;
