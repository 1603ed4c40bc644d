/** What surrounds every screen: side bar, top bar and devnet strip. */
@NullMarked
package groundswell.app.ui.frame;

import org.jspecify.annotations.NullMarked;
