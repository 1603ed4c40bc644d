/** The user’s accounts. */
@NullMarked
package groundswell.app.ui.wallet;

import org.jspecify.annotations.NullMarked;
