/** What a person can do, and whether they may do it now. */
@NullMarked
package groundswell.app.funding;

import org.jspecify.annotations.NullMarked;
